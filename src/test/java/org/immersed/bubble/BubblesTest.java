package org.immersed.bubble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.bubble.BubbleCases.SETTLED;
import static org.immersed.bubble.BubbleCases.follow;
import static org.immersed.bubble.BubbleCases.lobed;

import java.util.Arrays;
import java.util.List;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;

class BubblesTest {
  private static Bubbles start(BubbleProblem problem) {
    return new Bubbles(problem, Job.SERIAL);
  }

  private static List<Measures> sizes(Bubbles bubbles) {
    return Measures.of(bubbles.geometry(), Job.SERIAL);
  }

  @Test
  void aViscousBubbleSettlesWithoutOvershoot() {
    Bubbles bubbles = start(BubbleCases.ofPaper(lobed(32, 1.4, 0, 0), 2));
    double[] radii = follow(bubbles, 18, 18, BubbleCases::radius);
    assertThat(radii[18]).isCloseTo(SETTLED, withinPercentage(0.2));
    assertThat(BubbleCases.crossings(radii, radii[18], 1e-4)).isZero();
  }

  @Test
  void aThinLiquidLetsItRing() {
    Bubbles bubbles = start(BubbleCases.ofPaper(lobed(24, 0.6, 0, 0), 0.2));
    double[] radii = follow(bubbles, 8, 32, BubbleCases::radius);
    assertThat(BubbleCases.crossings(radii, SETTLED, 3e-3)).isGreaterThanOrEqualTo(4);
  }

  /** In creeping flow a ripple of m lobes on a hole fades at the rate m σ / (2 μ r). */
  @Test
  void aRippleFadesAtTheRateOfCreepingFlow() {
    FlowProblem liquid = FlowProblem.in(lobed(64, 0.6, 0.03, 4), Region.OUTSIDE).density(0).build();
    double[] round = follow(start(new BubbleProblem(liquid)), 0.15, 1, BubbleCases::roundness);
    double disc = BubbleCases.roundness(start(BubbleCases.in(lobed(64, 0.6, 0, 0), 1)));
    double rate = Math.log((disc - round[0]) / (disc - round[1])) / (2 * 0.15);
    assertThat(rate).isCloseTo(4 / (2 * 0.6), withinPercentage(8));
  }

  /** Rayleigh: ω² = m (m² − 1) σ / (ρ r³), so it is round after a quarter of that period. */
  @Test
  void aRippleSwingsWithRayleighsPeriod() {
    double quarter = Math.PI / 2 / Math.sqrt(3 * 8);
    Bubbles bubbles =
        start(BubbleCases.in(lobed(40, 1, 0.06, 3), 0.002).withAmbient(Quantity.of(1e4)));
    double[] round = follow(bubbles, 2 * quarter, 4, BubbleCases::roundness);
    double depth = round[2] - round[0];
    assertThat((round[3] - round[1]) / depth).isCloseTo(0, within(0.15));
    assertThat((round[2] - round[4]) / depth).isCloseTo(1, within(0.15));
  }

  @Test
  void aBallRisesAtTheSpeedOfHadamardAndRybczynski() {
    assertThat(6 * Math.PI * Backflow.inBall()).isCloseTo(9 / 4.0, withinPercentage(0.1));
    double[] found = BubbleCases.rise(24, 4, 0.01, 3);
    assertThat(found[0]).isCloseTo(BubbleCases.wallFactor(4), withinPercentage(10));
    assertThat(found[1]).isLessThan(0.01);
  }

  @Test
  void currentsRoundAMaskDieAway() {
    Bubbles bubbles = start(BubbleCases.in(BubbleCases.masked(lobed(24, 1.1, 0, 0)), 0.3));
    double[] speeds = follow(bubbles, 12, 24, BubbleCases::greatestSpeed);
    assertThat(speeds[24]).isLessThan(speeds[1] / 30).isLessThan(1e-4);
  }

