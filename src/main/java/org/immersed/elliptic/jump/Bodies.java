package org.immersed.elliptic.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/** Numbers the face-connected pieces of equal label, and groups those that share one system. */
final class Bodies {
  private final FieldProblem problem;
  private final Geometry geometry;
  private final Grid grid;
  private final int[] pieces;
  private final List<Extent> extents = new ArrayList<>();

  /** A piece's label, and its first and last position along each axis. */
  private static final class Extent {
    private final int label;
    private final int[] low = {Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE};
    private final int[] high = new int[3];

    Extent(int label) {
      this.label = label;
    }

    void include(int axis, int from, int to) {
      low[axis] = Math.min(low[axis], from);
      high[axis] = Math.max(high[axis], to);
    }
  }

  @FunctionalInterface
  private interface Neighbours {
    void meet(int cell, int next);
  }

  Bodies(FieldProblem problem) {
    this.problem = problem;
    geometry = problem.geometry();
    grid = geometry.grid();
    pieces = new int[grid.cellCount()];
    for (int start = 0; start < pieces.length; start += grid.size(0)) {
      for (int cell = start; cell < start + grid.size(0); cell++) {
        boolean run = cell > start && geometry.label(cell) == geometry.label(cell - 1);
        pieces[cell] = run ? pieces[cell - 1] : cell;
      }
    }
    forNeighbours(
        (cell, next) -> {
          if (geometry.label(cell) == geometry.label(next)) {
            join(pieces, cell, next);
          }
        });
    number();
  }

  /** Replaces each cell's parent, which comes before it, by the number of its piece. */
  private void number() {
    int width = grid.size(0);
    for (int row = 0; row < grid.rowCount(); row++) {
      int end;
      for (int i = 0; i < width; i = end) {
        int cell = row * width + i;
        int label = geometry.label(cell);
        end = i + 1;
        while (end < width && geometry.label(row * width + end) == label) {
          end++;
        }
        int piece = pieces[cell] == cell ? extents.size() : pieces[pieces[cell]];
        if (piece == extents.size()) {
          extents.add(new Extent(label));
        }
        Arrays.fill(pieces, cell, row * width + end, piece);
        extents.get(piece).include(0, i, end - 1);
        extents.get(piece).include(1, row % grid.size(1), row % grid.size(1));
        extents.get(piece).include(2, row / grid.size(1), row / grid.size(1));
      }
    }
  }

  /** Visits neighbouring cells, skipping a pair whose labels repeat the pair to its left. */
  private void forNeighbours(Neighbours visitor) {
    int width = grid.size(0);
    for (int start = 0; start < pieces.length; start += width) {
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

  private static void join(int[] parents, int first, int second) {
    int one = root(parents, first);
    int other = root(parents, second);
    parents[Math.max(one, other)] = Math.min(one, other);
  }

  private static int root(int[] parents, int start) {
    int item = start;
    while (parents[item] != item) {
      parents[item] = parents[parents[item]];
      item = parents[item];
    }
    return item;
  }

  /** The solved bodies, in groups that two-sided walls join. Groups are independent problems. */
  List<List<Body>> groups() {
    int[] parents = new int[extents.size()];
    Arrays.setAll(parents, piece -> piece);
    forNeighbours(
        (cell, next) -> {
          int label = geometry.label(cell);
          int other = geometry.label(next);
          if (label != other && problem.wall(label, other).isTwoSided()) {
            join(parents, pieces[cell], pieces[next]);
          }
        });
    Map<Integer, List<Body>> groups = new LinkedHashMap<>();
    for (int piece = 0; piece < parents.length; piece++) {
      Extent extent = extents.get(piece);
      if (problem.region().contains(extent.label)) {
        groups
            .computeIfAbsent(root(parents, piece), root -> new ArrayList<>())
            .add(new Body(problem, pieces, piece, extent.label, extent.low, extent.high));
      }
    }
    return new ArrayList<>(groups.values());
  }
}
