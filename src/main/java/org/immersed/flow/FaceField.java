package org.immersed.flow;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.State;

/** A staggered vector field on every face of a box. */
public final class FaceField implements Staggered<FaceField> {
  private final Grid grid;
  private final boolean[] periodic = new boolean[3];
  private final Field[] components;

  /** Zeros, on a geometry's grid and with its periodic axes. */
  public FaceField(Geometry geometry) {
    grid = geometry.grid();
    int dimensions = grid.dimensions();
    components = new Field[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      periodic[axis] = geometry.isPeriodic(axis);
      int[] size = new int[dimensions];
      double[] spacing = new double[dimensions];
      double[] origin = new double[dimensions];
      for (int other = 0; other < dimensions; other++) {
        size[other] = grid.size(other) + (other == axis && !periodic[axis] ? 1 : 0);
        spacing[other] = grid.spacing(other);
        origin[other] = grid.origin(other) - (other == axis ? spacing[other] / 2 : 0);
      }
      components[axis] = new Field(new Grid(size, spacing, origin));
    }
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public boolean isPeriodic(int axis) {
    return periodic[axis];
  }

  /**
   * The live storage of a component. Its grid's centres are the faces, of which an axis that is not
   * periodic has one more than cells.
   */
  public Field component(int axis) {
    return components[axis];
  }

  @Override
  public double get(int axis, int i, int j, int k) {
    Field field = components[axis];
    int x = fold(field, 0, i);
    int y = fold(field, 1, j);
    int z = fold(field, 2, k);
    return (x | y | z) < 0 ? 0 : field.get(x, y, z);
  }

  @Override
  public void add(int axis, int i, int j, int k, double amount) {
    Field field = components[axis];
    int x = fold(field, 0, i);
    int y = fold(field, 1, j);
    int z = fold(field, 2, k);
    if ((x | y | z) >= 0) {
      field.set(x, y, z, field.get(x, y, z) + amount);
    }
  }

  @Override
  public void getRow(int axis, int i, int j, int k, double[] values) {
    double[] row = rowHolding(axis, i, j, k, values.length);
    if (row == null) {
      Staggered.super.getRow(axis, i, j, k, values);
    } else {
      System.arraycopy(row, i, values, 0, values.length);
    }
  }

  @Override
  public void addRow(int axis, int i, int j, int k, double[] amounts) {
    double[] row = rowHolding(axis, i, j, k, amounts.length);
    if (row == null) {
      Staggered.super.addRow(axis, i, j, k, amounts);
    }
    for (int at = 0; row != null && at < amounts.length; at++) {
      row[i + at] += amounts[at];
    }
  }

  private double[] rowHolding(int axis, int i, int j, int k, int count) {
    Field field = components[axis];
    int y = fold(field, 1, j);
    int z = fold(field, 2, k);
    boolean outside = (i | y | z) < 0 || i + count > field.grid().size(0);
    return outside ? null : field.row(y + field.grid().size(1) * z);
  }

  @Override
  public void clear() {
    for (Field component : components) {
      component.fill(0);
    }
  }

  public void copyFrom(FaceField source) {
    for (int axis = 0; axis < components.length; axis++) {
      components[axis].copyFrom(source.components[axis]);
    }
  }

  @Override
  public void combine(double a, FaceField x, double b, FaceField y) {
    for (int axis = 0; axis < components.length; axis++) {
      for (int row = 0; row < components[axis].grid().rowCount(); row++) {
        double[] out = components[axis].row(row);
        double[] first = x.components[axis].row(row);
        double[] second = y.components[axis].row(row);
        for (int i = 0; i < out.length; i++) {
          out[i] = a * first[i] + b * second[i];
        }
      }
    }
  }

  @Override
  public void checkpoint(State state) {
    state.fields("faces", components);
  }

  private int fold(Field field, int axis, int position) {
    int size = field.grid().size(axis);
    if (position >= 0 && position < size) {
      return position;
    }
    return periodic[axis] ? Math.floorMod(position, size) : -1;
  }
}
