package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * Conjugate gradients, in three work vectors. The operator and the preconditioner must be linear,
 * symmetric and positive semidefinite.
 *
 * <p>With a preconditioner M ≈ A⁻¹ it stops at max |M r| / λ ≤ tolerance max |x|, where λ ≤ 1 is
 * the least Rayleigh quotient of M A on the directions so far. That estimates the error of x in the
 * units of x, so neither a row with huge entries nor a million good values hide one bad value. With
 * none it stops at max |r| ≤ tolerance max |b|.
 */
public final class ConjugateGradients extends KrylovSolver {
  private final double[] residual;
  private final double[] direction;

  /** Holds M r, and then A times the direction. */
  private final double[] work;

  private final double[] errors;
  private final Job.PartialSum measuring = this::measure;
  private final Job.PartialSum advancing = this::advance;

  /** Of the iteration in work. */
  private double[] solution;

  private double step;

  /** The preconditioner may be null. */
  public ConjugateGradients(
      int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    super(size, operator, preconditioner, job);
    residual = vectors.create();
    direction = vectors.create();
    work = vectors.create();
    errors = new double[size / Vectors.GRAIN + 1];
  }

  @Override
  int iterate(double[] b, double[] x) {
    solution = x;
    residual(b, x, residual);
    double scale = vectors.largest(preconditioner == null ? b : x);
    double[] correction = preconditioner == null ? residual : work;
    double before = 0;
    double lengthSquared = 0;
    double lowest = 1;
    for (int iterations = 0; ; iterations++) {
      if (preconditioner != null) {
        preconditioner.apply(residual, correction);
      }
      double energy = vectors.sum(measuring);
      double error = Vectors.largest(errors, 0, errors.length) / lowest;
      if (error == 0 || converged(iterations, error / Math.max(scale, error))) {
        if (preconditioner != null) {
          vectors.combine(1, correction, 1, x);
        }
        return iterations;
      }
      if (iterations == 0) {
        vectors.copy(correction, direction);
        lengthSquared = energy;
      } else {
        double share = energy / before;
        vectors.combine(1, correction, share, direction);
        lengthSquared = energy + share * share * lengthSquared;
      }
      before = energy;
      operator.apply(direction, work);
      step = energy / vectors.dot(direction, work);
      if (step == 0 || !Double.isFinite(step)) {
        throw stalled(iterations);
      }
      double reached = vectors.largest(advancing);
      if (preconditioner != null) {
        scale = reached;
        lowest = Math.min(lowest, Math.abs(energy / (step * lengthSquared)));
      }
    }
  }

  /** Returns r · M r, and notes each chunk's largest error while the chunk is in the cache. */
  private double measure(int from, int to) {
    double[] correction = preconditioner == null ? residual : work;
    double energy = Vectors.dot(correction, residual, from, to);
    errors[from / Vectors.GRAIN] = Vectors.largest(correction, from, to);
    return energy;
  }

  private double advance(int from, int to) {
    Vectors.combine(-step, work, 1, residual, from, to);
    Vectors.combine(step, direction, 1, solution, from, to);
    return Vectors.largest(solution, from, to);
  }
}
