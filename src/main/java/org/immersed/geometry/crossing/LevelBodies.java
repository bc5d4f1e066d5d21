package org.immersed.geometry.crossing;

import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.grid.Grid;

/** Crossings of a geometry's walls: positions to third order, normals and curvatures to second. */
final class LevelBodies implements Bodies {
  private static final int CELLS_PER_PART = 1 << 16;

  /** A normal with less than this along its grid line belongs to no resolved wall. */
  private static final double LEAST_SLANT = -0.1;

  private final Geometry geometry;
  private final Grid grid;
  private final int rowsPerPart;
  private final IntPredicate visited;

  LevelBodies(Geometry geometry) {
    this(geometry, slice -> true);
  }

  /** Visits some slices only. The low border's crossings along z go with the last slice. */
  LevelBodies(Geometry geometry, IntPredicate visited) {
    this.geometry = geometry;
    this.visited = visited;
    grid = geometry.grid();
    rowsPerPart = Math.max(1, CELLS_PER_PART / grid.size(0));
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public int label(int cell) {
    return geometry.label(cell);
  }

  @Override
  public int parts() {
    return (grid.rowCount() - 1) / rowsPerPart + 1;
  }

  @Override
  public void visit(int part, Consumer<SurfacePoint> visitor) {
    LevelSet levels = new LevelSet(geometry);
    SurfacePoint at = new SurfacePoint();
    int width = grid.size(0);
    for (int row = part * rowsPerPart;
        row < Math.min(grid.rowCount(), (part + 1) * rowsPerPart);
        row++) {
      if (!visited.test(row / grid.size(1))) {
        continue;
      }
      int first = row * width;
      for (at.axis = 0; at.axis < grid.dimensions(); at.axis++) {
        int axis = at.axis;
        int stride = grid.stride(axis);
        at.cell[1] = row % grid.size(1);
        at.cell[2] = row / grid.size(1);
        int position = axis == 0 ? 0 : at.cell[axis];
        int inner = axis == 0 ? width - 1 : position + 1 < grid.size(axis) ? width : 0;
        for (int i = geometry.nextChange(first, stride, 0, inner);
            i < inner;
            i = geometry.nextChange(first, stride, i + 1, inner)) {
          at.cell[0] = i;
          between(first + i, first + i + stride, at, levels, visitor);
        }
        for (at.cell[0] = inner; at.cell[0] < width; at.cell[0]++) {
          atHighEdge(first + at.cell[0], at, levels, visitor);
        }
      }
    }
  }

  /** Takes the same line's low edge too. */
  private void atHighEdge(
      int cell, SurfacePoint at, LevelSet levels, Consumer<SurfacePoint> visitor) {
    int last = at.cell[at.axis];
    int opposite = cell - last * grid.stride(at.axis);
    if (geometry.isPeriodic(at.axis)) {
      between(cell, opposite, at, levels, visitor);
      return;
    }
    at.border = true;
    for (int side = 0; side < 2; side++) {
      at.leaving = side == 1;
      at.label = geometry.label(at.leaving ? cell : opposite);
      at.cell[at.axis] = at.leaving ? last : -1;
      if (at.label != 0) {
        place(at, 0.5);
        at.flatten();
        visitor.accept(at);
      }
    }
    at.border = false;
  }

  private void between(
      int low, int high, SurfacePoint at, LevelSet levels, Consumer<SurfacePoint> visitor) {
    for (int side = 0; side < 2 && geometry.label(low) != geometry.label(high); side++) {
      at.leaving = side == 0;
      at.label = geometry.label(at.leaving ? low : high);
      if (at.label != 0) {
        double fraction = geometry.crossing(low, high);
        place(at, fraction);
        double slope = levels.shape(at.label, at.point, at.normal, at.turning);
        if (!((at.leaving ? 1 : -1) * at.normal[at.axis] > LEAST_SLANT)) {
          at.flatten();
          slope = 1;
        }
        // The level between the two centres sags below its chord by this much.
        double h = grid.spacing(at.axis);
        double sag = fraction * (1 - fraction) * bend(low, high, at) / (2 * slope);
        at.project(1 / grid.minSpacing());
        for (int axis = 0; axis < 3; axis++) {
          at.point[axis] += Math.max(-h / 4, Math.min(h / 4, sag)) * at.normal[axis];
        }
        visitor.accept(at);
      }
    }
  }

  /**
   * The lesser second difference of the level at the two cells, which ignores a ridge beside one.
   */
  private double bend(int low, int high, SurfacePoint at) {
    int position = at.cell[at.axis];
    int stride = grid.stride(at.axis);
    double before =
        geometry.level(low + (geometry.fold(at.axis, position - 1) - position) * stride, at.label);
    double after =
        geometry.level(low + (geometry.fold(at.axis, position + 2) - position) * stride, at.label);
    double lower = before - 2 * geometry.level(low, at.label) + geometry.level(high, at.label);
    double upper = geometry.level(low, at.label) - 2 * geometry.level(high, at.label) + after;
    return lower * upper <= 0 ? 0 : Math.abs(lower) < Math.abs(upper) ? lower : upper;
  }

  private void place(SurfacePoint at, double fraction) {
    for (int axis = 0; axis < 3; axis++) {
      at.point[axis] = grid.centre(axis, at.cell[axis]);
    }
    at.point[at.axis] += fraction * grid.spacing(at.axis);
  }
}
