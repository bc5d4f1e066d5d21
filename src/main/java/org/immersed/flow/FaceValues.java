package org.immersed.flow;

import org.immersed.grid.Grid;

/**
 * A staggered vector field, as a delta kernel sees it. Entry (axis, i, j, k) is that component on
 * the low face of cell (i, j, k) across that axis. Positions may lie outside the box: they wrap
 * round a periodic axis, and otherwise read as zero and swallow what is added.
 */
public interface FaceValues {
  /** The lattice; for an adaptive fluid, the finest one. */
  Grid grid();

  boolean isPeriodic(int axis);

  double get(int axis, int i, int j, int k);

  /** Not for several threads at once. */
  void add(int axis, int i, int j, int k, double amount);

  /** Fills an array with the entries from i on. */
  default void getRow(int axis, int i, int j, int k, double[] values) {
    for (int at = 0; at < values.length; at++) {
      values[at] = get(axis, i + at, j, k);
    }
  }

  /** Adds an array to the entries from i on. */
  default void addRow(int axis, int i, int j, int k, double[] amounts) {
    for (int at = 0; at < amounts.length; at++) {
      add(axis, i + at, j, k, amounts[at]);
    }
  }
}
