package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.immersed.elliptic.transport.LatticeCase;
import org.immersed.grid.SpatialFunction;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On cases with known answers, the true error is within twice what {@code check} estimates. */
class ErrorCheckTest {
  private static final double RADIUS = 9.3;

  /** With exact outlines the grid's estimate must do alone. */
  private static void assertBounded(
      Table table, String column, double exact, boolean exactOutline) {
    double estimate =
        table.number(column + "_grid_error", 0)
            + (exactOutline ? 0 : table.number(column + "_outline_error", 0));
    double error = Math.abs(table.number(column, 0) - exact);
    assertThat(error).as(column).isLessThanOrEqualTo(2 * estimate);
    assertThat(estimate).as(column).isLessThan(0.5 * Math.abs(exact));
  }

  private static Result onDisc(String line, boolean exact, int seed) {
    double[] centre = new Random(seed).doubles(2, 11.5, 12.5).toArray();
    SpatialFunction distance = (x, y, z) -> Math.hypot(x - centre[0], y - centre[1]) - RADIUS;
    ImagePlus image =
        Pictures.of(24, 24, 1, exact ? distance : (x, y, z) -> distance.at(x, y, z) < 0 ? 1 : 0);
    return Trial.of(line + " check " + (exact ? "kind=distance" : "")).on(image).run();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aHeatedDisc(boolean exact) {
    for (int seed = 0; seed < 5; seed++) {
      Result result = onDisc("field source=1 wall=robin:0.5,0", exact, seed);
      assertBounded(result.summary(), "mean", RADIUS * RADIUS / 8 + RADIUS, exact);
      assertBounded(result.tables().get("objects"), "wall_flux", Math.PI * RADIUS * RADIUS, exact);
      assertBounded(
          onDisc("field source=1", exact, seed).summary(), "max", RADIUS * RADIUS / 4, exact);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLatticeOfDiscs(boolean exact) {
    double fraction = Math.PI * RADIUS * RADIUS / (24 * 24);
    for (int seed = 0; seed < 5; seed++) {
      for (String method : List.of("cut", "voxel")) {
        Result result =
            onDisc("transport region=outside edges=periodic method=" + method, exact, seed);
        assertBounded(
            result.summary(),
            "effective",
            new LatticeCase(2, 24, fraction, 0).exact(),
            exact && method.equals("cut"));
      }
    }
  }

  /** The series in the zeros of J₀, whose third term is below 1e-9 here. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDiscThatEmpties(boolean exact) {
    double total =
        DoubleStream.of(2.404825558, 5.520078110)
            .map(
                zero ->
                    4
                        * Math.PI
                        * RADIUS
                        * RADIUS
                        / (zero * zero)
                        * Math.exp(-zero * zero * 20 / (RADIUS * RADIUS)))
            .sum();
    for (int seed = 0; seed < 5; seed++) {
      assertBounded(
          onDisc("diffusion initial=1 wall=value:0 duration=20 frames=2", exact, seed).summary(),
          "total",
          total,
          exact);
    }
  }

  @Test
  void theOutlineErrorIsTheChangeOverHalfAPixel() {
    Table summary = onDisc("field source=1", true, 0).summary();
    assertThat(summary.number("max_outline_error", 0))
        .isCloseTo((Math.pow(RADIUS + 0.5, 2) - RADIUS * RADIUS) / 4, withinPercentage(5));
  }

  @Test
  void aPathThatHalfAPixelClosesHasNoBound() {
    ImagePlus thread = Pictures.of(20, 12, 1, (x, y, z) -> Math.abs(y - 6.5) - 0.4);
    Trial trial = Trial.of("transport kind=distance axis=x check").on(thread);
    assertThat(trial.run().summary().number("tortuosity_outline_error", 0)).isInfinite();
    assertThat(trial.warnings).anyMatch(text -> text.contains("no bound"));
  }
}
