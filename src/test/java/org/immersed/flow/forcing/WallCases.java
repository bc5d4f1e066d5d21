package org.immersed.flow.forcing;

import java.util.Random;
import java.util.function.DoublePredicate;
import org.immersed.flow.FaceValues;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** The cases of Lee's and of Hua and Peskin's papers. */
public final class WallCases {
  private static final double STEP = 2e-3;

  private WallCases() {}

  /** The wall across y through the first cells' centres, with two points along a cell's edge. */
  static Markers plane(Grid grid) {
    Markers markers = new Markers();
    int layers = grid.dimensions() == 3 ? 2 * grid.size(2) : 1;
    double h = grid.spacing(0);
    for (int k = 0; k < layers; k++) {
      for (int i = 0; i < 2 * grid.size(0); i++) {
        double[] point = {(i + 0.5) * h / 2, h / 2, (k + 0.5) * h / 2};
        markers.add(point, Math.pow(h / 2, grid.dimensions() - 1), 1);
      }
    }
    return markers;
  }

  private static FlowProblem noisyBox(int dimensions, int cells) {
    Random random = new Random(5);
    Quantity noise = Quantity.of((x, y, z) -> 1e-3 * random.nextGaussian());
    return FlowProblem.in(Grid.cube(dimensions, cells, 0, 1))
        .edges(FlowCondition.PERIODIC)
        .viscosity(1e-3)
        .initialVelocity(noise, noise, noise)
        .build();
  }

  /** Whether noise has not grown after 400 steps. */
  private static boolean survives(ForcedFlow flow) {
    double limit = 100 * flow.box.crossingRate(flow.velocity());
    for (int n = 0; n < 400 && flow.box.crossingRate(flow.velocity()) < limit; n++) {
      flow.advance(STEP);
    }
    return flow.box.crossingRate(flow.velocity()) < limit;
  }

