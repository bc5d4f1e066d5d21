package org.immersed.flow.solve;

import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.motion.Pose;
import org.immersed.flow.motion.RigidMotion;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.Loads;
import org.immersed.flow.report.WallStresses;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.ValueContext;
import org.immersed.input.Values;

/** Flows with known answers, and helpers to read them. */
public final class Flows {
  /** Schäfer and Turek's case 2D-1: the drag coefficient, and the pressure from front to back. */
  public static final double DRAG = 5.579535;

  public static final double PRESSURE_DIFFERENCE = 0.117520;

  /**
   * Ghia, Ghia and Shin's least u, greatest v and least v on the centre lines, at Re 100 and 1000.
   */
  public static final Map<Integer, double[]> CAVITY =
      Map.of(
          100,
          new double[] {-0.2109, 0.1753, -0.2453},
          1000,
          new double[] {-0.3829, 0.3710, -0.5155});

  private Flows() {}

  public static Quantity formula(String text, Grid grid) {
    return Values.parse("formula", text, new ValueContext(grid, Job.SERIAL));
  }

  public static WallStresses stresses(FlowState state) {
    CellFields fields = CellFields.of(state, Job.SERIAL);
    return new WallStresses(fields, WallStresses.meshOf(fields.problem(), Job.SERIAL), Job.SERIAL);
  }

  /** Schäfer and Turek's cylinder, with so many cells across it. */
  public static FlowProblem.Builder cylinder(int cells, double meanInflow) {
    int rows = (int) Math.round(4.1 * cells);
    Grid grid =
        new Grid(
            new int[] {22 * cells, rows}, new double[] {0.1 / cells, 0.41 / rows}, new double[2]);
    Quantity inflow = Quantity.of((x, y, z) -> 6 * meanInflow * y * (0.41 - y) / 0.1681);
    return FlowProblem.in(
            Geometry.of(grid, (x, y, z) -> Math.hypot(x - 0.2, y - 0.2) - 0.05), Region.OUTSIDE)
        .viscosity(0.001)
        .edge(Side.LEFT, FlowCondition.velocity(inflow))
        .edge(Side.RIGHT, FlowCondition.OUTFLOW);
  }

  /** The three extremes of {@link #CAVITY}, on an even number of cells. */
  public static double[] cavity(int cells, int reynolds) {
    FlowProblem problem =
        FlowProblem.in(Grid.cube(2, cells, 0, 1))
            .viscosity(1.0 / reynolds)
            .edge(Side.BOTTOM, FlowCondition.velocity(Quantity.ONE))
            .build();
    CellFields fields =
        CellFields.of(new SteadyFlow(problem, 0, 1e-4, Job.SERIAL).state(), Job.SERIAL);
    double[] extremes = new double[3];
    int middle = cells / 2;
    for (int n = 0; n < cells; n++) {
      double u = fields.velocity(0).get(middle - 1, n, 0) + fields.velocity(0).get(middle, n, 0);
      double v = fields.velocity(1).get(n, middle - 1, 0) + fields.velocity(1).get(n, middle, 0);
      extremes[0] = Math.min(extremes[0], u / 2);
      extremes[1] = Math.max(extremes[1], v / 2);
      extremes[2] = Math.min(extremes[2], v / 2);
    }
    return extremes;
  }

  /**
   * A cylinder at Re 40 that is towed through a periodic box, beside one that is fixed in a stream.
   * Gives the relative differences of their drags at each step of the second half of the run.
   */
  public static double[] towedDrag(int cells, double diameters) {
    Grid grid = Grid.ofPixels(5 * cells, 3 * cells);
    Geometry disc =
        Geometry.of(
                grid,
                (x, y, z) -> Math.hypot(x - 3 * cells - 0.2, y - 1.5 * cells - 0.3) - cells / 2.0)
            .withPeriodic(true, true);
    double duration = diameters * cells;
    FlowProblem.Builder problem =
        FlowProblem.in(disc, Region.OUTSIDE).edges(FlowCondition.PERIODIC).viscosity(cells / 40.0);
    CutFluid fixed = fluid(problem.initialVelocity(Quantity.ONE).build(), duration);
    Pose tow = new Pose(new Quantity[] {formula("-t", grid)}, new Quantity[0]);
    problem.initialVelocity().motion(new RigidMotion(disc, label -> tow, duration, Job.SERIAL));
    CutFluid towed = fluid(problem.build(), duration);
    DoubleStream.Builder differences = DoubleStream.builder();
    // The step shares no multiple with the cell, so the wall meets the grid in every way.
    double step = 0.173;
    for (double time = step; time < duration; time += step) {
      fixed.advance(step);
      towed.advance(step);
      if (time > duration / 2) {
        differences.add(
            new Loads(towed.state()).force(1, 0) / new Loads(fixed.state()).force(1, 0) - 1);
      }
    }
    return differences.build().toArray();
  }

  public static CutFluid fluid(FlowProblem problem, double horizon) {
    return new CutFluid(problem, horizon, 1, CutFluid.USUAL_TOLERANCE, Job.SERIAL);
  }

  /** By the steps that the fluid chooses. */
  public static void run(CutFluid fluid, double duration) {
    for (double left = duration; left > 1e-12 * duration; ) {
      double step = left / Math.max(1, Math.ceil(left / fluid.nextStep()));
      fluid.advance(step);
      left -= step;
    }
  }

  /** The bytes that this thread allocates in some work. */
  public static long allocated(Runnable work) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
