package org.immersed.elliptic.report;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Carries a field between two grids over one box, to second order and never across a wall. */
public final class Resampling {
  private final Geometry source;
  private final Grid grid;
  private final Field field;
  private final Slopes slopes;

  private Resampling(Field field, Geometry source) {
    this.source = source;
    this.field = field;
    grid = source.grid();
    slopes = new Slopes(source, field);
  }

  /**
   * The field at the target's cell centres; the field itself if the grids are the same. It is NaN
   * where the source has no cell of that label nearby, as when a coarser grid has lost a branch.
   */
  public static Field onto(Geometry target, Field field, Geometry source, Job job) {
    Grid grid = target.grid();
    if (grid.equals(source.grid())) {
      return field;
    }
    Resampling resampling = new Resampling(field, source);
    Field result = new Field(grid);
    job.forRows(
        grid,
        (worker, from, to) -> {
          double[] position = new double[3];
          for (int row = from; row < to; row++) {
            position[1] = source.grid().positionOf(1, grid.centre(1, row % grid.size(1)));
            position[2] = source.grid().positionOf(2, grid.centre(2, row / grid.size(1)));
            double[] values = result.row(row);
            for (int i = 0; i < values.length; i++) {
              position[0] = source.grid().positionOf(0, grid.centre(0, i));
              values[i] = resampling.at(position, target.label(row * values.length + i));
            }
          }
        });
    return result;
  }

  /** Multilinear where the surrounding cells all have the label. */
  private double at(double[] position, int label) {
    double sum = 0;
    for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
      double weight = 1;
      int cell = 0;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        int low = Math.max(0, Math.min((int) position[axis], grid.size(axis) - 2));
        int high = corner >> axis & 1;
        weight *= high == 1 ? position[axis] - low : 1 - position[axis] + low;
        cell += Math.min(low + high, grid.size(axis) - 1) * grid.stride(axis);
      }
      if (source.label(cell) != label) {
        return besideWall(position, label);
      }
      sum += weight * field.get(cell);
    }
    return sum;
  }

  /** A linear extension from the nearest cell that has the label. */
  private double besideWall(double[] position, int label) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    int block = grid.dimensions() == 2 ? 16 : 64;
    for (int place = 0; place < block; place++) {
      double distance = 0;
      int cell = 0;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        int at = (int) position[axis] - 1 + (place >> 2 * axis & 3);
        at = Math.max(0, Math.min(at, grid.size(axis) - 1));
        distance += (at - position[axis]) * (at - position[axis]);
        cell += at * grid.stride(axis);
      }
      if (distance < least && source.label(cell) == label) {
        least = distance;
        nearest = cell;
      }
    }
    double value = nearest < 0 ? Double.NaN : field.get(nearest);
    for (int axis = 0; axis < grid.dimensions() && !Double.isNaN(value); axis++) {
      double offset = (position[axis] - grid.position(nearest, axis)) * grid.spacing(axis);
      value += offset * slopes.roughlyAt(nearest, axis);
    }
    return value;
  }
}
