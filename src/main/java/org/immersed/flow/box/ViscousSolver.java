package org.immersed.flow.box;

import org.immersed.flow.FlowCondition.Kind;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * Solves (−Δ + shift) u = f for one velocity component, with boundary values of zero.
 *
 * <p>Between two sides the faces' differences w are solved for: they lie on cells, sealed at a
 * closed side and fixed at an open one, which any mix of transforms can do. Summing w from a closed
 * side gives u. If both sides are open, the first layer of faces is a small problem of its own.
 */
final class ViscousSolver {
  private final int axis;
  private final BoxSolver solver;
  private final boolean lowOpen;
  private final boolean highOpen;

  /** Null along a periodic axis. */
  private final Field differences;

  /** The layer of faces that the sum starts from. */
  private final Field start;

  /** Null unless both sides are open. */
  private final BoxSolver startSolver;

  /** The work field has the cells' grid, and may be shared. */
  ViscousSolver(int axis, BoxEdges box, Field work, Job job) {
    this.axis = axis;
    Grid grid = work.grid();
    lowOpen = box.isOpen(axis, false);
    highOpen = box.isOpen(axis, true);
    Edge[] edges = new Edge[2 * grid.dimensions()];
    for (int side = 0; side < edges.length; side++) {
      Kind kind = box.kind(side / 2, side % 2 == 1);
      Kind fixed = side / 2 == axis ? Kind.PRESSURE : Kind.VELOCITY;
      edges[side] =
          kind == Kind.PERIODIC ? Edge.PERIODIC : kind == fixed ? Edge.FIXED : Edge.SEALED;
    }
    solver = new BoxSolver(grid, edges, 1, job);
    differences = edges[2 * axis] == Edge.PERIODIC ? null : work;
    int[] size = {grid.size(0), grid.size(1), grid.size(2)};
    size[axis] = 1;
    start = new Field(grid.window(new int[3], size));
    Edge[] layerEdges = edges.clone();
    layerEdges[2 * axis] = Edge.SEALED;
    layerEdges[2 * axis + 1] = Edge.SEALED;
    startSolver = lowOpen && highOpen ? new BoxSolver(start.grid(), layerEdges, 1, job) : null;
  }

  /** Replaces f by u. */
  void solve(double shift, Field faces) {
    solver.setShift(shift);
    if (differences == null) {
      solver.solve(faces);
      return;
    }
    close(faces);
    Faces.addDifference(faces, axis, 1, differences.fill(0));
    solver.solve(differences);
    if (startSolver != null) {
      solveFirstLayer(shift, faces);
    }
    sum(faces, lowOpen && !highOpen);
    close(faces);
  }

  /** Zeroes the faces on closed sides. */
  void close(Field faces) {
    if (differences != null && !lowOpen) {
      setLayer(faces, 0, 0);
    }
    if (differences != null && !highOpen) {
      setLayer(faces, differences.grid().size(axis), 0);
    }
  }

  private void solveFirstLayer(double shift, Field faces) {
    Grid layer = start.grid();
    for (int k = 0; k < layer.size(2); k++) {
      for (int j = 0; j < layer.size(1); j++) {
        for (int i = 0; i < layer.size(0); i++) {
          double bend = 2 * differences.get(i, j, k) / layer.spacing(axis);
          start.set(i, j, k, faces.get(i, j, k) + bend);
        }
      }
    }
    startSolver.setShift(shift);
    startSolver.solve(start);
    setLayer(faces, 0, 1);
  }

  private void setLayer(Field faces, int at, double share) {
    Grid layer = start.grid();
    for (int k = 0; k < layer.size(2); k++) {
      for (int j = 0; j < layer.size(1); j++) {
        for (int i = 0; i < layer.size(0); i++) {
          double value = share * start.get(i, j, k);
          faces.set(axis == 0 ? at : i, axis == 1 ? at : j, axis == 2 ? at : k, value);
        }
      }
    }
  }

  private void sum(Field faces, boolean downward) {
    Grid grid = differences.grid();
    double h = grid.spacing(axis);
    int height = faces.grid().size(1);
    int rows = grid.rowCount();
    for (int count = 0; count < rows; count++) {
      int row = downward ? rows - 1 - count : count;
      double[] w = differences.row(row);
      int below = row % grid.size(1) + height * (row / grid.size(1));
      double[] low = faces.row(below);
      if (axis > 0) {
        double[] high = faces.row(below + (axis == 1 ? 1 : height));
        System.arraycopy(downward ? high : low, 0, downward ? low : high, 0, w.length);
        Faces.add(downward ? -h : h, w, downward ? low : high);
      } else if (downward) {
        for (int i = w.length - 1; i >= 0; i--) {
          low[i] = low[i + 1] - h * w[i];
        }
      } else {
        double value = low[0];
        for (int i = 0; i < w.length; i++) {
          value += h * w[i];
          low[i + 1] = value;
        }
      }
    }
  }
}
