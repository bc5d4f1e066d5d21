package org.immersed.flow.adaptive;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The coarse-fine interpolation for one kind of value. Coarse values are first interpolated along
 * the interface, by parabolas between cells and by cubics between faces. A parabola through that
 * value and two fine ones then gives the ghost. A ghost at a corner takes coarse values alone.
 */
final class Ghosts {
  /** By rule, the weights of the coarse cells from one before the parent. */
  private static final double[][] ALONG = {
    {5.0 / 32, 30.0 / 32, -3.0 / 32},
    {-3.0 / 32, 30.0 / 32, 5.0 / 32},
    {0, 1},
    {-1.0 / 16, 9.0 / 16, 9.0 / 16, -1.0 / 16},
    {0, 0, 1}
  };

  private static final int FACES = 2;
  private static final int PARENT = 2;
  private static final int PAST_PARENT = 4;

  /** The weights of the coarse, the nearer and the farther fine value: cells, faces, corners. */
  private static final double[][] ACROSS = {
    {8.0 / 15, 2.0 / 3, -1.0 / 5}, {1.0 / 3, 1, -1.0 / 3}, {1, 0, 0}
  };

  private final int kind;
  private final Level fine;
  private final Level coarse;
  private final int[] cells;
  private final int[] nearer;
  private final int[] farther;
  private final byte[] forms;
  private final int[] starts;
  private int[] sources = new int[1024];

  /** Fractions of powers of two, so they are exact. */
  private float[] weights = new float[1024];

  private final double[] outside;
  private final int[] rules = new int[3];
  private int count;

  Ghosts(int kind, Level fine, Level coarse) {
    this.kind = kind;
    this.fine = fine;
    this.coarse = coarse;
    BitSet needed = needed();
    cells = new int[needed.cardinality()];
    nearer = new int[cells.length];
    farther = new int[cells.length];
    forms = new byte[cells.length];
    starts = new int[cells.length + 1];
    outside = new double[cells.length];
    fine.forEach(
        (cell, i, j, k) -> {
          if (needed.get(cell)) {
            chooseRules(cell);
            addTerms(i / 2 - 1, j / 2 - 1, k / 2 - 1);
          }
        });
    sources = Arrays.copyOf(sources, starts[count]);
    weights = Arrays.copyOf(weights, starts[count]);
  }

  /** The neighbours of what is owned, and the faces that carry other components' momentum. */
  private BitSet needed() {
    BitSet needed = new BitSet(fine.size);
    for (int axis = 0; axis < 3; axis++) {
      for (int cell : fine.owned[kind]) {
        need(fine.before[axis][cell], needed);
        need(fine.after[axis][cell], needed);
      }
      for (int at = 0; kind != Level.CENTRE && axis != kind && at < fine.owned[axis].length; at++) {
        int cell = fine.owned[axis][at];
        need(fine.after[kind][cell], needed);
        need(fine.after[kind][fine.before[axis][cell]], needed);
      }
    }
    return needed;
  }

  private void need(int cell, BitSet needed) {
    if (!fine.owns(kind, cell)) {
      needed.set(cell);
    }
  }

  private void chooseRules(int cell) {
    cells[count] = cell;
    forms[count] = 2;
    for (int axis = 0; axis < 3; axis++) {
      rules[axis] = (axis == kind ? FACES : 0) + fine.half(cell, axis);
    }
    for (int side = 0; side < 6 && forms[count] == 2; side++) {
      int axis = side / 2;
      int[] inward = side % 2 == 0 ? fine.before[axis] : fine.after[axis];
      if (fine.owns(kind, inward[cell])) {
        nearer[count] = inward[cell];
        farther[count] = inward[inward[cell]];
        forms[count] = (byte) (axis == kind ? 1 : 0);
        rules[axis] = axis == kind && side % 2 == 0 ? PAST_PARENT : PARENT;
      }
    }
  }

  private void addTerms(int i, int j, int k) {
    int end = starts[count];
    for (int c = 0; c < ALONG[rules[2]].length; c++) {
      for (int b = 0; b < ALONG[rules[1]].length; b++) {
        for (int a = 0; a < ALONG[rules[0]].length; a++) {
          double weight = ALONG[rules[0]][a] * ALONG[rules[1]][b] * ALONG[rules[2]][c];
          if (weight == 0) {
            continue;
          }
          if (end == sources.length) {
            sources = Arrays.copyOf(sources, 2 * end);
            weights = Arrays.copyOf(weights, 2 * end);
          }
          sources[end] = coarse.cell(i + a, j + b, k + c);
          if (!coarse.owns(kind, sources[end])) {
            throw new IllegalStateException("The levels are not properly nested");
          }
          weights[end++] = (float) weight;
        }
      }
    }
    starts[++count] = end;
  }

  /** Interpolates along the interface, for any number of {@link #fill}s. */
  void read(double[] coarseValues) {
    for (int ghost = 0; ghost < cells.length; ghost++) {
      double sum = 0;
      for (int term = starts[ghost]; term < starts[ghost + 1]; term++) {
        sum += weights[term] * coarseValues[sources[term]];
      }
      outside[ghost] = sum;
    }
  }

  void fill(double[] values) {
    for (int ghost = 0; ghost < cells.length; ghost++) {
      double[] form = ACROSS[forms[ghost]];
      values[cells[ghost]] =
          form[0] * outside[ghost]
              + form[1] * values[nearer[ghost]]
              + form[2] * values[farther[ghost]];
    }
  }
}
