package org.immersed.elliptic.jump.wall;

import java.util.Arrays;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Extends jumps off the wall. Round each crossing, a harmonic quadratic is fitted by least squares
 * to the jumps in value and in normal slope at the crossings near it. This yields the paper's jump
 * relations (15) and (16) without surface derivatives or curvature, which a mask gives badly.
 */
final class CauchyFit {
  /** Reaches in cells; the longer one serves where the box's edge hides half of the neighbours. */
  private static final double REACH = 2.3;

  private static final double EDGE_REACH = 3.3;

  /** A misfit in slope counts like one in value over this many cells. */
  private static final double SLOPE = 0.6;

  /** The squared distance, in cells, at which a neighbour has half the weight. */
  private static final double CORE = 0.1;

  /** Damps the terms that too few neighbours leave open. */
  private static final double DAMPING = 1e-4;

  private static final int GRAIN = 512;
  private static final int MOST_NEIGHBOURS = 6 * 7 * 7 * 7;

  private final Wall wall;
  private final Grid box;
  private final int terms;
  private final double unit;

  /** Per axis: the spacing in units, and the cells in a period or else infinity. */
  private final double[] spacing = new double[3];

  private final double[] period = new double[3];

  /** Per crossing: its position in cells, then its normal. */
  private final double[] points;

  private final int[][] neighbours;
  private final float[][] weights;

  /** Cholesky factors of the normal equations, by rows, with inverted diagonals. */
  private final double[][] factors;

