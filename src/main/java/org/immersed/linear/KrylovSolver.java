package org.immersed.linear;

import java.util.Arrays;
import java.util.Locale;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;

/**
 * An iterative solver of A x = b. It keeps its work vectors from one solve to the next, so it
 * serves one caller at a time. Each method states the relative residual that it stops on.
 */
public abstract class KrylovSolver {
  final Vectors vectors;
  final LinearOperator operator;
  final LinearOperator preconditioner;

  private double tolerance;
  private int maxIterations;
  private double first;
  private double best;

  KrylovSolver(int length, LinearOperator operator, LinearOperator preconditioner, Job job) {
    vectors = new Vectors(length, job);
    this.operator = operator;
    this.preconditioner = preconditioner;
  }

  /**
   * Improves the guess x until the relative residual is at most {@code tolerance}, and returns the
   * number of iterations. b = 0 gives x = 0.
   *
   * @throws SolverException if {@code maxIterations} are not enough, or the numbers are lost
   */
  public final int solve(double[] b, double[] x, double tolerance, int maxIterations) {
    if (vectors.isZero(b)) {
      Arrays.fill(x, 0, vectors.length, 0);
      return 0;
    }
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
    first = 0;
    best = Double.POSITIVE_INFINITY;
    return iterate(b, x);
  }

  abstract int iterate(double[] b, double[] x);

  /** r = b − A x. */
  final void residual(double[] b, double[] x, double[] r) {
    if (vectors.isZero(x)) {
      vectors.copy(b, r);
    } else {
      operator.apply(x, r);
      vectors.combine(1, b, -1, r);
    }
  }

  final boolean isWithin(double residual) {
    return residual <= tolerance;
  }

  /** Judges the relative residual after so many iterations, and reports progress. */
  final boolean converged(int iterations, double residual) {
    if (isWithin(residual)) {
      return true;
    }
    if (!Double.isFinite(residual)) {
      throw new SolverException(
          "The solver met a value that is not a number after "
              + iterations
              + " iterations. Check the sources and boundary values for NaN and infinity.");
    }
    best = Math.min(best, residual);
    first = Math.max(first, best);
    if (iterations >= maxIterations) {
      throw stalled(iterations);
    }
    vectors.job.progress("Solving", Math.log(first / best) / Math.log(first / tolerance));
    return false;
  }

  final SolverException stalled(int iterations) {
    return new SolverException(
        String.format(
            Locale.ROOT,
            "The solver stalled at a residual of %.1e after %d iterations, short of %.1e."
                + " Check that the problem has a solution, or raise the tolerance.",
            best,
            iterations,
            tolerance));
  }
}
