package org.immersed.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.Convergence;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.Loads;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutFluidTest {
  private static FlowProblem pulse(double viscosity) {
    Grid grid = Grid.cube(2, 24, 0, 1);
    return FlowProblem.in(
            Geometry.of(grid, (x, y, z) -> Math.hypot(x - 0.5, y - 0.47) - 0.17), Region.OUTSIDE)
        .viscosity(viscosity)
        .edge(Side.LEFT, FlowCondition.velocity(Flows.formula("4*y*(1-y)*sin(3*t)^2", grid)))
        .edge(Side.RIGHT, FlowCondition.OUTFLOW)
        .build();
  }

  /** The first viscosity takes projections, and the second coupled solves. */
  @ParameterizedTest
  @ValueSource(doubles = {0.01, 10})
  void theDragConvergesAtSecondOrderInTime(double viscosity) {
    double[] drags = new double[3];
    for (int halvings = 0; halvings < drags.length; halvings++) {
      CutFluid fluid = new CutFluid(pulse(viscosity), 0.1, 1, 1e-9, Job.SERIAL);
      int steps = 30 << halvings;
      for (int step = 0; step < steps; step++) {
        fluid.advance(0.4 / steps);
      }
      drags[halvings] = new Loads(fluid.state()).force(1, 0);
    }
    assertThat((drags[0] - drags[1]) / (drags[1] - drags[2])).isBetween(3.6, 4.8);
  }

  /** Vortices that decay as they drift with a stream. */
  @Test
  void taylorAndGreensVorticesConvergeAtSecondOrderWithChosenSteps() {
    IntToDoubleFunction error =
        cells -> {
          Grid grid = Grid.cube(2, cells, 0, 2 * Math.PI);
          FlowProblem problem =
              FlowProblem.in(grid)
                  .edges(FlowCondition.PERIODIC)
                  .viscosity(0.02)
                  .initialVelocity(
                      Flows.formula("1+sin(x)*cos(y)", grid), Flows.formula("-cos(x)*sin(y)", grid))
                  .build();
          CutFluid fluid = new CutFluid(problem, 1, cells / 16.0, 1e-7, Job.SERIAL);
          Flows.run(fluid, 1);
          Field found = fluid.snapshot(Job.SERIAL).fields().velocity(0);
          Field exact =
              Field.of(grid, (x, y, z) -> 1 + Math.exp(-0.04) * Math.sin(x - 1) * Math.cos(y));
          return IntStream.range(0, grid.cellCount())
              .mapToDouble(cell -> Math.abs(found.get(cell) - exact.get(cell)))
              .max()
              .orElseThrow();
        };
    assertThat(Convergence.order(error, 16, 32, 64)).isBetween(1.9, 2.2);
  }

  /**
   * Womersley's rate under G cos ωt is Re[G w e^(iωt) / iω × (1 − tanh s / s)], s = w √(iω/ν) / 2.
   */
  @ParameterizedTest
  @ValueSource(doubles = {5, 5000})
  void aPulsingSlitFollowsWomersleyWithChosenSteps(double viscosity) {
    Grid grid = Grid.ofPixels(4, 28);
    double omega = 2 * Math.PI / 10;
    FlowProblem problem =
        FlowProblem.in(Geometry.of(grid, (x, y, z) -> Math.abs(y - 14.3) - 12), Region.INSIDE)
            .viscosity(viscosity)
            .edge(Side.LEFT, FlowCondition.pressure(Flows.formula("0.004*cos(pi*t/5)", grid)))
            .edge(Side.RIGHT, FlowCondition.OUTFLOW)
            .build();
    CutFluid fluid = Flows.fluid(problem, 2.5);
    Flows.run(fluid, 60);
    Complex s = new Complex(0, omega / viscosity).sqrt().multiply(12);
    Complex rate =
        Complex.ONE.subtract(s.tanh().divide(s)).multiply(0.024).divide(new Complex(0, omega));
    for (int quarter = 1; quarter <= 4; quarter++) {
      Flows.run(fluid, 2.5);
      assertThat(fluid.snapshot(Job.SERIAL).openings().inflow(1))
          .isCloseTo(rate.multiply(Complex.I.pow(quarter)).getReal(), within(0.01 * rate.abs()));
    }
  }

  @Test
  void aTowedCylinderFeelsTheDragOfAFixedOne() {
    double[] differences = Flows.towedDrag(16, 0.5);
    assertThat(differences).hasSizeGreaterThan(20);
    assertThat(DoubleStream.of(differences)).allMatch(difference -> Math.abs(difference) < 0.03);
  }

  @Test
  void structuresPushTheFluidAndTheOperatorsAgree() {
    FlowProblem problem =
        pulse(1).toBuilder().edge(Side.LEFT, FlowCondition.OUTFLOW).density(0).build();
    CutFluid fluid = Flows.fluid(problem, 1);
    fluid.force().add(0, 5, 6, 0, 1);
    fluid.advance(1);
    // By Lorentz's reciprocal theorem, two points move each other alike.
    FaceField response = new FaceField(problem.geometry());
    response.add(1, 18, 15, 0, 1);
    new CutOperators(problem, 1e-7, Job.SERIAL).respond(0, response, response);
    assertThat(fluid.velocity().get(1, 18, 15, 0))
        .isNotZero()
        .isCloseTo(response.get(0, 5, 6, 0), withinPercentage(0.1));
    assertThat(fluid.velocity().get(0, 12, 11, 0)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 10})
  void aStepAllocatesNothing(double viscosity) {
    CutFluid fluid = Flows.fluid(pulse(viscosity), 1);
    Runnable steps =
        () -> {
          for (int step = 0; step < 10; step++) {
            fluid.advance(Math.min(0.002, 1e3 * fluid.nextStep()));
          }
        };
    // Java's compiler allocates on this thread now and then, but a step would in every round.
    assertThat(IntStream.range(0, 6).mapToLong(round -> Flows.allocated(steps))).contains(0L);
  }

  @Test
  void aStepThatIsFarTooLongEndsInAnError() {
    CutFluid fluid = Flows.fluid(pulse(1e-4), 1);
    assertThatThrownBy(() -> IntStream.range(0, 200).forEach(step -> fluid.advance(0.3)))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("dt");
  }
}
