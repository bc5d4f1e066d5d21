package org.immersed.geometry;

import org.immersed.grid.Grid;

/** The face-connected pieces of equal label, the background's included. */
public final class Pieces {
  /** Meets two cells that share a face. */
  @FunctionalInterface
  public interface Neighbours {
    void meet(int cell, int next);
  }

  private Pieces() {}

  /** Each cell's piece. Pieces are numbered from 0 in the order of their first cells. */
  public static int[] number(Geometry geometry) {
    Grid grid = geometry.grid();
    int[] pieces = new int[grid.cellCount()];
    for (int start = 0; start < pieces.length; start += grid.size(0)) {
      for (int cell = start; cell < start + grid.size(0); cell++) {
        boolean run = cell > start && geometry.label(cell) == geometry.label(cell - 1);
        pieces[cell] = run ? pieces[cell - 1] : cell;
      }
    }
    forNeighbours(
        geometry,
        (cell, next) -> {
          if (geometry.label(cell) == geometry.label(next)) {
            join(pieces, cell, next);
          }
        });
    for (int cell = 0, count = 0; cell < pieces.length; cell++) {
      pieces[cell] = pieces[cell] == cell ? count++ : pieces[pieces[cell]];
    }
    return pieces;
  }

  /** Visits neighbouring cells, skipping a pair whose labels repeat the pair to its left. */
  public static void forNeighbours(Geometry geometry, Neighbours visitor) {
    Grid grid = geometry.grid();
    int width = grid.size(0);
    for (int start = 0; start < grid.cellCount(); start += width) {
      for (int cell = start + 1; cell < start + width; cell++) {
        if (geometry.label(cell) != geometry.label(cell - 1)) {
          visitor.meet(cell - 1, cell);
        }
      }
      if (geometry.isPeriodic(0)) {
        visitor.meet(start + width - 1, start);
      }
      for (int axis = 1; axis < grid.dimensions(); axis++) {
        boolean last = grid.position(start, axis) == grid.size(axis) - 1;
        int step = grid.stride(axis) * (last ? 1 - grid.size(axis) : 1);
        int end = last && !geometry.isPeriodic(axis) ? start : start + width;
        for (int cell = start; cell < end; cell++) {
          if (cell == start
              || geometry.label(cell) != geometry.label(cell - 1)
              || geometry.label(cell + step) != geometry.label(cell + step - 1)) {
            visitor.meet(cell, cell + step);
          }
        }
      }
    }
  }

  /** Unites two items' sets in a forest. Parents come before their children. */
  public static void join(int[] parents, int first, int second) {
    int one = root(parents, first);
    int other = root(parents, second);
    parents[Math.max(one, other)] = Math.min(one, other);
  }

  public static int root(int[] parents, int start) {
    int item = start;
    while (parents[item] != item) {
      parents[item] = parents[parents[item]];
      item = parents[item];
    }
    return item;
  }
}
