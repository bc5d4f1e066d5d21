package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** ∇·(u u) by Harlow and Welch's central differences, which conserve momentum and energy. */
final class BoxAdvection {
  private final Grid grid;
  private final BoxEdges edges;
  private final Job job;
  private final int dimensions;
  private final int[] stride = new int[3];
  private final int corner;

  /** By component, a copy with a layer of ghost faces all round. */
  private final double[][] padded;

  /** Six rows of work space for each thread. */
  private final double[][][] lines;

  private final Job.Chunk rows = this::addRows;
  private Field target;
  private int component;
  private double weight;

  BoxAdvection(Grid grid, BoxEdges edges, Job job) {
    this.grid = grid;
    this.edges = edges;
    this.job = job;
    dimensions = grid.dimensions();
    int length = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      stride[axis] = length;
      length = Math.multiplyExact(length, grid.size(axis) + 3);
    }
    corner = stride[0] + stride[1] + stride[2];
    lines = new double[job.threads()][6][grid.size(0) + 2];
    padded = new double[dimensions][length];
  }

  void add(FaceField velocity, double factor, FaceField sum) {
    for (int axis = 0; axis < dimensions; axis++) {
      Field faces = velocity.component(axis);
      Grid shape = faces.grid();
      for (int row = 0; row < shape.rowCount(); row++) {
        System.arraycopy(faces.row(row), 0, padded[axis], start(shape, row), shape.size(0));
      }
      for (int across = 0; across < dimensions; across++) {
        fillGhosts(shape, axis, across, false);
        fillGhosts(shape, axis, across, true);
      }
    }
    weight = factor / 4;
    for (component = 0; component < dimensions; component++) {
      target = sum.component(component);
      job.forRows(target.grid(), rows);
    }
  }

  private int start(Grid shape, int row) {
    return corner + row % shape.size(1) * stride[1] + row / shape.size(1) * stride[2];
  }

  /** Along x and y each flux is found once, and serves the faces on both of its sides. */
  private void addRows(int worker, int from, int to) {
    double[][] work = lines[worker];
    Grid shape = target.grid();
    for (int across = 0; across < dimensions; across++) {
      double scale = weight / grid.spacing(across);
      for (int row = from; row < to; row++) {
        int start = start(shape, row);
        double[] low = work[4 + row % 2];
        double[] high = work[5 - row % 2];
        if (across != 1 || row == from || row % shape.size(1) == 0) {
          flux(start, across, work, low);
        }
        if (across == 0) {
          System.arraycopy(low, 1, high, 0, shape.size(0));
        } else {
          flux(start + stride[across], across, work, high);
        }
        Faces.addGap(scale, high, low, target.row(row));
      }
    }
  }

  /**
   * Four times the flux on the low side of a row's faces. HotSpot vectorises only loops whose
   * arrays all take the same index, hence the copies.
   */
  private void flux(int start, int across, double[][] work, double[] out) {
    int count = target.grid().size(0) + (across == 0 ? 1 : 0);
    double[] a = work[0];
    double[] b = work[1];
    System.arraycopy(padded[component], start, a, 0, count);
    System.arraycopy(padded[component], start - stride[across], b, 0, count);
    double[] c = a;
    double[] d = b;
    if (across != component) {
      c = work[2];
      d = work[3];
      System.arraycopy(padded[across], start, c, 0, count);
      System.arraycopy(padded[across], start - stride[component], d, 0, count);
    }
    for (int i = 0; i < count; i++) {
      out[i] = (a[i] + b[i]) * (c[i] + d[i]);
    }
  }

  /** Corners take the ghosts of the axes that came before. */
  private void fillGhosts(Grid shape, int axis, int across, boolean high) {
    double[] u = padded[axis];
    Kind kind = edges.kind(across, high);
    int first = across == 0 ? 1 : 0;
    int second = across == 2 ? 1 : 2;
    int out = high ? stride[across] : -stride[across];
    int layer = corner + (high ? (shape.size(across) - 1) * stride[across] : 0);
    int margin = second < dimensions ? 1 : 0;
    for (int b = -margin; b < shape.size(second) + margin; b++) {
      for (int a = -1; a <= shape.size(first); a++) {
        int at = layer + a * stride[first] + b * stride[second];
        if (kind == Kind.PERIODIC) {
          u[at + out] = u[at + out - shape.size(across) * out];
        } else if (axis == across) {
          // Extrapolating against a flow that enters would feed on itself.
          u[at + out] = u[at] * out > 0 ? 2 * u[at] - u[at - out] : u[at - out];
        } else if (kind == Kind.VELOCITY) {
          int p = Math.max(0, Math.min(a, shape.size(first) - 1));
          int q = Math.max(0, Math.min(b, shape.size(second) - 1));
          u[at + out] = 2 * edges.velocity(across, high, axis, p, first == 1 ? p : q, q) - u[at];
        } else {
          u[at + out] = u[at];
        }
      }
    }
  }
}
