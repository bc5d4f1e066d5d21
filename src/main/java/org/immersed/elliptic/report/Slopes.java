package org.immersed.elliptic.report;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * Second-order derivatives of a field that is smooth only within each label. No difference reaches
 * across a wall.
 */
public final class Slopes {
  private static final int NONE = -1;

  private final Geometry geometry;
  private final Grid grid;
  private final Field field;

  public Slopes(Geometry geometry, Field field) {
    this.geometry = geometry;
    this.grid = geometry.grid();
    this.field = field;
  }

  /**
   * The derivative along an axis, or NaN where the region is too thin to tell. Where a grid line
   * only grazes the region, it is extrapolated from two lines farther in.
   */
  double at(int cell, int axis) {
    double slope = alongLine(cell, axis);
    for (int other = 0; other < grid.dimensions() && Double.isNaN(slope); other++) {
      for (int way = -1; way <= 1 && other != axis && Double.isNaN(slope); way += 2) {
        int near = next(cell, other, way);
        int far = near == NONE ? NONE : next(near, other, way);
        if (far != NONE) {
          slope = 2 * alongLine(near, axis) - alongLine(far, axis);
        }
      }
    }
    return slope;
  }

  /** As {@link #at}, but of first order or zero where the region is too thin. */
  public double roughlyAt(int cell, int axis) {
    double slope = at(cell, axis);
    for (int way = -1; way <= 1 && Double.isNaN(slope); way += 2) {
      int near = next(cell, axis, way);
      if (near != NONE) {
        slope = way * (field.get(near) - field.get(cell)) / grid.spacing(axis);
      }
    }
    return Double.isNaN(slope) ? 0 : slope;
  }

  /** From three cells in a row, central if it can be. */
  private double alongLine(int cell, int axis) {
    int before = next(cell, axis, -1);
    int after = next(cell, axis, 1);
    if (before != NONE && after != NONE) {
      return (field.get(after) - field.get(before)) / (2 * grid.spacing(axis));
    }
    int way = after == NONE ? -1 : 1;
    int near = after == NONE ? before : after;
    int far = near == NONE ? NONE : next(near, axis, way);
    if (far == NONE) {
      return Double.NaN;
    }
    return way
        * (4 * field.get(near) - 3 * field.get(cell) - field.get(far))
        / (2 * grid.spacing(axis));
  }

  /** The neighbour, of any label, or a negative number beyond an edge that is not periodic. */
  int neighbour(int cell, int axis, int way) {
    int position = grid.position(cell, axis);
    int target = geometry.fold(axis, position + way);
    return target == position ? NONE : cell + (target - position) * grid.stride(axis);
  }

  private int next(int cell, int axis, int way) {
    int neighbour = neighbour(cell, axis, way);
    return neighbour != NONE && geometry.label(neighbour) == geometry.label(cell)
        ? neighbour
        : NONE;
  }
}
