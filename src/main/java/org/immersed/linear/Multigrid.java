package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * An approximate inverse of a network: one cycle of aggregation multigrid from zero. Aggregates
 * follow the strong links, and each coarse level is the Galerkin product, again a network.
 *
 * <p>The cycle is linear, symmetric and positive. On a component with no ground the right side must
 * sum to zero; the result then has mean zero there, so a solver keeps the mean of its first guess.
 * One instance serves one caller at a time.
 */
public final class Multigrid implements LinearOperator {
  private final Level finest;
  private final NullSpace nullSpace;

  public Multigrid(Network network, Job job) {
    finest = Level.of(network, job);
    nullSpace = new NullSpace(finest.floatingComponents(), job);
  }

  Level finest() {
    return finest;
  }

  @Override
  public void apply(double[] b, double[] x) {
    finest.cycle(b, x);
    removeFloatingMeans(x);
  }

  /**
   * Subtracts the mean on each component that has no ground. That makes a right side solvable which
   * misses by rounding.
   */
  public void removeFloatingMeans(double[] values) {
    nullSpace.removeFrom(values);
  }
}
