package org.immersed.geometry;

import java.util.Arrays;

/**
 * Solves symmetric positive definite systems with three bands on each side of the diagonal, which
 * may wrap round. The last three unknowns are eliminated last, so the rest is a plain LDLᵀ.
 */
final class CyclicBands {
  /** Keeps the decaying fill-in from becoming subnormal, which is slow. */
  private static final double FLOOR = 1e-100;

  /** Entry 4 i + d joins unknown i to i + d, modulo the size. Solving overwrites it. */
  final double[] bands;

  /** The right side, and then the solution. */
  final double[] values;

  /** Entry 3 i + c joins unknown i to the c-th of the last three. */
  private final double[] border;

  private final double[][] corner = new double[3][3];
  private final double[] last = new double[3];

  CyclicBands(int capacity) {
    bands = new double[4 * capacity + 16];
    values = new double[capacity + 4];
    border = new double[3 * capacity + 12];
  }

  /** A cyclic system has at least seven unknowns; in another, bands past the end must be zero. */
  void solve(int size, boolean cyclic) {
    int plain = cyclic ? size - 3 : size;
    if (cyclic) {
      splitBorder(size);
    }
    factor(plain);
    if (cyclic) {
      solveBorder(plain);
    }
    double x1 = 0;
    double x2 = 0;
    double x3 = 0;
    for (int i = plain - 1; i >= 0; i--) {
      double value = values[i];
      if (cyclic) {
        value -=
            border[3 * i] * last[0] + border[3 * i + 1] * last[1] + border[3 * i + 2] * last[2];
      }
      double x =
          value * bands[4 * i]
              - bands[4 * i + 3] * x3
              - bands[4 * i + 2] * x2
              - bands[4 * i + 1] * x1;
      values[i] = x;
      x3 = x2;
      x2 = x1;
      x1 = x;
    }
  }

  private void splitBorder(int size) {
    int plain = size - 3;
    Arrays.fill(border, 0, 3 * size, FLOOR);
    for (int i = plain - 3; i < size; i++) {
      for (int d = 0; d < 4; d++) {
        int j = i + d;
        if (j >= size) {
          border[3 * (j - size) + i - plain] += bands[4 * i + d];
        } else if (i >= plain) {
          corner[i - plain][j - plain] = bands[4 * i + d];
        } else if (j >= plain) {
          border[3 * i + j - plain] += bands[4 * i + d];
          bands[4 * i + d] = 0;
        }
      }
    }
  }

  /** Leaves 1/D and L in the bands, and L⁻¹ of the right side in the values. */
  private void factor(int size) {
    for (int i = 0; i < size; i++) {
      int at = 4 * i;
      double inverse = 1 / bands[at];
      double a = bands[at + 1];
      double b = bands[at + 2];
      double c = bands[at + 3];
      bands[at + 4] -= a * a * inverse;
      double p = a * inverse;
      double q = b * inverse;
      double r = c * inverse;
      bands[at] = inverse;
      bands[at + 1] = p;
      bands[at + 2] = q;
      bands[at + 3] = r;
      bands[at + 5] -= p * b;
      bands[at + 6] -= p * c;
      bands[at + 8] -= q * b;
      bands[at + 9] -= q * c;
      bands[at + 12] -= r * c;
      double value = values[i];
      values[i + 1] -= p * value;
      values[i + 2] -= q * value;
      values[i + 3] -= r * value;
    }
  }

  private void solveBorder(int plain) {
    double[] top = corner[0];
    double[] middle = corner[1];
    double[] bottom = corner[2];
    System.arraycopy(values, plain, last, 0, 3);
    for (int i = 0; i < plain; i++) {
      double a = border[3 * i];
      double b = border[3 * i + 1];
      double c = border[3 * i + 2];
      for (int d = 1; d < 4; d++) {
        double factor = bands[4 * i + d];
        border[3 * (i + d)] -= factor * a;
        border[3 * (i + d) + 1] -= factor * b;
        border[3 * (i + d) + 2] -= factor * c;
      }
      double p = a * bands[4 * i];
      double q = b * bands[4 * i];
      double r = c * bands[4 * i];
      top[0] -= p * a;
      top[1] -= p * b;
      top[2] -= p * c;
      middle[1] -= q * b;
      middle[2] -= q * c;
      bottom[2] -= r * c;
      last[0] -= p * values[i];
      last[1] -= q * values[i];
      last[2] -= r * values[i];
    }
    // Elimination, since Cramer's rule would lose too many digits on stiff systems.
    double p = top[1] / top[0];
    double q = top[2] / top[0];
    double pivot = middle[1] - p * top[1];
    double coupling = middle[2] - p * top[2];
    double r = coupling / pivot;
    last[1] -= p * last[0];
    last[2] = (last[2] - q * last[0] - r * last[1]) / (bottom[2] - q * top[2] - r * coupling);
    last[1] = last[1] / pivot - r * last[2];
    last[0] = last[0] / top[0] - p * last[1] - q * last[2];
    System.arraycopy(last, 0, values, plain, 3);
  }
}
