package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.grid.Grid;

/**
 * Labels the cell centres that closed bodies surround, by the winding number along each row, and
 * the cells that other bodies pass through.
 */
public final class Painter {
  /** Rows are taken this far off the centres, in cells, so that they miss the markers. */
  private static final double[] NUDGE = {0, 1.3e-7, 2.9e-7};

  private final Structure structure;
  private final Grid grid;
  private final int[] labels;

  /** By unwrapped row: each crossing's x, in cells, and its sign. */
  private final Map<Long, List<double[]>> rows = new TreeMap<>();

  private final double[][] corners = new double[3][3];

  private Painter(Structure structure, Grid grid, int[] labels) {
    this.structure = structure;
    this.grid = grid;
    this.labels = labels;
  }

  /** Paints over labels that go by cell number. A label's bodies must follow one another. */
  public static int[] paint(Structure structure, Grid grid, int[] labels) {
    Painter painter = new Painter(structure, grid, labels);
    for (int body = 0; body < structure.bodyCount(); body++) {
      if (structure.form(body).encloses()) {
        painter.cross(body);
      }
      if (body + 1 == structure.bodyCount() || structure.label(body + 1) != structure.label(body)) {
        painter.fill(structure.label(body));
      }
    }
    for (int body = 0; body < structure.bodyCount(); body++) {
      int end = structure.form(body).encloses() ? 0 : structure.first(body + 1);
      for (int marker = structure.first(body); marker < end; marker++) {
        double[] at = painter.place(marker, 0);
        painter.set(Math.round(at[0]), Math.round(at[1]), Math.round(at[2]), structure.label(body));
      }
    }
    return labels;
  }

  private double[] place(int marker, int corner) {
    for (int axis = 0; axis < 3; axis++) {
      corners[corner][axis] =
          grid.positionOf(axis, structure.positions()[3 * marker + axis]) + NUDGE[axis];
    }
    return corners[corner];
  }

  private void cross(int body) {
    int[] cells = structure.cells(body);
    int count = structure.form(body).corners();
    for (int at = 0; at < cells.length; at += count) {
      double[] a = place(structure.first(body) + cells[at], 0);
      double[] b = place(structure.first(body) + cells[at + 1], 1);
      double[] c = place(structure.first(body) + cells[at + count - 1], 2);
      double top = Math.max(a[1], Math.max(b[1], c[1]));
      double back = Math.max(a[2], Math.max(b[2], c[2]));
      for (int j = (int) Math.ceil(Math.min(a[1], Math.min(b[1], c[1]))); j < top; j++) {
        if (count == 2) {
          add(j, 0, a[0] + (b[0] - a[0]) * (j - a[1]) / (b[1] - a[1]), a[1] - b[1]);
          continue;
        }
        for (int k = (int) Math.ceil(Math.min(a[2], Math.min(b[2], c[2]))); k < back; k++) {
          double u = side(b, c, j, k);
          double v = side(c, a, j, k);
          double w = side(a, b, j, k);
          if (u > 0 && v > 0 && w > 0 || u < 0 && v < 0 && w < 0) {
            add(j, k, (u * a[0] + v * b[0] + w * c[0]) / (u + v + w), -u);
          }
        }
      }
    }
  }

  private static double side(double[] a, double[] b, int j, int k) {
    return (a[1] - j) * (b[2] - k) - (a[2] - k) * (b[1] - j);
  }

  private void add(int j, int k, double x, double entering) {
    rows.computeIfAbsent(((long) k << 32) + j, row -> new ArrayList<>())
        .add(new double[] {x, Math.signum(entering)});
  }

  /** Sums the windings over the periods, so that a hole need not lie in its object's period. */
  private void fill(int label) {
    Map<Integer, Integer> holes = new TreeMap<>();
    for (int sign = -1; sign <= 1; sign += 2) {
      for (Map.Entry<Long, List<double[]>> row : rows.entrySet()) {
        int j = row.getKey().intValue();
        int k = (int) (row.getKey() - j >> 32);
        List<double[]> crossings = row.getValue();
        crossings.sort((first, second) -> Double.compare(first[0], second[0]));
        double winding = 0;
        for (int n = 0; n + 1 < crossings.size(); n++) {
          winding += crossings.get(n)[1];
          long end =
              winding * sign > 0 ? (long) Math.ceil(crossings.get(n + 1)[0]) : Long.MIN_VALUE;
          for (long i = (long) Math.ceil(crossings.get(n)[0]); i < end; i++) {
            if (sign < 0) {
              holes.put(cell(i, j, k), 1);
            } else if (holes.isEmpty() || !holes.containsKey(cell(i, j, k))) {
              set(i, j, k, label);
            }
          }
        }
      }
    }
    rows.clear();
  }

  private void set(long i, long j, long k, int label) {
    int cell = cell(i, j, k);
    if (cell >= 0) {
      labels[cell] = label;
    }
  }

  /** −1 outside the box. */
  private int cell(long i, long j, long k) {
    int x = fold(0, i);
    int y = fold(1, j);
    int z = fold(2, k);
    return (x | y | z) < 0 ? -1 : grid.cell(x, y, z);
  }

  private int fold(int axis, long position) {
    long size = grid.size(axis);
    boolean reached = structure.periods().length(axis) > 0 || position >= 0 && position < size;
    return reached ? (int) Math.floorMod(position, size) : -1;
  }
}
