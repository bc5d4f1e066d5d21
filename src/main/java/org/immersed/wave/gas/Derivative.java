package org.immersed.wave.gas;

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
  private final double[][] field;
  private final int half;

  /** The interior's, from the offset −5, over the spacing. */
  private final double[] w = new double[2 * Upwind.REACH + 1];

  private final EndRow[] nearEnds;

  /**
   * Of a field whose padding is kept filled. The interior stencil reaches two or five cells each
   * way.
   */
  Derivative(
      Lines lines,
      int axis,
      double[][] field,
      Stencil interior,
      Function<Lines.Near, Stencil> nearEnd,
      Function<LineEnd, double[]> atEnd) {
    this.lines = lines;
    this.axis = axis;
    this.field = field;
    half = -interior.first;
    Arrays.setAll(w, n -> interior.weight(n - Upwind.REACH) / lines.grid.spacing(axis));
    nearEnds = new EndRow[field.length];
    Arrays.setAll(nearEnds, j -> new EndRow(lines, axis, j, field, nearEnd, atEnd));
  }

  /** Writes row j of the derivative, with no padding. */
  void take(int j, double[] result) {
    if (half == 2 && axis == 0) {
      narrowAlong(field[j], result, w[6], w[7]);
    } else if (half == 2) {
      narrowAcross(row(j - 2), row(j - 1), row(j + 1), row(j + 2), result);
    } else if (axis == 0) {
      along(field[j], result);
    } else {
      across(j, result);
    }
    nearEnds[j].take(result);
  }

  private double[] row(int j) {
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

  private void across(int j, double[] result) {
    setTwo(row(j - 5), row(j - 4), result, w[0], w[1]);
    for (int n = 2; n < w.length; n += 3) {
      int top = j + n - Upwind.REACH;
      addThree(row(top), row(top + 1), row(top + 2), result, n);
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
}
