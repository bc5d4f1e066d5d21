package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import org.immersed.api.StepAdvice;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command {@code stability}, and the methods of {@code flow} that it advises on. */
class MarkerCommandsTest {
  @TempDir Path folder;

  private static Trial slit(String keys) {
    ImagePlus slit = Pictures.of(8, 32, 1, (x, y, z) -> y > 6 && y < 26 ? 1 : 0);
    return Trial.of("flow " + keys).on(slit);
  }

  /**
   * A slit of 20 µm under 1 Pa in 8 µm carries 83,333 µm²/s. Markers narrow it by a cell or less.
   */
  @ParameterizedTest
  @ValueSource(strings = {"method=target", "method=feedback", "method=feedback scheme=ab2"})
  void aSlitCarriesNearlyPoiseuillesFlow(String keys) {
    Table summary = slit(keys + " unit=um pixel=1 duration=4e-4 frames=2").run().summary();
    double exact = 1e3 / 8 * Math.pow(20, 3) / 12;
    assertThat(summary.number("inflow", 0)).isBetween(exact * Math.pow(18.0 / 20, 3), exact);
    assertThat(summary.number("pressure_drop", 0)).isCloseTo(1, withinPercentage(1));
    assertThat(keys).contains(summary.text("method", 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=target", "method=feedback interior=false"})
  void aDiscInAnArrayTakesTheWholeDrivingForce(String keys) {
    ImagePlus disc = Pictures.of(16, 16, 1, (x, y, z) -> Math.hypot(x - 8, y - 8) < 5 ? 1 : 0);
    Trial trial = Trial.of("flow region=outside edges=periodic force=1e-3,0 duration=80 " + keys);
    assertThat(trial.on(disc).run().summary().number("force_x", 0))
        .isCloseTo(1e-3 * (256 - 80), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=target", "method=feedback scheme=ab3"})
  void aResumedRunIsTheSame(String keys) throws IOException {
    Resumption.assertSameAsUnbroken(() -> slit(keys + " duration=12 frames=3"), folder);
  }

  @Test
  void theGridErrorIsThatOfAFirstOrderWall() {
    Table summary = slit("method=target refine=0.5 duration=200 frames=1 check").run().summary();
    double error = Math.pow(20, 3) / 12 / 8 - summary.number("inflow", 0);
    assertThat(summary.number("inflow_grid_error", 0)).isCloseTo(error, withinPercentage(15));
  }

  @Test
  void whatMarkersCannotDoIsRefused() {
    assertThat(slit("method=target density=0").refusal()).contains("density");
    assertThat(slit("method=target steady=true").refusal()).contains("duration");
    assertThat(slit("method=target scheme=ab2").refusal()).contains("method=feedback");
    assertThat(slit("method=feedback wall=slip").refusal()).contains("slip");
    assertThat(slit("method=target wall=traction:1").refusal()).contains("stress");
    assertThat(slit("method=target tolerance=1e-3").refusal()).contains("tolerance");
    assertThat(slit("method=feedback motion=t,0").refusal()).contains("method=auto");
    assertThat(slit("method=feedback left=rate:1 right=outflow").refusal()).contains("rate");
    assertThat(slit("method=feedback duration=1e12").refusal()).contains("duration");
  }

  @Test
  void theCriticalStepIsHuaAndPeskinsInAnyUnit() {
    assertThat(new StepAdvice("target", 8e4).pixel(1.0 / 32, "pixel").run().summary("critical_dt"))
        .isCloseTo(2.0412e-3, withinPercentage(0.01));
    Trial water = Trial.of("stability stiffness=8e7 pixel=31.25 unit=mm dt=1.0206e-3");
    assertThat(water.with("output", folder).run().summary().number("critical_stiffness", 0))
        .isCloseTo(4 * 8e7, withinPercentage(0.01));
    assertThat(folder.resolve("preview.png")).isNotEmptyFile();
  }

  @Test
  void theCriticalStepOfFeedbackIsLees() {
    Trial trial = Trial.of("stability model=feedback scheme=ab2 stiffness=100 damping=3");
    assertThat(trial.run().summary().number("critical_dt", 0))
        .isCloseTo((Math.sqrt(9 + 2 * 100 * 4) - 3) / 100, withinPercentage(0.01));
    assertThat(Trial.of("stability stiffness=0").refusal()).contains("above 0");
    assertThat(Trial.of("stability unit=furlong").refusal()).contains("unit");
  }
}
