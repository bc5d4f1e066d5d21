package org.immersed.flow.motion;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.WallMotion;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/**
 * Walls that pass through the frames of a time-lapse. Their signed distance φ follows a Catmull-Rom
 * spline in time. Outlines show only motion along their normals, so a wall's velocity is −∂φ/∂t ∇φ
 * / |∇φ|². After the last frame the walls rest.
 */
public final class FilmedMotion implements WallMotion {
  /** |∇φ|² falls on the ridges between two walls, where the velocity fades instead of growing. */
  private static final double LEAST_SLOPE = 0.25;

  private final IntFunction<Geometry> frames;
  private final int count;
  private final double interval;
  private final Job job;
  private final Geometry first;
  private final Grid grid;

  /** The few frames in use. */
  private final Map<Integer, Still> stills = new HashMap<>();

  /** There are at least two frames, counted from 0, on one grid. */
  public FilmedMotion(IntFunction<Geometry> frames, int count, double interval, Job job) {
    this.frames = frames;
    this.count = count;
    this.interval = interval;
    this.job = job;
    first = frames.apply(0);
    grid = first.grid();
  }

  @Override
  public Geometry geometryAt(double time) {
    Moment moment = new Moment(time);
    int[] labels = moment.near[moment.share < 0.5 ? 1 : 2].labels;
    return Levels.geometry(
        first, cell -> moment.sum(moment.weights, cell), cell -> labels[cell], job);
  }

  @Override
  public FlowCondition wallAt(int label, double time) {
    Moment moment = new Moment(time);
    Quantity[] parts = new Quantity[grid.dimensions()];
    for (int axis = 0; axis < parts.length; axis++) {
      int along = axis;
      parts[axis] = Quantity.of((x, y, z) -> moment.velocity(along, new double[] {x, y, z}));
    }
    return FlowCondition.velocity(parts);
  }

  @Override
  public double stepAt(double time) {
    Moment moment = new Moment(time);
    double fastest = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double now = moment.sum(moment.weights, cell);
      if (Math.abs(now) < grid.maxSpacing()) {
        double mean =
            (moment.near[2].distance.get(cell) - moment.near[1].distance.get(cell)) / interval;
        fastest =
            Math.max(fastest, Math.max(Math.abs(mean), Math.abs(moment.sum(moment.rates, cell))));
      }
    }
    return Math.min(interval / 2, MOST_TRAVEL * grid.minSpacing() / fastest);
  }

  /** One frame, as a distance and the nearest object of each cell. */
  private final class Still {
    final Field distance;
    final int[] labels;

    Still(int index) {
      Geometry geometry = index == 0 ? first : frames.apply(index);
      distance = Distances.of(geometry.relabelled(label -> label == 0 ? 0 : 1), job).signed();
      labels = Levels.nearestLabels(geometry);
    }
  }

  /** The spline at one time: the four frames round it, and their weights in φ and ∂φ/∂t. */
  private final class Moment {
    final Still[] near = new Still[4];
    final double share;
    final double[] weights;
    final double[] rates;

    Moment(double time) {
      double position = Math.max(0, time / interval);
      int index = (int) Math.min(position, count - 2);
      double s = Math.min(1, position - index);
      share = s;
      stills.keySet().removeIf(kept -> kept < index - 2 || kept > index + 3);
      for (int n = 0; n < 4; n++) {
        near[n] =
            stills.computeIfAbsent(Math.max(0, Math.min(index + n - 1, count - 1)), Still::new);
      }
      weights =
          new double[] {
            s * (s * (2 - s) - 1),
            2 + s * s * (3 * s - 5),
            s * (1 + s * (4 - 3 * s)),
            s * s * (s - 1)
          };
      rates =
          new double[] {
            s * (4 - 3 * s) - 1, s * (9 * s - 10), 1 + s * (8 - 9 * s), s * (3 * s - 2)
          };
      scale(weights, 0.5, index);
      scale(rates, position > count - 1 + 1e-6 ? 0 : 0.5 / interval, index);
    }

    /** A frame beyond either end continues the last two in a straight line. */
    private void scale(double[] factors, double by, int index) {
      for (int n = 0; n < 4; n++) {
        factors[n] *= by;
      }
      if (index == 0) {
        factors[1] += factors[0];
        factors[2] -= factors[0];
      }
      if (index == count - 2) {
        factors[2] += factors[3];
        factors[1] -= factors[3];
      }
    }

    double sum(double[] factors, int cell) {
      double sum = 0;
      for (int n = 0; n < 4; n++) {
        sum += factors[n] * near[n].distance.get(cell);
      }
      return sum;
    }

    /** Multilinear between the centres round a point. */
    double velocity(int axis, double[] point) {
      double sum = 0;
      int[] at = new int[3];
      for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
        double weight = 1;
        for (int along = 0; along < grid.dimensions(); along++) {
          double position = grid.positionOf(along, point[along]);
          int low = (int) Math.floor(position + 1e-9);
          int high = corner >> along & 1;
          weight *= high == 1 ? position - low : 1 - position + low;
          at[along] = first.fold(along, low + high);
        }
        sum += weight > 1e-8 ? weight * velocity(axis, at) : 0;
      }
      return sum;
    }

    private double velocity(int axis, int[] at) {
      int cell = grid.cell(at[0], at[1], at[2]);
      double square = 0;
      double own = 0;
      for (int along = 0; along < grid.dimensions(); along++) {
        int low = first.fold(along, at[along] - 1) - at[along];
        int high = first.fold(along, at[along] + 1) - at[along];
        int span = (low == 0 ? 0 : 1) + (high == 0 ? 0 : 1);
        double rise =
            sum(weights, cell + high * grid.stride(along))
                - sum(weights, cell + low * grid.stride(along));
        double slope = rise / (Math.max(1, span) * grid.spacing(along));
        square += slope * slope;
        own = along == axis ? slope : own;
      }
      return -sum(rates, cell) * own / Math.max(square, LEAST_SLOPE);
    }
  }
}
