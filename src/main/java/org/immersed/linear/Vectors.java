package org.immersed.linear;

import org.immersed.grid.Job;

/** Parallel arithmetic on vectors of one length. */
final class Vectors {
  static final int GRAIN = 1 << 14;

  final int length;
  final Job job;
  private final double[] parts;

  Vectors(int length, Job job) {
    this.length = length;
    this.job = job;
    parts = new double[length / GRAIN + 1];
  }

  double[] create() {
    return new double[length];
  }

  double dot(double[] x, double[] y) {
    return job.sum(length, GRAIN, (from, to) -> dot(x, y, from, to));
  }

  static double dot(double[] x, double[] y, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i < to - 1; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return even + odd + (i < to ? x[i] * y[i] : 0);
  }

  double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  /** The largest magnitude, or NaN if there is one. */
  double largest(double[] x) {
    return largest((from, to) -> largest(x, from, to));
  }

  /** The largest of the chunks' results. */
  double largest(Job.PartialSum chunk) {
    job.forEach(length, GRAIN, (worker, from, to) -> parts[from / GRAIN] = chunk.over(from, to));
    return largest(parts, 0, parts.length);
  }

  static double largest(double[] x, int from, int to) {
    double largest = 0;
    for (int i = from; i < to; i++) {
      if (!(Math.abs(x[i]) <= largest)) {
        largest = Math.max(largest, Math.abs(x[i]));
      }
    }
    return largest;
  }

  /** y = a x + b y. */
  void combine(double a, double[] x, double b, double[] y) {
    job.forEach(length, GRAIN, (worker, from, to) -> combine(a, x, b, y, from, to));
  }

  static void combine(double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = a * x[i] + b * y[i];
    }
  }

  /** z = a x + b y + c z. */
  void combine(double a, double[] x, double b, double[] y, double c, double[] z) {
    job.forEach(
        length,
        GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            z[i] = a * x[i] + b * y[i] + c * z[i];
          }
        });
  }

  void copy(double[] x, double[] y) {
    System.arraycopy(x, 0, y, 0, length);
  }

  boolean isZero(double[] x) {
    for (int i = 0; i < length; i++) {
      if (x[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