  /** The largest stable value, to 0.05 %. */
  public static double bisect(DoublePredicate stable, double guess) {
    double low = 0.7 * guess;
    double high = 1.5 * guess;
    while (high - low > 5e-4 * guess) {
      double middle = (low + high) / 2;
      if (stable.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Whether the running solver is stable at a K Δt² / (ρ h). */
  public static boolean targetsHold(double number, int dimensions, int cells) {
    FlowProblem box = noisyBox(dimensions, cells);
    return survives(
        new TargetFlow(box, plane(box.grid()), number / cells / STEP / STEP, Job.SERIAL));
  }

  /** Whether it is stable at the scaled gains (a, b). */
  public static boolean feedbackHolds(
      FeedbackScheme scheme, double a, double b, int dimensions, int cells) {
    FlowProblem box = noisyBox(dimensions, cells);
    double scale = FeedbackScheme.dilution(dimensions) / STEP;
    return survives(
        new FeedbackFlow(box, plane(box.grid()), scheme, a * scale / STEP, b * scale, Job.SERIAL));
  }

  /**
   * Hua and Peskin's Poiseuille flow, which depends on y alone: the mean and the largest error of
   * the velocity, and the markers' displacement. Their force and viscosity, both 0.1, follow from
   * their tables.
   */
  public static double[] poiseuille(int dimensions, int cells) {
    double h = 1.0 / cells;
    int[] size = dimensions == 2 ? new int[] {4, cells} : new int[] {4, cells, 4};
    Grid grid = new Grid(size, new double[] {h, h, h}, new double[3]);
    Quantity exact = Quantity.of((x, y, z) -> (y - h / 2) * (1 - y + h / 2) / 2);
    FlowProblem problem =
        FlowProblem.in(grid)
            .edges(FlowCondition.PERIODIC)
            .viscosity(0.1)
            .force(Quantity.of(0.1))
            .initialVelocity(exact)
            .build();
    double stiffness = 8e4 * cells / 16;
    TargetFlow flow = new TargetFlow(problem, plane(grid), stiffness, Job.SERIAL);
    for (int step = 0; step < 10 * 25 * cells; step++) {
      flow.advance(h / 25);
    }
    double[] result = new double[3];
    for (int j = 0; j < cells; j++) {
      double error =
          Math.abs(flow.velocity().get(0, 0, j, 0) - exact.real(0, grid.centre(1, j), 0));
      result[0] += error * h;
      result[1] = Math.max(result[1], error);
    }
    result[2] = flow.forces().on(1, 0) / Math.pow(4 * h, dimensions - 1) / stiffness;
    return result;
  }

  /** Lee's cylinder of diameter 0.44 at Re 550, started in a unit stream in a box of side 2. */
  public static FlowProblem startedCylinder(int cells) {
    Geometry disc = Geometry.of(Grid.cube(2, cells, -1, 1), (x, y, z) -> Math.hypot(x, y) - 0.22);
    return FlowProblem.in(disc, Region.OUTSIDE)
        .viscosity(0.44 / 550)
        .edges(FlowCondition.velocity(Quantity.ONE))
        .edge(Side.LEFT, FlowCondition.PERIODIC)
        .edge(Side.RIGHT, FlowCondition.PERIODIC)
        .initialVelocity(Quantity.ONE)
        .build();
  }

  /** How far behind the started cylinder the flow on the axis turns, in diameters. */
  public static double wakeLength(FaceValues velocity) {
    Grid grid = velocity.grid();
    double end = 0.22;
    for (int i = grid.size(0) / 2; i < grid.size(0) - 1; i++) {
      double here = velocity.get(0, i, grid.size(1) / 2, 0);
      double next = velocity.get(0, i + 1, grid.size(1) / 2, 0);
      if (here < 0 && next >= 0) {
        end = Math.max(end, grid.centre(0, i) + grid.spacing(0) * (here / (here - next) - 0.5));
      }
    }
    return (end - 0.22) / 0.44;
  }

  /** Lee's channel at Re_τ 100 with his box on the floor, in a disturbed turbulent mean flow. */
  public static FlowProblem boxInChannel(int length, int height, int width) {
    double[] spacing = {4 * Math.PI / length, 2.0 / height, 4 * Math.PI / 3 / width};
    Grid grid = new Grid(new int[] {length, height, width}, spacing, new double[3]);
    Geometry box =
        Geometry.of(
            grid,
            (x, y, z) ->
                Math.max(
                    Math.max(Math.abs(x - 2 * Math.PI) - 0.5, y - 0.2),
                    Math.abs(z - 2 * Math.PI / 3) - 0.25));
    Quantity stream =
        Quantity.of(
            (x, y, z) -> {
              double wall = 100 * Math.min(y, 2 - y);
              double reichardt =
                  Math.log(1 + 0.4 * wall) / 0.4
                      + 7.8 * (1 - Math.exp(-wall / 11) - wall / 11 * Math.exp(-wall / 3));
              return reichardt * (1 + 0.15 * Math.sin(6 * z + Math.sin(x)));
            });
    Quantity across = Quantity.of((x, y, z) -> 1.5 * y * (2 - y) * Math.sin(x) * Math.cos(3 * z));
    return FlowProblem.in(box, Region.OUTSIDE)
        .viscosity(0.01)
        .force(Quantity.ONE)
        .edges(FlowCondition.PERIODIC)
        .edge(Side.TOP, FlowCondition.NO_SLIP)
        .edge(Side.BOTTOM, FlowCondition.NO_SLIP)
        .initialVelocity(stream, across, across)
        .build();
  }

  /** Steps as {@code dt=auto} does, times a factor. */
  public static void runTo(ForcedFlow flow, double time, double factor) {
    while (flow.time() < time * (1 - 1e-12)) {
      double left = time - flow.time();
      flow.advance(left / Math.ceil(left / (factor * flow.nextStep())));
    }
  }
}
