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
}
