package org.immersed.membrane.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.membrane.element.Manufactured.Errors;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementFlowTest {
  private static final Grid BOX = Grid.cube(2, 32, 0, 1);

  private static double order(double coarse, double fine) {
    return Math.log(coarse / fine) / Math.log(2);
  }

  @Test
  void taylorHoodIsOfThirdOrderInVelocityAndSecondInPressure() {
    Errors coarse = Manufactured.errors(false, 8);
    Errors fine = Manufactured.errors(false, 16);
    assertThat(order(coarse.velocity(), fine.velocity())).isGreaterThan(2.9);
    assertThat(order(coarse.pressure(), fine.pressure())).isGreaterThan(1.9);
  }

  @Test
  void theStaggeredMethodIsOfSecondOrderAndPostprocessingGainsOneAndLeavesNoDivergence() {
    Errors coarse = Manufactured.errors(true, 16);
    Errors fine = Manufactured.errors(true, 32);
    assertThat(order(coarse.velocity(), fine.velocity())).isGreaterThan(1.9);
    assertThat(order(coarse.pressure(), fine.pressure())).isGreaterThan(1.9);
    assertThat(order(coarse.carrier(), fine.carrier())).isGreaterThan(2.9);
    assertThat(fine.divergence()).isLessThan(1e-10);
  }

  /** A slit of width 0.6 whose walls lie between the pixels. */
  private static FlowProblem.Builder slit() {
    return FlowProblem.in(Geometry.of(BOX, (x, y, z) -> Math.abs(y - 0.51) - 0.3), Region.INSIDE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPressureARateAndAProfileAllGivePoiseuilleFlow(boolean staggered) {
    Quantity profile = Quantity.of((x, y, z) -> 10 * (0.09 - (y - 0.51) * (y - 0.51)));
    for (FlowCondition inlet :
        new FlowCondition[] {
          FlowCondition.pressure(Quantity.of(20)),
          FlowCondition.rate(Quantity.of(0.36)),
          FlowCondition.velocity(profile)
        }) {
      FlowProblem problem =
          slit().density(5).edge(Side.LEFT, inlet).edge(Side.RIGHT, FlowCondition.OUTFLOW).build();
      ElementFlow flow = Manufactured.steady(staggered, problem, 0.1);
      Field speed = flow.velocityField(0);
      for (int i : new int[] {0, 16, 31}) {
        assertThat(speed.get(i, 16, 0)).isCloseTo(0.9, withinPercentage(0.5));
      }
      assertThat(speed.get(16, 2, 0)).isNaN();
      assertThat(flow.pressureField().get(15, 16, 0)).isCloseTo(10.3125, withinPercentage(0.5));
    }
  }

  /** Sangani and Acrivos: L² over the permeability is 51.53 at an area fraction of 0.2. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPeriodicArrayOfDiscsHasItsPermeabilityAlsoWhenTheEdgesCutTheDisc(boolean staggered) {
    double radius = Math.sqrt(0.2 / Math.PI);
    Grid grid = Grid.cube(2, 64, 0, 1);
    Geometry disc =
        Geometry.of(
            grid,
            (x, y, z) ->
                Math.hypot(Math.IEEEremainder(x - 0.1, 1), Math.IEEEremainder(y - 0.93, 1))
                    - radius);
    FlowProblem problem =
        FlowProblem.in(disc, Region.OUTSIDE)
            .density(0)
            .edges(FlowCondition.PERIODIC)
            .force(Quantity.ONE)
            .build();
    Field speed = Manufactured.steady(staggered, problem, 1.0 / 20).velocityField(0);
    double mean = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      mean += Double.isNaN(speed.get(cell)) ? 0 : speed.get(cell) / grid.cellCount();
    }
    assertThat(1 / mean).isCloseTo(51.53, withinPercentage(1.5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aShearWaveBetweenSlipEdgesDecaysAtItsRateWithTheDragOfTheDepth(boolean staggered) {
    FlowProblem problem =
        FlowProblem.in(BOX)
            .depth(2)
            .edges(FlowCondition.SLIP)
            .edge(Side.LEFT, FlowCondition.PERIODIC)
            .edge(Side.RIGHT, FlowCondition.PERIODIC)
            .initialVelocity(Quantity.of((x, y, z) -> Math.cos(Math.PI * y)), Quantity.ONE)
            .advection(false)
            .build();
    ElementFlow flow = Manufactured.flow(staggered, problem, 0.125);
    double[] load = new double[flow.equations().size()];
    flow.start(load);
    assertThat(flow.velocityField(1).get(9, 16, 0)).isCloseTo(0, within(0.01));
    flow.advance(0.05, load);
    flow.advance(0.07, load);
    double rate = Math.PI * Math.PI + 3;
    double expected = Math.cos(Math.PI * BOX.centre(1, 5)) / (1 + 0.05 * rate) / (1 + 0.07 * rate);
    assertThat(flow.velocityField(0).get(9, 5, 0)).isCloseTo(expected, withinPercentage(0.3));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void creepingFlowInAPeriodicBoxHasNoMean(boolean staggered) {
    FlowProblem problem =
        FlowProblem.in(BOX)
            .density(0)
            .edges(FlowCondition.PERIODIC)
            .force(Quantity.of((x, y, z) -> 3 + Math.sin(2 * Math.PI * y)))
            .build();
    double expected = Math.sin(2 * Math.PI * BOX.centre(1, 7)) / (4 * Math.PI * Math.PI);
    assertThat(Manufactured.steady(staggered, problem, 1.0 / 12).velocityField(0).get(3, 7, 0))
        .isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void anInflowWithNoOutletIsRefused() {
    FlowProblem problem = slit().edge(Side.LEFT, FlowCondition.velocity(Quantity.ONE)).build();
    assertThatThrownBy(() -> Manufactured.steady(false, problem, 0.2))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("what enters is not what leaves");
  }
}
