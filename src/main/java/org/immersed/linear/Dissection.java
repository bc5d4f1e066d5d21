package org.immersed.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A fill-reducing order for unknowns that have places in a plane (George, "Nested dissection of a
 * regular finite element mesh"). Each part is cut across an axis where that severs least, and the
 * separator is numbered after both halves.
 */
final class Dissection {
  private static final int LEAF = 6;
  private static final double LEAST_SHARE = 0.25;

  /** The unknowns in the order of their elimination. */
  final int[] order;

  /** By place in the order, how many separators lie above. */
  final int[] depth;

  private final DMatrixSparseCSC pattern;
  private final double[][] places;

  /** By unknown, the start in the order of the part that it is in; −1 once it is numbered. */
  private final int[] part;

  /** By axis and unknown, the farthest place of a neighbour in its part. */
  private final double[][] reach;

  Dissection(DMatrixSparseCSC symmetricPattern, double[][] places) {
    pattern = symmetricPattern;
    this.places = places;
    int size = pattern.numCols;
    order = new int[size];
    Arrays.setAll(order, unknown -> unknown);
    depth = new int[size];
    part = new int[size];
    reach = new double[places.length][size];
    divide(0, size, 0);
  }

  private void divide(int from, int to, int level) {
    Cut best = new Cut();
    for (int axis = 0; axis < places.length && to - from > LEAF; axis++) {
      tryCuts(axis, from, to, best);
    }
    int end = from;
    if (best.cost < Double.POSITIVE_INFINITY) {
      int middle = gather(from, to, reach[best.axis], best.at, true);
      end = gather(middle, to, places[best.axis], best.at, false);
      mark(middle, end, middle);
      mark(end, to, -1);
      divide(from, middle, level + 1);
      divide(middle, end, level + 1);
    }
    mark(end, to, -1);
    Arrays.fill(depth, end, to, level);
  }

  /** A cut at c takes as its separator the unknowns with place ≤ c < reach. */
  private void tryCuts(int axis, int from, int to, Cut best) {
    int size = to - from;
    double[] starts = new double[size];
    double[] ends = new double[size];
    for (int n = 0; n < size; n++) {
      int unknown = order[from + n];
      double farthest = places[axis][unknown];
      starts[n] = farthest;
      for (int entry = pattern.col_idx[unknown]; entry < pattern.col_idx[unknown + 1]; entry++) {
        int other = pattern.nz_rows[entry];
        if (part[other] == from && places[axis][other] > farthest) {
          farthest = places[axis][other];
        }
      }
      ends[n] = farthest;
      reach[axis][unknown] = farthest;
    }
    Arrays.sort(starts);
    Arrays.sort(ends);
    int low = 0;
    for (int begun = 1; begun < size; begun++) {
      while (low < size && ends[low] <= starts[begun - 1]) {
        low++;
      }
      int high = size - begun;
      double cost = (begun - low) / ((double) low * high);
      boolean even = Math.max(low, high) <= (1 - LEAST_SHARE) * size;
      if (starts[begun] > starts[begun - 1] && even && cost < best.cost) {
        best.cost = cost;
        best.axis = axis;
        best.at = starts[begun - 1];
      }
    }
  }

  /** Brings to the front the unknowns on one side of a bound, and returns where they end. */
  private int gather(int from, int to, double[] value, double bound, boolean below) {
    int end = from;
    for (int n = from; n < to; n++) {
      int unknown = order[n];
      if (value[unknown] <= bound == below) {
        order[n] = order[end];
        order[end++] = unknown;
      }
    }
    return end;
  }

  private void mark(int from, int to, int value) {
    for (int n = from; n < to; n++) {
      part[order[n]] = value;
    }
  }

  private static final class Cut {
    private double cost = Double.POSITIVE_INFINITY;
    private int axis;
    private double at;
  }
}
