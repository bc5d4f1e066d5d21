package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Pictures.at;
import static org.immersed.command.Pictures.disc;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import org.immersed.api.GasDynamics;
import org.immersed.api.Results;
import org.immersed.api.Shapes;
import org.immersed.grid.SolverException;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasCommandTest {
  @TempDir Path folder;

  private static ImagePlus tube() {
    return Pictures.of(200, 1, 1, (x, y, z) -> x > 10 ? 1 : 0);
  }

  @Test
  void soundInAirHasItsSpeedAndImpedance() {
    double sound = Math.sqrt(1.4 * 101325 / 1.204);
    Results results =
        new GasDynamics(Shapes.of(tube()))
            .set("unit", "mm")
            .pressure("101325+20*exp(-((x-100)/10)^2)")
            .duration(0.06 / sound, 1)
            .run();
    double excess = 10 * Math.exp(-0.55 * 0.55);
    assertThat(at(results.image("pressure"), 1, 165, 0, 0, 1) - 101325)
        .isCloseTo(excess, withinPercentage(0.5));
    assertThat(at(results.image("velocity"), 1, 165, 0, 0, 1))
        .isCloseTo(1000 * excess / 1.204 / sound, withinPercentage(0.5));
    assertThat(at(results.image("density"), 1, 165, 0, 0, 1))
        .isCloseTo(1.204, withinPercentage(0.01));
    assertThat(results.summary("mass")).isCloseTo(1.204 * 0.19 * 0.001, withinPercentage(0.001));
    assertThat(results.summary("energy"))
        .isCloseTo(101325 / 0.4 * 0.19 * 0.001, withinPercentage(0.01));
  }

  /** Behind a piston that draws back, Riemann's invariant gives the pressure. */
  @ParameterizedTest
  @CsvSource({"viscosity=0", "viscosity=0.0001 refine=2"})
  void aRarefactionHasItsExactPressure(String keys) {
    Result result =
        Trial.of("gas duration=200 frames=1 wall=velocity:-0.5*tanh(t/30)^2,0")
            .with(keys)
            .on(tube())
            .run();
    assertThat(at(result.images().get("pressure"), 1, 20, 0, 0, 1))
        .isCloseTo(Math.pow(0.9, 7) / 1.4, withinPercentage(0.1));
  }

  @Test
  void pressureDrivesPoiseuilleFlow() {
    ImagePlus slit = Pictures.of(8, 16, 1, (x, y, z) -> Math.abs(y - 8) < 6 ? 1 : 0);
    Result result =
        Trial.of(
                "gas pressure=1 viscosity=0.1 left=pressure:1.001 right=pressure:1 duration=900 frames=1")
            .on(slit)
            .run();
    assertThat(at(result.images().get("velocity"), 1, 4, 7, 0, 1))
        .isCloseTo(0.001 / 8 * 35.75 / 0.2, withinPercentage(2));
    assertThat(result.summary().number("force_x", 0)).isCloseTo(0.001 * 12, withinPercentage(3));
  }

  @Test
  void aWaveThatBreaksStopsTheRunAndKeepsItsFrames() {
    Trial trial = Trial.of("gas edges=periodic velocity=0.9*sin(pi*x/100),0 duration=100");
    assertThatThrownBy(trial.on(Pictures.of(200, 1, 1, (x, y, z) -> 1))::run)
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("shock");
    // Two waves of half that height break at about t = 1 / (1.2 × 0.45 π / 100), which is 59.
    assertThat(trial.command.keptResult().orElseThrow().summary().number("time", 0))
        .isBetween(45.0, 70.0);
  }

  @ParameterizedTest
  @CsvSource({
    "duration=5, at rest",
    "pressure=1+0.3*(x<20) duration=3, weak shock",
    "wall=noslip duration=1, slips"
  })
  void warns(String keys, String words) {
    Trial trial = Trial.of("gas frames=1 " + keys).on(disc(1, 0));
    trial.run();
    assertThat(trial.warnings).anyMatch(text -> text.contains(words));
  }

  @ParameterizedTest
  @CsvSource({
    "dt=1, at most dt=0.42",
    "unit=um duration=100, billion steps",
    "pressure=0.1+0.9*(x<20), shock",
    "pressure=x-20, absolute",
    "density=0, above 0",
    "region=both, one side",
    "wall=outflow, 'noslip, slip'",
    "left=rate:1, no rate",
    "region=outside left=pressure:0, absolute",
    "left=periodic, right=periodic"
  })
  void refusesWithTheCure(String keys, String words) {
    assertThat(Trial.of("gas " + keys).on(disc(1, 0)).refusal()).contains(words);
  }

  @Test
  void resumesToTheBit() throws IOException {
    String keys =
        "gas region=outside velocity=0.1,0 viscosity=0.02 right=outflow duration=1.8 frames=3";
    Resumption.assertSameAsUnbroken(() -> Trial.of(keys).on(disc(1, 0)), folder);
  }
}
