package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * Parallel arithmetic on vectors of one length. The loops are made once and read their arguments
 * from fields, so that they allocate nothing.
 */
final class Vectors {
  static final int GRAIN = 1 << 14;

  final int length;
  final Job job;
  private final double[] parts;

  private double[] first;
  private double[] second;
  private double[] third;
  private double firstFactor;
  private double secondFactor;
  private double thirdFactor;
  private Job.PartialSum term;

  private final Job.PartialSum dot = (from, to) -> dot(first, second, from, to);
  private final Job.PartialSum largest = (from, to) -> largest(first, from, to);
  private final Job.Chunk measure = (worker, from, to) -> measure(from, to);
  private final Job.Chunk combineTwo =
      (worker, from, to) -> combine(firstFactor, first, secondFactor, second, from, to);
  private final Job.Chunk combineThree = (worker, from, to) -> combineThree(from, to);

  Vectors(int length, Job job) {
    this.length = length;
    this.job = job;
    parts = new double[length / GRAIN + 1];
  }

  double[] create() {
    return new double[length];
  }

  double dot(double[] x, double[] y) {
    first = x;
    second = y;
    return sum(dot);
  }

  /** Adds up the chunks' results in their order. */
  double sum(Job.PartialSum chunk) {
    term = chunk;
    job.forEach(length, GRAIN, measure);
    double total = 0;
    for (double part : parts) {
      total += part;
    }
    return total;
  }

  private void measure(int from, int to) {
    parts[from / GRAIN] = term.over(from, to);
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
    first = x;
    return largest(largest);
  }

  /** The largest of the chunks' results. */
  double largest(Job.PartialSum chunk) {
    term = chunk;
    job.forEach(length, GRAIN, measure);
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
    hold(a, x, b, y);
    job.forEach(length, GRAIN, combineTwo);
  }

  static void combine(double a, double[] x, double b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = a * x[i] + b * y[i];
    }
  }

  /** z = a x + b y + c z. */
  void combine(double a, double[] x, double b, double[] y, double c, double[] z) {
    hold(a, x, b, y);
    thirdFactor = c;
    third = z;
    job.forEach(length, GRAIN, combineThree);
  }

  private void hold(double a, double[] x, double b, double[] y) {
    firstFactor = a;
    first = x;
    secondFactor = b;
    second = y;
  }

  private void combineThree(int from, int to) {
    double[] x = first;
    double[] y = second;
    double[] z = third;
    for (int i = from; i < to; i++) {
      z[i] = firstFactor * x[i] + secondFactor * y[i] + thirdFactor * z[i];
    }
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
