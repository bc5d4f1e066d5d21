package org.immersed.membrane.force;

/** Arithmetic on vectors of three components. */
public final class Triples {
  /** Stands in for a length of zero, so that a collapsed link has no force rather than NaN. */
  private static final double TINY = 1e-100;

  private Triples() {}

  public static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }

  /** Never quite zero. */
  public static double length(double[] a) {
    return Math.sqrt(dot(a, a)) + TINY;
  }

  /** Fills in a × b, and returns its length. */
  public static double cross(double[] a, double[] b, double[] product) {
    product[0] = a[1] * b[2] - a[2] * b[1];
    product[1] = a[2] * b[0] - a[0] * b[2];
    product[2] = a[0] * b[1] - a[1] * b[0];
    return length(product);
  }

  public static void scale(double[] a, double factor) {
    a[0] *= factor;
    a[1] *= factor;
    a[2] *= factor;
  }

  /** Adds factor × a to one marker's entries. */
  public static void add(double[] all, int marker, double factor, double[] a) {
    all[3 * marker] += factor * a[0];
    all[3 * marker + 1] += factor * a[1];
    all[3 * marker + 2] += factor * a[2];
  }
}
