package org.immersed.flow.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.Loads;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.flow.report.WallStresses;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SteadyFlowTest {
  static List<Duct> ducts() {
    return List.of(
        new Duct(16, 1, 0),
        new Duct(16, 1, 1),
        new Duct(16, 3, 1),
        new Duct(16, 1, 0, 0),
        new Duct(16, 1, 1, 1));
  }

  private static FlowState solve(FlowProblem.Builder problem) {
    return new SteadyFlow(problem.build(), 0, 1e-6, Job.SERIAL).state();
  }

  @ParameterizedTest
  @MethodSource("ducts")
  void poiseuilleFlowHasItsRateAndItsShear(Duct duct) {
    Duct.Errors errors = duct.errors(false, new Random(1));
    assertThat(errors.rate()).isCloseTo(0, within(0.01));
    assertThat(errors.shear()).isLessThan(0.03);
  }

  @Test
  void aTiltedSlitConvergesAtSecondOrder() {
    Duct duct = new Duct(0, 2, 1);
    assertThat(
            Convergence.order(
                width -> duct.ofWidth(width).errors(false, new Random(2)).rate(), 8, 16, 32))
        .isBetween(1.9, 2.1);
  }

  /** Between cylinders of radii a and b, the inner one at ω feels −4π μ ω a² b² / (b² − a²). */
  @Test
  void couetteFlowGivesItsTorque() {
    Grid grid = Grid.cube(2, 64, -1.05, 1.05);
    Geometry rings = Geometry.of(grid, (x, y, z) -> 0.3 - Math.abs(Math.hypot(x, y) - 0.7));
    int[] labels =
        Masks.labels(grid, (x, y, z) -> Math.hypot(x, y) < 0.4 ? 1 : Math.hypot(x, y) > 1 ? 2 : 0);
    float[] clearances = new float[labels.length];
    IntStream.range(0, labels.length)
        .forEach(cell -> clearances[cell] = (float) rings.clearance(cell));
    FlowCondition spin =
        FlowCondition.velocity(Flows.formula("-y", grid), Flows.formula("x", grid));
    FlowState state =
        solve(
            FlowProblem.in(new Geometry(grid, labels, clearances, new boolean[3]), Region.OUTSIDE)
                .wall(1, spin));
    Map<Integer, WallStresses.Totals> walls = Flows.stresses(state).totals(Map.of());
    double torque = 4 * Math.PI * 0.16 / 0.84;
    assertThat(walls.get(1).torque(2)).isCloseTo(-torque, withinPercentage(3));
    assertThat(walls.get(2).torque(2)).isCloseTo(torque, withinPercentage(3));
  }

  /** Brinkman's profile: the rate is G w d² / 12μ × (1 − tanh(s) / s), with s = √3 w / d. */
  @Test
  void aShallowChipAddsTheDragOfItsFloorAndLid() {
    FlowProblem.Builder chip =
        FlowProblem.in(Grid.ofPixels(8, 40))
            .density(0)
            .depth(16)
            .edge(Side.LEFT, FlowCondition.pressure(Quantity.of(8)))
            .edge(Side.RIGHT, FlowCondition.OUTFLOW);
    double s = Math.sqrt(3) * 40 / 16;
    assertThat(new OpeningFlows(solve(chip)).totalIn())
        .isCloseTo(40 * 256 / 12.0 * (1 - Math.tanh(s) / s), withinPercentage(0.5));
  }

  @Test
  void aSlipperyChannelCarriesAPlug() {
    Geometry channel = Geometry.of(Grid.ofPixels(30, 20), (x, y, z) -> Math.abs(y - 10.2) - 6.4);
    FlowState state =
        solve(
            FlowProblem.in(channel, Region.INSIDE)
                .wall(FlowCondition.SLIP)
                .edge(Side.LEFT, FlowCondition.velocity(Quantity.ONE))
                .edge(Side.RIGHT, FlowCondition.OUTFLOW));
    assertThat(CellFields.of(state, Job.SERIAL).velocity(0).get(25, 4, 0))
        .isCloseTo(1, within(1e-4));
    assertThat(new OpeningFlows(state).pressureDrop()).isCloseTo(0, within(1e-4));
  }

  /** Kovasznay's wake behind a grid solves the Navier-Stokes equations exactly. */
  @Test
  void kovasznayFlowRoundADiscConvergesAtSecondOrder() {
    double decay = 20 - Math.sqrt(400 + 4 * Math.PI * Math.PI);
    SpatialFunction u = (x, y, z) -> 1 - Math.exp(decay * x) * Math.cos(2 * Math.PI * y);
    SpatialFunction v =
        (x, y, z) -> decay / (2 * Math.PI) * Math.exp(decay * x) * Math.sin(2 * Math.PI * y);
    FlowCondition exact = FlowCondition.velocity(Quantity.of(u), Quantity.of(v));
    IntToDoubleFunction error =
        cells -> {
          Grid grid = Grid.cube(2, cells, -0.5, 0.5);
          Geometry disc = Geometry.of(grid, (x, y, z) -> Math.hypot(x - 0.03, y + 0.11) - 0.2);
          Field found =
              CellFields.of(
                      solve(
                          FlowProblem.in(disc, Region.OUTSIDE)
                              .viscosity(1 / 40.0)
                              .edges(exact)
                              .wall(exact)),
                      Job.SERIAL)
                  .velocity(0);
          Field wanted = Field.of(grid, u);
          return IntStream.range(0, grid.cellCount())
              .filter(cell -> disc.label(cell) == 0)
              .mapToDouble(cell -> Math.abs(found.get(cell) - wanted.get(cell)))
              .max()
              .orElseThrow();
        };
    assertThat(Convergence.order(error, 16, 32, 64)).isGreaterThan(1.8);
  }

  @Test
  void theCylinderOfSchaeferAndTurekHasItsDrag() {
    FlowState state = new SteadyFlow(Flows.cylinder(10, 0.2).build(), 0, 1e-4, Job.SERIAL).state();
    assertThat(500 * new Loads(state).force(1, 0)).isCloseTo(Flows.DRAG, withinPercentage(0.5));
  }

  @Test
  void theCavityAgreesWithGhia() {
    double[] found = Flows.cavity(48, 100);
    for (int n = 0; n < 3; n++) {
      assertThat(found[n]).isCloseTo(Flows.CAVITY.get(100)[n], withinPercentage(3));
    }
  }

  @Test
  void fluidAtRestBuoysAnObject() {
    Geometry disc =
        Geometry.of(Grid.ofPixels(50, 50), (x, y, z) -> Math.hypot(x - 24.3, y - 26.1) - 20);
    FlowState state =
        solve(FlowProblem.in(disc, Region.OUTSIDE).density(0).force(Quantity.ZERO, Quantity.ONE));
    assertThat(new Loads(state).force(1, 1)).isCloseTo(-400 * Math.PI, withinPercentage(0.5));
    assertThat(IntStream.range(0, state.space().faces().count()).mapToDouble(state::velocity))
        .allMatch(speed -> Math.abs(speed) < 1e-8);
  }
}
