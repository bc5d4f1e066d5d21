package org.immersed.geometry;

import java.io.Serializable;
import java.util.Arrays;
import org.immersed.grid.Grid;

/** The labels of a box of cells and their crossings so far, on the way to another slab. */
final class WallPiece implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int VALUES = Crossings.RECORD - Crossings.NORMAL;

  /** In the slab that it goes to. */
  private final int[] corner;

  private final int[] size;

  /** Pairs of a label and a length. A run ends with its row. */
  private final int[] runs;

  /** Per crossing: its lower cell's row in the box, and its column times 4 plus its axis. */
  private final int[] places;

  private final float[] values;

  /** The box begins at {@code low} in the grid. */
  WallPiece(Grid grid, int[] labels, Crossings crossings, int[] low, int[] size, int[] corner) {
    this.corner = corner;
    this.size = size;
    IntList foundRuns = new IntList();
    IntList foundPlaces = new IntList();
    IntList numbers = new IntList();
    for (int row = 0; row < size[1] * size[2]; row++) {
      int start = start(grid, low, row);
      for (int i = 0, end; i < size[0]; i = end) {
        end = i + 1;
        while (end < size[0] && labels[start + end] == labels[start + i]) {
          end++;
        }
        foundRuns.add(labels[start + i]);
        foundRuns.add(end - i);
      }
      int ofGrid = start / grid.size(0);
      for (int n = crossings.firsts[ofGrid]; n < crossings.firsts[ofGrid + 1]; n++) {
        int column = crossings.position(n, 0) - low[0];
        if (column >= 0 && column < size[0]) {
          foundPlaces.add(row);
          foundPlaces.add(column << 2 | crossings.axes[n]);
          numbers.add(n);
        }
      }
    }
    runs = foundRuns.toArray();
    places = foundPlaces.toArray();
    values = new float[VALUES * numbers.size()];
    for (int n = 0; n < numbers.size(); n++) {
      int record = Crossings.RECORD * numbers.get(n) + Crossings.NORMAL;
      System.arraycopy(crossings.records, record, values, VALUES * n, VALUES);
    }
  }

  private int start(Grid grid, int[] low, int row) {
    return grid.cell(low[0], low[1] + row % size[1], low[2] + row / size[1]);
  }

  void paint(Grid grid, int[] labels) {
    for (int row = 0, run = 0; run < runs.length; row++) {
      int start = start(grid, corner, row);
      for (int cell = start; cell < start + size[0]; cell += runs[run + 1], run += 2) {
        Arrays.fill(labels, cell, cell + runs[run + 1], runs[run]);
      }
    }
  }

  /** Drops the crossings that lead out of the grid. */
  void restore(Grid grid, Crossings crossings) {
    for (int n = 0; 2 * n < places.length; n++) {
      int cell = start(grid, corner, places[2 * n]) + (places[2 * n + 1] >> 2);
      int axis = places[2 * n + 1] & 3;
      if ((crossings.index[cell] >> axis & 1) != 0) {
        int record = Crossings.RECORD * crossings.number(cell, axis) + Crossings.NORMAL;
        System.arraycopy(values, VALUES * n, crossings.records, record, VALUES);
      }
    }
  }
}
