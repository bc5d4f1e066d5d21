package org.immersed.potential;

import java.util.Map;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;

/** The two edges of the image along one axis, and the cells that stand for those just beyond. */
final class Ends {
  final int axis;

  private final int size;

  /** Null where open. */
  private final Edge low;

  private final Edge high;

  Ends(Grid image, int axis, Map<Side, Edge> closed) {
    this.axis = axis;
    size = image.size(axis);
    low = closed.get(Side.of(axis, false));
    high = closed.get(Side.of(axis, true));
  }

  /** Beyond an open edge a position stands for itself. */
  int standIn(int position) {
    return passed(position) == null ? position : standIn(image(position));
  }

  /** The value at a position over that at its stand-in. */
  int valueSign(int position) {
    return passed(position) == null
        ? 1
        : (passed(position) == Edge.FIXED ? -1 : 1) * valueSign(image(position));
  }

  /** The same for the slope along the axis. */
  int slopeSign(int position) {
    return passed(position) == null
        ? 1
        : (passed(position) == Edge.SEALED ? -1 : 1) * slopeSign(image(position));
  }

  private Edge passed(int position) {
    return position < 0 ? low : position >= size ? high : null;
  }

  private int image(int position) {
    return low == Edge.PERIODIC
        ? Math.floorMod(position, size)
        : (position < 0 ? 0 : 2 * size) - 1 - position;
  }
}
