package org.immersed.wave.gas;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.special.BesselJ;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.Loads;
import org.immersed.flow.solve.SteadyFlow;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.SpatialFunction;
import org.immersed.wave.Scenes;

/** Flows outside objects with known answers. The gas at rest has density 1 and sound speed 1. */
public final class GasCases {
  static final double GAMMA = 1.4;
  static final SpatialFunction NOUGHT = (x, y, z) -> 0;
  private static final UnivariateFunction SPREAD = spread(0.45);

  private GasCases() {}

  /** {@code sound} is the excess pressure, with the density that goes with it. */
  public static GasProblem problem(
      Geometry geometry,
      double viscosity,
      Map<Side, FlowCondition> edges,
      SpatialFunction sound,
      SpatialFunction u) {
    Quantity density = Quantity.of((x, y, z) -> Math.pow(1 + GAMMA * sound.at(x, y, z), 1 / GAMMA));
    Quantity pressure = Quantity.of((x, y, z) -> 1 / GAMMA + sound.at(x, y, z));
    return new GasProblem(geometry, Region.OUTSIDE, new Gas(GAMMA, viscosity, 0.71), edges)
        .withInitial(label -> density, label -> pressure, Quantity.of(u), Quantity.ZERO);
  }

  static Map<Side, FlowCondition> edges(
      FlowCondition left, FlowCondition right, FlowCondition top, FlowCondition bottom) {
    return Map.of(Side.LEFT, left, Side.RIGHT, right, Side.TOP, top, Side.BOTTOM, bottom);
  }

  static GasReadings run(GasProblem problem, double duration) {
    GasFlow flow = new GasFlow(problem, Job.SERIAL);
    flow.advance(duration);
    return new GasReadings(flow);
  }

  /** The largest difference where there is gas. */
  public static double error(Field found, SpatialFunction exact) {
    Field expected = Field.of(found.grid(), exact);
    double most = 0;
    for (int cell = 0; cell < found.grid().cellCount(); cell++) {
      double error = Math.abs(found.get(cell) - expected.get(cell));
      most = error > most ? error : most;
    }
    return most;
  }

  /**
   * The density's error in a wave that the gas carries at a slant, with steps too short to matter.
   */
  public static double interiorError(int cells) {
    Geometry empty = Geometry.of(Grid.cube(2, cells, 0, 1), (x, y, z) -> 1);
    Quantity density = Quantity.of((x, y, z) -> 1 + 0.01 * Math.sin(2 * Math.PI * (x + y)));
    GasFlow flow =
        new GasFlow(
            new GasProblem(
                    empty,
                    Region.OUTSIDE,
                    new Gas(GAMMA, 0, 1),
                    Scenes.edges(FlowCondition.PERIODIC))
                .withInitial(
                    label -> density,
                    label -> Quantity.of(1 / GAMMA),
                    Quantity.of(0.5),
                    Quantity.of(-1.5)),
            Job.SERIAL);
    for (int step = 0; step < 250; step++) {
      flow.advance(0.001);
    }
    return error(new GasReadings(flow).density(1), (x, y, z) -> density.real(x + 0.25, y, 0));
  }

  /**
   * A round pulse of sound starts 0.3 from a wall whose normal is so many degrees off the x axis.
   * The largest error of the pressure after the time 0.45, over the exact field's height.
   */
  public static double echoError(double degrees, int cells) {
    double nx = Math.cos(Math.toRadians(degrees));
    double ny = Math.sin(Math.toRadians(degrees));
    Geometry wall =
        Geometry.of(Grid.cube(2, cells, -0.8, 0.8), (x, y, z) -> 0.3013 - x * nx - y * ny);
    double height = 1e-7;
    UnivariateFunction start = r -> Math.exp(-r * r / 0.01);
    UnivariateFunction end = SPREAD;
    GasProblem problem =
        problem(
            wall,
            0,
            Scenes.edges(GasProblem.OPEN),
            (x, y, z) -> height * withImage(start, x, y, nx, ny),
            NOUGHT);
    Field pressure = run(problem, 0.45).pressure();
    SpatialFunction exact = (x, y, z) -> height * withImage(end, x, y, nx, ny);
    // Near the edges, the image's wave is missing.
    return error(
            pressure,
            (x, y, z) -> Math.hypot(x, y) < 0.6 ? 1 / GAMMA + exact.at(x, y, z) : Double.NaN)
        / error(new Field(wall.grid()), exact);
  }

  private static double withImage(
      UnivariateFunction pulse, double x, double y, double nx, double ny) {
    return pulse.value(Math.hypot(x, y))
        + pulse.value(Math.hypot(x - 0.6026 * nx, y - 0.6026 * ny));
  }

