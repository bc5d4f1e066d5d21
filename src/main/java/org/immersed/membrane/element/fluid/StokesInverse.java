package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.immersed.grid.Job;
import org.immersed.linear.LinearOperator;
import org.immersed.linear.SparseEntries;
import org.immersed.linear.SparseFactors;

/**
 * The factors of the Stokes matrix plus α times the mass, without the fixed unknowns. Rows and
 * columns are scaled to like size. A trace of compressibility makes it regular whatever the
 * boundary; the iterations that it serves take that out again.
 */
final class StokesInverse implements LinearOperator {
  private static final double TRACE = 1e-9;

  final double alpha;

  /** By unknown, the factor of its row; zero if it is fixed. */
  final double[] scales;

  private final int[] free;
  private final double[] work;
  private final SparseFactors factors;

  StokesInverse(Assembly assembly, int[] fixed, double alpha, Job job) {
    this.alpha = alpha;
    int size = assembly.stokes.numCols;
    int count = assembly.mass.numCols;
    scales = scales(assembly, fixed, alpha);
    free = IntStream.range(0, size).filter(unknown -> scales[unknown] > 0).toArray();
    work = new double[free.length];
    int[] rank = new int[size];
    double[][] places = new double[2][free.length];
    SparseEntries entries = new SparseEntries(free.length);
    for (int n = 0; n < free.length; n++) {
      rank[free[n]] = n;
      places[0][n] = assembly.places[0][free[n]];
      places[1][n] = assembly.places[1][free[n]];
      entries.add(n, n, free[n] < 2 * count ? 0 : -TRACE);
    }
    add(assembly.stokes, 0, 1, rank, entries);
    add(assembly.mass, 0, alpha, rank, entries);
    add(assembly.mass, count, alpha, rank, entries);
    factors = new SparseFactors(entries.toMatrix(), places, job);
  }

  /** Takes a residual whose rows are scaled to a correction of the unknowns. */
  @Override
  public void apply(double[] residual, double[] correction) {
    for (int n = 0; n < free.length; n++) {
      work[n] = residual[free[n]];
    }
    factors.apply(work, work);
    Arrays.fill(correction, 0, scales.length, 0);
    for (int n = 0; n < free.length; n++) {
      correction[free[n]] = scales[free[n]] * work[n];
    }
  }

  /** These give the viscous block and its Schur complement diagonals of about 1. */
  private static double[] scales(Assembly assembly, int[] fixed, double alpha) {
    DMatrixSparseCSC stokes = assembly.stokes;
    int count = assembly.mass.numCols;
    double[] scales = new double[stokes.numCols];
    for (int n = 0; n < 2 * count; n++) {
      scales[n] = 1 / Math.sqrt(stokes.get(n, n) + alpha * assembly.mass.get(n % count, n % count));
    }
    double[] unheld = scales.clone();
    for (int unknown : fixed) {
      scales[unknown] = 0;
    }
    for (int n = 2 * count; n < scales.length; n++) {
      double sum = 0;
      for (int entry = stokes.col_idx[n]; entry < stokes.col_idx[n + 1]; entry++) {
        sum += Math.pow(stokes.nz_values[entry] * unheld[stokes.nz_rows[entry]], 2);
      }
      scales[n] = 1 / Math.sqrt(sum);
    }
    return scales;
  }

  private void add(DMatrixSparseCSC block, int first, double factor, int[] rank, SparseEntries to) {
    for (int column = 0; column < block.numCols; column++) {
      for (int entry = block.col_idx[column]; entry < block.col_idx[column + 1]; entry++) {
        int row = first + block.nz_rows[entry];
        double scale = scales[row] * scales[first + column];
        if (scale > 0) {
          to.add(rank[row], rank[first + column], factor * scale * block.nz_values[entry]);
        }
      }
    }
  }
}
