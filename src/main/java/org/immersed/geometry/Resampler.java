package org.immersed.geometry;

import org.immersed.grid.Grid;

/** Reads labels and clearances at the cell centres of another grid. For one thread. */
final class Resampler {
  private final Geometry source;
  private final Lattice lattice;
  private final LevelSet levels;
  private final int corners;
  private final int[] base = new int[3];
  private final double[] point = new double[3];
  private final double[] fraction = new double[3];

  /** The labels and clearances of the source's cells round the point. */
  private final int[] labels = new int[8];

  private final double[] clearances = new double[8];
  private int label;
  private double clearance;

  Resampler(Geometry source) {
    this.source = source;
    lattice = new Lattice(source);
    levels = new LevelSet(source);
    corners = 1 << lattice.dimensions;
  }

  void readRow(Grid grid, int row, int[] newLabels, float[] newClearances) {
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    moveTo(1, grid.centre(1, row % grid.size(1)));
    moveTo(2, grid.centre(2, row / grid.size(1)));
    for (int i = 0; i < grid.size(0); i++) {
      moveTo(0, grid.centre(0, i));
      read();
      newLabels[row * grid.size(0) + i] = label;
      newClearances[row * grid.size(0) + i] = (float) Math.max(least, clearance);
    }
  }

  private void moveTo(int axis, double coordinate) {
    double position = lattice.grid.positionOf(axis, coordinate);
    point[axis] = coordinate;
    base[axis] = (int) Math.floor(position);
    fraction[axis] = position - base[axis];
  }

  private void read() {
    boolean mixed = false;
    for (int bits = 0; bits < corners; bits++) {
      int cell = lattice.cell(base[0] + (bits & 1), base[1] + (bits >> 1 & 1), base[2] + bits / 4);
      labels[bits] = source.label(cell);
      clearances[bits] = source.clearance(cell);
      mixed |= labels[bits] != labels[0];
    }
    if (!mixed) {
      label = labels[0];
      clearance = share(label);
      if (clearance < 2.5 * lattice.grid.maxSpacing()) {
        clearance = Math.max(-level(label), clearance / 2);
      }
    } else if (hasDiagonalContact()) {
      readNearest();
    } else {
      readStrongest();
    }
  }

  private double level(int of) {
    return levels.level(of, point[0], point[1], point[2]);
  }

  /** The linear interpolant of the clearance in one label's cells, and of 0 in the others. */
  private double share(int of) {
    double sum = 0;
    for (int bits = 0; bits < corners; bits++) {
      double term = labels[bits] == of ? clearances[bits] : 0;
      for (int axis = 0; axis < lattice.dimensions; axis++) {
        term *= (bits >> axis & 1) == 1 ? fraction[axis] : 1 - fraction[axis];
      }
      sum += term;
    }
    return sum;
  }

  private void readStrongest() {
    double best = -1;
    double second = -1;
    int rival = 0;
    int kinds = 0;
    for (int bits = 0; bits < corners; bits++) {
      if (Integer.numberOfTrailingZeros(members(labels[bits])) == bits) {
        kinds++;
        double share = share(labels[bits]);
        if (share > best) {
          second = best;
          rival = label;
          best = share;
          label = labels[bits];
        } else if (share > second) {
          second = share;
          rival = labels[bits];
        }
      }
    }
    clearance = kinds == 2 ? -level(label) : best - second;
    if (clearance < 0) {
      label = rival;
      clearance = -clearance;
    }
  }

  /** Keeps the pixels' own edges, so that what touches only diagonally neither joins nor leaks. */
  private void readNearest() {
    int nearest = 0;
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      nearest |= fraction[axis] >= 0.5 ? 1 << axis : 0;
    }
    label = labels[nearest];
    clearance = clearances[nearest];
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      if (labels[nearest ^ 1 << axis] != label) {
        clearance = Math.min(clearance, Math.abs(fraction[axis] - 0.5) * lattice.spacing[axis]);
      }
    }
  }

  private int members(int of) {
    int set = 0;
    for (int bits = 0; bits < corners; bits++) {
      set |= labels[bits] == of ? 1 << bits : 0;
    }
    return set;
  }

  /** Whether the corners of some label are not all joined along the cube's edges. */
  private boolean hasDiagonalContact() {
    for (int bits = 0; bits < corners; bits++) {
      int set = members(labels[bits]);
      int reached = 1 << bits;
      for (int round = 0; round < 3; round++) {
        reached |= ((reached & 0x55) << 1 | (reached & 0xAA) >> 1) & set;
        reached |= ((reached & 0x33) << 2 | (reached & 0xCC) >> 2) & set;
        reached |= (reached << 4 | reached >> 4) & set;
      }
      if (reached != set) {
        return true;
      }
    }
    return false;
  }
}
