package org.immersed.transform;

import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/** The second difference along one axis of a box: its size, its two edges and its eigenvalues. */
final class Axis {
  final int size;
  final double spacing;
  final boolean periodic;
  final boolean staggered;

  /** The cells between the two edges: one more than the unknowns if these lie on faces. */
  final int cells;

  /** The value beyond the edge over the value inside it: −1 if fixed, otherwise 1. */
  final int lowMirror;

  final int highMirror;

  /** The third axis of a 2D grid is one sealed layer. */
  Axis(Grid grid, Edge[] edges, int axis) {
    boolean present = axis < grid.dimensions();
    Edge low = present ? edges[Side.of(axis, false).ordinal()] : Edge.SEALED;
    Edge high = present ? edges[Side.of(axis, true).ordinal()] : Edge.SEALED;
    periodic = low == Edge.PERIODIC;
    staggered = low == Edge.STAGGERED;
    if (low == null
        || high == null
        || periodic != (high == Edge.PERIODIC)
        || staggered != (high == Edge.STAGGERED)) {
      throw new IllegalArgumentException("An axis cannot have the edges " + low + " and " + high);
    }
    size = grid.size(axis);
    cells = staggered ? size + 1 : size;
    spacing = grid.spacing(axis);
    lowMirror = low == Edge.FIXED ? -1 : 1;
    highMirror = high == Edge.FIXED ? -1 : 1;
  }

  /** Whether one edge is fixed and the other sealed. */
  boolean isMixed() {
    return lowMirror != highMirror;
  }

  /** The eigenvalues of −d²/dx², in the order in which {@link AxisTransform} leaves the modes. */
  double[] eigenvalues() {
    double[] values = new double[size];
    for (int mode = 0; mode < size; mode++) {
      double halfWaves = periodic ? 2 * Math.min(mode, size - mode) : mode + (isMixed() ? 0.5 : 0);
      if (lowMirror < 0 || staggered && mode == 0) {
        halfWaves = size - halfWaves;
      }
      double root = 2 * Math.sin(Math.PI * halfWaves / (2.0 * cells)) / spacing;
      values[mode] = root * root;
    }
    return values;
  }
}
