package org.immersed.potential;

import java.io.Serializable;

/** The least and the greatest position of some cells along each axis. */
final class Bounds implements Serializable {
  private static final long serialVersionUID = 1L;

  final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
  final int[] high = {Integer.MIN_VALUE, Integer.MIN_VALUE, Integer.MIN_VALUE};

  void include(int axis, int least, int greatest) {
    low[axis] = Math.min(low[axis], least);
    high[axis] = Math.max(high[axis], greatest);
  }

  void include(Bounds other) {
    for (int axis = 0; axis < 3; axis++) {
      include(axis, other.low[axis], other.high[axis]);
    }
  }

  boolean isEmpty() {
    return low[0] > high[0];
  }
}
