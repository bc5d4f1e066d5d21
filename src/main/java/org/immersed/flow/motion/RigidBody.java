package org.immersed.flow.motion;

import java.util.Set;
import org.immersed.flow.FlowCondition;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/** Objects that move as one. What the image border cuts goes on straight beyond it. */
final class RigidBody {
  /** Within so many cells of its wall, the distance is interpolated. */
  private static final int NEAR = 4;

  final Pose pose;

  private final Grid grid;
  private final Geometry shape;
  private final int[] nearestLabel;
  private final double[] centre;
  private final double radius;

  /** The step of the differences that give velocities. */
  private final double instant;

  RigidBody(
      Geometry all, Set<Integer> labels, Pose pose, double[] centre, double instant, Job job) {
    this.pose = pose;
    this.centre = centre;
    this.instant = instant;
    grid = all.grid();
    Geometry own = all.relabelled(label -> labels.contains(label) ? label : 0);
    nearestLabel = Levels.nearestLabels(own);
    Geometry merged = own.relabelled(label -> label == 0 ? 0 : 1);
    Field distance = Distances.of(merged, job).signed();
    shape = Levels.geometry(all, distance::get, cell -> 1, job);
    radius = pose.turns() ? findRadius() : 0;
  }

  /** Lowers the levels to this body's at a time, and claims the cells where it does. */
  void paint(double time, double[] levels, int[] labels, Job job) {
    double[][] turn = pose.turn(time);
    double[] now = centreAt(time);
    job.forEach(
        levels.length,
        1 << 14,
        (worker, from, to) -> {
          LevelSet smooth = new LevelSet(shape);
          double[] arm = new double[3];
          double[] home = new double[3];
          int[] at = new int[3];
          for (int cell = from; cell < to; cell++) {
            for (int axis = 0; axis < grid.dimensions(); axis++) {
              arm[axis] = arm(axis, grid.centre(axis, grid.position(cell, axis)), now);
            }
            for (int axis = 0; axis < grid.dimensions(); axis++) {
              home[axis] =
                  centre[axis]
                      + turn[0][axis] * arm[0]
                      + turn[1][axis] * arm[1]
                      + turn[2][axis] * arm[2];
              home[axis] = inImage(axis, home[axis]);
              at[axis] = shape.fold(axis, (int) Math.rint(grid.positionOf(axis, home[axis])));
            }
            int source = grid.cell(at[0], at[1], at[2]);
            double level = shape.level(source, 1);
            if (Math.abs(level) < NEAR * grid.maxSpacing()) {
              level = smooth.level(1, home[0], home[1], home[2]);
            }
            if (level < levels[cell]) {
              levels[cell] = level;
              labels[cell] = nearestLabel[source];
            }
          }
        });
  }

  private double inImage(int axis, double coordinate) {
    double from = coordinate - grid.origin(axis);
    return shape.isPeriodic(axis)
        ? coordinate - grid.length(axis) * Math.floor(from / grid.length(axis))
        : Math.max(
            grid.centre(axis, 0), Math.min(coordinate, grid.centre(axis, grid.size(axis) - 1)));
  }

  /** From the nearest copy of the centre. */
  private double arm(int axis, double coordinate, double[] from) {
    double arm = coordinate - from[axis];
    double length = grid.length(axis);
    return shape.isPeriodic(axis) ? arm - length * Math.rint(arm / length) : arm;
  }

  private double[] centreAt(double time) {
    double[] now = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      now[axis] = centre[axis] + pose.displacement(axis, time);
    }
    return now;
  }

  /** U = dX/dt + dR/dt Rᵀ (x − centre), by differences that never look before time 0. */
  FlowCondition velocityAt(double time) {
    double start = Math.max(0, time - instant);
    double end = time + instant;
    double[][] first = pose.turn(start);
    double[][] last = pose.turn(end);
    double[] now = centreAt(time);
    Quantity[] parts = new Quantity[3];
    for (int row = 0; row < 3; row++) {
      double speed = (pose.displacement(row, end) - pose.displacement(row, start)) / (end - start);
      double[] spin = new double[3];
      for (int entry = 0; entry < 9; entry++) {
        int column = entry / 3;
        int inner = entry % 3;
        spin[column] +=
            (last[row][inner] * first[column][inner] - first[row][inner] * last[column][inner])
                / (2 * (end - start));
      }
      parts[row] =
          pose.turns()
              ? Quantity.of(
                  (x, y, z) ->
                      speed
                          + spin[0] * arm(0, x, now)
                          + spin[1] * arm(1, y, now)
                          + spin[2] * arm(2, z, now))
              : Quantity.of(speed);
    }
    return FlowCondition.velocity(parts);
  }

  /** The most cells that a point of the wall has moved between two times. */
  double travel(double from, double to) {
    double[][] first = pose.turn(from);
    double[][] last = pose.turn(to);
    double turned = 0;
    double cells = 0;
    for (int axis = 0; axis < 3; axis++) {
      cells +=
          Math.abs(pose.displacement(axis, to) - pose.displacement(axis, from))
              / grid.spacing(axis);
      for (int column = 0; column < 3; column++) {
        turned += Math.pow(last[axis][column] - first[axis][column], 2) / 2;
      }
    }
    return cells + Math.sqrt(turned) * radius / grid.minSpacing();
  }

  /** From the centre to the farthest wall. */
  private double findRadius() {
    double greatest = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (shape.clearance(cell) < grid.maxSpacing()) {
        double square = 0;
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          square += Math.pow(arm(axis, grid.centre(axis, grid.position(cell, axis)), centre), 2);
        }
        greatest = Math.max(greatest, square);
      }
    }
    return Math.sqrt(greatest);
  }
}
