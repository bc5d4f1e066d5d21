package org.immersed.flow.forcing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForcedFlowTest {
  @Test
  void targetPointsTurnUnstableAtHuaAndPeskinsLimit() {
    assertThat(WallCases.targetsHold(0.998 * 32 / 3, 2, 4)).isTrue();
    assertThat(WallCases.targetsHold(1.002 * 32 / 3, 2, 4)).isFalse();
  }

  @Test
  void poiseuilleFlowHasTheErrorsOfTheirTables() {
    double[] errors = WallCases.poiseuille(2, 16);
    assertThat(errors[0]).isCloseTo(2.14e-2, withinPercentage(1));
    assertThat(errors[2]).isCloseTo(1.25e-6, withinPercentage(1));
  }

  @Test
  void theLimitsAreLeesFormulas() {
    for (double b : new double[] {0, 0.02, 0.2, 3}) {
      assertMargin(FeedbackScheme.EULER, b, 4 / (1 + 2 * b));
      assertMargin(FeedbackScheme.AB2, b, 2 / (1 + 2 * b));
      assertMargin(FeedbackScheme.AB3, b, 12.0 / 11 / (1 + 2 * b));
    }
    assertMargin(FeedbackScheme.MIDPOINT, 0.2, 8 / (1 + 4 * 0.2));
    assertMargin(FeedbackScheme.HEUN, 0, 4);
    // He names α Δt² = 65 with β Δt = 3 as marginal in 3D.
    assertMargin(FeedbackScheme.RK3, 3.0 / 65, 65.0 / 4);
  }

  private static void assertMargin(FeedbackScheme scheme, double b, double expected) {
    assertThat(scheme.margin(1, b)).as("%s", scheme).isCloseTo(expected, withinPercentage(0.1));
  }

  @ParameterizedTest
  @EnumSource(FeedbackScheme.class)
  void theRunningSolverIsStableUpToItsLimit(FeedbackScheme scheme) {
    double predicted = scheme.margin(scheme.gain(), scheme.damping());
    assertThat(predicted).isBetween(1.1, 1.25);
    double a = predicted * scheme.gain();
    double b = predicted * scheme.damping();
    assertThat(WallCases.feedbackHolds(scheme, 0.999 * a, 0.999 * b, 2, 4)).isTrue();
    assertThat(WallCases.feedbackHolds(scheme, 1.03 * a, 1.03 * b, 2, 4)).isFalse();
  }

  @Test
  void feedbackStopsAStartedStreamAtCourantOne() {
    double auto = Double.NaN;
    ForcedFlow flow =
        new FeedbackFlow(
            WallCases.startedCylinder(48), FeedbackScheme.RK3, true, auto, auto, Job.SERIAL);
    WallCases.runTo(flow, 1.1, 1);
    assertThat(flow.slip()).isLessThan(0.01);
  }
}
