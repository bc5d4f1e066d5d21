package org.immersed.flow.jump;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;

/** The sides of the box, and the rows of a field as they lie beside each other up to the ghosts. */
final class Rims {
  /** Those that are not periodic. */
  final Rim[] all;

  final boolean anyOpen;

  private final Grid grid;
  private final Rim[] bySide = new Rim[6];

  /** By offset, from −2. */
  private final double[][] buffers;

  /** No side yields if another is open. */
  Rims(FlowProblem problem, Set<Side> yielding) {
    grid = problem.grid();
    anyOpen = Side.of(grid).stream().anyMatch(side -> problem.edge(side).isOpen());
    List<Rim> found = new ArrayList<>();
    for (Side side : Side.of(grid)) {
      if (!problem.geometry().isPeriodic(side.axis())) {
        bySide[side.ordinal()] = new Rim(problem, side, !anyOpen && yielding.contains(side));
        found.add(bySide[side.ordinal()]);
      }
    }
    all = found.toArray(new Rim[0]);

    buffers = new double[5][grid.size(0)];
  }

  /** Those of a velocity component, or of the pressure for −1. */
  Edge[] edges(int component) {
    Edge[] edges = new Edge[6];
    for (int side = 0; side < 6; side++) {
      Rim rim = bySide[side];
      if (rim == null) {
        edges[side] = Edge.PERIODIC;
      } else {
        edges[side] = component >= 0 ? rim.edge(component) : rim.open ? Edge.FIXED : Edge.SEALED;
      }
    }
    return edges;
  }

  /**
   * The values one or two cells along an axis from those of a row. Beyond a side they are its
   * ghosts, and then the parabola through those. The array may be reused for the same offset.
   */
  double[] beside(Field field, int row, int axis, int offset) {
    double[] out = buffers[offset + 2];
    int size = grid.size(axis);
    int step = Integer.signum(offset);
    int end = step > 0 ? size - 1 : 0;
    Rim rim = bySide[2 * axis + (step > 0 ? 1 : 0)];
    if (axis == 0) {
      double[] own = field.row(row);
      System.arraycopy(own, Math.max(offset, 0), out, Math.max(-offset, 0), size - offset * step);
      for (int past = 1; past <= offset * step; past++) {
        int at = end + past * step - offset;
        if (rim == null) {
          out[at] = own[end + (past - size) * step];
        } else {
          out[at] =
              past == 1 ? rim.ghosts[row] : 3 * (rim.ghosts[row] - own[end]) + own[end - step];
        }
      }
      return out;
    }
    int stride = axis == 1 ? 1 : grid.size(1);
    int position = row / stride % size;
    int past = (position + offset - end) * step;
    if (past <= 0 || rim == null) {
      return field.row(row + (Math.floorMod(position + offset, size) - position) * stride);
    }
    int face = out.length * (axis == 1 ? row / size : row % stride);
    System.arraycopy(rim.ghosts, face, out, 0, out.length);
    for (int i = 0; past == 2 && i < out.length; i++) {
      out[i] = 3 * (out[i] - field.row(row)[i]) + field.row(row - step * stride)[i];
    }
    return out;
  }
}
