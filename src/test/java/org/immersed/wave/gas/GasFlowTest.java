package org.immersed.wave.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.flow.FlowCondition.NO_SLIP;
import static org.immersed.flow.FlowCondition.PERIODIC;
import static org.immersed.wave.gas.GasCases.GAMMA;
import static org.immersed.wave.gas.GasCases.NOUGHT;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.immersed.Convergence;
import org.immersed.flow.FlowCondition;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.wave.Scenes;
import org.junit.jupiter.api.Test;

class GasFlowTest {
  @Test
  void onlyTheStabilisedStencilIsStableAtEveryGap() {
    for (Spectra stencil : Spectra.values()) {
      double largest =
          DoubleStream.of(1e-6, 0.047, 0.2, 1).map(stencil::radius).max().orElseThrow();
      assertThat(largest < 1)
          .as("%s has %s", stencil, largest)
          .isEqualTo(stencil == Spectra.STABILISED);
      assertThat(stencil.radius(0.5)).isLessThan(1);
    }
  }

  @Test
  void theInteriorIsOfNinthOrder() {
    assertThat(Convergence.order(GasCases::interiorError, 16, 24)).isBetween(8.7, 9.3);
  }

  @Test
  void anEchoFromATiltedWallIsBetterThanSecondOrder() {
    assertThat(Convergence.order(cells -> GasCases.echoError(30, cells), 48, 96)).isGreaterThan(2);
    assertThat(GasCases.echoError(0, 80)).isLessThan(0.012);
  }

  /** Between a resting wall and a moving one of the same temperature, friction heats the gas. */
  @Test
  void couetteFlowHasItsShearAndItsTemperature() {
    Grid grid = Grid.ofPixels(20, 1);
    Geometry wall = Geometry.of(grid, (x, y, z) -> x - 3.7);
    FlowCondition lid = FlowCondition.velocity(Quantity.ZERO, Quantity.of(0.8));
    GasProblem problem =
        GasCases.problem(
                wall, 0.2, GasCases.edges(NO_SLIP, lid, PERIODIC, PERIODIC), NOUGHT, NOUGHT)
            .withWalls(label -> NO_SLIP, true);
    GasReadings end = GasCases.run(problem, 2000);
    assertThat(GasCases.error(end.velocity(1), (x, y, z) -> 0.8 * (x - 3.7) / 16.3))
        .isLessThan(1e-3);
    assertThat(end.forces().get(1)[1]).isCloseTo(0.2 * 0.8 / 16.3, withinPercentage(0.5));
    Field pressure = end.pressure();
    Field density = end.density(1);
    for (int i = 4; i < 20; i++) {
      double share = (i + 0.5 - 3.7) / 16.3;
      double rise = 0.71 * (GAMMA - 1) * 0.64 / 2 * share * (1 - share);
      assertThat(GAMMA * pressure.get(i) / density.get(i))
          .isCloseTo(1 + rise, withinPercentage(0.05));
    }
  }

  @Test
  void noiseStaysFaintAmongRoughWalls() {
    Random random = new Random(5);
    Grid grid = Grid.ofPixels(20, 20);
    Geometry specks =
        Masks.recover(grid, (x, y, z) -> random.nextDouble() < 0.2 ? 1 : 0, false, false);
    Geometry bowl = Geometry.of(grid, (x, y, z) -> 8.7 - Math.hypot(x - 10.1, y - 9.7));
    for (Geometry walls : new Geometry[] {specks, bowl}) {
      assertThat(GasCases.noiseGrowth(walls, 0, NO_SLIP, 500)).isLessThan(1);
      assertThat(GasCases.noiseGrowth(walls, 0.002, NO_SLIP, 200)).isLessThan(1);
      assertThat(GasCases.noiseGrowth(walls, 1, NO_SLIP, 20)).isLessThan(1);
    }
  }

  @Test
  void machSixOverCavitiesStaysStableAndAllocatesNothing() {
    GasFlow flow = GasCases.porousWall(6, 2000, 0.5);
    flow.advance(64);
    assertThat(GasCases.error(new GasReadings(flow).pressure(), (x, y, z) -> 1 / GAMMA))
        .isLessThan(0.3);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    flow.advance(8);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
  }

  @Test
  void soundLeavesThroughOpenEdges() {
    Geometry empty = Geometry.of(Grid.ofPixels(80, 1), (x, y, z) -> 1);
    GasProblem problem =
        GasCases.problem(
            empty,
            0,
            Scenes.edges(GasProblem.OPEN),
            (x, y, z) -> 1e-4 * Math.exp(-Math.pow((x - 40) / 7, 2)),
            NOUGHT);
    assertThat(GasCases.error(GasCases.run(problem, 75).pressure(), (x, y, z) -> 1 / GAMMA))
        .isLessThan(5e-7);
  }
}
