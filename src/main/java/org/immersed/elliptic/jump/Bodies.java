package org.immersed.elliptic.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Pieces;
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

  Bodies(FieldProblem problem) {
    this.problem = problem;
    geometry = problem.geometry();
    grid = geometry.grid();
    pieces = Pieces.number(geometry);
    findExtents();
  }

  private void findExtents() {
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
        int piece = pieces[cell];
        if (piece == extents.size()) {
          extents.add(new Extent(label));
        }
        extents.get(piece).include(0, i, end - 1);
        extents.get(piece).include(1, row % grid.size(1), row % grid.size(1));
        extents.get(piece).include(2, row / grid.size(1), row / grid.size(1));
      }
    }
  }

  /** The solved bodies, in groups that two-sided walls join. Groups are independent problems. */
  List<List<Body>> groups() {
    int[] parents = new int[extents.size()];
    Arrays.setAll(parents, piece -> piece);
    Pieces.forNeighbours(
        geometry,
        (cell, next) -> {
          int label = geometry.label(cell);
          int other = geometry.label(next);
          if (label != other && problem.wall(label, other).isTwoSided()) {
            Pieces.join(parents, pieces[cell], pieces[next]);
          }
        });
    Map<Integer, List<Body>> groups = new LinkedHashMap<>();
    for (int piece = 0; piece < parents.length; piece++) {
      Extent extent = extents.get(piece);
      if (problem.region().contains(extent.label)) {
        groups
            .computeIfAbsent(Pieces.root(parents, piece), root -> new ArrayList<>())
            .add(new Body(problem, pieces, piece, extent.label, extent.low, extent.high));
      }
    }
    return new ArrayList<>(groups.values());
  }
}
