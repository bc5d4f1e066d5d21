package org.immersed.flow.box;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoxFluidTest {
  private static double error(Field field, SpatialFunction exact) {
    Field gap = Field.of(field.grid(), exact);
    for (int cell = 0; cell < gap.grid().cellCount(); cell++) {
      gap.add(cell, -field.get(cell));
    }
    return Faces.largest(gap);
  }

  /** Taylor and Green's vortices, carried along x, with uneven steps. */
  private static double vortexError(int cells) {
    FlowProblem problem =
        FlowProblem.in(Grid.cube(2, cells, 0, 2 * Math.PI))
            .edges(FlowCondition.PERIODIC)
            .viscosity(0.2)
            .density(2)
            .initialVelocity(
                Quantity.of((x, y, z) -> 1 + Math.sin(x) * Math.cos(y)),
                Quantity.of((x, y, z) -> -Math.cos(x) * Math.sin(y)))
            .build();
    BoxFluid fluid = new BoxFluid(problem, Job.SERIAL);
    for (int step = 0; step < cells; step++) {
      fluid.advance((step % 2 == 0 ? 0.8 : 1.2) / cells);
    }
    double decay = Math.exp(-0.2);
    SpatialFunction pressure =
        (x, y, z) -> decay * decay * (Math.cos(2 * x - 2) + Math.cos(2 * y)) / 2;
    assertThat(fluid.pressure(3, 5, 0)).isEqualTo(fluid.pressure().get(3, 5, 0));
    return error(fluid.pressure(), pressure)
        + error(
            fluid.velocity().component(0), (x, y, z) -> 1 + decay * Math.sin(x - 1) * Math.cos(y));
  }

  @Test
  void vorticesConvergeAtSecondOrder() {
    assertThat(vortexError(32) / vortexError(64)).isBetween(3.7, 4.3);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "0,1", "0,2", "1,0", "1,1", "1,2", "2,0", "2,1", "2,2"})
  void aSlitCarriesPoiseuilleFlowWhicheverEndIsOpen(int along, int ends) {
    int across = (along + 1) % 3;
    SpatialFunction parabola =
        (x, y, z) -> {
          double s = new double[] {x, y, z}[across];
          // With mirrored ghosts, the discrete profile lies h²/4 above the exact one.
          return s * (1 - s) + 0.25 / 64;
        };
    Quantity[] profile = {Quantity.ZERO, Quantity.ZERO, Quantity.ZERO};
    profile[along] = Quantity.of(parabola);
    FlowCondition given = FlowCondition.velocity(profile);
    FlowProblem problem =
        FlowProblem.in(Grid.cube(3, 8, 0, 1))
            .density(0)
            .viscosity(3)
            .edge(Side.of((along + 2) % 3, false), FlowCondition.SLIP)
            .edge(Side.of((along + 2) % 3, true), FlowCondition.SLIP)
            .edge(Side.of(along, false), ends == 0 ? given : FlowCondition.pressure(Quantity.of(7)))
            .edge(Side.of(along, true), ends == 1 ? given : FlowCondition.pressure(Quantity.ONE))
            .build();
    BoxFluid fluid = new BoxFluid(problem, Job.SERIAL);
    assertThat(error(fluid.velocity().component(along), parabola)).isLessThan(1e-8);
    assertThat(error(fluid.pressure(), (x, y, z) -> 7 - 6 * new double[] {x, y, z}[along]))
        .isLessThan(1e-6);
  }

  /** Kovasznay's flow at Re 40 has inflow, outflow and tangential velocity on the sides. */
  private static double kovasznayError(int cells) {
    double rate = 20 - Math.sqrt(400 + 4 * Math.PI * Math.PI);
    SpatialFunction u = (x, y, z) -> 1 - Math.exp(rate * x) * Math.cos(2 * Math.PI * y);
    SpatialFunction v =
        (x, y, z) -> rate / (2 * Math.PI) * Math.exp(rate * x) * Math.sin(2 * Math.PI * y);
    FlowProblem problem =
        FlowProblem.in(Grid.cube(2, cells, -0.4, 0.6))
            .viscosity(0.025)
            .edges(FlowCondition.velocity(Quantity.of(u), Quantity.of(v)))
            .initialVelocity(Quantity.of(u), Quantity.of(v))
            .build();
    BoxFluid fluid = new BoxFluid(problem, Job.SERIAL);
    for (double time = 0; time < 2; time += fluid.nextStep()) {
      fluid.advance(fluid.nextStep());
    }
    return error(fluid.velocity().component(0), u);
  }

  @Test
  void aDrivenBoxConvergesAtSecondOrder() {
    assertThat(kovasznayError(16) / kovasznayError(32)).isBetween(3.4, 4.8);
  }

  @Test
  void theResponseOfAWalledBoxIsSymmetric() {
    FlowProblem problem =
        FlowProblem.in(Grid.ofPixels(13, 9)).edge(Side.RIGHT, FlowCondition.OUTFLOW).build();
    BoxOperators box = new BoxOperators(problem, Job.SERIAL);
    FaceField first = new FaceField(problem.geometry());
    FaceField second = new FaceField(problem.geometry());
    first.add(0, 3, 1, 0, 1);
    second.add(1, 9, 5, 0, 1);
    box.respond(0.1, first, first);
    box.respond(0.1, second, second);
    assertThat(first.get(1, 9, 5, 0)).isNotZero().isCloseTo(second.get(0, 3, 1, 0), within(1e-9));
  }

  @Test
  void aClosedBoxRefusesANetInflow() {
    FlowProblem problem =
        FlowProblem.in(Grid.ofPixels(8, 8))
            .edge(Side.LEFT, FlowCondition.velocity(Quantity.ONE))
            .build();
    assertThatThrownBy(() -> new BoxFluid(problem, Job.SERIAL))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("outflow");
  }
}
