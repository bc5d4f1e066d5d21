package org.immersed.geometry;

import org.immersed.grid.Grid;

/** Steps from cell to cell, which wrap round periodic axes and stop at other borders. */
final class Lattice {
  /** The neighbour of a cell at a border that is not periodic. */
  static final int NONE = -1;

  final Grid grid;
  final int dimensions;
  final int[] size = new int[3];
  final int[] stride = new int[3];
  final double[] spacing = new double[3];
  final boolean[] periodic = new boolean[3];

  Lattice(Grid grid, boolean[] wraps) {
    this.grid = grid;
    dimensions = grid.dimensions();
    for (int axis = 0; axis < 3; axis++) {
      size[axis] = grid.size(axis);
      stride[axis] = grid.stride(axis);
      spacing[axis] = grid.spacing(axis);
      periodic[axis] = axis < Math.min(dimensions, wraps.length) && wraps[axis];
    }
  }

  Lattice(Geometry geometry) {
    this(
        geometry.grid(),
        new boolean[] {geometry.isPeriodic(0), geometry.isPeriodic(1), geometry.isPeriodic(2)});
  }

  /** The next cell along an axis from a cell at {@code position} on it. */
  int next(int cell, int axis, int position) {
    if (position + 1 < size[axis]) {
      return cell + stride[axis];
    }
    return periodic[axis] ? cell - position * stride[axis] : NONE;
  }

  int previous(int cell, int axis, int position) {
    if (position > 0) {
      return cell - stride[axis];
    }
    return periodic[axis] ? cell + (size[axis] - 1) * stride[axis] : NONE;
  }

  /** Finds a cell's position along each axis. */
  void locate(int cell, int[] position) {
    int row = cell / size[0];
    position[0] = cell - row * size[0];
    position[2] = row / size[1];
    position[1] = row - position[2] * size[1];
  }

  /** The position that stands for one beyond the border: wrapped if periodic, else the nearest. */
  int fold(int axis, int position) {
    if (position >= 0 && position < size[axis]) {
      return position;
    }
    return periodic[axis] ? Math.floorMod(position, size[axis]) : position < 0 ? 0 : size[axis] - 1;
  }

  /** The cell at folded positions. */
  int cell(int i, int j, int k) {
    return fold(0, i) + stride[1] * fold(1, j) + stride[2] * fold(2, k);
  }

  /** The shortest equivalent of an offset along an axis, in cells. */
  double shortest(int axis, double offset) {
    return periodic[axis] ? offset - size[axis] * Math.rint(offset / size[axis]) : offset;
  }
}
