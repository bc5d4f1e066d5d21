package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * One level of the cycle: smooth, correct on the next level, smooth back. A step between aggregates
 * has too much energy, so one coarse cycle B corrects too little, and more so with each level. As
 * in Axelsson and Vassilevski's "Algebraic multilevel preconditioning methods", two cycles make the
 * polynomial p(t) = GAIN t (ROOT − t) in t = B A, which lifts small eigenvalues 3.5 times and keeps
 * all between 0 and TOP. The cycle is thus linear, symmetric and positive.
 */
final class Level {
  /** A level with fewer nodes is one block. */
  static final int SERIAL_SIZE = 1 << 14;

  private static final double TOP = 1.15;
  private static final double ROOT = TOP + 0.15;
  private static final double GAIN = 4 * TOP / (ROOT * ROOT);

  private static final double MINIMUM_TIE = 0.2;

  /** The most nodes in work at once during set-up, where each takes about 150 bytes. */
  private static final int SETUP_NODES = 1 << 22;

  private final Block[] blocks;
  private final double[][] scratch;
  private final int[] parent;
  private final int[] firstAggregate;
  private final Level next;
  private final boolean visitsTwice;

  /** The passes of a cycle, in their order. */
  private final VectorLoop descent;

  private final VectorLoop borderRestriction;
  private final VectorLoop coarseResidual;
  private final VectorLoop borderReading;
  private final VectorLoop ascent;

  private final double[] rightSide;

  /** Ends in a spare 0, for the nodes of no aggregate. */
  private final double[] correction;

  /** After each level that failed to shrink, ties may be weaker, so the hierarchy always ends. */
  private Level(Graph graph, Aggregation[] work, Job job, int failures) {
    Job builders = new Job(work.length, job.monitor());
    Coarsening coarsening =
        new Coarsening(graph, Math.scalb(MINIMUM_TIE, -failures), work, builders);
    blocks = coarsening.blocks;
    parent = coarsening.parent;
    firstAggregate = coarsening.first;
    int coarseSize = coarsening.coarse.size();
    int nextFailures = coarseSize > 0.7 * graph.size() ? failures + 1 : 0;
    next = coarseSize == 0 ? null : new Level(coarsening.coarse, work, job, nextFailures);
    visitsTwice = next != null && next.next != null && coarseSize < 0.4 * graph.size();
    int largest = Arrays.stream(blocks).mapToInt(block -> block.size).max().orElse(0);
    scratch = new double[Math.min(blocks.length, job.threads())][largest + 1];
    int borderLinks = Arrays.stream(blocks).mapToInt(block -> block.border.node.length).sum();
    // The borders are one task if they are too little work to share.
    int borderGrain = borderLinks < SERIAL_SIZE ? blocks.length : 1;
    rightSide = new double[coarseSize];
    correction = new double[coarseSize + 1];
    int count = blocks.length;
    descent =
        new VectorLoop(job, count, 1, (b, x, worker, k, end) -> descend(k, b, x, scratch[worker]));
    borderRestriction =
        new VectorLoop(
            job, count, borderGrain, (b, x, worker, from, to) -> restrictBorders(x, from, to));
    coarseResidual =
        new VectorLoop(
            job,
            visitsTwice ? next.blocks.length : 0,
            1,
            (b, x, worker, k, end) -> next.blocks[k].residual(GAIN * ROOT, b, GAIN, x));
    borderReading =
        new VectorLoop(
            job, count, borderGrain, (b, x, worker, from, to) -> readBorders(x, from, to));
    ascent =
        new VectorLoop(
            job, count, 1, (b, x, worker, k, end) -> ascend(blocks[k], b, x, scratch[worker]));
  }

  /** The finest level, with all the others behind it. */
  static Level of(Network network, Job job) {
    Graph graph = Graph.of(network);
    int affordable = Math.max(2, SETUP_NODES / (graph.bounds[1] + 1));
    Aggregation[] work = new Aggregation[Math.min(job.threads(), affordable)];
    Arrays.setAll(work, worker -> new Aggregation());
    return new Level(graph, work, job, 0);
  }

  /** Each node's aggregate; {@link #coarseSize} for a node in none. */
  int[] parent() {
    return parent;
  }

  int coarseSize() {
    return rightSide.length;
  }

  /** Null on the last level. */
  Level next() {
    return next;
  }

  /** x ≈ A⁻¹ b. */
  void cycle(double[] b, double[] x) {
    descent.apply(b, x);
    if (next != null) {
      borderRestriction.apply(b, x);
      next.cycle(rightSide, correction);
    }
    if (visitsTwice) {
      coarseResidual.apply(rightSide, correction);
      next.cycle(rightSide, correction);
    }
    borderReading.apply(b, x);
    ascent.apply(b, x);
  }

  private void descend(int k, double[] b, double[] x, double[] residual) {
    blocks[k].presmooth(b, x, residual);
    Arrays.fill(rightSide, firstAggregate[k], firstAggregate[k + 1], 0);
    restrict(residual, blocks[k].from, blocks[k].size);
  }

  private void restrict(double[] residual, int from, int size) {
    for (int i = 0; i < size; i++) {
      int aggregate = parent[from + i];
      if (aggregate < rightSide.length) {
        rightSide[aggregate] += residual[i];
      }
    }
  }

  private void restrictBorders(double[] x, int from, int to) {
    for (int k = from; k < to; k++) {
      blocks[k].border.restrict(x, parent, rightSide);
    }
  }

  private void readBorders(double[] x, int from, int to) {
    for (int k = from; k < to; k++) {
      blocks[k].border.read(x, parent, correction);
    }
  }

  private void ascend(Block block, double[] b, double[] x, double[] work) {
    prolong(x, block.from, block.from + block.size);
    block.postsmooth(b, x, work);
  }

  private void prolong(double[] x, int from, int to) {
    for (int node = from; node < to; node++) {
      x[node] += correction[parent[node]];
    }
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
