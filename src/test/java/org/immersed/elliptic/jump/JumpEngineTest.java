package org.immersed.elliptic.jump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.elliptic.jump.WallCase.radius;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JumpEngineTest {
  private static final double RADIUS = 0.7;
  private static final Condition UNIT = Condition.value(Quantity.ONE);

  private static Material material(double absorption, double source) {
    return new Material(Quantity.ONE, Quantity.of(absorption), Quantity.of(source));
  }

  private static FieldProblem ball(int dimensions, int cells, Region region) {
    Grid grid = Grid.cube(dimensions, cells, -1, 1);
    return new FieldProblem(
        Geometry.of(grid, (x, y, z) -> radius(x - 0.02, y, z) - RADIUS), region);
  }

  private static FieldSolution solve(FieldProblem problem) {
    return JumpEngine.solve(problem, Job.SERIAL);
  }

  /** Nine discs in a square of 120 pixels; that with label n has the radius 8 + n. */
  private static Geometry discs() {
    Grid grid = Grid.ofPixels(120, 120);
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    for (int cell = 0; cell < labels.length; cell++) {
      int i = grid.position(cell, 0);
      int j = grid.position(cell, 1);
      int label = 1 + i / 40 + 3 * (j / 40);
      double distance = Math.hypot(i % 40 - 19.3, j % 40 - 19.6) - (8 + label);
      labels[cell] = distance < 0 ? label : 0;
      clearances[cell] = (float) Math.abs(distance);
    }
    return new Geometry(grid, labels, clearances, new boolean[3]);
  }

  @Test
  void solvesEachObjectWithItsOwnMaterialAndWall() {
    FieldSolution solution =
        solve(
            new FieldProblem(discs(), Region.INSIDE)
                .withInside(material(0, 1))
                .withMaterials(Map.of(2, material(0, 3)))
                .withWalls(Map.of(1, Condition.robin(Quantity.of(0.5), Quantity.ONE))));
    for (int label = 1; label <= 9; label++) {
      double made = Math.PI * Math.pow(8 + label, 2) * (label == 2 ? 3 : 1);
      assertThat(solution.wallFlux(label).getReal()).isCloseTo(made, withinPercentage(0.2));
    }
    assertThat(solution.real().get(19, 20, 0))
        .isCloseTo(1 + 9 + (81 - 0.25) / 4, withinPercentage(0.2));
    assertThat(solution.real().get(59, 60, 0)).isCloseTo((169 - 0.25) / 4, withinPercentage(0.2));
    assertThat(solution.real().get(0)).isNaN();
  }

  @Test
  void samplesTheWall() {
    FieldSolution solution = solve(ball(2, 64, Region.INSIDE).withInside(material(0, 1)));
    assertThat(solution.wall().stream().mapToDouble(WallSample::area).sum())
        .isCloseTo(2 * Math.PI * RADIUS, withinPercentage(0.1));
    for (WallSample sample : solution.wall()) {
      assertThat(radius(sample.position(0) - 0.02, sample.position(1), 0))
          .isCloseTo(RADIUS, within(1e-4));
      assertThat(sample.value().getReal()).isCloseTo(0, within(1e-7));
      assertThat(sample.flux().getReal()).isCloseTo(RADIUS / 2, withinPercentage(1));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.5})
  void findsTheUptakeOfABallInOpenSpace(double decay) {
    FieldProblem problem =
        ball(3, 32, Region.OUTSIDE)
            .withOutside(material(decay * decay, 0))
            .withWall(UNIT)
            .withEdges(Condition.OPEN);
    assertThat(-solve(problem).wallFlux(1).getReal())
        .isCloseTo(4 * Math.PI * RADIUS * (1 + decay * RADIUS), withinPercentage(0.5));
  }

  /** A ball of radius a at height d above a grounded plane has C = 4πa sinh α Σ 1 / sinh nα. */
  @Test
  void findsTheCapacitanceOfABallAboveAPlane() {
    FieldProblem problem =
        ball(3, 32, Region.OUTSIDE)
            .withWall(UNIT)
            .withEdges(Condition.OPEN)
            .withEdge(Side.BACK, Condition.value(Quantity.ZERO));
    double alpha = Math.log((1 + Math.sqrt(1 - RADIUS * RADIUS)) / RADIUS);
    double expected = 0;
    for (int n = 1; n < 50; n++) {
      expected += 4 * Math.PI * RADIUS * Math.sinh(alpha) / Math.sinh(n * alpha);
    }
    assertThat(-solve(problem).wallFlux(1).getReal()).isCloseTo(expected, withinPercentage(0.5));
  }

  @Test
  void keepsTheFieldOfAnOpenPlaneBounded() {
    Quantity exact = Quantity.of((x, y, z) -> 2 + x / (x * x + y * y));
    FieldProblem problem =
        ball(2, 64, Region.OUTSIDE).withWall(Condition.value(exact)).withEdges(Condition.OPEN);
    assertThat(new ExactCase(problem, exact, exact).solve().error()).isLessThan(1e-3);
  }

  /** On the lowest mode of the box, and on both sides of the band that counts as resonant. */
  @Test
  void isNotBrokenByResonancesOfTheBox() {
    int cells = 48;
    double h = 2.0 / cells;
    double level = 2 * Math.pow(2 * Math.sin(Math.PI / (2 * cells)) / h, 2);
    double resonance = 8 / (h * h) * (1 - Math.sqrt(1 - level * h * h / 4));
    for (double detuning : new double[] {0, 1e-12, 1e-8, 1e-4, -1e-2, 0.1, 0.13, -0.13}) {
      Wave wave = WallCase.wave(2, 1, new Complex(-resonance - detuning));
      ExactCase around =
          WallCase.oneSide(
              Grid.cube(2, cells, -1, 1), WallCase.OVAL, Region.OUTSIDE, wave, wave.value());
      FieldProblem problem = around.problem().withEdges(wave.value());
      ExactCase.Outcome outcome = new ExactCase(problem, around.inside(), around.outside()).solve();
      assertThat(outcome.error()).isLessThan(2e-3);
      assertThat(outcome.iterations()).isLessThan(20);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 200})
  void takesOffsetsInAMembrane(double permeability) {
    // Inside, u = 1 − r² / 4; outside, 0. The wall takes up all that arrives.
    double arriving = RADIUS / 2;
    double offset = arriving / permeability - 1 + RADIUS * RADIUS / 4;
    Quantity inside = Quantity.of((x, y, z) -> 1 - Math.pow(radius(x - 0.02, y, z), 2) / 4);
    FieldProblem problem =
        ball(2, 64, Region.BOTH)
            .withInside(material(0, 1))
            .withEdges(Condition.value(Quantity.ZERO))
            .withWall(
                Condition.membrane(Quantity.of(permeability))
                    .withData(Quantity.of(offset), Quantity.of(-arriving)));
    assertThat(new ExactCase(problem, inside, Quantity.ZERO).solve().error()).isLessThan(1e-3);
  }

  @Test
  void givesASealedRegionMeanZeroAndRefusesANetSource() {
    Quantity exact = Quantity.of((x, y, z) -> y);
    FieldProblem problem =
        ball(2, 48, Region.INSIDE).withWall(Condition.flux(Quantity.of((x, y, z) -> y / RADIUS)));
    assertThat(new ExactCase(problem, exact, exact).solve().error()).isLessThan(1e-3);
    assertThatThrownBy(() -> solve(problem.withInside(material(0, 1))))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void doesNotDependOnTheThreads() {
    FieldProblem problem =
        new FieldProblem(discs(), Region.BOTH)
            .withInside(material(0.1, 1))
            .withWall(Condition.membrane(Quantity.of(0.3)));
    FieldSolution one = solve(problem);
    FieldSolution three = JumpEngine.solve(problem, new Job(3, Monitor.SILENT));
    for (int row = 0; row < 120; row++) {
      assertThat(three.real().row(row)).containsExactly(one.real().row(row));
    }
    assertThat(three.wallFlux(5)).isEqualTo(one.wallFlux(5));
  }

  @Test
  void stopsWhenCancelled() {
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> JumpEngine.solve(ball(2, 32, Region.INSIDE), new Job(2, cancelled)))
        .isInstanceOf(CancelledException.class);
  }

  @Test
  void saysWhatItCannotSolve() {
    FieldProblem problem = ball(2, 32, Region.OUTSIDE);
    Material graded = new Material(Quantity.of((x, y, z) -> 2 + x), Quantity.ZERO, Quantity.ZERO);
    Geometry atEdge =
        Geometry.of(problem.geometry().grid(), (x, y, z) -> radius(x + 1, y, z) - RADIUS);
    assertThat(JumpEngine.obstacle(problem.withInside(graded))).isEmpty();
    Map.of(
            "conductivity varies", problem.withOutside(graded),
            "less than 4 pixels long", problem.withOutside(material(-1000, 0)),
            "touches the open left edge", problem.withGeometry(atEdge).withEdges(Condition.OPEN),
            "top edge has a value", problem.withEdges(Condition.OPEN).withEdge(Side.TOP, UNIT))
        .forEach(
            (reason, refused) ->
                assertThatThrownBy(() -> solve(refused))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(reason));
  }
}
