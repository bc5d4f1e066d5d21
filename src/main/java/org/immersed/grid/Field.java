package org.immersed.grid;

import java.util.Arrays;

/** A real value per cell, held as one array per row because HotSpot vectorises those best. */
public final class Field {
  private final Grid grid;
  private final int width;
  private final int height;
  private final double[][] rows;

  /** A field of zeros. */
  public Field(Grid grid) {
    this(grid, new double[grid.rowCount()][grid.size(0)]);
  }

  private Field(Grid grid, double[][] rows) {
    this.grid = grid;
    this.rows = rows;
    width = grid.size(0);
    height = grid.size(1);
  }

  /** A field whose storage is these rows. */
  public static Field ofRows(Grid grid, double[][] rows) {
    return new Field(grid, rows);
  }

  /** A field of one value, made by all threads. */
  public static Field filled(Grid grid, double value, Job job) {
    double[] blank = new double[grid.size(0)];
    Arrays.fill(blank, value);
    double[][] rows = new double[grid.rowCount()][];
    job.forRows(
        grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            rows[row] = blank.clone();
          }
        });
    return new Field(grid, rows);
  }

  /** A function's values at the cell centres. */
  public static Field of(Grid grid, SpatialFunction function) {
    Field field = new Field(grid);
    for (int row = 0; row < grid.rowCount(); row++) {
      double y = grid.centre(1, row % field.height);
      double z = grid.centre(2, row / field.height);
      for (int i = 0; i < field.width; i++) {
        field.rows[row][i] = function.at(grid.centre(0, i), y, z);
      }
    }
    return field;
  }

  public Grid grid() {
    return grid;
  }

  /** The live storage of row {@code j + size(1) * k}. */
  public double[] row(int row) {
    return rows[row];
  }

  public double get(int i, int j, int k) {
    return rows[j + height * k][i];
  }

  /** By cell number. This costs a division, so dense loops go by rows. */
  public double get(int cell) {
    return rows[cell / width][cell % width];
  }

  public void set(int i, int j, int k, double value) {
    rows[j + height * k][i] = value;
  }

  public void set(int cell, double value) {
    rows[cell / width][cell % width] = value;
  }

  public void add(int cell, double value) {
    rows[cell / width][cell % width] += value;
  }

  /** Sets every cell and returns this field. */
  public Field fill(double value) {
    for (double[] row : rows) {
      Arrays.fill(row, value);
    }
    return this;
  }

  /** Takes the values of a field of the same size and returns this field. */
  public Field copyFrom(Field source) {
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(source.rows[row], 0, rows[row], 0, width);
    }
    return this;
  }

  public Field copy() {
    return new Field(grid).copyFrom(this);
  }
}
