package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;

/** Turns rows of cells into nodes, faces and wall patches. Each thread has its own. */
abstract class Cutter {
  final Geometry geometry;
  final Region region;
  final Grid grid;
  final int sides;

  /** The position of the cell at hand. */
  final int[] position = new int[3];

  final MeshPart part = new MeshPart();

  /** Area over distance for a whole face across each axis. */
  private final double[] wholeWeight = new double[3];

  Cutter(Geometry geometry, Region region) {
    this.geometry = geometry;
    this.region = region;
    grid = geometry.grid();
    sides = 2 * grid.dimensions();
    for (int axis = 0; axis < 3; axis++) {
      wholeWeight[axis] = grid.faceArea(axis) / grid.spacing(axis);
    }
  }

  /** Adds the cells of the row at {@link #position}, which starts at {@code firstCell}. */
  abstract void cutRow(int firstCell);

  final MeshPart cutRows(int from, int to) {
    part.clear();
    for (int row = from; row < to; row++) {
      position[1] = row % grid.size(1);
      position[2] = row / grid.size(1);
      cutRow(row * grid.size(0));
    }
    return part.trimmed();
  }

  /** Whether the cell at hand has a side on the image's border, with nothing beyond it. */
  final boolean atBorder(int side) {
    int axis = side >> 1;
    return position[axis] == (side & 1) * (grid.size(axis) - 1) && !geometry.isPeriodic(axis);
  }

  /** Opens a face of the newest node to the node that holds {@code pixel} of the next block. */
  final void addFace(int side, double fraction, int pixel) {
    int axis = side >> 1;
    if (atBorder(side)) {
      part.addBorder(side, fraction * grid.faceArea(axis));
    } else if (grid.size(axis) > 1) {
      part.addLink(side, pixel, fraction * wholeWeight[axis]);
    }
  }
}
