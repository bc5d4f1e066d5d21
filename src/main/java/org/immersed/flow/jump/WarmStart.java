package org.immersed.flow.jump;

import java.util.Arrays;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/**
 * Foresees a step's unknowns from those of the last two. They are a few for each crossing, then
 * some of the box. A new crossing takes the mean of the old ones beside it.
 */
final class WarmStart implements Resumable {
  private final int width;

  /** By crossing: its liquid cell, ascending, and its direction. */
  private int[] cells = {};

  private int[] directions = {};
  private double[] last;
  private double[] earlier;

  /** For {@code width} unknowns at a crossing and {@code others} after them. */
  WarmStart(int width, int others) {
    this.width = width;
    last = new double[others];
    earlier = new double[others];
  }

  void moveTo(Wall wall) {
    int others = last.length - width * cells.length;
    int[] newCells = new int[wall.size()];
    int[] newDirections = new int[wall.size()];
    double[][] moved = new double[2][width * wall.size() + others];
    Geometry geometry = wall.patch().geometry();
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      int cell = crossing.cellBefore();
      newCells[node] = cell;
      newDirections[node] = 2 * crossing.axis() + (crossing.step() + 1) / 2;
      int count = collect(cell, newDirections[node], node, moved);
      if (count == 0) {
        count = collect(cell, -1, node, moved);
        for (int side = 0; side < 2 * geometry.grid().dimensions(); side++) {
          count += collect(geometry.neighbour(cell, side / 2, 2 * (side % 2) - 1), -1, node, moved);
        }
      }
      for (int at = width * node; count > 1 && at < width * (node + 1); at++) {
        moved[0][at] /= count;
        moved[1][at] /= count;
      }
    }
    System.arraycopy(last, width * cells.length, moved[0], width * wall.size(), others);
    System.arraycopy(earlier, width * cells.length, moved[1], width * wall.size(), others);
    cells = newCells;
    directions = newDirections;
    last = moved[0];
    earlier = moved[1];
  }

  /** Adds up a cell's old crossings in a direction, or in any for −1, and counts them. */
  private int collect(int cell, int direction, int node, double[][] sums) {
    int old = Arrays.binarySearch(cells, cell);
    while (old > 0 && cells[old - 1] == cell) {
      old--;
    }
    int count = 0;
    for (; old >= 0 && old < cells.length && cells[old] == cell; old++) {
      if (direction < 0 || directions[old] == direction) {
        count++;
        for (int part = 0; part < width; part++) {
          sums[0][width * node + part] += last[width * old + part];
          sums[1][width * node + part] += earlier[width * old + part];
        }
      }
    }
    return count;
  }

  /** The guess for a step that is {@code ratio} times the last. Solve into the same array. */
  double[] foresee(double ratio) {
    double[] next = earlier;
    for (int at = 0; at < next.length; at++) {
      next[at] = (1 + ratio) * last[at] - ratio * earlier[at];
    }
    earlier = last;
    last = next;
    return next;
  }

  @Override
  public void checkpoint(State state) {
    cells = state.integers("cells", cells);
    directions = state.integers("directions", directions);
    last = state.numbers("last", last);
    earlier = state.numbers("earlier", earlier);
  }
}
