package org.immersed.diffusion;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.immersed.grid.Job;
import org.immersed.grid.State;
import org.immersed.linear.Anderson;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.KrylovSolver;
import org.immersed.linear.LinearOperator;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/**
 * Backward Euler stages, (M / γ + K) x = M start / γ + b. One multigrid hierarchy serves all stages
 * of about the same length. With a conservative scheme, what the iterations leave of each region's
 * balance is then put right by a constant, so totals hold to rounding whatever the tolerance.
 */
final class ImplicitSolver {
  /** The hierarchy is kept for stages this many times longer or shorter than its own. */
  private static final double RANGE = 1.7;

  private static final int MOST_ITERATIONS = 1000;
  private static final int GRAIN = 1 << 14;

  private final double[] volumes;
  private final boolean conserves;
  private final double tolerance;
  private final Job job;
  private final double[] rightSide;
  private final double[] work;

  private Balance balance;
  private double length;
  private Network built;
  private double builtLength;
  private Multigrid multigrid;
  private KrylovSolver solver;
  private boolean symmetric;

  /** Each node's region; and per region, its volume and what K takes from a level of 1. */
  private int[] region;

  private double[] regionVolume;
  private double[] regionLoss;
  private int regionCount;

  private long iterations;

  ImplicitSolver(double[] volumes, boolean conserves, double tolerance, Job job) {
    this.volumes = volumes;
    this.conserves = conserves;
    this.tolerance = tolerance;
    this.job = job;
    rightSide = new double[volumes.length];
    work = new double[volumes.length];
  }

  long iterations() {
    return iterations;
  }

  /** {@code lasting} is K if it is the same in all steps, whose hierarchy is then built again. */
  void checkpoint(State state, Balance lasting) {
    iterations = state.count("iterations", iterations);
    double typical = state.number("built length", builtLength);
    if (state.isRestoring() && lasting != null && typical > 0) {
      prepare(lasting, typical);
    }
  }

  /** Takes K for the stages that follow, whose lengths are near {@code typical}. */
  void prepare(Balance equations, double typical) {
    balance = equations;
    boolean same = built == equations.network;
    if (!same || Math.max(typical / builtLength, builtLength / typical) > RANGE) {
      built = equations.network;
      builtLength = typical;
      double[] ground = new double[volumes.length];
      Arrays.setAll(ground, node -> built.ground(node) + volumes[node] / typical);
      multigrid = null;
      multigrid = new Multigrid(built.withGround(ground), job);
    }
    if (solver == null || symmetric != equations.symmetric) {
      symmetric = equations.symmetric;
      LinearOperator cycle = (b, x) -> multigrid.apply(b, x);
      solver =
          symmetric
              ? new ConjugateGradients(volumes.length, this::multiply, cycle, job)
              : new Anderson(volumes.length, this::multiply, cycle, job);
    }
    if (conserves && !same) {
      region = built.components();
      regionCount = Arrays.stream(region).max().orElse(-1) + 1;
      regionVolume = byRegion(volumes);
      Arrays.fill(rightSide, 1);
      equations.loss.apply(rightSide, work);
      regionLoss = byRegion(work);
    }
  }

  /** Improves the guess x for a stage of length γ. */
  void solve(double stage, double[] start, IntToDoubleFunction supply, double[] x) {
    length = stage;
    job.forEach(
        x.length,
        GRAIN,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            rightSide[node] = volumes[node] * start[node] / stage + supply.applyAsDouble(node);
          }
        });
    iterations += solver.solve(rightSide, x, tolerance, MOST_ITERATIONS);
    if (conserves) {
      balance.loss.apply(x, work);
      for (int node = 0; node < x.length; node++) {
        work[node] =
            volumes[node] * (start[node] - x[node]) / stage
                + supply.applyAsDouble(node)
                - work[node];
      }
      double[] shift = byRegion(work);
      Arrays.setAll(shift, each -> shift[each] / (regionVolume[each] / stage + regionLoss[each]));
      for (int node = 0; node < x.length; node++) {
        x[node] += shift[region[node]];
      }
    }
  }

  private void multiply(double[] x, double[] y) {
    balance.loss.apply(x, y);
    double rate = 1 / length;
    job.forEach(
        x.length,
        GRAIN,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            y[node] += rate * volumes[node] * x[node];
          }
        });
  }

  private double[] byRegion(double[] values) {
    double[] sums = new double[regionCount];
    for (int node = 0; node < values.length; node++) {
      sums[region[node]] += values[node];
    }
    return sums;
  }
}
