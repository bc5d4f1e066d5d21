package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * Flexible, right-preconditioned, restarted GMRES (Saad, "A flexible inner-outer preconditioned
 * GMRES algorithm"), for any real or complex system. It stops at ‖b − A x‖ ≤ tolerance ‖b‖, so rows
 * should be of like size. An iteration is one product. The basis grows as needed, to 300 vectors
 * for small systems and 30 for large ones.
 */
public final class Gmres extends KrylovSolver {
  private static final int BASIS_NUMBERS = 1 << 25;
  private static final double NO_PROGRESS = 0.9999;

  /** Where the imaginary parts start; 0 in a real system. */
  private final int imaginary;

  private final int restart;
  private final double[][] basis;
  private final double[][] directions;

  /** Columns of the Hessenberg matrix, made triangular. Here numbers are (re, im) pairs. */
  private final double[][] columns;

  private final double[] cosines;
  private final double[] sines;
  private final double[] rightSide;

  /** For a real system. The preconditioner may be null. */
  public Gmres(int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    this(size, 0, operator, preconditioner, job);
  }

  private Gmres(
      int size, int imaginary, LinearOperator operator, LinearOperator preconditioner, Job job) {
    super(size + imaginary, operator, preconditioner, job);
    this.imaginary = imaginary;
    restart = Math.max(30, Math.min(300, BASIS_NUMBERS / Math.max(1, vectors.length)));
    basis = new double[restart + 1][];
    directions = preconditioner == null ? basis : new double[restart][];
    columns = new double[restart][];
    cosines = new double[2 * restart];
    sines = new double[restart];
    rightSide = new double[2 * restart + 2];
  }

  /** For {@code size} complex unknowns, in arrays twice as long. A must be linear over ℂ. */
  public static Gmres complex(
      int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    return new Gmres(size, size, operator, preconditioner, job);
  }

  @Override
  int iterate(double[] b, double[] x) {
    double scale = vectors.norm(b);
    double before = Double.POSITIVE_INFINITY;
    int iterations = 0;
    while (true) {
      residual(b, x, vector(basis, 0));
      double norm = vectors.norm(basis[0]);
      if (converged(iterations, norm / scale)) {
        return iterations;
      }
      if (norm > NO_PROGRESS * before) {
        throw stalled(iterations);
      }
      before = norm;
      vectors.combine(0, basis[0], 1 / norm, basis[0]);
      Arrays.fill(rightSide, 0);
      rightSide[0] = norm;
      int steps = 0;
      boolean done = false;
      while (!done && steps < restart && extend(steps)) {
        steps++;
        double left = Math.hypot(rightSide[2 * steps], rightSide[2 * steps + 1]);
        done = converged(++iterations, left / scale);
      }
      update(steps, x);
      if (done) {
        return iterations;
      }
    }
  }

  private double[] vector(double[][] set, int index) {
    if (set[index] == null) {
      set[index] = vectors.create();
    }
    return set[index];
  }

  /** One Arnoldi step by modified Gram-Schmidt; false if A is singular on the new direction. */
  private boolean extend(int step) {
    if (preconditioner != null) {
      preconditioner.apply(basis[step], vector(directions, step));
    }
    double[] next = vector(basis, step + 1);
    operator.apply(directions[step], next);
    double length = vectors.norm(next);
    if (columns[step] == null) {
      columns[step] = new double[2 * step + 4];
    }
    double[] column = columns[step];
    for (int i = 0; i <= step; i++) {
      column[2 * i] = vectors.dot(basis[i], next);
      column[2 * i + 1] = imaginaryDot(basis[i], next);
      add(-column[2 * i], -column[2 * i + 1], basis[i], next);
    }
    double below = vectors.norm(next);
    if (below > 0) {
      vectors.combine(0, next, 1 / below, next);
    }
    for (int i = 0; i < step; i++) {
      rotate(i, column);
    }
    double pivot = Math.hypot(Math.hypot(column[2 * step], column[2 * step + 1]), below);
    if (pivot <= 1e-14 * length && Double.isFinite(length)) {
      return false;
    }
    cosines[2 * step] = column[2 * step] / pivot;
    cosines[2 * step + 1] = column[2 * step + 1] / pivot;
    sines[step] = below / pivot;
    column[2 * step] = pivot;
    rotate(step, rightSide);
    return true;
  }

  /** Givens rotation i: (u, v) becomes (c̄ u + s v, c v − s u), which leaves real pivots. */
  private void rotate(int i, double[] pairs) {
    double cosRe = cosines[2 * i];
    double cosIm = cosines[2 * i + 1];
    double upperRe = pairs[2 * i];
    double upperIm = pairs[2 * i + 1];
    double lowerRe = pairs[2 * i + 2];
    double lowerIm = pairs[2 * i + 3];
    pairs[2 * i] = cosRe * upperRe + cosIm * upperIm + sines[i] * lowerRe;
    pairs[2 * i + 1] = cosRe * upperIm - cosIm * upperRe + sines[i] * lowerIm;
    pairs[2 * i + 2] = cosRe * lowerRe - cosIm * lowerIm - sines[i] * upperRe;
    pairs[2 * i + 3] = cosRe * lowerIm + cosIm * lowerRe - sines[i] * upperIm;
  }

  /** Solves the triangular system and adds that mix of directions to x. */
  private void update(int steps, double[] x) {
    for (int j = steps - 1; j >= 0; j--) {
      double[] column = columns[j];
      double re = rightSide[2 * j] / column[2 * j];
      double im = rightSide[2 * j + 1] / column[2 * j];
      for (int i = 0; i < j; i++) {
        rightSide[2 * i] -= column[2 * i] * re - column[2 * i + 1] * im;
        rightSide[2 * i + 1] -= column[2 * i] * im + column[2 * i + 1] * re;
      }
      add(re, im, directions[j], x);
    }
  }

  /** The imaginary part of x̄ · y. */
  private double imaginaryDot(double[] x, double[] y) {
    return vectors.job.sum(
        imaginary,
        Vectors.GRAIN,
        (from, to) -> {
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += x[i] * y[imaginary + i] - x[imaginary + i] * y[i];
          }
          return sum;
        });
  }

  /** y += (re + i im) x. */
  private void add(double re, double im, double[] x, double[] y) {
    vectors.combine(re, x, 1, y);
    vectors.job.forEach(
        imaginary,
        Vectors.GRAIN,
        (worker, from, to) -> {
          for (int i = from; i < to; i++) {
            y[i] -= im * x[imaginary + i];
            y[imaginary + i] += im * x[i];
          }
        });
  }
}
