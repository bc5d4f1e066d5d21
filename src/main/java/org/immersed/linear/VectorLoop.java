package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * A parallel loop over two vectors that is made once and run often. A lambda that captured them
 * would be allocated at each run. It serves one caller at a time.
 */
public final class VectorLoop implements LinearOperator {
  /** As {@link Job.Chunk}, with the vectors. */
  @FunctionalInterface
  public interface Body {
    void run(double[] x, double[] y, int worker, int from, int to);
  }

  private final Job job;
  private final int count;
  private final int grain;
  private final Job.Chunk chunk;
  private double[] first;
  private double[] second;

  public VectorLoop(Job job, int count, int grain, Body body) {
    this.job = job;
    this.count = count;
    this.grain = grain;
    chunk = (worker, from, to) -> body.run(first, second, worker, from, to);
  }

  @Override
  public void apply(double[] x, double[] y) {
    first = x;
    second = y;
    job.forEach(count, grain, chunk);
    first = null;
    second = null;
  }
}
