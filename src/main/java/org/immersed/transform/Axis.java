package org.immersed.transform;

import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/** The second difference along one axis of a box: its size, its two edges and its eigenvalues. */
final class Axis {
  final int size;
  final double spacing;
  final boolean periodic;

  /** The value beyond the edge over the value inside it: −1 if fixed, otherwise 1. */
  final int lowMirror;

  final int highMirror;

  /** The third axis of a 2D grid is one sealed layer. */
  Axis(Grid grid, Edge[] edges, int axis) {
    boolean present = axis < grid.dimensions();
    Edge low = present ? edges[Side.of(axis, false).ordinal()] : Edge.SEALED;
    Edge high = present ? edges[Side.of(axis, true).ordinal()] : Edge.SEALED;
    periodic = low == Edge.PERIODIC;
    if (low == null || high == null || periodic != (high == Edge.PERIODIC)) {
      throw new IllegalArgumentException("An axis cannot have the edges " + low + " and " + high);
    }
    size = grid.size(axis);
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
      if (lowMirror < 0) {
        halfWaves = size - halfWaves;
      }
      double root = 2 * Math.sin(Math.PI * halfWaves / (2.0 * size)) / spacing;
      values[mode] = root * root;
    }
    return values;
  }
}
