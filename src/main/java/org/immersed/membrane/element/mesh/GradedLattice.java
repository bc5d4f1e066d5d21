package org.immersed.membrane.element.mesh;

import java.util.HashSet;
import java.util.Set;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/**
 * A box of equal squares, each cut into two right triangles, which are bisected through their
 * longest sides where asked. No vertex hangs, also across a periodic edge. Points have whole
 * coordinates, in units of the smallest possible square.
 */
final class GradedLattice {
  /** Takes triangles, whose corners turn from x towards y. */
  @FunctionalInterface
  interface Visitor {
    void triangle(long a, long b, long c);
  }

  private static final int SQUARE = 1 << 10;

  private final Geometry geometry;
  private final Grid grid;
  private final int[] extent = new int[2];
  private final Set<Long> midpoints = new HashSet<>();

  GradedLattice(Geometry geometry, double size) {
    this.geometry = geometry;
    grid = geometry.grid();
    for (int axis = 0; axis < 2; axis++) {
      // Even counts keep the mirror symmetries of the box.
      extent[axis] = SQUARE * 2 * (int) Math.max(2, Math.rint(grid.length(axis) / size / 2));
    }
  }

  /** The longer side of a square that is not divided. */
  double size() {
    return SQUARE * Math.max(unit(0), unit(1));
  }

  /** Divides until the square round a place is at most so large. */
  void refine(double x, double y, double size) {
    int side = SQUARE;
    while (side > 2 && size() * side / SQUARE > size) {
      side /= 2;
    }
    int i = side * (int) Math.floor((x - grid.origin(0)) / unit(0) / side);
    int j = side * (int) Math.floor((y - grid.origin(1)) / unit(1) / side);
    for (int corner = 0; corner < 4; corner++) {
      insert(i + side * (corner & 1), j + side * (corner >> 1));
    }
  }

  /** The diagonals alternate, so no direction is favoured and each corner of the box has one. */
  void visit(Visitor visitor) {
    for (int j = 0; j < extent[1]; j += SQUARE) {
      for (int i = 0; i < extent[0]; i += SQUARE) {
        long a = point(i, j);
        long b = point(i + SQUARE, j);
        long c = point(i + SQUARE, j + SQUARE);
        long d = point(i, j + SQUARE);
        if ((i + j) / SQUARE % 2 == 0) {
          visit(b, c, a, visitor);
          visit(d, a, c, visitor);
        } else {
          visit(a, b, d, visitor);
          visit(c, d, b, visitor);
        }
      }
    }
  }

  double coordinate(long point, int axis) {
    return grid.origin(axis) + grid.length(axis) * ((double) index(point, axis) / extent[axis]);
  }

  /** Bit 2·axis is set on the low border of an axis, and the next bit on its high border. */
  int borders(long point) {
    int bits = 0;
    for (int axis = 0; axis < 2; axis++) {
      int index = index(point, axis);
      bits |= (index == 0 ? 1 : index == extent[axis] ? 2 : 0) << 2 * axis;
    }
    return bits;
  }

  /** The one point that stands for all periodic images of this one. */
  long wrapped(long point) {
    return point(wrap(index(point, 0), 0), wrap(index(point, 1), 1));
  }

  private void visit(long apex, long first, long second, Visitor visitor) {
    long middle = (first + second) / 2;
    if (((index(first, 0) + index(second, 0)) & 1) == 0 && midpoints.contains(wrapped(middle))) {
      visit(middle, apex, first, visitor);
      visit(middle, second, apex, visitor);
    } else {
      visitor.triangle(apex, first, second);
    }
  }

  /** A midpoint needs the four corners of the two triangles that it divides. */
  private void insert(int column, int row) {
    int i = wrap(column, 0);
    int j = wrap(row, 1);
    int step = Integer.lowestOneBit(i | j | SQUARE);
    boolean inside = i >= 0 && j >= 0 && i <= extent[0] && j <= extent[1];
    if (step < SQUARE && inside && midpoints.add(point(i, j))) {
      int slant = i & j & step;
      insert(i + step, j + slant);
      insert(i - slant, j + step);
      insert(i - step, j - slant);
      insert(i + slant, j - step);
    }
  }

  private int wrap(int index, int axis) {
    return geometry.isPeriodic(axis) ? Math.floorMod(index, extent[axis]) : index;
  }

  private double unit(int axis) {
    return grid.length(axis) / extent[axis];
  }

  private static long point(int i, int j) {
    return (long) j * Integer.MAX_VALUE + i;
  }

  private static int index(long point, int axis) {
    return (int) (axis == 0 ? point % Integer.MAX_VALUE : point / Integer.MAX_VALUE);
  }
}
