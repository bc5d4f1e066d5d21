package org.immersed.membrane;

import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.structure.Body;

/** How long a membrane problem takes to show what it does. */
public final class TimeScales {
  private static final int SAMPLES = 101;

  private TimeScales() {}

  /** The time for a driven flow to cross the box, or else for the median body to relax. */
  public static double natural(MembraneProblem problem) {
    FlowProblem flow = problem.flow();
    double crossing = crossing(flow);
    if (Double.isFinite(crossing)) {
      return crossing;
    }
    double[] times =
        problem.bodies().stream()
            .mapToDouble(body -> relaxation(body, flow))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return times.length == 0 ? 1 : times[times.length / 2];
  }

  private static double relaxation(Body body, FlowProblem flow) {
    double radius = flow.grid().minSpacing();
    for (int marker = 1; marker < body.markerCount(); marker++) {
      for (int axis = 0; axis < 3; axis++) {
        radius =
            Math.max(radius, Math.abs(body.position(marker, axis) - body.position(0, axis)) / 2);
      }
    }
    Elasticity material = body.elasticity();
    double modulus =
        material.tension() + material.stretch() + 4 * material.bending() / (radius * radius);
    return (8 * flow.viscosity() + flow.drag() * radius * radius) * radius / modulus
        + 4 * Math.sqrt((flow.density() * radius + material.mass()) * radius * radius / modulus);
  }

  /** Infinite if nothing drives the flow. */
  private static double crossing(FlowProblem flow) {
    Grid grid = flow.grid();
    double size = Math.max(grid.length(0), grid.length(1));
    double gap = Math.min(grid.length(0), grid.length(1));
    double speed = 0;
    double drive = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      double x = grid.origin(0) + grid.length(0) * (sample + 0.5) / SAMPLES;
      double y = grid.origin(1) + grid.length(1) * (sample * 0.618034 % 1);
      double z = grid.origin(2) + grid.length(2) * (sample * 0.754878 % 1);
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        speed = Math.max(speed, Math.abs(flow.initialVelocity(axis).real(x, y, z)));
        drive = Math.max(drive, Math.abs(flow.force(axis).real(x, y, z)));
        for (Side side : Side.of(grid)) {
          double value = flow.edge(side).value(axis).real(x, y, z);
          if (!flow.edge(side).isOpen()) {
            speed = Math.max(speed, Math.abs(value));
          } else if (flow.edge(side.opposite()).isOpen()) {
            double other = flow.edge(side.opposite()).value(axis).real(x, y, z);
            drive = Math.max(drive, Math.abs(value - other) / grid.length(side.axis()));
          }
        }
      }
    }
    double creep = size * (8 * flow.viscosity() / (gap * gap) + flow.drag()) / drive;
    double fall = drive > 0 ? Math.sqrt(2 * size * flow.density() / drive) : 0;
    return Math.min(size / speed, creep + fall);
  }
}
