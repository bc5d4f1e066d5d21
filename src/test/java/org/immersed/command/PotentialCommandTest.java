package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.nio.file.Path;
import org.immersed.RealData;
import org.immersed.geometry.Masks;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotentialCommandTest {
  @TempDir Path folder;

  /** A mask of radius 16 with an empty margin, in voxels of some depth. */
  private static Result onBall(String keys, int margin, int depth) {
    ImagePlus ball =
        Pictures.of(
            33 + 2 * margin,
            33 + 2 * margin,
            (34 + 2 * margin) / depth,
            (x, y, z) -> fromCentre(x - margin, y - margin, depth * z - margin) < 16 ? 1 : 0);
    return Trial.of("potential pixel=1,1," + depth).with(keys).on(ball).threads(2).run();
  }

  private static double fromCentre(double x, double y, double z) {
    return Masks.norm(x - 16.3, y - 16.6, z - 16.8);
  }

  @ParameterizedTest
  @CsvSource({"density=1,1", "density=1,2", "single_layer=1,1", "single_layer=1,2"})
  void aBinaryBallIsWithinHalfAPercentWhateverTheMargin(String source, int depth) {
    ImagePlus near = onBall(source, 12, depth).images().get("potential");
    ImagePlus far = onBall(source, 24, depth).images().get("potential");
    double worst = 0;
    double change = 0;
    for (int cell = 0; cell < 57 * 57 * near.getNSlices(); cell++) {
      int i = cell % 57;
      int j = cell / 57 % 57;
      int k = cell / 57 / 57;
      double r = fromCentre(i - 11.5, j - 11.5, depth * (k + 0.5) - 12);
      double exact =
          source.equals("density=1")
              ? r < 16 ? 128 - r * r / 6 : 4096 / (3 * r)
              : 256 / Math.max(16, r);
      double found = Pictures.at(near, 1, i, j, k, 0);
      worst = Math.max(worst, Math.abs(found / exact - 1));
      change =
          Math.max(
              change, Math.abs(Pictures.at(far, 1, i + 12, j + 12, k + 12 / depth, 0) / found - 1));
    }
    assertThat(worst).isLessThan(0.005);
    assertThat(change).isLessThan(0.001);
  }

  @Test
  void aMagnetisedBallHasAThirdOfItsMagnetisationAgainstIt() {
    Table objects = onBall("magnetisation=0,3,-6", 2, 2).tables().get("objects");
    assertThat(objects.number("magnetic_y", 0)).isCloseTo(-1, withinPercentage(1));
    assertThat(objects.number("magnetic_z", 0)).isCloseTo(2, withinPercentage(1));
    assertThat(objects.number("charge", 0)).isCloseTo(0, within(0.005 * 6 * 256 * Math.PI));
  }

  /** A spinning ball of charge: J = z × r, for which H is R²/3 along z at the centre. */
  @Test
  void aCurrentMakesTheFieldOfBiotAndSavart() {
    ImagePlus field = onBall("current=20.6-y,x-20.3,0", 4, 1).images().get("magnetic");
    assertThat(Pictures.at(field, 3, 20, 20, 20, 0)).isCloseTo(256.0 / 3, withinPercentage(0.5));
    assertThat(Pictures.at(field, 3, 20, 20, 40, 0))
        .isCloseTo(2 * Math.pow(16, 5) / 15 / Math.pow(19.7, 3), withinPercentage(0.5));
  }

  @Test
  void aWireInThePlaneFollowsAmpere() {
    Result wire = Trial.of("potential current=2").on(Pictures.disc(1, 0)).run();
    double current = wire.tables().get("objects").number("current_z", 0);
    assertThat(current).isCloseTo(392 * Math.PI, withinPercentage(0.5));
    assertThat(Pictures.at(wire.images().get("magnetic"), 2, 39, 18, 0, 0))
        .isCloseTo(current / (2 * Math.PI * 19.2), withinPercentage(0.5));
    assertThat(Pictures.at(wire.images().get("magnetic"), 1, 20, 25, 0, 0))
        .isCloseTo(-7.1, withinPercentage(0.5));
  }

  /**
   * A slab from x = 8 to 12 of 20, across the whole image: the drop from its middle to the edge.
   */
  @ParameterizedTest
  @CsvSource({
    "edges=periodic,7.875,1.5",
    "edges=flux:0 left=value:0 right=value:0,16.875,2",
    "edges=periodic left=open right=open,16.875,2"
  })
  void otherEdgesGiveTheirOwnKernels(String edges, double drop, double slope) {
    Result slab =
        Trial.of("potential " + edges)
            .on(Pictures.of(20, 6, 5, (x, y, z) -> x > 8 && x < 12 ? 1 : 0))
            .run();
    ImagePlus u = slab.images().get("potential");
    assertThat(Pictures.at(u, 1, 9, 2, 2, 0) - Pictures.at(u, 1, 0, 2, 2, 0))
        .isCloseTo(drop, within(1e-4));
    assertThat(Pictures.at(slab.images().get("gradient"), 1, 7, 0, 4, 0))
        .isCloseTo(slope, within(1e-4));
  }

  /** A sheet of charge 1 at x = 1 and another at x = 3, with the right end grounded. */
  @ParameterizedTest
  @CsvSource({"left=value:0,1.6", "left=flux:0,0"})
  void theGradientIsSharpBesideAMirror(String left, double slope) {
    ImagePlus slab = Pictures.of(10, 3, 1, (x, y, z) -> x > 1 && x < 3 ? 1 : 0);
    ImagePlus gradient =
        Trial.of("potential single_layer=1 edges=flux:0 right=value:0 " + left)
            .on(slab)
            .run()
            .images()
            .get("gradient");
    for (int i = 0; i < 10; i++) {
      assertThat(Pictures.at(gradient, 1, i, 1, 0, 0))
          .isCloseTo(slope - (i < 1 ? 0 : i < 3 ? 1 : 2), within(1e-5));
    }
  }

  @Test
  void anObjectThatFillsTheImageEndsAtItsBorder() {
    Trial trial =
        Trial.of("potential pixel=0.04").on(Pictures.of(25, 25, 25, (x, y, z) -> x < 9 ? 1 : 2));
    Result cube = trial.run();
    // The unit cube's integral of 1/r from its centre.
    double exact = 3 * Math.log(2 + Math.sqrt(3)) - Math.PI / 2;
    assertThat(cube.summary().number("max", 0))
        .isCloseTo(exact / (4 * Math.PI), withinPercentage(0.1));
    assertThat(column(cube, "objects", "charge"))
        .containsExactly(new double[] {0.36, 0.64}, within(1e-6));
    assertThat(trial.warnings).anyMatch(text -> text.contains("border cuts"));
  }

  @Test
  void theUnitCubeHasItsCapacitance() {
    ImagePlus cube =
        Pictures.of(
            40,
            40,
            40,
            (x, y, z) ->
                Math.max(Math.abs(x - 20), Math.max(Math.abs(y - 20), Math.abs(z - 20))) < 16
                    ? 1
                    : 0);
    Table summary =
        Trial.of("field region=outside edges=open wall=value:1 pixel=0.03125")
            .on(cube)
            .threads(2)
            .run()
            .summary();
    assertThat(-summary.number("wall_flux", 0) / (4 * Math.PI))
        .isCloseTo(0.6606782, withinPercentage(1));
  }

  /** The first five planes of the nuclei's file are its first frame. */
  @ParameterizedTest
  @CsvSource({"ovule3d_labels_aniso.tif,32", "nuclei3d_time_labels_cho.tif,5"})
  void realObjectsHoldTheirVolumeOfCharge(String file, int slices) {
    ImageStack planes = IJ.openImage(RealData.file(file).toString()).getStack();
    ImagePlus stack =
        new ImagePlus(file, planes.crop(0, 0, 0, planes.getWidth(), planes.getHeight(), slices));
    Table charged = Trial.of("potential").on(stack).threads(2).run().summary();
    Table shapes = Trial.of("interfaces mesh=none").on(stack).threads(2).run().summary();
    assertThat(charged.number("charge", 0))
        .isCloseTo(shapes.number("volume", 0), withinPercentage(5));
    assertThat(charged.number("min", 0)).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edges=value:1|value:0",
        "density=i|real",
        "magnetisation=1|2 values",
        "left=periodic|right=periodic"
      })
  void senselessKeysAreRefused(String keys, String cure) {
    assertThat(Trial.of("potential " + keys).on(Pictures.disc(1, 0)).refusal()).contains(cure);
  }
}
