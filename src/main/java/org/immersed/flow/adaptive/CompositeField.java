package org.immersed.flow.adaptive;

import java.util.Arrays;
import org.immersed.flow.Staggered;
import org.immersed.grid.Grid;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * A staggered field on all levels, addressed on the finest lattice. It can be read anywhere, and
 * added to where the finest level lies.
 */
public final class CompositeField implements Staggered<CompositeField> {
  /** By axis, level and cell. */
  final double[][][] values = new double[3][][];

  Hierarchy hierarchy;

  CompositeField(Hierarchy hierarchy) {
    moveTo(hierarchy);
  }

  /** Drops the values. */
  void moveTo(Hierarchy other) {
    hierarchy = other;
    Arrays.setAll(values, axis -> other.newValues());
  }

  @Override
  public Grid grid() {
    return hierarchy.finest().grid;
  }

  @Override
  public boolean isPeriodic(int axis) {
    return true;
  }

  /** Within a coarse cell a component is linear between its two faces, which adds no divergence. */
  @Override
  public double get(int axis, int i, int j, int k) {
    int level = hierarchy.levelAt(i, j, k);
    int shift = hierarchy.levels.length - 1 - level;
    Level cells = hierarchy.levels[level];
    int cell = cells.cell(i >> shift, j >> shift, k >> shift);
    double share = ((axis == 0 ? i : axis == 1 ? j : k) & (1 << shift) - 1) / (double) (1 << shift);
    double[] faces = values[axis][level];
    return faces[cell] + share * (faces[cells.after[axis][cell]] - faces[cell]);
  }

  @Override
  public void add(int axis, int i, int j, int k, double amount) {
    finest(axis)[ownedCell(axis, hierarchy.finest().row(j, k), i)] += amount;
  }

  @Override
  public void getRow(int axis, int i, int j, int k, double[] out) {
    Level level = hierarchy.finest();
    int[] row = level.row(j, k);
    double[] faces = finest(axis);
    for (int at = 0; at < out.length; at++) {
      int cell = row == null ? Level.NONE : row[level.wrap(0, i + at)];
      out[at] = level.owns(axis, cell) ? faces[cell] : get(axis, i + at, j, k);
    }
  }

  @Override
  public void addRow(int axis, int i, int j, int k, double[] amounts) {
    int[] row = hierarchy.finest().row(j, k);
    double[] faces = finest(axis);
    for (int at = 0; at < amounts.length; at++) {
      faces[ownedCell(axis, row, i + at)] += amounts[at];
    }
  }

  private double[] finest(int axis) {
    return values[axis][values[axis].length - 1];
  }

  private int ownedCell(int axis, int[] row, int i) {
    Level level = hierarchy.finest();
    int cell = row == null ? Level.NONE : row[level.wrap(0, i)];
    if (!level.owns(axis, cell)) {
      throw new SolverException(
          "The structure left the finest grid within one step. Lower dt, or leave it at auto.");
    }
    return cell;
  }

  @Override
  public void clear() {
    for (double[][] component : values) {
      for (double[] level : component) {
        Arrays.fill(level, 0);
      }
    }
  }

  @Override
  public void combine(double a, CompositeField x, double b, CompositeField y) {
    for (int axis = 0; axis < 3; axis++) {
      for (int level = 0; level < values[axis].length; level++) {
        double[] out = values[axis][level];
        double[] first = x.values[axis][level];
        double[] second = y.values[axis][level];
        for (int cell = 0; cell < out.length; cell++) {
          out[cell] = a * first[cell] + b * second[cell];
        }
      }
    }
  }

  /** The greatest magnitude of a component on one level, or NaN if there is one. */
  double largest(int axis, int level) {
    double largest = 0;
    double[] faces = values[axis][level];
    for (int cell : hierarchy.levels[level].valid[axis]) {
      if (!(Math.abs(faces[cell]) <= largest)) {
        largest = Math.max(largest, Math.abs(faces[cell]));
      }
    }
    return largest;
  }

  /** Gives the covered faces the means of the valid ones. */
  void average() {
    for (int axis = 0; axis < 3; axis++) {
      hierarchy.average(axis, values[axis]);
    }
  }

  @Override
  public void checkpoint(State state) {
    for (int axis = 0; axis < 3; axis++) {
      state.rows("faces." + axis, values[axis]);
    }
  }
}
