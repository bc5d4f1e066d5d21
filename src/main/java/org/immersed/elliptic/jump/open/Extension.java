package org.immersed.elliptic.jump.open;

import java.util.Arrays;
import java.util.Map;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;
import org.immersed.transform.FastSizes;

/**
 * How the lines along one axis go on to fill the period of a Fourier transform: mirrored at a
 * closed edge, with zeros beyond an open one.
 */
final class Extension {
  final double spacing;

  /** Whether an end is open. If none is, each wave number is a problem of its own. */
  final boolean open;

  /** The offsets between a cell and a source or its mirror image are below this. */
  final int span;

  final int period;

  /** The wave numbers from 0 up that differ by more than their sign. */
  final int half;

  private final int cells;
  private final int lowSign;
  private final int highSign;

  Extension(Grid box, int axis, Map<Side, Edge> closed) {
    boolean flat = axis >= box.dimensions();
    Edge low = flat ? Edge.PERIODIC : closed.get(Side.of(axis, false));
    Edge high = flat ? Edge.PERIODIC : closed.get(Side.of(axis, true));
    spacing = box.spacing(axis);
    cells = box.size(axis);
    lowSign = mirrorSign(low);
    highSign = mirrorSign(high);
    open = low == null || high == null;
    span = low == null && high == null ? cells : 2 * cells;
    period =
        open
            ? 2 * FastSizes.atLeast(span)
            : cells * (low == Edge.PERIODIC ? 1 : low == high ? 2 : 4);
    half = period / 2 + 1;
  }

  private static int mirrorSign(Edge edge) {
    return edge == Edge.SEALED ? 1 : edge == Edge.FIXED ? -1 : 0;
  }

  /** Fills a period of complex pairs from the box's cells at its start. */
  void extend(double[] line) {
    Arrays.fill(line, 2 * cells, 2 * period, 0);
    mirror(line, highSign, cells, 2 * cells);
    if (open || period == 4 * cells) {
      mirror(line, lowSign, open ? cells : 2 * cells, period);
    }
  }

  private static void mirror(double[] line, int sign, int count, int end) {
    for (int i = 0; sign != 0 && i < count; i++) {
      line[2 * (end - 1 - i)] = sign * line[2 * i];
      line[2 * (end - 1 - i) + 1] = sign * line[2 * i + 1];
    }
  }

  /** The eigenvalue of the negative second difference at a wave number. */
  double level(int waveNumber) {
    double root = 2 * Math.sin(Math.PI * waveNumber / period) / spacing;
    return root * root;
  }

  int folded(int waveNumber) {
    return Math.min(waveNumber, period - waveNumber);
  }
}
