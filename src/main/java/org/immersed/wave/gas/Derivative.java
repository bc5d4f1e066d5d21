package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.PARTS;
import static org.immersed.wave.gas.Lines.PAD;

import java.util.Arrays;
import java.util.function.Function;

/**
 * One kind of difference along one axis, taken a row at a time. HotSpot vectorises a loop only if
 * it is short and its offsets are constant multiples of the vector's length, which is why a cell's
 * values lie side by side and the terms come in groups.
 */
final class Derivative {
  private final Lines lines;
  private final int axis;
  private final double scale;
  private final int half;

  /** The interior's, from the offset −5, over the spacing. */
  private final double[] w = new double[2 * Upwind.REACH + 1];

  /** By row, for each cell that is near an end; null where the interior's serves. */
  private final Stencil[][] stencils;

  private final Function<LineEnd, double[]> atEnd;

  /** The interior stencil reaches two or five cells each way. */
  Derivative(
      Lines lines,
      int axis,
      Stencil interior,
      Function<Lines.Near, Stencil> nearEnd,
      Function<LineEnd, double[]> atEnd) {
    this.lines = lines;
    this.axis = axis;
    this.atEnd = atEnd;
    scale = 1 / lines.grid.spacing(axis);
    half = -interior.first;
    Arrays.setAll(w, n -> scale * interior.weight(n - Upwind.REACH));
    stencils = new Stencil[lines.grid.size(1)][];
    Arrays.setAll(
        stencils, j -> Arrays.stream(lines.near[axis][j]).map(nearEnd).toArray(Stencil[]::new));
  }

  /**
   * Writes row j of the derivative of a field whose padding is filled. The result is not padded.
   */
  void take(double[][] field, int j, double[] result) {
    if (half == 2 && axis == 0) {
      narrowAlong(field[j], result, w[6], w[7]);
    } else if (half == 2) {
      narrowAcross(
          row(field, j - 2), row(field, j - 1), row(field, j + 1), row(field, j + 2), result);
    } else if (axis == 0) {
      along(field[j], result);
    } else {
      across(field, j, result);
    }
    Lines.Near[] cells = lines.near[axis][j];
    for (int n = 0; n < cells.length; n++) {
      if (stencils[j][n] != null) {
        nearEnd(field, j, cells[n], stencils[j][n], result);
      }
    }
  }

  private double[] row(double[][] field, int j) {
    return field[lines.wrapRow(j)];
  }

  private static void narrowAlong(double[] f, double[] result, double near, double far) {
    for (int i = 0; i < result.length; i++) {
      result[i] = near * (f[i + 24] - f[i + 16]) + far * (f[i + 28] - f[i + 12]);
    }
  }

  private void narrowAcross(double[] a, double[] b, double[] c, double[] d, double[] result) {
    double near = w[6];
    double far = w[7];
    for (int i = 0; i < result.length; i++) {
      result[i] = near * (c[i + PAD] - b[i + PAD]) + far * (d[i + PAD] - a[i + PAD]);
    }
  }

  private void along(double[] f, double[] result) {
    first(f, result, w[0], w[1], w[2], w[3]);
    middle(f, result, w[4], w[5], w[6], w[7]);
    last(f, result, w[8], w[9], w[10]);
  }

  private static void first(double[] f, double[] result, double a, double b, double c, double d) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a * f[i] + b * f[i + 4] + c * f[i + 8] + d * f[i + 12];
    }
  }

  private static void middle(double[] f, double[] result, double a, double b, double c, double d) {
    for (int i = 0; i < result.length; i++) {
      result[i] += a * f[i + 16] + b * f[i + 20] + c * f[i + 24] + d * f[i + 28];
    }
  }

  private static void last(double[] f, double[] result, double a, double b, double c) {
    for (int i = 0; i < result.length; i++) {
      result[i] += a * f[i + 32] + b * f[i + 36] + c * f[i + 40];
    }
  }

  private void across(double[][] field, int j, double[] result) {
    setTwo(row(field, j - 5), row(field, j - 4), result, w[0], w[1]);
    for (int n = 2; n < w.length; n += 3) {
      int top = j + n - Upwind.REACH;
      addThree(row(field, top), row(field, top + 1), row(field, top + 2), result, n);
    }
  }

  private static void setTwo(double[] f, double[] g, double[] result, double a, double b) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a * f[i + PAD] + b * g[i + PAD];
    }
  }

  private void addThree(double[] f, double[] g, double[] h, double[] result, int from) {
    double a = w[from];
    double b = w[from + 1];
    double c = w[from + 2];
    for (int i = 0; i < result.length; i++) {
      result[i] += a * f[i + PAD] + b * g[i + PAD] + c * h[i + PAD];
    }
  }

  private void nearEnd(double[][] field, int j, Lines.Near cell, Stencil stencil, double[] result) {
    double mass = 0;
    double x = 0;
    double y = 0;
    double heat = 0;
    for (int n = 0; n < stencil.weights.length; n++) {
      int offset = stencil.first + n;
      double[] values = axis == 0 ? field[j] : row(field, j + offset);
      int at = Lines.place(axis == 0 ? cell.column + offset : cell.column);
      double weight = stencil.weights[n];
      mass += weight * values[at];
      x += weight * values[at + 1];
      y += weight * values[at + 2];
      heat += weight * values[at + 3];
    }
    for (int side = 0; side < 2; side++) {
      double weight = side == 0 ? stencil.low : stencil.high;
      if (weight != 0) {
        double[] values = atEnd.apply(cell.ends[side]);
        mass += weight * values[0];
        x += weight * values[1];
        y += weight * values[2];
        heat += weight * values[3];
      }
    }
    int at = PARTS * cell.column;
    result[at] = scale * mass;
    result[at + 1] = scale * x;
    result[at + 2] = scale * y;
    result[at + 3] = scale * heat;
  }
}
