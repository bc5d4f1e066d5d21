package org.immersed.membrane.element.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.immersed.grid.Grid;

/** Finds the triangle at a place, through a grid of bins. Any thread may call it. */
public final class Locator {
  private static final double ROUNDING = 1e-12;

  private final Triangulation mesh;
  private final Grid grid;
  private final int[] bins = new int[2];
  private final int[] start;
  private final int[] members;

  public Locator(Triangulation mesh) {
    this.mesh = mesh;
    grid = mesh.geometry().grid();
    for (int axis = 0; axis < 2; axis++) {
      bins[axis] = (int) Math.rint(grid.length(axis) / mesh.size()) + 1;
    }
    start = new int[bins[0] * bins[1] + 1];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      forBins(triangle, bin -> start[bin]++);
    }
    Arrays.parallelPrefix(start, Integer::sum);
    members = new int[start[start.length - 1]];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      int member = triangle;
      forBins(triangle, bin -> members[--start[bin]] = member);
    }
  }

  /** Finds a place, or outside the fluid the nearest one in it. Periodic axes wrap round. */
  public void find(double atX, double atY, Spot spot) {
    double x = wrapped(atX, 0);
    double y = wrapped(atY, 1);
    if (isInside(x, y, spot)) {
      return;
    }
    int i = bin(x, 0);
    int j = bin(y, 1);
    spot.gap = Double.POSITIVE_INFINITY;
    double width = Math.min(grid.length(0) / bins[0], grid.length(1) / bins[1]);
    for (int ring = 0; ring < Math.max(bins[0], bins[1]) && spot.gap > (ring - 1) * width; ring++) {
      for (int row = Math.max(0, j - ring); row <= Math.min(bins[1] - 1, j + ring); row++) {
        for (int column = i - ring; column <= i + ring; ) {
          if (column >= 0 && column < bins[0]) {
            approach(column + bins[0] * row, x, y, spot);
          }
          column += Math.abs(row - j) == ring ? 1 : 2 * ring;
        }
      }
    }
  }

  private boolean isInside(double x, double y, Spot spot) {
    int bin = bin(x, 0) + bins[0] * bin(y, 1);
    for (int n = start[bin]; n < start[bin + 1]; n++) {
      int first = 3 * members[n];
      double dx = x - mesh.place(first, 0);
      double dy = y - mesh.place(first, 1);
      double b = dx * mesh.slope(first + 1, 0) + dy * mesh.slope(first + 1, 1);
      double c = dx * mesh.slope(first + 2, 0) + dy * mesh.slope(first + 2, 1);
      if (b >= -ROUNDING && c >= -ROUNDING && b + c <= 1 + ROUNDING) {
        spot.triangle = members[n];
        spot.gap = 0;
        spot.weights[0] = 1 - b - c;
        spot.weights[1] = b;
        spot.weights[2] = c;
        return true;
      }
    }
    return false;
  }

  /** Moves the spot to any side in a bin that is nearer. */
  private void approach(int bin, double x, double y, Spot spot) {
    for (int n = start[bin]; n < start[bin + 1]; n++) {
      for (int side = 3 * members[n]; side < 3 * members[n] + 3; side++) {
        double dx = x - mesh.place(side, 0);
        double dy = y - mesh.place(side, 1);
        double sx = mesh.span(side, 0);
        double sy = mesh.span(side, 1);
        double part = Math.max(0, Math.min(1, (dx * sx + dy * sy) / (sx * sx + sy * sy)));
        dx -= part * sx;
        dy -= part * sy;
        double gap = Math.sqrt(dx * dx + dy * dy);
        if (gap < spot.gap) {
          spot.gap = gap;
          spot.triangle = side / 3;
          spot.weights[side % 3] = 1 - part;
          spot.weights[(side + 1) % 3] = part;
          spot.weights[(side + 2) % 3] = 0;
        }
      }
    }
  }

  private void forBins(int triangle, IntConsumer action) {
    int[] low = bins.clone();
    int[] high = new int[2];
    for (int n = 0; n < 6; n++) {
      int axis = n % 2;
      int bin = bin(mesh.place(3 * triangle + n / 2, axis), axis);
      low[axis] = Math.min(low[axis], bin);
      high[axis] = Math.max(high[axis], bin);
    }
    for (int j = low[1]; j <= high[1]; j++) {
      for (int i = low[0]; i <= high[0]; i++) {
        action.accept(i + bins[0] * j);
      }
    }
  }

  private int bin(double coordinate, int axis) {
    double part = (coordinate - grid.origin(axis)) / grid.length(axis);
    return Math.max(0, Math.min(bins[axis] - 1, (int) (part * bins[axis])));
  }

  private double wrapped(double coordinate, int axis) {
    double length = grid.length(axis);
    return mesh.geometry().isPeriodic(axis)
        ? coordinate - length * Math.floor((coordinate - grid.origin(axis)) / length)
        : coordinate;
  }
}
