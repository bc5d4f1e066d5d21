package org.immersed.flow.adaptive;

import java.util.Arrays;

/** Carries values between a level and the one below it. */
final class Transfer {
  private static final int LOW_CORNER = 0b10101;

  final Ghosts[] ghosts = new Ghosts[Level.KINDS];

  /** By fine cell. */
  final int[] parents;

  /** By kind, the first of the fine values that lie on each coarse one. */
  final int[][] eldest = new int[Level.KINDS][];

  private final Level fine;
  private final Level coarse;

  /** Covers the coarse cells. */
  Transfer(Level fine, Level coarse) {
    this.fine = fine;
    this.coarse = coarse;
    parents = new int[fine.size];
    fine.forEach((cell, i, j, k) -> parents[cell] = coarse.cell(i / 2, j / 2, k / 2));
    for (int kind = 0; kind < Level.KINDS; kind++) {
      ghosts[kind] = new Ghosts(kind, fine, coarse);
      eldest[kind] =
          Arrays.stream(fine.owned[kind])
              .filter(cell -> (fine.places[cell] & LOW_CORNER) == 0)
              .toArray();
    }
    for (int cell : eldest[Level.CENTRE]) {
      coarse.cover(parents[cell]);
    }
  }

  /** Sets what is covered to the mean of the fine values, which conserves the flux. */
  void average(int kind, double[] values, double[] coarseValues) {
    int[] first = fine.after[kind == 0 ? 1 : 0];
    int[] second = fine.after[kind == 2 ? 1 : 2];
    for (int cell : eldest[kind]) {
      double mean = square(values, cell, first, second);
      if (kind == Level.CENTRE) {
        mean = (mean + square(values, fine.after[1][cell], first, second)) / 2;
      }
      coarseValues[parents[cell]] = mean;
    }
  }

  private static double square(double[] values, int cell, int[] first, int[] second) {
    int next = first[cell];
    return (values[cell] + values[next] + values[second[cell]] + values[second[next]]) / 4;
  }

  /** Turns those means into point values of third order, by the curvature within each tile. */
  void sharpen(int kind, double[] values, double[] coarseValues) {
    for (int cell : eldest[kind]) {
      double bend = 0;
      for (int axis = 0; axis < 3; axis++) {
        if (axis != kind) {
          int[] after = fine.after[axis];
          int[] before = fine.before[axis];
          int low = (fine.places[cell] >> 2 * axis & 2) == 0 ? cell : before[before[cell]];
          int high = after[after[low]];
          bend += values[low] - values[after[low]] - values[high] + values[after[high]];
        }
      }
      coarseValues[parents[cell]] -= bend / 16;
    }
  }

  /** Adds a residual to the coarse one, with the weights of the control volumes. */
  void addResidual(int kind, double[] residual, double[] coarseResidual) {
    for (int cell : fine.owned[kind]) {
      int parent = parents[cell];
      if (kind == Level.CENTRE || fine.half(cell, kind) == 0) {
        coarseResidual[parent] += residual[cell] / 8;
      } else {
        coarseResidual[parent] += residual[cell] / 16;
        coarseResidual[coarse.after[kind][parent]] += residual[cell] / 16;
      }
    }
  }

  /** The coarse values, interpolated linearly to a fine one. */
  double linear(int kind, int cell, double[] coarseValues) {
    int parent = parents[cell];
    double centre = coarseValues[parent];
    double value = centre;
    for (int axis = 0; axis < 3; axis++) {
      if (fine.half(cell, axis) == 1) {
        value += (axis == kind ? 0.5 : 0.25) * (coarseValues[coarse.after[axis][parent]] - centre);
      } else if (axis != kind) {
        value += 0.25 * (coarseValues[coarse.before[axis][parent]] - centre);
      }
    }
    return value;
  }
}
