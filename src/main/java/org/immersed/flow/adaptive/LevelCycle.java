package org.immersed.flow.adaptive;

import java.util.Arrays;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * One cycle of the fast adaptive composite method for (shift − Δ) e = r. The residual goes down to
 * the base, where transforms solve it. On the way up each level is smoothed, with its ghosts taken
 * from the correction below.
 */
final class LevelCycle {
  private static final int SWEEPS = 2;

  /** Above this shift × h², a value hardly feels its neighbours, and one sweep is a solve. */
  private static final double LOCAL = 24;

  private final Job job;
  private final Field base;

  /** For the velocity and for the pressure, so that each keeps its shift. */
  private final BoxSolver[] solvers = new BoxSolver[2];

  LevelCycle(Grid grid, Job job) {
    this.job = job;
    base = new Field(grid);
    Edge[] edges = new Edge[6];
    Arrays.fill(edges, Edge.PERIODIC);
    Arrays.setAll(solvers, index -> new BoxSolver(grid, edges, 0, job));
  }

  /**
   * The residual is zero where it is not valid, and is spoiled. Its mean is divided by {@code
   * meanShift} in place of the shift.
   */
  void solve(
      Hierarchy hierarchy, int kind, double shift, double meanShift, double[][] r, double[][] e) {
    Level[] levels = hierarchy.levels;
    if (shift > LOCAL * Math.pow(hierarchy.finest().grid.minSpacing(), -2)) {
      for (int level = 0; level < levels.length; level++) {
        double[] guess = e[level];
        double[] residual = r[level];
        for (int cell = 0; cell < guess.length; cell++) {
          guess[cell] = residual[cell] * (1 / shift);
        }
        sweep(levels[level], kind, shift, residual, guess);
      }
      return;
    }
    for (int level = levels.length - 1; level > 0; level--) {
      hierarchy.transfers[level].addResidual(kind, r[level], r[level - 1]);
    }
    solveBase(solvers[kind / Level.CENTRE], shift, meanShift, r[0], e[0]);
    for (int level = 1; level < levels.length; level++) {
      Transfer transfer = hierarchy.transfers[level];
      int[] cells = levels[level].owned[kind];
      double[] coarse = e[level - 1];
      double[] fine = e[level];
      job.forEach(
          cells.length,
          Differences.GRAIN,
          (worker, from, to) -> {
            for (int at = from; at < to; at++) {
              fine[cells[at]] = transfer.linear(kind, cells[at], coarse);
            }
          });
      transfer.ghosts[kind].read(coarse);
      for (int sweep = 0; sweep < SWEEPS; sweep++) {
        transfer.ghosts[kind].fill(fine);
        sweep(levels[level], kind, shift, r[level], fine);
      }
    }
  }

  private void solveBase(BoxSolver solver, double shift, double meanShift, double[] r, double[] e) {
    double sum = 0;
    for (double value : r) {
      sum += value;
    }
    double mean = sum / r.length;
    int width = base.grid().size(0);
    for (int row = 0; row < base.grid().rowCount(); row++) {
      double[] values = base.row(row);
      for (int i = 0; i < width; i++) {
        values[i] = r[row * width + i] - mean;
      }
    }
    // A shift too small to matter would only blow up the rounding of the mean.
    solver.setShift(shift < 1e-6 * meanShift ? 0 : shift);
    solver.solve(base);
    double level = mean / meanShift;
    for (int row = 0; row < base.grid().rowCount(); row++) {
      double[] values = base.row(row);
      for (int i = 0; i < width; i++) {
        e[row * width + i] = values[i] + level;
      }
    }
  }

  /** Red-black Gauss-Seidel. */
  private void sweep(Level level, int kind, double shift, double[] r, double[] e) {
    int[] cells = level.owned[kind];
    double x = level.stiffness(0);
    double y = level.stiffness(1);
    double z = level.stiffness(2);
    double inverse = 1 / (shift + 2 * (x + y + z));
    for (int colour = 0; colour < 2; colour++) {
      int first = colour * level.firstBlack[kind];
      job.forEach(
          colour == 0 ? level.firstBlack[kind] : cells.length - first,
          Differences.GRAIN,
          (worker, from, to) -> {
            for (int at = first + from; at < first + to; at++) {
              int cell = cells[at];
              e[cell] = inverse * (r[cell] + Differences.around(level, e, cell, x, y, z));
            }
          });
    }
  }
}
