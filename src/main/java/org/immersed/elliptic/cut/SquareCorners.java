package org.immersed.elliptic.cut;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * Where a wall of given value runs along the pixels' faces and turns a square corner into the
 * solved region, the field goes as r^(2/3), and plain differences let too little flux through. That
 * error spreads everywhere. Strengthening the two faces at the corner removes it.
 */
final class SquareCorners {
  /** The gain at which r^(2/3) sin(2θ/3) has no error far from its corner, on square cells. */
  private static final double GAIN = 0.405;

  /** How exactly a wall must lie on the faces, and the cells be square. */
  private static final double EXACTLY = 1e-3;

  private SquareCorners() {}

  /** The factor on the conductance from a cell to the wall on one of its sides. */
  static double gain(Geometry geometry, int cell, Side side) {
    Grid grid = geometry.grid();
    int behind = beside(geometry, cell, side);
    if (!isOnFace(geometry, cell, behind)) {
      return 1;
    }
    double gain = 1;
    for (Side aside : Side.of(grid)) {
      if (aside.axis() != side.axis()
          && Math.abs(grid.spacing(aside.axis()) / grid.spacing(side.axis()) - 1) < EXACTLY) {
        int round = beside(geometry, behind, aside);
        boolean open =
            geometry.label(round) == geometry.label(cell)
                && geometry.label(beside(geometry, cell, aside)) == geometry.label(cell);
        gain += open && isOnFace(geometry, round, behind) ? GAIN : 0;
      }
    }
    return gain;
  }

  private static boolean isOnFace(Geometry geometry, int cell, int behind) {
    return Math.abs(geometry.crossing(cell, behind) - 0.5) < EXACTLY;
  }

  private static int beside(Geometry geometry, int cell, Side side) {
    int position = geometry.grid().position(cell, side.axis());
    int next = geometry.fold(side.axis(), position + (side.isHigh() ? 1 : -1));
    return cell + (next - position) * geometry.grid().stride(side.axis());
  }
}
