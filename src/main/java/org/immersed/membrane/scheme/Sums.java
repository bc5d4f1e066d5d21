package org.immersed.membrane.scheme;

/** Arithmetic on the markers' vectors. */
final class Sums {
  private Sums() {}

  /** Sets sum = a + factor × b, and returns it. It may be either of them. */
  static double[] of(double[] a, double factor, double[] b, double[] sum) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] = a[at] + factor * b[at];
    }
    return sum;
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int at = 0; at < a.length; at++) {
      sum += a[at] * b[at];
    }
    return sum;
  }

  /** The largest magnitude, or NaN if there is one. */
  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
