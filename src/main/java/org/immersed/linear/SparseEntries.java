package org.immersed.linear;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Collects the entries of a square matrix in any order. Repeated entries add up. */
public final class SparseEntries {
  private final DMatrixSparseTriplet entries;

  public SparseEntries(int size) {
    entries = new DMatrixSparseTriplet(size, size, 4 * size);
  }

  public void add(int row, int column, double value) {
    entries.addItem(row, column, value);
  }

  /** To an entry off the diagonal and its mirror image. */
  public void addPair(int row, int column, double value) {
    add(row, column, value);
    add(column, row, value);
  }

  public DMatrixSparseCSC toMatrix() {
    DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
    CommonOps_DSCC.duplicatesAdd(matrix, null);
    return matrix.copy();
  }
}
