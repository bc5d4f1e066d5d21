package org.immersed.transform;

import java.util.stream.IntStream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/** A numbered set of parallel lines of cells, which a transform reads and writes side by side. */
interface Lines {
  int count();

  /**
   * Copies the cells at one position of lines {@code first} up to {@code first + count} into the
   * start of {@code lanes}, or back if {@code store}.
   */
  void copy(Field field, int position, int first, int count, double[] lanes, boolean store);

  /** All the lines along an axis. */
  static Lines along(Grid grid, int axis) {
    if (axis == 0) {
      return ofRows(IntStream.range(0, grid.rowCount()).toArray());
    }
    int width = grid.size(0);
    int layers = grid.size(3 - axis);
    int rowsPerLayer = grid.stride(3 - axis) / width;
    int rowsPerPosition = grid.stride(axis) / width;
    return new Lines() {
      @Override
      public int count() {
        return width * layers;
      }

      @Override
      public void copy(
          Field field, int position, int first, int count, double[] lanes, boolean store) {
        int row = first / width * rowsPerLayer + position * rowsPerPosition;
        int column = first % width;
        for (int lane = 0; lane < count; row += rowsPerLayer) {
          int run = Math.min(width - column, count - lane);
          if (store) {
            System.arraycopy(lanes, lane, field.row(row), column, run);
          } else {
            System.arraycopy(field.row(row), column, lanes, lane, run);
          }
          lane += run;
          column = 0;
        }
      }
    };
  }

  /** Some of the lines along x. */
  static Lines ofRows(int[] rows) {
    return new Lines() {
      @Override
      public int count() {
        return rows.length;
      }

      @Override
      public void copy(
          Field field, int position, int first, int count, double[] lanes, boolean store) {
        for (int lane = 0; lane < count; lane++) {
          double[] row = field.row(rows[first + lane]);
          if (store) {
            row[position] = lanes[lane];
          } else {
            lanes[lane] = row[position];
          }
        }
      }
    };
  }
}
