package org.immersed.geometry.crossing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.immersed.geometry.Mesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Where the grid lines along one axis pierce a closed mesh. The lines are moved aside by a tiny
 * amount, other along each axis, so that none meets a vertex or an edge, and all three axes agree
 * on the side of a centre that lies on the surface. Should one meet an edge even so, the two
 * triangles judge it by the very same number, and exactly one counts it.
 */
final class MeshLines {
  /** In cells; far above rounding and far below any length that matters. */
  private static final double[] ASIDE = {
    1e-7 * Math.sqrt(2), 1e-7 * Math.sqrt(3), 1e-7 * Math.sqrt(5)
  };

  /** By line, and along each in order, so that they enter and leave in turn. */
  final List<Hit> hits = new ArrayList<>();

  private final Mesh mesh;
  private final Grid grid;
  private final int axis;
  private final int across;
  private final int up;

  /** One line through one triangle. */
  static final class Hit {
    int line;
    int triangle;

    /** Along the line, in cells; whole numbers are centres. */
    double position;

    /** Of the triangle's corners. */
    final double[] weights = new double[3];
  }

  MeshLines(Mesh mesh, Grid grid, int axis, Job job) {
    this.mesh = mesh;
    this.grid = grid;
    this.axis = axis;
    across = (axis + 1) % 3;
    up = (axis + 2) % 3;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      pierce(triangle);
      if (triangle % 1024 == 0) {
        job.checkCancelled();
      }
    }
    hits.sort(
        Comparator.<Hit>comparingInt(hit -> hit.line).thenComparingDouble(hit -> hit.position));
  }

  /** Writes the position of the cell before a hit, which may be beyond the grid along the axis. */
  void cellBefore(Hit hit, int[] cell) {
    cell[across] = hit.line % grid.size(across);
    cell[up] = hit.line / grid.size(across);
    cell[axis] = (int) Math.floor(hit.position);
  }

  private double position(int vertex, int along) {
    return grid.positionOf(along, mesh.coordinate(vertex, along)) - ASIDE[along];
  }

  private void pierce(int triangle) {
    int[] corners = {mesh.vertex(triangle, 0), mesh.vertex(triangle, 1), mesh.vertex(triangle, 2)};
    int[] columns = span(corners, across);
    int[] rows = span(corners, up);
    double[] sides = new double[3];
    for (int row = rows[0]; row <= rows[1]; row++) {
      for (int column = columns[0]; column <= columns[1]; column++) {
        for (int corner = 0; corner < 3; corner++) {
          sides[corner] = side(corners[(corner + 1) % 3], corners[(corner + 2) % 3], column, row);
        }
        if (sides[0] > 0 == sides[1] > 0 && sides[0] > 0 == sides[2] > 0) {
          Hit hit = new Hit();
          hit.line = column + row * grid.size(across);
          hit.triangle = triangle;
          for (int corner = 0; corner < 3; corner++) {
            hit.weights[corner] = sides[corner] / (sides[0] + sides[1] + sides[2]);
            hit.position += hit.weights[corner] * position(corners[corner], axis);
          }
          hits.add(hit);
        }
      }
    }
  }

  private int[] span(int[] corners, int along) {
    double a = position(corners[0], along);
    double b = position(corners[1], along);
    double c = position(corners[2], along);
    return new int[] {
      (int) Math.max(0, Math.ceil(Math.min(a, Math.min(b, c)))),
      (int) Math.min(grid.size(along) - 1, Math.floor(Math.max(a, Math.max(b, c))))
    };
  }

  /** Twice the signed area of an edge with the line's point. It is never 0, and exactly odd. */
  private double side(int from, int to, int column, int row) {
    if (from > to) {
      return -side(to, from, column, row);
    }
    double area =
        (position(from, across) - column) * (position(to, up) - row)
            - (position(from, up) - row) * (position(to, across) - column);
    return area == 0 ? Double.MIN_NORMAL : area;
  }
}