  /** The shortest ripple is stiffest where the surface runs along a row of centres. */
  @Test
  void theStableStepDampsARippleAtThePole() {
    Geometry rippled =
        Geometry.of(
            Grid.ofPixels(32, 32),
            (x, y, z) ->
                Math.hypot(x - 16.1, y - 16.02) - 11.48 + 3e-3 * Math.sin(3 * x + 2.5 * y));
    Bubbles bubbles = start(BubbleCases.in(rippled, 5).withTolerance(1e-6));
    double[] speeds = follow(bubbles, 30 * bubbles.stableStep(), 3, BubbleCases::greatestSpeed);
    assertThat(speeds[3]).isLessThan(speeds[1] / 2);
  }

  @Test
  void aQuarterOfADiscRestsInACorner() {
    Geometry corner = Geometry.of(Grid.ofPixels(16, 16), (x, y, z) -> Math.hypot(x, y) - 8);
    double[] radii = follow(start(BubbleCases.in(corner, 1)), 30, 1, BubbleCases::radius);
    assertThat(radii[1]).isCloseTo(radii[0], withinPercentage(0.5));
  }

  @Test
  void aFilmOneCellThickBreaksAndNothingOutrunsTheTension() {
    Geometry pair =
        Geometry.of(
            Grid.ofPixels(41, 24), (x, y, z) -> Math.hypot(Math.abs(x - 20.5) - 8.2, y - 12) - 8);
    Bubbles bubbles = start(BubbleCases.in(pair, 1));
    assertThat(sizes(bubbles)).hasSize(1);
    assertThat(Arrays.stream(follow(bubbles, 8, 16, BubbleCases::greatestSpeed)))
        .allMatch(speed -> speed < 1);
  }

  @Test
  void aWarmStepTakesFewBoxSolves() {
    Bubbles bubbles = start(BubbleCases.ofPaper(lobed(48, 1, 0.1, 3), 0.5));
    follow(bubbles, 0.5, 1, now -> 0);
    long before = bubbles.boxSolves();
    bubbles.advance(bubbles.nextStep());
    assertThat(bubbles.boxSolves() - before).isBetween(3L, 60L);
  }

  @Test
  void growingBubblesMergeAndKeepTheirGas() {
    Geometry pair =
        Geometry.of(Grid.cube(2, 32, -2, 2), (x, y, z) -> Math.hypot(Math.abs(x) - 0.64, y) - 0.55);
    Bubbles bubbles =
        start(
            BubbleCases.in(pair, 1)
                .withAmbient(Quantity.of(10))
                .withGas(label -> Quantity.of(30), 1));
    assertThat(sizes(bubbles)).hasSize(2);
    double amount = 30 * 2 * sizes(bubbles).get(0).volume();
    follow(bubbles, 2, 1, now -> 0);
    assertThat(sizes(bubbles)).hasSize(1);
    assertThat(bubbles.gasPressure(bubbles.heir(1)) * sizes(bubbles).get(0).volume())
        .isCloseTo(amount, withinPercentage(0.3));
  }

  @Test
  void aThinNeckPinchesOffInThreeDimensions() {
    Grid grid =
        new Grid(new int[] {28, 12, 12}, new double[] {1, 1, 1}, new double[] {-14, -6, -6});
    Geometry dumbbell =
        Geometry.of(
            grid,
            (x, y, z) ->
                Math.min(
                    Math.hypot(Math.abs(x) - 8, Math.hypot(y, z)) - 4,
                    Math.max(Math.hypot(y, z) - 1.1, Math.abs(x) - 8)));
    Bubbles bubbles = start(BubbleCases.in(dumbbell, 0.5).withAmbient(Quantity.of(1e4)));
    assertThat(sizes(bubbles)).hasSize(1);
    double volume = sizes(bubbles).get(0).volume();
    follow(bubbles, 2.5, 1, now -> 0);
    assertThat(sizes(bubbles)).extracting(Measures::label).containsExactly(1, 2);
    assertThat(sizes(bubbles))
        .allSatisfy(half -> assertThat(half.volume()).isCloseTo(volume / 2, withinPercentage(1)));
  }
}
