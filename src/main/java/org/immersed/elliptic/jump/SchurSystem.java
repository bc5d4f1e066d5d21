package org.immersed.elliptic.jump;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldProblem;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.linear.Gmres;
import org.immersed.linear.LinearOperator;

/**
 * The Schur complement (24) of a group of bodies. It is never formed: a product costs one box solve
 * for each body.
 */
final class SchurSystem {
  private static final int MOST_ITERATIONS = 1000;
  private static final double LEAST_TOLERANCE = 1e-12;

  private final List<Body> bodies;
  private final Job job;
  private final int parts;
  private final WallEquations[] blocks;
  private final int size;

  /**
   * Nothing fixes the level of a floating group. Its walls then leak in proportion to its mean,
   * which makes the system regular and takes up what the grid leaves of the sources' imbalance.
   */
  private final boolean floating;

  private long cells;

  SchurSystem(List<Body> bodies, Job job) {
    this.bodies = bodies;
    this.job = job;
    parts = parts(bodies);
    blocks = new WallEquations[bodies.size()];
    forBodies(
        (task, b) -> blocks[b] = new WallEquations(new Potential(bodies.get(b), parts, task)));
    size = Arrays.stream(blocks).mapToInt(WallEquations::size).sum();
    Map<Integer, WallEquations> byPiece = new HashMap<>();
    for (WallEquations block : blocks) {
      byPiece.put(block.potential.body.piece, block);
      block.potential.patch.forRuns((row, from, to) -> cells += to - from);
    }
    int start = 0;
    for (WallEquations block : blocks) {
      block.connect(start, (parts - 1) * size, byPiece);
      start += block.size();
    }
    floating = Arrays.stream(blocks).noneMatch(WallEquations::anchors);
  }

  /** Waves are solved in complex numbers even if they are real, because their walls are lossy. */
  static int parts(List<Body> bodies) {
    FieldProblem problem = bodies.get(0).problem;
    return problem.isComplex() || bodies.stream().anyMatch(b -> b.shift.getReal() < 0) ? 2 : 1;
  }

  private void forBodies(ObjIntConsumer<Job> task) {
    Tasks.run(blocks.length, b -> bodies.get(b).box.cellCount(), job, task);
  }

  /** Solves to a relative residual, and hands the bodies' fields over. */
  void solve(double tolerance, Results results) {
    double[] unknowns = new double[parts * size];
    double[] rightSide = new double[parts * size];
    residuals(unknowns, true, rightSide);
    int iterations = 0;
    if (size > 0) {
      Arrays.setAll(rightSide, row -> -rightSide[row]);
      LinearOperator product = (x, y) -> residuals(x, false, y);
      Gmres gmres =
          parts == 1
              ? new Gmres(size, product, null, job)
              : Gmres.complex(size, product, null, job);
      try {
        iterations = gmres.solve(rightSide, unknowns, tightened(tolerance), MOST_ITERATIONS);
      } catch (SolverException stalled) {
        throw new SolverException(
            stalled.getMessage()
                + " Many touching objects and narrow gaps suit method=cut better.");
      }
      residuals(unknowns, true, rightSide);
    }
    if (floating) {
      results.markFloating();
    }
    Complex level = level();
    for (WallEquations block : blocks) {
      results.add(block.potential, level, iterations);
    }
  }

  /**
   * The flux in a poor conductor is a small part of the equations that it shares with a good one.
   */
  private double tightened(double tolerance) {
    DoubleSummaryStatistics range =
        bodies.stream().mapToDouble(b -> b.conductivity).summaryStatistics();
    return Math.max(
        tolerance * range.getMin() / range.getMax(), Math.min(tolerance, LEAST_TOLERANCE));
  }

  private void residuals(double[] unknowns, boolean loaded, double[] result) {
    forBodies(
        (task, b) -> {
          blocks[b].impose(unknowns);
          blocks[b].potential.evaluate(loaded, task);
        });
    Complex leak = level();
    forBodies((task, b) -> blocks[b].residuals(loaded, leak, result));
  }

  /** The mean of a floating group's field; zero for any other. */
  private Complex level() {
    double[] sums = new double[2];
    for (int part = 0; floating && part < parts; part++) {
      for (WallEquations block : blocks) {
        sums[part] += block.potential.cellSum(part);
      }
    }
    return new Complex(sums[0] / cells, sums[1] / cells);
  }
}
