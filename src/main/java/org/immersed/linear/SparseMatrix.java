package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/** A real matrix of any pattern, filled a row at a time. Repeated entries add up. */
public final class SparseMatrix {
  private final int[] start;
  private int[] column;
  private double[] value;
  private int rows;
  private int count;

  public SparseMatrix(int size) {
    start = new int[size + 1];
    column = new int[size + 16];
    value = new double[column.length];
  }

  /** To the row at hand. */
  public void add(int inColumn, double entry) {
    if (entry == 0) {
      return;
    }
    if (count == column.length) {
      column = Arrays.copyOf(column, count + count / 2);
      value = Arrays.copyOf(value, column.length);
    }
    column[count] = inColumn;
    value[count++] = entry;
  }

  public void endRow() {
    start[++rows] = count;
  }

  /** The product, in parallel. */
  public LinearOperator operator(Job job) {
    return (x, y) -> job.forEach(rows, 1 << 13, (worker, from, to) -> multiply(x, y, from, to));
  }

  private void multiply(double[] x, double[] y, int from, int to) {
    for (int row = from; row < to; row++) {
      double sum = 0;
      for (int entry = start[row]; entry < start[row + 1]; entry++) {
        sum += value[entry] * x[column[entry]];
      }
      y[row] = sum;
    }
  }
}