  CauchyFit(Wall wall, Job job) {
    this.wall = wall;
    box = wall.patch().box();
    terms = box.dimensions() == 2 ? 5 : 9;
    unit = Math.sqrt(box.minSpacing() * box.maxSpacing()) * SLOPE;
    for (int axis = 0; axis < 3; axis++) {
      spacing[axis] = box.spacing(axis) / unit;
      period[axis] = wall.fold(axis, -1) < 0 ? Double.POSITIVE_INFINITY : box.size(axis);
    }
    points = new double[6 * wall.size()];
    int[] starts = new int[box.cellCount() + 1];
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      starts[box.cell(crossing.cell[0], crossing.cell[1], crossing.cell[2]) + 1]++;
      for (int axis = 0; axis < 3; axis++) {
        points[6 * node + axis] = crossing.position(axis);
        points[6 * node + 3 + axis] = crossing.normal[axis];
      }
    }
    for (int cell = 1; cell < starts.length; cell++) {
      starts[cell] += starts[cell - 1];
    }
    neighbours = new int[wall.size()][];
    weights = new float[wall.size()][];
    factors = new double[wall.size()][];
    job.forEach(
        wall.size(),
        GRAIN,
        (worker, from, to) -> {
          int[] near = new int[MOST_NEIGHBOURS];
          float[] weight = new float[MOST_NEIGHBOURS];
          for (int node = from; node < to; node++) {
            gather(node, starts, near, weight);
            factor(node);
          }
        });
  }

  /** Finds the crossings within reach that face the same way, so lie on the same sheet. */
  private void gather(int node, int[] starts, int[] near, float[] weight) {
    int[] cell = wall.crossing(node).cell;
    double reach = REACH;
    for (int axis = 0; axis < box.dimensions(); axis++) {
      if (wall.fold(axis, cell[axis] - 1) < 0 || wall.fold(axis, cell[axis] + 1) < 0) {
        reach = EDGE_REACH;
      }
    }
    int span = (int) reach;
    int count = 0;
    for (int dk = -span; dk <= span; dk++) {
      int k = wall.fold(2, cell[2] + dk);
      for (int dj = -span; k >= 0 && dj <= span; dj++) {
        int j = wall.fold(1, cell[1] + dj);
        for (int di = -span; j >= 0 && di <= span; di++) {
          int i = wall.fold(0, cell[0] + di);
          int at = box.cell(i, j, k);
          for (int other = i < 0 ? 0 : starts[at]; i >= 0 && other < starts[at + 1]; other++) {
            near[count] = other;
            weight[count] = (float) weight(node, other, reach);
            count += weight[count] > 0 ? 1 : 0;
          }
        }
      }
    }
    neighbours[node] = Arrays.copyOf(near, count);
    weights[node] = Arrays.copyOf(weight, count);
  }

  private double weight(int node, int other, double reach) {
    double squared = 0;
    double facing = 0;
    for (int axis = 0; axis < 3; axis++) {
      double cells = offset(node, other, axis);
      squared += cells * cells;
      facing += points[6 * node + 3 + axis] * points[6 * other + 3 + axis];
    }
    double taper = 1 - squared / (reach * reach);
    return taper <= 0 ? 0 : facing * taper * CORE / (CORE + squared);
  }

  private double offset(int node, int other, int axis) {
    double cells = points[6 * other + axis] - points[6 * node + axis];
    return 2 * Math.abs(cells) > period[axis] ? cells - Math.copySign(period[axis], cells) : cells;
  }

  /** Sums weight · (value · basis + slope · the basis' normal derivative) at another crossing. */
  private void addRows(int node, int other, double value, double slope, double[] sums) {
    double x = offset(node, other, 0) * spacing[0];
    double y = offset(node, other, 1) * spacing[1];
    double alongX = slope * points[6 * other + 3];
    double alongY = slope * points[6 * other + 4];
    double squareX = x * (value * x + 2 * alongX);
    sums[0] += value;
    sums[1] += value * x + alongX;
    sums[2] += value * y + alongY;
    sums[3] += (value * x + alongX) * y + alongY * x;
    sums[4] += squareX - y * (value * y + 2 * alongY);
    if (terms > 5) {
      double z = offset(node, other, 2) * spacing[2];
      double alongZ = slope * points[6 * other + 5];
      sums[5] += value * z + alongZ;
      sums[6] += (value * x + alongX) * z + alongZ * x;
      sums[7] += (value * y + alongY) * z + alongZ * y;
      sums[8] += squareX - z * (value * z + 2 * alongZ);
    }
  }

  private void factor(int node) {
    double[] matrix = new double[terms * (terms + 1) / 2];
    double[] values = new double[terms];
    double[] slopes = new double[terms];
    for (int n = 0; n < neighbours[node].length; n++) {
      Arrays.fill(values, 0);
      Arrays.fill(slopes, 0);
      addRows(node, neighbours[node][n], 1, 0, values);
      addRows(node, neighbours[node][n], 0, 1, slopes);
      for (int row = 0, at = 0; row < terms; row++) {
        double value = weights[node][n] * values[row];
        double slope = weights[node][n] * slopes[row];
        for (int column = 0; column <= row; column++) {
          matrix[at++] += value * values[column] + slope * slopes[column];
        }
      }
    }
    for (int row = 0, start = 0; row < terms; start += ++row) {
      boolean linear = row <= 2 || row == 5;
      for (int column = 0, above = 0; column <= row; above += ++column) {
        double sum = matrix[start + column];
        for (int k = 0; k < column; k++) {
          sum -= matrix[start + k] * matrix[above + k];
        }
        matrix[start + column] =
            column < row
                ? sum * matrix[above + column]
                : 1 / Math.sqrt(linear ? Math.max(sum, DAMPING) : sum + DAMPING);
      }
    }
    factors[node] = matrix;
  }

  /** Sets {@code result} to the fit round one crossing; {@code work} holds nine numbers. */
  void fit(int node, double[] values, double[] slopes, double[] work, LocalJump result) {
    Arrays.fill(work, 0);
    int[] near = neighbours[node];
    for (int n = 0; n < near.length; n++) {
      double weight = weights[node][n];
      addRows(node, near[n], weight * values[near[n]], weight * unit * slopes[near[n]], work);
    }
    double[] factor = factors[node];
    int at = 0;
    for (int row = 0; row < terms; row++) {
      double sum = work[row];
      for (int column = 0; column < row; column++) {
        sum -= factor[at++] * work[column];
      }
      work[row] = sum * factor[at++];
    }
    for (int row = terms - 1; row >= 0; row--) {
      work[row] *= factor[--at];
      for (int column = row - 1; column >= 0; column--) {
        work[column] -= factor[--at] * work[row];
      }
    }
    double once = 1 / unit;
    double twice = once * once;
    result.constant = work[0];
    result.x = work[1] * once;
    result.y = work[2] * once;
    result.z = work[5] * once;
    result.xy = work[3] * twice;
    result.xz = work[6] * twice;
    result.yz = work[7] * twice;
    result.xx = (work[4] + work[8]) * twice;
    result.yy = -work[4] * twice;
    result.zz = -work[8] * twice;
  }
}
