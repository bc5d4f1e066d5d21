package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.immersed.RealData;
import org.immersed.grid.SolverException;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffusionCommandTest {
  @TempDir Path folder;

  /** Radius 20 about (24.3, 23.6). */
  private static Trial disc(String keys) {
    return Trial.of("diffusion kind=distance " + keys)
        .on(Pictures.of(48, 48, 1, (x, y, z) -> Math.hypot(x - 24.3, y - 23.6) - 20));
  }

  private static void assertConservedAndPositive(Result result) {
    double[] totals = column(result, "series", "total");
    assertThat(totals[0]).isPositive();
    for (int frame = 0; frame < totals.length; frame++) {
      assertThat(totals[frame]).isCloseTo(totals[0], withinPercentage(1e-7));
      assertThat(column(result, "series", "min")[frame])
          .isGreaterThan(-1e-4 * column(result, "series", "max")[frame]);
    }
  }

  @Test
  void aSealedShapeKeepsItsTotalOverAThousandSteps() {
    Result result = disc("initial=x<20 duration=500 dt=0.5 tolerance=1e-4").run();
    assertThat(result.summary().number("steps", 0)).isGreaterThanOrEqualTo(1000);
    assertConservedAndPositive(result);
  }

  @ParameterizedTest
  @CsvSource({
    "neuron2d_mask.tif,initial=x<40 duration=100 dt=0.1",
    "ovule3d_labels_aniso.tif,initial=x<9 wall=membrane:0.1 refine=0.5 duration=2 dt=0.1"
  })
  void soDoRealOnes(String file, String keys) {
    assertConservedAndPositive(
        Trial.of("diffusion " + keys).with("input", RealData.file(file)).threads(2).run());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "dt=100"})
  void aPointReleaseStaysPositiveWhateverTheStep(String step) {
    assertConservedAndPositive(
        disc("initial=hypot(x-10.5,y-20.5)<0.5 duration=200 frames=2 " + step).run());
  }

  @Test
  void nothingCrossesADiagonalWallOfOnePixel() {
    ImagePlus parted = Pictures.of(30, 30, 1, (x, y, z) -> x == y ? 0 : 1);
    Result result = Trial.of("diffusion initial=y>x duration=1000 frames=1").on(parted).run();
    assertThat(Pictures.at(result.images().get("concentration"), 1, 15, 14, 0, 1)).isZero();
    assertThat(Pictures.at(result.images().get("concentration"), 1, 14, 15, 0, 1))
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void aBleachedDiscRecoversAsSoumpasisFound() {
    ImagePlus spot = Pictures.of(121, 121, 1, (x, y, z) -> Math.hypot(x - 60.3, y - 60.4) - 12);
    Result result =
        Trial.of(
                "diffusion kind=distance region=both initial=0 initial_outside=1 edges=open duration=360 frames=40")
            .on(spot)
            .threads(2)
            .run();
    double[] means = column(result, "object_series", "mean");
    for (int frame = 1; frame < means.length; frame++) {
      double x = 144 / (2 * 9.0 * frame);
      // e⁻ˣ (I₀ + I₁), from the integrals of the Bessel functions.
      double exact =
          IntStream.range(0, 200)
              .mapToDouble(n -> Math.cos(Math.PI * (n + 0.5) / 200))
              .map(cos -> Math.exp(x * (cos - 1)) * (1 + cos))
              .average()
              .orElseThrow();
      assertThat(means[frame]).isCloseTo(exact, withinPercentage(1));
    }
  }

  /**
   * The slowest mode of a disc has k R J₁(k R) = H R J₀(k R) / D; for H R / D = 1, k R = 1.255784.
   */
  @ParameterizedTest
  @CsvSource({
    "wall=value:0,2.404826,eja",
    "wall=value:0 method=cut,2.404826,cut",
    "'wall=robin:0.1,0',1.255784,cut",
    "wall=value:0 stepping=crank_nicolson,2.404826,eja"
  })
  void aDiscEmptiesAtItsSlowestRate(String keys, double root, String method) {
    Result result =
        disc("initial=1 diffusivity=2 absorption=0.01 duration=200 frames=4 " + keys).run();
    double[] totals = column(result, "series", "total");
    double rate = 2 * root * root / 400;
    assertThat(Math.log(totals[3] / totals[4]) / 50).isCloseTo(rate + 0.01, withinPercentage(0.5));
    assertThat(result.summary().number("wall_flux", 0))
        .isCloseTo(rate * totals[4], withinPercentage(1));
    assertThat(result.summary().text("method", 0)).isEqualTo(method);
  }

  @Test
  void twoWellMixedCellsExchangeThroughTheirMembrane() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("cells.csv"), "label,initial,diffusivity\n1,3,1e4\n2,0,3e4\n");
    ImagePlus cells = Pictures.of(30, 8, 1, (x, y, z) -> x < 10 ? 1 : 2);
    Result result =
        Trial.of("diffusion wall=membrane:0.2 duration=50")
            .on(cells)
            .with("properties", table)
            .run();
    double left = Math.exp(-0.2 * 50 * (1 / 10.0 + 1 / 20.0));
    assertThat(column(result, "objects", "mean"))
        .containsExactly(new double[] {1 + 2 * left, 1 - left}, within(2e-3));
  }

  @Test
  void aPulseBetweenTwoFramesIsNotMissed() {
    Result result = disc("source=(t>42)*(t<62) duration=100 frames=1").run();
    assertThat(result.summary().number("mean", 0)).isCloseTo(20, withinPercentage(0.5));
  }

  @Test
  void aStirredBlobComesRoundWholeAndWithinBounds() {
    Trial trial =
        disc(
            "diffusivity=1e-4 initial=exp(-((x-34.3)^2+(y-23.6)^2)/32) velocity=(23.6-y)*pi,(x-24.3)*pi duration=2 frames=4");
    Result result = trial.run();
    assertConservedAndPositive(result);
    assertThat(trial.warnings).isEmpty();
    ImagePlus movie = result.images().get("concentration");
    assertThat(Pictures.at(movie, 1, 24, 33, 0, 1)).isBetween(0.9, 1.0);
    assertThat(Pictures.at(movie, 1, 34, 23, 0, 4)).isBetween(0.8, 1.0);
  }

  /** Ogata and Banks' front, fed through an edge, in a flow that is given as a stack. */
  @ParameterizedTest
  @CsvSource({"cut,2", "stable2,2", "stable4,2", "cut,0.2"})
  void aFrontMovesWithAVelocityStack(String method, double diffusivity) {
    ImagePlus flow = Pictures.of(120, 6, 2, (x, y, z) -> z < 1 ? 1 : 0);
    flow.setDimensions(2, 1, 1);
    Path file = folder.resolve("flow.tif");
    new FileSaver(flow).saveAsTiff(file.toString());
    Result result =
        Trial.of("diffusion left=value:1 duration=50 frames=1 diffusivity=" + diffusivity)
            .with("method", method)
            .with("velocity", "@" + file)
            .on(Pictures.of(120, 6, 1, (x, y, z) -> 1))
            .run();
    double spread = 2 * Math.sqrt(50 * diffusivity);
    for (int i = 0; i < 100; i++) {
      double x = i + 0.5;
      double exact =
          (Erf.erfc((x - 50) / spread) + Math.exp(x / diffusivity) * Erf.erfc((x + 50) / spread))
              / 2;
      assertThat(Pictures.at(result.images().get("concentration"), 1, i, 3, 0, 1))
          .isCloseTo(exact, within(0.015));
    }
  }

  @Test
  void aFlowIntoSealedWallsIsDoubted() {
    Trial trial = disc("initial=x<20 velocity=1,0 duration=5");
    assertThat(trial.run().summary().number("max", 0)).isCloseTo(1, within(1e-3));
    assertThat(trial.warnings).anyMatch(text -> text.contains("runs into the walls"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method=eja|wall=value:0",
        "method=eja wall=value:0 velocity=1,1|stable2",
        "velocity=1|2 values",
        "initial=i|real",
        "diffusivity=0|above 0",
        "duration=1 dt=1e-12|billion",
        "edges=open velocity=1,0|flux:0"
      })
  void senselessKeysAreRefused(String keys, String cure) {
    assertThat(disc(keys).refusal()).contains(cure);
  }

  @Test
  void growthPastAllBoundsIsAnErrorThatKeepsItsFrames() {
    Trial trial = disc("initial=1 absorption=-1 duration=200 dt=0.5").with("output", folder);
    assertThatThrownBy(trial::run)
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("past all bounds");
    Result kept = trial.command.keptResult().orElseThrow();
    assertThat(kept.summary().number("time", 0)).isEqualTo(80);
    assertThat(IJ.openImage(folder.resolve("concentration.tif").toString()).getNFrames())
        .isEqualTo(9);
  }

  @Test
  void theDefaultsSayWhyNothingHappens() {
    Trial trial = disc("");
    assertThat(trial.run().images().get("concentration").getNFrames()).isEqualTo(21);
    assertThat(trial.warnings).singleElement().asString().contains("Give initial");
  }
}
