package org.immersed.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * Where the fluid meets the edges that are not periodic. Openings are numbered from 1: left, right,
 * top, bottom, front, back, and within an edge in the order of their first pixels.
 */
public final class Openings {
  private final Geometry geometry;
  private final Grid grid;
  private final List<Opening> all = new ArrayList<>();

  /** By side and pixel of that side, the nearest opening. */
  private final int[][] nearest = new int[6][];

  public Openings(Geometry geometry, Region region) {
    this.geometry = geometry;
    grid = geometry.grid();
    for (Side side : Side.of(grid)) {
      if (!geometry.isPeriodic(side.axis())) {
        find(side, region);
      }
    }
  }

  public List<Opening> all() {
    return Collections.unmodifiableList(all);
  }

  /** The number of the opening on a side that is nearest to a cell, or 0 if that side has none. */
  public int nearest(Side side, int cell) {
    int first = firstAxis(side);
    int pixel =
        grid.position(cell, first) + grid.size(first) * grid.position(cell, secondAxis(side));
    return nearest[side.ordinal()][pixel];
  }

  private void find(Side side, Region region) {
    int[] number = new int[grid.cellCount() / grid.size(side.axis())];
    nearest[side.ordinal()] = number;
    int[] queue = new int[number.length];
    int end = 0;
    for (int pixel = 0; pixel < number.length; pixel++) {
      int label = geometry.label(cell(side, pixel));
      if (number[pixel] == 0 && region.contains(label)) {
        int start = end;
        number[pixel] = all.size() + 1;
        queue[start] = pixel;
        end = flood(side, queue, start, start + 1, region);
        all.add(measure(side, label, queue, start, end));
      }
    }
    flood(side, queue, 0, end, Region.BOTH);
  }

  /** Spreads the queue's numbers over a region. Returns the queue's end. */
  private int flood(Side side, int[] queue, int start, int queued, Region region) {
    int[] number = nearest[side.ordinal()];
    int width = grid.size(firstAxis(side));
    int end = queued;
    for (int at = start; at < end; at++) {
      for (int way = 0; way < 4; way++) {
        int step = 2 * (way & 1) - 1;
        int i = geometry.fold(firstAxis(side), queue[at] % width + (way < 2 ? step : 0));
        int j = geometry.fold(secondAxis(side), queue[at] / width + (way < 2 ? 0 : step));
        int next = i + width * j;
        if (number[next] == 0 && region.contains(geometry.label(cell(side, next)))) {
          number[next] = number[queue[at]];
          queue[end++] = next;
        }
      }
    }
    return end;
  }

  private Opening measure(Side side, int label, int[] pixels, int from, int to) {
    double[] centre = new double[3];
    for (int at = from; at < to; at++) {
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] +=
            grid.centre(axis, grid.position(cell(side, pixels[at]), axis)) / (to - from);
      }
    }
    int across = side.axis();
    centre[across] = grid.origin(across) + (side.isHigh() ? grid.length(across) : 0);
    return new Opening(all.size() + 1, side, label, (to - from) * grid.faceArea(across), centre);
  }

  private int cell(Side side, int pixel) {
    int width = grid.size(firstAxis(side));
    int layer = side.isHigh() ? grid.size(side.axis()) - 1 : 0;
    return layer * grid.stride(side.axis())
        + pixel % width * grid.stride(firstAxis(side))
        + pixel / width * grid.stride(secondAxis(side));
  }

  private static int firstAxis(Side side) {
    return side.axis() == 0 ? 1 : 0;
  }

  private static int secondAxis(Side side) {
    return side.axis() == 2 ? 1 : 2;
  }
}
