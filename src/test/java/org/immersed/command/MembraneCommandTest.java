package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import ij.gui.Line;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.immersed.membrane.Checks;
import org.immersed.membrane.RingingDrop;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MembraneCommandTest {
  @TempDir Path folder;

  private static ImagePlus oval() {
    return Pictures.of(40, 40, 1, (x, y, z) -> Math.hypot((x - 20) / 12, (y - 20) / 7) < 1 ? 3 : 0);
  }

  private static double last(Result result, String column) {
    return result.tables().get("objects").number(column, 0);
  }

  private static long pixels(Result result, int frame, int label) {
    ImagePlus movie = result.images().get("labels");
    long count = 0;
    for (int z = 1; z <= movie.getNSlices(); z++) {
      for (float value :
          (float[]) movie.getStack().getPixels(movie.getStackIndex(1, z, frame + 1))) {
        count += value == label ? 1 : 0;
      }
    }
    return count;
  }

  @Test
  void aDiscAndABallHoldLaplacesPressure() {
    assertThat(Checks.laplaceRatio(2, 16, "")).isCloseTo(1, within(0.01));
    assertThat(Checks.laplaceRatio(3, 8, "duration=2e-4")).isCloseTo(1, within(0.01));
  }

  @Test
  void aDropRingsAsLinearTheorySays() {
    double[] theory = RingingDrop.theory();
    double[] found = RingingDrop.simulated("refine=0.75");
    assertThat(found[0]).isCloseTo(theory[0], withinPercentage(3));
    assertThat(found[1]).isCloseTo(theory[1], withinPercentage(3));
  }

  @Test
  void aCellRoundsUpWithTheDefaultsAndInAnyUnit() {
    Result result = Trial.of("membrane pixel=0.5 unit=um").on(oval()).with("output", folder).run();
    assertThat(result.summary().text("method", 0)).isEqualTo("implicit");
    double[] shape = column(result, "series", "deformation");
    assertThat(shape[0]).isCloseTo(5 / 19.0, within(0.01));
    assertThat(shape[20]).isLessThan(shape[0] / 3);
    assertThat(last(result, "tension")).isCloseTo(3e-5, withinPercentage(1e-6));
    assertThat(last(result, "energy"))
        .isCloseTo(3e-5 * 1e-6 * last(result, "perimeter"), withinPercentage(1e-6));
    assertThat(pixels(result, 20, 3) / 4.0).isCloseTo(last(result, "area"), withinPercentage(2));
    assertThat(result.rois()).hasSize(21).allMatch(Roi::isArea);
    assertThat(folder.toFile().list())
        .contains("labels.tif", "velocity.tif", "pressure.tif", "boundary.csv", "RoiSet.zip");
    String keys = " stretch=2e-5 rest_length=0.9 bending=1e-17 tether=0.3 mass=0.01 gravity=0,900";
    Result small = Trial.of("membrane pixel=500 unit=nm duration=1e-3" + keys).on(oval()).run();
    Result large = Trial.of("membrane pixel=5e-4 unit=mm duration=1e-3" + keys).on(oval()).run();
    assertThat(last(small, "centre_y")).isGreaterThan(10_010);
    assertThat(last(small, "width")).isCloseTo(1e6 * last(large, "width"), withinPercentage(0.01));
    assertThat(last(small, "energy")).isCloseTo(last(large, "energy"), withinPercentage(0.01));
  }

  @Test
  void tooLongAStepIsRefusedWithASafeOneOrTakenImplicitly() {
    String keys = "membrane tension=1000 viscosity=30 duration=2 frames=1 ";
    String refusal = Trial.of(keys + "method=explicit dt=0.5").on(oval()).refusal();
    String safe = refusal.replaceAll(".* dt=(\\S+) is safe.*", "$1");
    Result explicit = Trial.of(keys + "method=explicit dt=" + safe).on(oval()).run();
    Result auto = Trial.of(keys + "dt=0.5").on(oval()).run();
    assertThat(last(auto, "width")).isCloseTo(last(explicit, "width"), withinPercentage(0.5));
  }

  @Test
  void touchingCellsAreShearedAcrossThePeriodicEdgeWithoutCrossing() throws IOException {
    ImagePlus cells =
        Pictures.of(
            48, 40, 1, (x, y, z) -> Math.hypot(x - 38, y - 18) > 12 ? 0 : x + y < 56 ? 1 : 2);
    Path table =
        Files.writeString(folder.resolve("cells.csv"), "label,tension,stretch\n1,0.05,\n2,0,2\n");
    Result result =
        Trial.of("membrane top=velocity:1,0 bottom=velocity:-0.5,0 density=0 duration=80 frames=8")
            .on(cells)
            .with("properties", table)
            .run();
    assertThat(Checks.crossings(result.tables().get("boundary"), 48)).isZero();
    assertThat(last(result, "centre_x")).isGreaterThan(48);
    assertThat(last(result, "tension")).isCloseTo(0.05, within(1e-12));
    assertThat(result.summary().number("area_change", 0)).isCloseTo(0, within(1e-6));
    assertThat(pixels(result, 8, 1) + 0.0).isCloseTo(last(result, "area"), withinPercentage(5));
  }

  @Test
  void aCellIsCarriedRoundAnObstacle() {
    ImagePlus image =
        Pictures.of(
            40,
            24,
            1,
            (x, y, z) ->
                Math.hypot(x - 8, y - 11) < 4 ? 1 : Math.hypot(x - 20, y - 13) < 4 ? 9 : 0);
    Result result =
        Trial.of("membrane obstacles=9 force=0.02,0 density=0 tension=0.5 duration=45 frames=5")
            .on(image)
            .run();
    assertThat(column(result, "objects", "label")).containsExactly(1);
    assertThat(last(result, "centre_x")).isGreaterThan(24);
    for (int frame = 1; frame <= 5; frame++) {
      assertThat(pixels(result, frame, 9)).isEqualTo(pixels(result, 0, 9));
    }
    assertThat(Pictures.at(result.images().get("velocity"), 1, 20, 13, 0, 5)).isNaN();
  }

  @Test
  void aDistantObstacleLeavesARestingCellAlone() {
    ImagePlus image =
        Pictures.of(32, 20, 1, (x, y, z) -> Math.hypot(x - 10, y - 10) < 6 ? 1 : x > 26 ? 9 : 0);
    Result result = Trial.of("membrane obstacles=9 stretch=1 duration=1 frames=1").on(image).run();
    assertThat(last(result, "energy")).isLessThan(1e-12);
  }

  /** A cantilever under an even load w sags by w L⁴ / 8B. */
  @Test
  void aClampedLineBendsUnderItsWeight() {
    ImagePlus canvas = Pictures.of(48, 32, 1, (x, y, z) -> 0);
    canvas.setOverlay(new Overlay(new Line(8.0, 15.0, 38.0, 15.0)));
    Result result =
        Trial.of("membrane rois=overlay clamp=start bending=100 stretch=10 mass=1 gravity=0,1e-3")
            .with("edges=slip density=0.01 viscosity=0.3 duration=2000 frames=2")
            .on(canvas)
            .run();
    assertThat(last(result, "length")).isCloseTo(30, within(0.05));
    assertThat(last(result, "height"))
        .isCloseTo(1e-3 * Math.pow(29.75, 4) / 800, withinPercentage(10));
  }

  /** A ripple of wave number k decays at γ k / 4μ. */
  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void aLayerIsAPeriodicSheet(int slices) {
    double wave = 2 * Math.PI / 32;
    ImagePlus layer = Pictures.of(32, 64, slices, (x, y, z) -> y - 32 - Math.cos(wave * x));
    Result result =
        Trial.of("membrane kind=distance density=0 top=slip bottom=slip duration=20 frames=1")
            .on(layer)
            .run();
    double[] heights = column(result, "series", "height");
    assertThat(Math.log(heights[0] / heights[1]) / 20).isCloseTo(wave / 4, withinPercentage(6));
  }

  @Test
  void aCellAcrossAPeriodicEdgeIsOneCell() {
    for (int slices : new int[] {1, 16}) {
      ImagePlus split =
          Pictures.of(
              20,
              16,
              slices,
              (x, y, z) ->
                  Math.hypot(Math.hypot(Math.min(x, 20 - x), y - 8), z - slices / 2.0) < 5 ? 1 : 0);
      Result result = Trial.of("membrane duration=1 frames=1").on(split).run();
      assertThat(last(result, "width")).isCloseTo(10, within(0.6));
      assertThat(pixels(result, 0, 1) + 0.0)
          .isCloseTo(last(result, slices == 1 ? "area" : "volume"), withinPercentage(6));
    }
  }

  @Test
  void aPassiveOutlineKeepsItsMarkersCloseAsItIsDrawnOut() {
    Result result =
        Trial.of("membrane tension=0 density=0 top=velocity:-1,0 bottom=velocity:1,0 duration=100")
            .with("frames=1")
            .on(oval())
            .run();
    assertThat(last(result, "width")).isCloseTo(2 * Math.hypot(12, 5 * 7), withinPercentage(3));
    double[] arcs = column(result, "boundary", "arc_length");
    for (int row = 1; row < arcs.length; row++) {
      assertThat(arcs[row] - arcs[row - 1]).isLessThan(0.8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tension=20 viscosity=5", "method=first_kind", "mass=1 gravity=0,0.01"})
  void aResumedRunGivesTheSameResult(String keys) throws IOException {
    Resumption.assertSameAsUnbroken(
        () ->
            Trial.of("membrane duration=12 frames=3 top=velocity:0.5,0 bottom=slip " + keys)
                .on(oval()),
        folder);
  }

  @Test
  void whatAMethodCannotTakeIsRefused() {
    for (String[] pair :
        new String[][] {
          {"method=cgs density=0", "inertia"},
          {"method=first_kind bending=1", "bending"},
          {"method=integrating_factor", "density=0"},
          {"obstacles=5", "obstacles"},
          {"obstacles=3", "no objects"},
          {"tether=-1", "tether"},
          {"rest_curvature=x", "rest_curvature"},
          {"gravity=x,0", "gravity"}
        }) {
      assertThat(Trial.of("membrane " + pair[0]).on(oval()).refusal())
          .as(Arrays.toString(pair))
          .contains(pair[1]);
    }
  }
}
