package org.immersed.transform;

import static org.immersed.transform.Edge.FIXED;
import static org.immersed.transform.Edge.PERIODIC;
import static org.immersed.transform.Edge.SEALED;
import static org.immersed.transform.Edge.STAGGERED;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/** Test boxes, and the stencil written out cell by cell. */
final class Boxes {
  private static final Edge[][] PAIRS = {
    {FIXED, FIXED},
    {FIXED, SEALED},
    {SEALED, FIXED},
    {SEALED, SEALED},
    {PERIODIC, PERIODIC},
    {STAGGERED, STAGGERED}
  };

  private Boxes() {}

  /** A grid with unequal spacings. */
  static Grid grid(int... size) {
    return new Grid(size, new double[] {0.7, 1.1, 1.9}, new double[3]);
  }

  /** All 36 or 216 choices of edges. */
  static List<Edge[]> allEdges(int dimensions) {
    List<Edge[]> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(PAIRS.length, dimensions); code++) {
      Edge[] edges = new Edge[2 * dimensions];
      for (int axis = 0, rest = code; axis < dimensions; axis++, rest /= PAIRS.length) {
        System.arraycopy(PAIRS[rest % PAIRS.length], 0, edges, 2 * axis, 2);
      }
      all.add(edges);
    }
    return all;
  }

  static Field noise(Grid grid, long seed) {
    Random random = new Random(seed);
    return Field.of(grid, (x, y, z) -> random.nextDouble() - 0.3);
  }

  /** (−Δ + shift) u. */
  static Field apply(Field u, Edge[] edges, double shift) {
    Grid grid = u.grid();
    Field result = new Field(grid);
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double sum = shift * u.get(cell);
      for (int side = 0; side < 2 * grid.dimensions(); side++) {
        double h = grid.spacing(side / 2);
        sum += (u.get(cell) - neighbour(u, cell, side, edges[side])) / (h * h);
      }
      result.set(cell, sum);
    }
    return result;
  }

  private static double neighbour(Field u, int cell, int side, Edge edge) {
    Grid grid = u.grid();
    int axis = side / 2;
    int position = grid.position(cell, axis);
    int next = position + (side % 2 == 0 ? -1 : 1);
    int wrapped = Math.floorMod(next, grid.size(axis));
    if (wrapped == next || edge == PERIODIC) {
      return u.get(cell + (wrapped - position) * grid.stride(axis));
    }
    if (edge == STAGGERED) {
      return 0;
    }
    return edge == FIXED ? -u.get(cell) : u.get(cell);
  }

  /** a + factor b. */
  static Field plus(Field a, double factor, Field b) {
    Field sum = a.copy();
    for (int cell = 0; cell < a.grid().cellCount(); cell++) {
      sum.add(cell, factor * b.get(cell));
    }
    return sum;
  }

  static double largest(Field field) {
    double largest = 0;
    for (int cell = 0; cell < field.grid().cellCount(); cell++) {
      largest = Math.max(largest, Math.abs(field.get(cell)));
    }
    return largest;
  }

  static double distance(Field a, Field b) {
    return largest(plus(a, -1, b));
  }

  static double mean(Field field) {
    double sum = 0;
    for (int cell = 0; cell < field.grid().cellCount(); cell++) {
      sum += field.get(cell);
    }
    return sum / field.grid().cellCount();
  }
}
