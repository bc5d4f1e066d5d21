package org.immersed.potential;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * One face of a box, with a few nodes spread evenly over its cells. Values pass between cells and
 * nodes by local polynomials, so charges keep their first moments.
 */
final class Face {
  private static final int STENCIL = 6;

  final Side side;

  /** The nodes' coordinates, by axis. */
  final double[][] nodes = new double[3][];

  private final Grid box;
  private final Spread along;
  private final Spread across;

  /** Nodes are about {@code spacing} apart, and no closer than the cells. */
  Face(Grid box, Side side, double spacing) {
    this.box = box;
    this.side = side;
    along = new Spread(box, side.axis() == 0 ? 1 : 0, spacing, box.spacing(side.axis()));
    across = new Spread(box, side.axis() == 2 ? 1 : 2, spacing, box.spacing(side.axis()));
    Arrays.setAll(nodes, axis -> new double[along.count * across.count]);
    Arrays.fill(
        nodes[side.axis()],
        box.origin(side.axis()) + (side.isHigh() ? box.length(side.axis()) : 0));
    Arrays.setAll(
        nodes[along.axis],
        node ->
            box.centre(along.axis, 0) + node % along.count * along.step * box.spacing(along.axis));
    Arrays.setAll(
        nodes[across.axis],
        node ->
            box.centre(across.axis, 0)
                + node / along.count * across.step * box.spacing(across.axis));
  }

  /**
   * Adds the values of the cells beside the face, times a factor, to the nodes' sums. The field is
   * a slab of the box, which begins at one of its z-planes.
   */
  void gather(Field field, int firstPlane, double factor, double[] sums) {
    double[] line = new double[along.count];
    for (int b : linesIn(field, firstPlane)) {
      Arrays.fill(line, 0);
      for (int a = 0; a < box.size(along.axis); a++) {
        double value = factor * field.get(cell(a, b, field, firstPlane));
        for (int n = 0; n < along.weights[a].length; n++) {
          line[along.first[a] + n] += along.weights[a][n] * value;
        }
      }
      for (int n = 0; n < across.weights[b].length; n++) {
        for (int node = 0; node < line.length; node++) {
          sums[(across.first[b] + n) * line.length + node] += across.weights[b][n] * line[node];
        }
      }
    }
  }

  /** Adds the nodes' interpolated values, times a factor, to the cells beside the face. */
  void scatter(double[] values, double factor, Field field, int firstPlane) {
    double[] line = new double[along.count];
    for (int b : linesIn(field, firstPlane)) {
      Arrays.fill(line, 0);
      for (int n = 0; n < across.weights[b].length; n++) {
        for (int node = 0; node < line.length; node++) {
          line[node] += across.weights[b][n] * values[(across.first[b] + n) * line.length + node];
        }
      }
      for (int a = 0; a < box.size(along.axis); a++) {
        double value = 0;
        for (int n = 0; n < along.weights[a].length; n++) {
          value += along.weights[a][n] * line[along.first[a] + n];
        }
        field.add(cell(a, b, field, firstPlane), factor * value);
      }
    }
  }

  /** The face's lines of cells that lie in a slab. */
  private int[] linesIn(Field slab, int firstPlane) {
    int end = firstPlane + slab.grid().size(2);
    if (across.axis == 2) {
      return IntStream.range(firstPlane, end).toArray();
    }
    boolean held = layer() >= firstPlane && layer() < end;
    return IntStream.range(0, held ? box.size(across.axis) : 0).toArray();
  }

  private int layer() {
    return side.isHigh() ? box.size(side.axis()) - 1 : 0;
  }

  private int cell(int a, int b, Field slab, int firstPlane) {
    Grid grid = slab.grid();
    return across.axis == 2
        ? a * grid.stride(along.axis)
            + layer() * grid.stride(side.axis())
            + (b - firstPlane) * grid.stride(2)
        : grid.cell(a, b, layer() - firstPlane);
  }

  /**
   * Along one axis: for each cell, Lagrange's weights on the nearest nodes. The box sees the mean
   * of the two centres beside the face, a depth h apart, which for a harmonic u is u − h² Δₛu / 8.
   */
  private static final class Spread {
    final int axis;
    final int count;

    /** Between nodes, in cells. */
    final double step;

    final int[] first;
    final double[][] weights;

    Spread(Grid box, int axis, double spacing, double depth) {
      this.axis = axis;
      int cells = box.size(axis);
      count = (int) Math.min(cells, Math.max(STENCIL, Math.ceil(box.length(axis) / spacing) + 1));
      step = count == 1 ? 1 : (cells - 1.0) / (count - 1);
      int width = Math.min(STENCIL, count);
      first = new int[cells];
      weights = new double[cells][width];
      for (int cell = 0; cell < cells; cell++) {
        first[cell] = Math.max(0, Math.min(count - width, (int) (cell / step) - width / 2 + 1));
        for (int own = 0; own < width; own++) {
          double at = cell / step - first[cell];
          double value = lagrange(own, width, at);
          double bend =
              lagrange(own, width, at + 1 / step) - 2 * value + lagrange(own, width, at - 1 / step);
          weights[cell][own] = value - Math.pow(depth / box.spacing(axis), 2) / 8 * bend;
        }
      }
    }

    private static double lagrange(int own, int width, double at) {
      double product = 1;
      for (int other = 0; other < width; other++) {
        product *= other == own ? 1 : (at - other) / (own - other);
      }
      return product;
    }
  }
}
