package org.immersed.geometry;

import java.util.function.IntBinaryOperator;

/** Decides which way walls run where two labels cross like the squares of a chessboard. */
final class Saddles {
  private Saddles() {}

  /**
   * Whether {@code label} rather than {@code other} is drawn as joined across the low corner of
   * pixel (i, j). The one that is rarer nearby is, since it is the thin line.
   */
  static boolean joins(IntBinaryOperator labelAt, int i, int j, int label, int other) {
    int excess = 0;
    for (int v = j - 2; v < j + 2; v++) {
      for (int u = i - 2; u < i + 2; u++) {
        int found = labelAt.applyAsInt(u, v);
        excess += found == label ? 1 : found == other ? -1 : 0;
      }
    }
    return excess == 0 ? label > other : excess < 0;
  }
}
