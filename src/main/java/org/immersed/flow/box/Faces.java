package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;

/** Differences between the faces and the cells of a box, row by row. */
final class Faces {
  private Faces() {}

  /** Sets the cells to the divergence. */
  static void divergence(FaceField velocity, Field cells) {
    cells.fill(0);
    for (int axis = 0; axis < cells.grid().dimensions(); axis++) {
      addDifference(velocity.component(axis), axis, 1, cells);
    }
  }

  /** Adds factor × the derivative of one component along its own axis. */
  static void addDifference(Field faces, int axis, double factor, Field cells) {
    Grid grid = cells.grid();
    double scale = factor / grid.spacing(axis);
    int count = faces.grid().size(axis);
    int height = faces.grid().size(1);
    for (int row = 0; row < grid.rowCount(); row++) {
      int j = row % grid.size(1);
      int k = row / grid.size(1);
      double[] out = cells.row(row);
      double[] low = faces.row(j + height * k);
      if (axis == 0) {
        int last = out.length - 1;
        for (int i = 0; i < last; i++) {
          out[i] += scale * (low[i + 1] - low[i]);
        }
        out[last] += scale * (low[out.length % count] - low[last]);
      } else {
        int above = axis == 1 ? (j + 1) % count + height * k : j + height * ((k + 1) % count);
        addGap(scale, faces.row(above), low, out);
      }
    }
  }

  /** Adds factor × the gradient of a field that is zero on open sides. Closed faces are skipped. */
  static void addGradient(Field cells, double factor, BoxEdges edges, FaceField sum) {
    Grid grid = cells.grid();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Field faces = sum.component(axis);
      double scale = factor / grid.spacing(axis);
      double lowEnd = edges.isOpen(axis, false) ? 2 * scale : 0;
      double highEnd = edges.isOpen(axis, true) ? -2 * scale : 0;
      boolean periodic = sum.isPeriodic(axis);
      int size = grid.size(axis);
      int step = axis == 1 ? 1 : grid.size(1);
      for (int row = 0; row < faces.grid().rowCount(); row++) {
        int j = row % faces.grid().size(1);
        int k = row / faces.grid().size(1);
        int here = j + grid.size(1) * k;
        int at = axis == 1 ? j : k;
        double[] out = faces.row(row);
        if (axis == 0) {
          double[] p = cells.row(here);
          for (int i = 1; i < size; i++) {
            out[i] += scale * (p[i] - p[i - 1]);
          }
          out[0] += periodic ? scale * (p[0] - p[size - 1]) : lowEnd * p[0];
          out[out.length - 1] += highEnd * p[size - 1];
        } else if (at == size) {
          add(highEnd, cells.row(here - step), out);
        } else if (at > 0 || periodic) {
          addGap(scale, cells.row(here), cells.row(here + step * (at > 0 ? -1 : size - 1)), out);
        } else {
          add(lowEnd, cells.row(here), out);
        }
      }
    }
  }

  static void add(double factor, double[] row, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * row[i];
    }
  }

  static void addGap(double factor, double[] high, double[] low, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += factor * (high[i] - low[i]);
    }
  }

  /** The largest magnitude, or NaN if there is one. */
  static double largest(Field field) {
    double largest = 0;
    for (int row = 0; row < field.grid().rowCount(); row++) {
      for (double value : field.row(row)) {
        if (!(Math.abs(value) <= largest)) {
          largest = Math.max(largest, Math.abs(value));
        }
      }
    }
    return largest;
  }

  static double largest(FaceField field) {
    double largest = 0;
    for (int axis = 0; axis < field.grid().dimensions(); axis++) {
      largest = Math.max(largest, largest(field.component(axis)));
    }
    return largest;
  }

  /** Sets a field to a quantity's values, which the user gave under a key. */
  static void sample(Quantity quantity, double time, Field field, String key) {
    Grid grid = field.grid();
    if (quantity.isUniform()) {
      field.fill(quantity.realAt(0, 0, 0, time));
    } else {
      for (int row = 0; row < grid.rowCount(); row++) {
        double y = grid.centre(1, row % grid.size(1));
        double z = grid.centre(2, row / grid.size(1));
        double[] out = field.row(row);
        for (int i = 0; i < out.length; i++) {
          out[i] = quantity.realAt(grid.centre(0, i), y, z, time);
        }
      }
    }
    if (!Double.isFinite(largest(field))) {
      throw new BadInputException(key + " is not a finite number everywhere. Check its formula.");
    }
  }
}
