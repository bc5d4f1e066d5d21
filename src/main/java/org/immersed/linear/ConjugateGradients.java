package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * Flexible conjugate gradients (Notay, "Flexible conjugate gradients"), for symmetric positive
 * semidefinite systems, in four work vectors.
 *
 * <p>With a preconditioner M ≈ A⁻¹ it stops at ‖M r‖ ≤ tolerance ‖x‖. M r estimates the error of x
 * in the units of x, so no row, however large its entries, hides the error of another. With none it
 * stops at ‖r‖ ≤ tolerance ‖b‖.
 */
public final class ConjugateGradients extends KrylovSolver {
  private final double[] residual;
  private final double[] correction;
  private final double[] direction;
  private final double[] product;

  /** The preconditioner may be null. */
  public ConjugateGradients(
      int size, LinearOperator operator, LinearOperator preconditioner, Job job) {
    super(size, operator, preconditioner, job);
    residual = vectors.create();
    correction = preconditioner == null ? residual : vectors.create();
    direction = vectors.create();
    product = vectors.create();
  }

  @Override
  int iterate(double[] b, double[] x) {
    residual(b, x, residual);
    double scale = vectors.norm(preconditioner == null ? b : x);
    double curvature = 0;
    for (int iterations = 0; ; iterations++) {
      if (preconditioner != null) {
        preconditioner.apply(residual, correction);
      }
      double error = vectors.norm(correction);
      if (error == 0 || converged(iterations, error / Math.max(scale, error))) {
        if (preconditioner != null) {
          vectors.combine(1, correction, 1, x);
        }
        return iterations;
      }
      if (iterations == 0) {
        vectors.copy(correction, direction);
      } else {
        vectors.combine(1, correction, -vectors.dot(correction, product) / curvature, direction);
      }
      operator.apply(direction, product);
      curvature = vectors.dot(direction, product);
      if (curvature == 0) {
        throw stalled(iterations);
      }
      double step = vectors.dot(direction, residual) / curvature;
      vectors.combine(step, direction, 1, x);
      vectors.combine(-step, product, 1, residual);
      if (preconditioner != null) {
        scale = vectors.norm(x);
      }
    }
  }
}
