package org.immersed.rod;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Griffith and Lim's ring of radius 2.5 in a periodic box of side 10, in cm, g and s. */
public final class Rings {
  public static final double RADIUS = 2.5;
  public static final double BENDING = 0.3;

  private Rings() {}

  /** With nodes half a cell apart, lifted from its plane by {@code saddle} × cos 2θ. */
  public static Rod ring(
      int cells, double twisting, double curvature, double twist, double saddle) {
    return ring(cells, twisting, curvature, twist, angle -> saddle * Math.cos(2 * angle));
  }

  /** As above, lifted by any function of θ. */
  public static Rod ring(
      int cells, double twisting, double curvature, double twist, DoubleUnaryOperator lift) {
    double[][] points = new double[cells * 25 / 8][];
    for (int node = 0; node < points.length; node++) {
      double angle = 2 * Math.PI * node / points.length;
      points[node] =
          new double[] {
            RADIUS * Math.cos(angle), RADIUS * Math.sin(angle), lift.applyAsDouble(angle)
          };
    }
    return new Rod(new CentreLine(points, true))
        .withModuli(BENDING, twisting, 54, 54)
        .withIntrinsic((s, point, time) -> curvature, (s, point, time) -> twist);
  }

  /** With so many of the finest cells along the box. */
  public static RodFlow flow(Rod rod, int cells, int levels, double width, double density) {
    return flow(rod, Grid.cube(3, cells >> levels - 1, -5, 5), levels, width, density);
  }

  /** As above, in any box. */
  public static RodFlow flow(Rod rod, Grid base, int levels, double width, double density) {
    FlowProblem water =
        FlowProblem.in(base).edges(FlowCondition.PERIODIC).viscosity(0.01).density(density).build();
    return new RodFlow(water, levels, List.of(rod), width, Job.SERIAL);
  }

  /** With a step of NaN, as {@code dt=auto} does. */
  public static void runTo(RodFlow flow, double time, double step) {
    while (flow.time() < time * (1 - 1e-12)) {
      double left = time - flow.time();
      double longest = Double.isNaN(step) ? flow.nextStep() : step;
      flow.advance(left / Math.ceil(left / longest * (1 - 1e-9)));
    }
  }

  /** The positions alone. */
  public static Pose copy(Pose pose) {
    return new Pose(pose.line());
  }

  /** The greatest distance between the nodes of a run and the same ones of a finer run. */
  public static double gap(Pose coarse, Pose fine) {
    double largest = 0;
    for (int node = 0; node < coarse.size(); node++) {
      double square = 0;
      for (int axis = 0; axis < 3; axis++) {
        double other = fine.position(node * fine.size() / coarse.size(), axis);
        square += Math.pow(coarse.position(node, axis) - other, 2);
      }
      largest = Math.max(largest, Math.sqrt(square));
    }
    return largest;
  }

  /** The least distance between nodes that are an eighth of the ring or more apart. */
  public static double clearance(Pose pose) {
    double least = Double.POSITIVE_INFINITY;
    for (int node = 0; node < pose.size(); node++) {
      for (int ahead = pose.size() / 8; ahead <= pose.size() / 2; ahead++) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
          double other = pose.position((node + ahead) % pose.size(), axis);
          square += Math.pow(pose.position(node, axis) - other, 2);
        }
        least = Math.min(least, Math.sqrt(square));
      }
    }
    return least;
  }

  /** The nodes' mean distance from their centroid. */
  public static double meanRadius(Pose pose) {
    double[] centre = new double[3];
    for (int at = 0; at < pose.points.length; at++) {
      centre[at % 3] += pose.points[at] / pose.size();
    }
    double sum = 0;
    for (int node = 0; node < pose.size(); node++) {
      double x = pose.position(node, 0) - centre[0];
      double y = pose.position(node, 1) - centre[1];
      sum += Math.hypot(Math.hypot(x, y), pose.position(node, 2) - centre[2]);
    }
    return sum / pose.size();
  }

  /**
   * The rate at which a small saddle grows in creeping flow. It is the sum of a slow and a fast
   * mode, which Prony's method tells apart from four samples.
   */
  public static double growth(int cells, double twisting, double twist, double time) {
    RodFlow flow = flow(ring(cells, twisting, 0, twist, 1e-2), cells, 1, 10.0 / cells, 0);
    double[] s = new double[4];
    for (int sample = 0; sample < 4; sample++) {
      runTo(flow, time * (sample + 1) / 4, Double.NaN);
      s[sample] = saddle(flow);
    }
    double sum = (s[1] * s[2] - s[0] * s[3]) / (s[1] * s[1] - s[0] * s[2]);
    double product = (s[2] * s[2] - s[1] * s[3]) / (s[1] * s[1] - s[0] * s[2]);
    return Math.log(sum / 2 + Math.sqrt(sum * sum / 4 - product)) / (time / 4);
  }

  private static double saddle(RodFlow flow) {
    Pose pose = flow.filaments().get(0).pose();
    double sum = 0;
    for (int node = 0; node < pose.size(); node++) {
      sum += pose.position(node, 2) * Math.cos(4 * Math.PI * node / pose.size());
    }
    return sum;
  }
}
