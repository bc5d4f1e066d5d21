package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * One level of the K-cycle (Notay and Vassilevski, "Recursive Krylov-based multigrid cycles"):
 * smooth, correct by two conjugate gradient steps on the next level, smooth back.
 */
final class Level {
  private static final double MINIMUM_TIE = 1.0 / 6;

  /** Steps between aggregates have too much energy, so the plain correction is too small. */
  private static final double OVERCORRECTION = 1.3;

  private static final int SERIAL_SIZE = 1 << 13;

  private final Job job;
  private final Block[] blocks;
  private final double[][] scratch;
  private final int[] parent;
  private final int[] firstAggregate;
  private final Level next;
  private final boolean visitsTwice;
  private final LinearOperator coarseOperator;
  private final Vectors coarse;

  private final double[] rightSide;

  /** Ends in a spare 0, for the nodes of no aggregate. */
  private final double[] correction;

  private final double[] second;
  private final double[] product;

  Level(Network network, Job job) {
    this(network, job, 0);
  }

  /**
   * After each level that failed to shrink, blocks are larger and ties may be weaker, so the
   * hierarchy ends for any network.
   */
  private Level(Network network, Job job, int failures) {
    this.job = job;
    int size = network.size();
    int count = size < SERIAL_SIZE ? 1 : Math.max(1, 2 * (int) (Math.cbrt(size) / 16) >> failures);
    blocks = new Block[count];
    job.forEach(
        count,
        1,
        (worker, k, end) ->
            blocks[k] =
                new Block(
                    network, (int) ((long) size * k / count), (int) ((long) size * end / count)));
    scratch = new double[Math.min(count, job.threads())][size / count + 1];
    Coarsening coarsening =
        new Coarsening(network, blocks, Math.scalb(MINIMUM_TIE, -failures), job);
    parent = coarsening.parent;
    firstAggregate = coarsening.first;
    int coarseSize = coarsening.coarse.size();
    int nextFailures = coarseSize > 0.7 * size ? failures + 1 : 0;
    next = coarseSize == 0 ? null : new Level(coarsening.coarse, job, nextFailures);
    visitsTwice = next != null && next.next != null && coarseSize < 0.4 * size;
    coarseOperator = coarsening.coarse.operator(job);
    coarse = new Vectors(coarseSize, job);
    rightSide = coarse.create();
    correction = new double[coarseSize + 1];
    second = coarse.create();
    product = coarse.create();
  }

  /** x ≈ A⁻¹ b. */
  void cycle(double[] b, double[] x) {
    int count = blocks.length;
    job.forEach(count, 1, (worker, k, end) -> descend(k, b, x, scratch[worker]));
    if (next != null) {
      job.forEach(count, 1, (worker, k, end) -> blocks[k].restrictBorder(x, parent, rightSide));
      next.cycle(rightSide, correction);
    }
    if (visitsTwice) {
      accelerate();
    }
    job.forEach(count, 1, (worker, k, end) -> blocks[k].readBorder(x, parent, correction));
    job.forEach(count, 1, (worker, k, end) -> ascend(blocks[k], b, x, scratch[worker]));
  }

  private void descend(int k, double[] b, double[] x, double[] residual) {
    Block block = blocks[k];
    block.presmooth(b, x, residual);
    Arrays.fill(rightSide, firstAggregate[k], firstAggregate[k + 1], 0);
    for (int i = 0; i < block.size; i++) {
      int aggregate = parent[block.from + i];
      if (aggregate < coarse.length) {
        rightSide[aggregate] += residual[i];
      }
    }
  }

  private void ascend(Block block, double[] b, double[] x, double[] work) {
    for (int node = block.from; node < block.from + block.size; node++) {
      x[node] += correction[parent[node]];
    }
    block.postsmooth(b, x, work);
  }

  /** Takes the best mix, in energy, of the first coarse cycle and a second on what it left. */
  private void accelerate() {
    coarseOperator.apply(correction, product);
    double energy = coarse.dot(correction, product);
    if (!(energy > 0)) {
      return;
    }
    double step = coarse.dot(correction, rightSide) / energy;
    coarse.combine(-step, product, 1, rightSide);
    next.cycle(rightSide, second);
    double overlap = coarse.dot(second, product) / energy;
    coarseOperator.apply(second, product);
    double whole = coarse.dot(second, product);
    double fresh = whole - overlap * overlap * energy;
    double secondStep = fresh > 1e-10 * whole ? coarse.dot(second, rightSide) / fresh : 0;
    double firstStep = step - overlap * secondStep;
    coarse.combine(OVERCORRECTION * secondStep, second, OVERCORRECTION * firstStep, correction);
  }

  /**
   * Numbers the components that have no ground from 1, and gives all other nodes 0. Each shrinks to
   * one loose node on some level. The result has a spare 0 at its end.
   */
  int[] floatingComponents() {
    int[] above = next == null ? new int[1] : next.floatingComponents();
    int count = 0;
    for (int component : above) {
      count = Math.max(count, component);
    }
    int[] component = new int[parent.length + 1];
    for (Block block : blocks) {
      for (int node = block.from; node < block.from + block.size; node++) {
        component[node] = block.isLoose(node) ? ++count : above[parent[node]];
      }
    }
    return component;
  }
}
