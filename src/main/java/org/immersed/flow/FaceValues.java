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
}
