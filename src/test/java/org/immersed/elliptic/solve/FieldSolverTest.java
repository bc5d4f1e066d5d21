package org.immersed.elliptic.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.WallSample;
import org.immersed.elliptic.jump.DiscScattering;
import org.immersed.elliptic.jump.ExactCase;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FieldSolverTest {
  private static final double RADIUS = 0.6;
  private static final Quantity GRADIENT = Quantity.of((x, y, z) -> x);

  private static FieldProblem open(int dimensions, int cells, Region region) {
    Geometry ball =
        Geometry.of(
            Grid.cube(dimensions, cells, -1, 1),
            (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - RADIUS);
    return new FieldProblem(ball, region).withEdges(Condition.OPEN);
  }

  @ParameterizedTest
  @EnumSource(names = {"JUMP", "CUT"})
  void anAbsorbingBallTakesUpAtSmoluchowskisRate(FieldMethod method) {
    FieldProblem problem = open(3, 28, Region.OUTSIDE).withIncident(Quantity.of(2));
    assertThat(FieldSolver.solve(problem, method, Job.SERIAL).wallFlux(1).getReal())
        .isCloseTo(8 * Math.PI * RADIUS, withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"JUMP", "CUT"})
  void aCellInAUniformFieldChargesItsMembrane(FieldMethod method) {
    double permeability = 2;
    double effective = 1 / (1 + 1 / (permeability * RADIUS));
    double dipole = (1 - effective) / (1 + effective);
    FieldProblem problem =
        open(2, 64, Region.BOTH)
            .withWall(Condition.membrane(Quantity.of(permeability)))
            .withIncident(GRADIENT);
    ExactCase exact =
        new ExactCase(
            problem,
            Quantity.of((x, y, z) -> x * (1 - dipole)),
            Quantity.of((x, y, z) -> x * (1 + dipole * RADIUS * RADIUS / (x * x + y * y))));
    FieldSolution solution = FieldSolver.solve(problem, method, Job.SERIAL);
    assertThat(exact.error(solution)).isLessThan(2e-3);
    for (WallSample sample : solution.wall()) {
      double outwards = -(1 - dipole) * sample.position(0) / RADIUS;
      assertThat(sample.flux().getReal())
          .isCloseTo(sample.label() == 0 ? -outwards : outwards, within(0.03));
    }
  }

  @ParameterizedTest
  @EnumSource(DiscScattering.class)
  void anIncidentWaveGivesTheTotalField(DiscScattering disc) {
    double k = 3;
    ExactCase scattered = disc.at(k, 24, false);
    Quantity wave = Quantity.of((x, y, z) -> Math.cos(k * x), (x, y, z) -> Math.sin(k * x));
    Condition wall =
        switch (disc) {
          case SOFT -> Condition.value(Quantity.ZERO);
          case HARD -> Condition.SEALED;
          case PENETRABLE -> Condition.CONTINUOUS;
        };
    FieldProblem problem = scattered.problem().withWall(wall).withIncident(wave);
    Quantity total =
        Quantity.of(
            (x, y, z) -> wave.real(x, y, z) + scattered.outside().real(x, y, z),
            (x, y, z) -> wave.imaginary(x, y, z) + scattered.outside().imaginary(x, y, z));
    FieldSolution solution = FieldSolver.solve(problem, FieldMethod.AUTO, Job.SERIAL);
    assertThat(solution.method()).isEqualTo("jump");
    assertThat(new ExactCase(problem, scattered.inside(), total).error(solution)).isLessThan(0.02);
  }

  @Test
  void anIncidentWaveOfTheWrongLengthIsRefused() {
    FieldProblem problem =
        open(2, 32, Region.OUTSIDE)
            .withOutside(new Material(Quantity.ONE, Quantity.of(-3), Quantity.ZERO))
            .withIncident(Quantity.of((x, y, z) -> Math.cos(3 * x)));
    assertThatThrownBy(() -> FieldSolver.solve(problem, FieldMethod.AUTO, Job.SERIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("-conductivity*k^2");
  }

  @Test
  void anIncidentFieldNeedsAnOpenEdge() {
    FieldProblem problem =
        open(2, 32, Region.OUTSIDE).withEdges(Condition.SEALED).withIncident(GRADIENT);
    assertThatThrownBy(() -> FieldSolver.solve(problem, FieldMethod.AUTO, Job.SERIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("edges=open");
  }
}
