package org.immersed.flow.adaptive;

import java.util.Arrays;

/**
 * Carries values to another hierarchy. What both have is copied, and what is dropped leaves its
 * means. New faces follow Tóth and Roe, "Divergence- and curl-preserving prolongation and
 * restriction formulas": the outer faces of a coarse cell keep its fluxes, and the inner ones keep
 * their curl and give each child its divergence. So no projection is needed.
 */
final class Regridding {
  private final Hierarchy from;
  private final Hierarchy to;

  /** By level and new cell, the old cell or {@link Level#NONE}. */
  private final int[][] old;

  private final int[] children = new int[8];
  private final double[] potential = new double[8];

  Regridding(Hierarchy from, Hierarchy to) {
    this.from = from;
    this.to = to;
    old = new int[to.levels.length][];
    for (int level = 0; level < old.length; level++) {
      int[] cells = new int[to.levels[level].size];
      Level earlier = from.levels[level];
      to.levels[level].forEach((cell, i, j, k) -> cells[cell] = earlier.cell(i, j, k));
      old[level] = cells;
    }
  }

  double[][] centres(double[][] values) {
    from.average(Level.CENTRE, values);
    double[][] moved = to.newValues();
    for (int level = 0; level < moved.length; level++) {
      for (int cell : to.levels[level].owned[Level.CENTRE]) {
        moved[level][cell] =
            had(Level.CENTRE, level, cell)
                ? values[level][old[level][cell]]
                : to.transfers[level].linear(Level.CENTRE, cell, moved[level - 1]);
      }
    }
    return moved;
  }

  void move(CompositeField field) {
    field.average();
    double[][][] values = field.values.clone();
    field.moveTo(to);
    for (int level = 0; level < old.length; level++) {
      for (int axis = 0; axis < 3; axis++) {
        double[][] moved = field.values[axis];
        for (int cell : to.levels[level].owned[axis]) {
          moved[level][cell] =
              had(axis, level, cell)
                  ? values[axis][level][old[level][cell]]
                  : outerFace(axis, level, cell, moved[level - 1]);
        }
      }
      for (int at = 0; level > 0 && at < to.transfers[level].eldest[Level.CENTRE].length; at++) {
        int eldest = to.transfers[level].eldest[Level.CENTRE][at];
        if (!had(Level.CENTRE, level, eldest)) {
          fillInnerFaces(level, eldest, field.values);
        }
      }
    }
  }

  private boolean had(int kind, int level, int cell) {
    return from.levels[level].owns(kind, old[level][cell]);
  }

  private double outerFace(int axis, int level, int cell, double[] coarseValues) {
    Level coarse = to.levels[level - 1];
    int parent = to.transfers[level].parents[cell];
    double value = coarseValues[parent];
    for (int along = 0; along < 3; along++) {
      if (along != axis) {
        double rise =
            coarseValues[coarse.after[along][parent]] - coarseValues[coarse.before[along][parent]];
        value += (to.levels[level].half(cell, along) - 0.5) * rise / 4;
      }
    }
    return value;
  }

  /** Starts from the means of opposite faces, and adds the gradient that evens the divergence. */
  private void fillInnerFaces(int index, int eldest, double[][][] velocity) {
    Level level = to.levels[index];
    children[0] = eldest;
    for (int child = 1; child < 8; child++) {
      int axis = Integer.numberOfTrailingZeros(child);
      children[child] = level.after[axis][children[child ^ 1 << axis]];
    }
    Arrays.fill(potential, 0);
    for (int axis = 0; axis < 3; axis++) {
      double[] u = velocity[axis][index];
      for (int child = 0; child < 8; child++) {
        int high = children[child | 1 << axis];
        double rise = u[level.after[axis][high]] - u[level.before[axis][high]];
        u[high] = u[level.before[axis][high]] + rise / 2;
        potential[child] += rise / (2 * level.grid.spacing(axis));
      }
    }
    walsh();
    for (int mode = 0; mode < 8; mode++) {
      double eigenvalue = 0;
      for (int axis = 0; axis < 3; axis++) {
        eigenvalue += 2 * (mode >> axis & 1) * level.stiffness(axis);
      }
      potential[mode] = mode == 0 ? 0 : potential[mode] / (8 * eigenvalue);
    }
    walsh();
    for (int axis = 0; axis < 3; axis++) {
      for (int child = 0; child < 8; child++) {
        double rise = potential[child] - potential[child & ~(1 << axis)];
        velocity[axis][index][children[child]] += rise / level.grid.spacing(axis);
      }
    }
  }

  /** The cosine transform of two cells along each axis. Twice gives eight times the start. */
  private void walsh() {
    for (int bit = 1; bit < 8; bit *= 2) {
      for (int low = 0; low < 8; low++) {
        if ((low & bit) == 0) {
          double gap = potential[low] - potential[low | bit];
          potential[low] += potential[low | bit];
          potential[low | bit] = gap;
        }
      }
    }
  }
}
