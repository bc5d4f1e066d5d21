package org.immersed.linear;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.immersed.grid.Job;

/**
 * Paige and Saunders' minimal residual method, in six work vectors, for a symmetric operator that
 * may be indefinite. The preconditioner M must be linear, symmetric and positive. It stops at √(r ·
 * M r) ≤ tolerance × size(x), where the caller's size is an energy norm of the solution.
 */
public final class Minres extends KrylovSolver {
  private final ToDoubleFunction<double[]> size;

  /** Lanczos vectors v, not normalised, and M v. */
  private double[] last;

  private double[] present;
  private double[] conditioned;
  private double[] work;
  private double[] lastDirection;
  private double[] direction;

  public Minres(
      int length,
      LinearOperator operator,
      LinearOperator preconditioner,
      ToDoubleFunction<double[]> size,
      Job job) {
    super(length, operator, preconditioner, job);
    this.size = size;
    last = vectors.create();
    present = vectors.create();
    conditioned = vectors.create();
    work = vectors.create();
    lastDirection = vectors.create();
    direction = vectors.create();
  }

  @Override
  int iterate(double[] b, double[] x) {
    residual(b, x, present);
    Arrays.fill(last, 0);
    Arrays.fill(lastDirection, 0);
    Arrays.fill(direction, 0);
    double norm = condition(conditioned);
    double lastNorm = 1;
    double left = norm;
    double scale = 0;
    double cos = 1;
    double lastCos = 1;
    double sin = 0;
    double lastSin = 0;
    for (int iterations = 0; ; iterations++) {
      // The size costs a product, so it is taken seldom, and before any stop.
      if ((iterations & iterations - 1) == 0 || isWithin(Math.abs(left) / scale)) {
        scale = size.applyAsDouble(x);
      }
      if (left == 0 || converged(iterations, Math.abs(left) / Math.max(scale, Math.abs(left)))) {
        return iterations;
      }
      operator.apply(conditioned, work);
      double diagonal = vectors.dot(conditioned, work) / (norm * norm);
      vectors.combine(1 / norm, work, -diagonal / norm, present, -norm / lastNorm, last);
      double[] next = last;
      last = present;
      present = next;
      double nextNorm = condition(work);
      double pivot = cos * diagonal - lastCos * sin * norm;
      double length = Math.sqrt(pivot * pivot + nextNorm * nextNorm);
      if (length == 0) {
        throw stalled(iterations);
      }
      double above = sin * diagonal + lastCos * cos * norm;
      turn(1 / (norm * length), -above / length, -lastSin * norm / length);
      lastCos = cos;
      lastSin = sin;
      cos = pivot / length;
      sin = nextNorm / length;
      vectors.combine(cos * left, direction, 1, x);
      left *= -sin;
      lastNorm = norm;
      norm = nextNorm;
    }
  }

  /** Puts M v into an array, and returns √(v · M v). */
  private double condition(double[] result) {
    preconditioner.apply(present, result);
    return Math.sqrt(Math.max(0, vectors.dot(present, result)));
  }

  /** Makes the next direction from M v and the last two, and moves on to the next M v. */
  private void turn(double own, double previous, double earlier) {
    vectors.combine(own, conditioned, previous, direction, earlier, lastDirection);
    double[] spare = lastDirection;
    lastDirection = direction;
    direction = spare;
    spare = conditioned;
    conditioned = work;
    work = spare;
  }
}
