package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * Sonneveld's CGS, for an unsymmetric system that the caller has preconditioned. An iteration is
 * two products, and need not lower the residual. It stops at max |r| ≤ tolerance max |b|.
 */
public final class ConjugateGradientsSquared extends KrylovSolver {
  private final double[] residual;
  private final double[] shadow;
  private final double[] direction;
  private final double[] first;
  private final double[] second;
  private final double[] product;

  public ConjugateGradientsSquared(int size, LinearOperator operator, Job job) {
    super(size, operator, null, job);
    residual = vectors.create();
    shadow = vectors.create();
    direction = vectors.create();
    first = vectors.create();
    second = vectors.create();
    product = vectors.create();
  }

  @Override
  int iterate(double[] b, double[] x) {
    residual(b, x, residual);
    vectors.copy(residual, shadow);
    double scale = vectors.largest(b);
    double before = Double.POSITIVE_INFINITY;
    int iterations = 0;
    for (; !converged(iterations, vectors.largest(residual) / scale); iterations++) {
      double overlap = vectors.dot(shadow, residual);
      double share = overlap / before;
      before = overlap;
      for (int i = 0; i < vectors.length; i++) {
        first[i] = residual[i] + share * second[i];
        direction[i] = first[i] + share * (second[i] + share * direction[i]);
      }
      operator.apply(direction, product);
      double step = overlap / vectors.dot(shadow, product);
      if (step == 0 || !Double.isFinite(step)) {
        throw stalled(iterations);
      }
      for (int i = 0; i < vectors.length; i++) {
        second[i] = first[i] - step * product[i];
        first[i] += second[i];
      }
      vectors.combine(step, first, 1, x);
      operator.apply(first, product);
      vectors.combine(-step, product, 1, residual);
    }
    return iterations;
  }
}
