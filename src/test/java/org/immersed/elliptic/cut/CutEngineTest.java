package org.immersed.elliptic.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.immersed.Convergence;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.WallSample;
import org.immersed.elliptic.jump.DiscScattering;
import org.immersed.elliptic.jump.ExactCase;
import org.immersed.elliptic.jump.WallCase;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutEngineTest {
  private static final Material HEATED = new Material(Quantity.ONE, Quantity.ZERO, Quantity.ONE);
  private static final Condition AT_ONE = Condition.value(Quantity.ONE);
  private static final Condition AT_ZERO = Condition.value(Quantity.ZERO);

  private static FieldSolution solve(FieldProblem problem) {
    return CutEngine.solve(problem, Job.SERIAL);
  }

  private static double error(ExactCase exact) {
    return exact.error(solve(exact.problem()));
  }

  private static Geometry ball(int dimensions, int cells, double radius) {
    return Geometry.of(
        Grid.cube(dimensions, cells, -1, 1),
        (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - radius);
  }

  /** Walls on the pixels' faces. */
  private static Geometry drawn(int width, int height, IntBinaryOperator label) {
    int[] labels = new int[width * height];
    Arrays.setAll(labels, cell -> label.applyAsInt(cell % width, cell / width));
    float[] clearances = new float[labels.length];
    Arrays.fill(clearances, 0.5f);
    return new Geometry(Grid.ofPixels(width, height), labels, clearances, new boolean[3]);
  }

  @ParameterizedTest
  @EnumSource(
      value = WallCase.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = {"GOOD_CONDUCTOR", "LEAKY_MEMBRANE"})
  void everyWallIsSecondOrderInThePlane(WallCase wall) {
    assertThat(Convergence.order(size -> error(wall.at(2, size)), 64, 90, 128, 181, 256))
        .isGreaterThan(1.8);
  }

  /** Their largest error sits at the worst-cut cell, and coarse grids have too few to show it. */
  @ParameterizedTest
  @EnumSource(names = {"GOOD_CONDUCTOR", "LEAKY_MEMBRANE"})
  void nearlyFixedWallsAreSecondOrderOnFineGrids(WallCase wall) {
    assertThat(Convergence.order(size -> error(wall.at(2, size)), 181, 256, 362, 512, 724))
        .isGreaterThan(1.8);
  }

  @ParameterizedTest
  @EnumSource(names = {"VALUE_OUTSIDE", "FLUX_OUTSIDE", "STIFF_ROBIN", "GIVEN_JUMPS"})
  void eachKindOfWallIsSecondOrderInSpace(WallCase wall) {
    assertThat(Convergence.order(size -> error(wall.at(3, size)), 16, 23, 32, 45, 64))
        .isGreaterThan(1.8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.POSITIVE_INFINITY, 3})
  void aHeatedDiscLosesHalfItsRadiusThroughEveryPieceOfWall(double transfer) {
    Condition wall =
        Double.isFinite(transfer) ? Condition.robin(Quantity.of(transfer), Quantity.ZERO) : AT_ZERO;
    FieldSolution solution =
        solve(new FieldProblem(ball(2, 96, 0.8), Region.INSIDE).withInside(HEATED).withWall(wall));
    assertThat(solution.wallFlux(1).getReal()).isCloseTo(0.64 * Math.PI, withinPercentage(0.3));
    assertThat(solution.wall().stream().mapToDouble(WallSample::area).sum())
        .isCloseTo(1.6 * Math.PI, withinPercentage(1));
    for (WallSample sample : solution.wall()) {
      assertThat(sample.flux().getReal()).isCloseTo(0.4, withinPercentage(3));
      assertThat(sample.value().getReal()).isCloseTo(0.4 / transfer, within(1e-3));
    }
  }

  @Test
  void theFluxAtAWallOfVaryingValueLeavesOutTheSlopeAlongIt() {
    Condition tilted = Condition.value(Quantity.of((x, y, z) -> x));
    for (WallSample sample :
        solve(new FieldProblem(ball(2, 64, 0.8), Region.INSIDE).withWall(tilted)).wall()) {
      assertThat(sample.flux().getReal()).isCloseTo(-sample.position(0) / 0.8, within(0.01));
    }
  }

  @Test
  void touchingLabelsAreResistancesInSeries() {
    FieldProblem problem =
        new FieldProblem(drawn(12, 3, (i, j) -> 1 + i / 4), Region.INSIDE)
            .withWall(Condition.membrane(Quantity.of(0.5)))
            .withMaterials(Map.of(2, new Material(Quantity.of(4), Quantity.ZERO, Quantity.ZERO)))
            .withEdge(Side.LEFT, AT_ONE)
            .withEdge(Side.RIGHT, AT_ZERO);
    double flux = 1.0 / (4 + 2 + 1 + 2 + 4);
    FieldSolution solution = solve(problem);
    assertThat(solution.wallFlux(1).getReal()).isCloseTo(3 * flux, within(1e-6));
    assertThat(solution.wallFlux(2).getReal()).isCloseTo(0, within(1e-6));
    assertThat(solution.real().get(4, 1, 0)).isCloseTo(1 - flux * 6.125, within(1e-6));
  }

  @Test
  void aDiagonalWallOfOnePixelIsTight() {
    FieldSolution solution =
        solve(
            new FieldProblem(drawn(30, 20, (i, j) -> i == j + 5 ? 1 : 0), Region.OUTSIDE)
                .withWall(Condition.SEALED)
                .withEdge(Side.LEFT, AT_ONE)
                .withEdge(Side.RIGHT, AT_ZERO));
    assertThat(solution.real().get(14, 10, 0)).isCloseTo(1, within(1e-7));
    assertThat(solution.real().get(16, 10, 0)).isCloseTo(0, within(1e-7));
  }

  @Test
  void aSealedRegionWithANetSourceIsRefusedByName() {
    FieldProblem problem =
        new FieldProblem(drawn(9, 9, (i, j) -> i > 4 && j > 2 ? 7 : 0), Region.INSIDE)
            .withInside(HEATED)
            .withWall(Condition.SEALED);
    assertThatThrownBy(() -> solve(problem))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no steady solution", "object 7", "x = 5.5, y = 3.5");
  }

  @Test
  void aSealedRegionWhoseSourcesBalanceGetsMeanZero() {
    FieldProblem problem =
        new FieldProblem(ball(2, 64, 0.8), Region.INSIDE)
            .withInside(HEATED)
            .withWall(Condition.flux(Quantity.of(-0.4)));
    Quantity exact = Quantity.of((x, y, z) -> (0.32 - x * x - y * y) / 4);
    assertThat(error(new ExactCase(problem, exact, exact))).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 4})
  void aBallInOpenSpaceTakesUpWhatTheorySays(double absorption) {
    FieldProblem problem =
        new FieldProblem(ball(3, 28, 0.7), Region.OUTSIDE)
            .withOutside(new Material(Quantity.ONE, Quantity.of(absorption), Quantity.ZERO))
            .withWall(AT_ONE)
            .withEdges(Condition.OPEN);
    assertThat(-solve(problem).wallFlux(1).getReal())
        .isCloseTo(4 * Math.PI * 0.7 * (1 + 0.7 * Math.sqrt(absorption)), withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(DiscScattering.class)
  void scatteringFollowsTheBesselSeries(DiscScattering disc) {
    assertThat(error(disc.at(2.404826, 20, false))).isLessThan(0.02);
  }

  @Test
  void resultsDoNotDependOnTheThreads() {
    FieldProblem problem = WallCase.GIVEN_JUMPS.at(2, 200).problem();
    FieldSolution one = solve(problem);
    FieldSolution three = CutEngine.solve(problem, new Job(3, Monitor.SILENT));
    assertThat(three.real().row(77)).isEqualTo(one.real().row(77));
    assertThat(three.wallFlux(1)).isEqualTo(one.wallFlux(1));
  }
}