  /** The pulse exp(−r²/0.01) after a time, from its Hankel transform. */
  private static UnivariateFunction spread(double time) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(120, 0, 100);
    double[] radii = IntStream.range(-5, 500).mapToDouble(n -> n * 0.004).toArray();
    double[] values = new double[radii.length];
    Arrays.setAll(
        values,
        n ->
            rule.integrate(
                k ->
                    k
                        / 200
                        * Math.exp(-k * k / 400)
                        * Math.cos(k * time)
                        * BesselJ.value(0, k * Math.abs(radii[n]))));
    return new SplineInterpolator().interpolate(radii, values);
  }

  /**
   * Faint noise in the pressure at time 0 and after so many cells of travel: the ratio of their
   * heights.
   */
  public static double noiseGrowth(
      Geometry geometry, double viscosity, FlowCondition edges, double duration) {
    Random random = new Random(3);
    Field noise = Field.of(geometry.grid(), (x, y, z) -> 1e-6 * (2 * random.nextDouble() - 1));
    GasProblem problem =
        problem(
            geometry,
            viscosity,
            Scenes.edges(edges),
            (x, y, z) -> noise.get((int) x, (int) y, 0),
            NOUGHT);
    GasReadings end = run(problem, duration);
    return Math.max(error(end.pressure(), (x, y, z) -> 1 / GAMMA), error(end.mach(), NOUGHT))
        / 1e-6;
  }

  /** A channel 10 by 6 diameters, with a cylinder a little off its axis, 3 diameters in. */
  public static Geometry cylinder(int diameter) {
    return Geometry.of(
        Grid.ofPixels(10 * diameter, 6 * diameter),
        (x, y, z) -> Math.hypot(x - 3.01 * diameter, y - 3.007 * diameter) - diameter / 2.0);
  }

  private static Map<Side, FlowCondition> channel(double speed) {
    FlowCondition inlet = FlowCondition.velocity(Quantity.of(speed));
    return edges(inlet, FlowCondition.OUTFLOW, FlowCondition.SLIP, FlowCondition.SLIP);
  }

  /** That of {@link #cylinderDrag}, from the steady solver of {@code flow}. */
  public static double incompressibleDrag(int diameter, Job job) {
    FlowProblem.Builder problem =
        FlowProblem.in(cylinder(diameter), Region.OUTSIDE).density(1).viscosity(diameter / 40.0);
    channel(1).forEach(problem::edge);
    return new Loads(new SteadyFlow(problem.build(), 0, 1e-5, job).state()).force(1, 0)
        / (diameter / 2.0);
  }

  /**
   * At Reynolds number 40 between slip edges: the drag coefficient after 30 and 40 diameters'
   * travel.
   */
  public static double[] cylinderDrag(int diameter, double mach, Job job) {
    Map<Side, FlowCondition> edges = channel(mach);
    GasFlow flow =
        new GasFlow(
            problem(cylinder(diameter), mach * diameter / 40, edges, NOUGHT, (x, y, z) -> mach),
            job);
    double[] drags = new double[2];
    for (int n = 0; n < 2; n++) {
      flow.advance((n == 0 ? 30 : 10) * diameter / mach);
      drags[n] = new GasReadings(flow).forces().get(1)[0] / (mach * mach * diameter / 2);
    }
    return drags;
  }

  /**
   * A boundary layer 16 cells thick with a wave in it, over eight pores 16 cells deep that open a
   * quarter of a periodic wall. All lengths are times {@code scale}.
   */
  public static GasFlow porousWall(double mach, double reynolds, double scale) {
    Grid grid =
        new Grid(
            new int[] {(int) (128 * scale), (int) (64 * scale)},
            new double[] {1 / scale, 1 / scale},
            new double[2]);
    Geometry wall =
        Geometry.of(
                grid,
                (x, y, z) ->
                    Math.max(y - 20.3, Math.min(y - 4.3, 2 - Math.abs((x + 0.2) % 16 - 8))))
            .withPeriodic(true, false);
    SpatialFunction wave =
        (x, y, z) -> 0.01 * Math.sin(Math.PI * x / 32) * Math.exp(-Math.pow((y - 28) / 8, 2));
    SpatialFunction layer = (x, y, z) -> mach * Math.tanh(Math.max(0, y - 20.3) / 8);
    Map<Side, FlowCondition> edges =
        edges(
            FlowCondition.PERIODIC, FlowCondition.PERIODIC, FlowCondition.NO_SLIP, GasProblem.OPEN);
    return new GasFlow(problem(wall, mach * 16 / reynolds, edges, wave, layer), Job.SERIAL);
  }
}
