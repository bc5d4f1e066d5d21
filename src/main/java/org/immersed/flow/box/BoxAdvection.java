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

  /** Four rows of work space for each thread. */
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
    lines = new double[job.threads()][4][grid.size(0) + 1];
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

  private void addRows(int worker, int from, int to) {
    for (int row = from; row < to; row++) {
      int start = start(target.grid(), row);
      for (int across = 0; across < dimensions; across++) {
        addFlux(target.row(row), start, across, lines[worker]);
      }
    }
  }

  /** HotSpot vectorises only loops whose arrays all take the same index, hence the copies. */
  private void addFlux(double[] out, int start, int across, double[][] work) {
    double scale = weight / grid.spacing(across);
    System.arraycopy(padded[component], start, work[0], 0, out.length);
    for (int side = 0; side < 2; side++) {
      int face = start + side * stride[across];
      int beyond = start + (2 * side - 1) * stride[across];
      System.arraycopy(padded[component], beyond, work[1], 0, out.length);
      System.arraycopy(padded[across], face, work[2], 0, out.length);
      System.arraycopy(padded[across], face - stride[component], work[3], 0, out.length);
      addProduct((2 * side - 1) * scale, work[0], work[1], work[2], work[3], out);
    }
  }

  private static void addProduct(
      double scale, double[] a, double[] b, double[] c, double[] d, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] += scale * (a[i] + b[i]) * (c[i] + d[i]);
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
