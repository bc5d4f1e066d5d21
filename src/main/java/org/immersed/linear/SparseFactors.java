package org.immersed.linear;

import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;

/**
 * The inverse of a sparse matrix, by EJML's LU factorisation in the order of a nested dissection.
 * The pattern must be symmetric and the rows of like size. It serves one caller at a time.
 *
 * <p>EJML pivots on the largest entry of a column, which would undo the order. So rows are weighted
 * by powers of two that fall steeply from each separator to the next: pivots then come from the
 * separator at hand, unless it is singular.
 */
public final class SparseFactors implements LinearOperator {
  private static final int BITS_PER_LEVEL = 40;
  private static final int BITS_IN_ALL = 800;

  private final int[] order;
  private final int[] pivot;
  private final double[] weight;
  private final DMatrixSparseCSC lower;
  private final DMatrixSparseCSC upper;
  private final double[] work;

  /** {@code places} holds the unknowns' coordinates, an array for each axis. */
  public SparseFactors(DMatrixSparseCSC matrix, double[][] places, Job job) {
    int size = matrix.numCols;
    Dissection dissection = new Dissection(matrix, places);
    order = dissection.order;
    int deepest = Arrays.stream(dissection.depth).max().orElse(0);
    int bits = Math.min(BITS_PER_LEVEL, BITS_IN_ALL / (deepest + 1));
    weight = new double[size];
    Arrays.setAll(weight, row -> Math.scalb(1.0, bits * (dissection.depth[row] - deepest / 2)));
    DMatrixSparseCSC ordered = matrix.createLike();
    int[] rank = new int[size];
    CommonOps_DSCC.permutationInverse(order, rank, size);
    CommonOps_DSCC.permute(rank, matrix, order, ordered);
    CommonOps_DSCC.multRows(weight, 0, ordered);
    LuUpLooking_DSCC factors = new LuUpLooking_DSCC(null);
    if (!awaited(new FutureTask<>(() -> factors.decompose(ordered)), job)) {
      throw new SolverException("The equations have no single solution. Check the conditions.");
    }
    pivot = factors.getPinv();
    lower = factors.getL();
    upper = factors.getU();
    work = new double[size];
  }

  /** The numbers in both factors. */
  public int fill() {
    return lower.nz_length + upper.nz_length;
  }

  /** Here x and b may be the same array. */
  @Override
  public void apply(double[] b, double[] x) {
    for (int row = 0; row < order.length; row++) {
      work[pivot[row]] = weight[row] * b[order[row]];
    }
    TriangularSolver_DSCC.solveL(lower, work);
    TriangularSolver_DSCC.solveU(upper, work);
    for (int row = 0; row < order.length; row++) {
      x[order[row]] = work[row];
    }
  }

  /** The library cannot be interrupted, so it runs aside and a cancelled job leaves it behind. */
  private static boolean awaited(FutureTask<Boolean> task, Job job) {
    Thread thread = new Thread(task, "Immersed factorisation");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      try {
        return task.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException running) {
        job.checkCancelled();
      } catch (InterruptedException stop) {
        Thread.currentThread().interrupt();
        throw new CancelledException();
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof Error) {
          throw (Error) failure.getCause();
        }
        throw new IllegalStateException(failure.getCause());
      }
    }
  }
}
