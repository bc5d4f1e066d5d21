package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Path;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command {@code membrane} with its finite element methods, and its transit times. */
class MembraneElementsTest {
  private static final String STREAM =
      "obstacles=1 density=0 edges=noslip left=velocity:y*(24-y)/144,0 right=outflow";

  @TempDir Path folder;

  /** A disc, 2, of radius 5 at (10, 12), and perhaps walls, 1, that leave it 12 px. */
  private static Trial trial(boolean walls, String keys) {
    ByteProcessor pixels = new ByteProcessor(48, 24);
    for (int y = 0; y < 24; y++) {
      for (int x = 0; x < 48; x++) {
        boolean wall = walls && x >= 20 && x < 28 && (y < 6 || y >= 18);
        pixels.set(x, y, wall ? 1 : Math.hypot(x - 9.5, y - 11.5) < 5 ? 2 : 0);
      }
    }
    return Trial.of("membrane element_size=3 " + keys).on(new ImagePlus("cell", pixels));
  }

  private static double cell(Result result, String column) {
    return result.tables().get(Table.OBJECTS).number(column, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdg", "newton", "newton_semi"})
  void aDropUnderTensionHoldsLaplacesPressureFromTheFirstFrame(String method) {
    Result result = trial(false, "refine=2 tension=2 duration=0.1 frames=1 method=" + method).run();
    double radius = Math.sqrt(cell(result, "area") / Math.PI);
    for (int frame = 1; frame <= 2; frame++) {
      var pressure = result.images().get("pressure").getStack().getProcessor(frame);
      assertThat((double) pressure.getf(10, 12) - pressure.getf(34, 12))
          .isCloseTo(2 / radius, withinPercentage(4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdg", "auto"})
  void aDiscInAUniformStreamIsTimedFromItsFrontToItsRear(String method) {
    Result result =
        trial(false, "initial=-2,0 tension=1e-9 gates=x:0,-7 duration=14 frames=1")
            .with("method=" + method)
            .run();
    double width = cell(result, "width");
    assertThat(cell(result, "entry_time")).isCloseTo((10 - width / 2) / 2, within(0.02));
    assertThat(cell(result, "transit_time")).isCloseTo((7 + width) / 2, within(0.02));
    assertThat(cell(result, "peak_deformation")).isCloseTo(0, within(0.01));
  }

  @Test
  void theSchemesAgreeOnTheTransitThroughAConstrictionThatIsFoundUnasked() {
    String keys = STREAM + " tension=0.5 duration=24 frames=2 method=";
    double usual = cell(trial(true, keys + "auto").run(), "transit_time");
    for (String method : new String[] {"sdg", "newton"}) {
      Trial trial = trial(true, keys + method);
      assertThat(cell(trial.run(), "transit_time")).isCloseTo(usual, withinPercentage(3));
      assertThat(trial.notes).anyMatch(note -> note.endsWith("gates=x:20,28"));
    }
  }

  @Test
  void aCellThatLeavesThroughAnOutletDriftsOnWithAWarning() {
    Trial trial = trial(true, STREAM + " tension=0.5 duration=60 frames=2 method=newton_semi");
    assertThat(cell(trial.run(), "centre_x")).isGreaterThan(55);
    assertThat(trial.warnings).anyMatch(warning -> warning.contains("reached an outlet"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdg", "newton"})
  void aResumedRunIsTheSame(String method) throws IOException {
    Resumption.assertSameAsUnbroken(
        () ->
            trial(true, STREAM).with("density=0.1 stretch=1 duration=9 frames=3 method=" + method),
        folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdg", "newton_semi"})
  void aStepAboveTheLimitIsRefusedAndTheOneThatIsNamedIsStable(String method) {
    String keys = "tension=100 frames=1 method=" + method;
    String refusal = trial(false, keys + " dt=5 duration=10").refusal();
    assertThat(refusal).contains("dt is too long", "method=newton.");
    double safe = Double.parseDouble(refusal.replaceAll(".*dt=(\\S+) is safe.*", "$1"));
    Result result = trial(false, keys).with("dt", safe).with("duration", 60 * safe).run();
    assertThat(cell(result, "deformation")).isLessThan(0.03);
  }

  @Test
  void whatTheTrianglesCannotDoIsRefused() {
    assertThat(
            Trial.of("membrane input=sample-images/nuclei3d.tif refine=0.3 method=sdg").refusal())
        .contains("for 2D images");
    assertThat(trial(true, "obstacles=1 wall=slip method=newton").refusal()).contains("noslip");
    assertThat(trial(false, "method=sdg").with("element_size", 0.011).refusal())
        .contains("GB of memory", "element_size=");
    assertThat(trial(false, "gates=z:1,2").refusal()).contains("gates takes");
  }
}
