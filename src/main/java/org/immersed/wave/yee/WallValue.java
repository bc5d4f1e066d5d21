package org.immersed.wave.yee;

import org.immersed.grid.Grid;

/**
 * Hz where a wall cuts a grid line, as weights on the nodes round it. On either side the gradient
 * is s t + ε q n, with one slope s along the wall and one flux q through it. The weights are exact
 * for such a field, which is the jump-corrected Taylor series to first order.
 */
final class WallValue {
  /** Nodes along each side of the window: a square, and one more each way. */
  static final int SPAN = 4;

  static final int NODES = SPAN * SPAN;

  private final Medium medium;
  private final Grid grid;

  /** The node at the window's low corner. */
  private int left;

  private int top;

  WallValue(Medium medium) {
    this.medium = medium;
    grid = medium.grid();
  }

  /** Puts the window round the square that has this node as its lowest corner. */
  void moveTo(int i, int j) {
    left = i - 1;
    top = j - 1;
  }

  /** A node's place in the window. */
  int place(int i, int j) {
    return i - left + SPAN * (j - top);
  }

  /** For a cut face of the square. */
  double[] at(int i, int j, int axis) {
    double fraction = medium.fraction(i, j, axis);
    double[] normal = medium.normal(i, j, axis);
    double[] tangent = {-normal[1], normal[0]};
    int lowX = i - 1 + axis;
    int lowY = j - axis;
    double[] weights;
    double highShare;
    if (medium.isMetal(i, j) || medium.isMetal(lowX, lowY)) {
      highShare = medium.isMetal(i, j) ? 0 : 1;
      weights = highShare == 0 ? slopeOnMetal(lowX, lowY, tangent) : slopeOnMetal(i, j, tangent);
    } else {
      highShare = fraction * medium.permittivity(lowX, lowY) / medium.meanPermittivity(i, j, axis);
      weights = slope(i, j, axis, normal, tangent);
    }
    for (int node = 0; node < NODES; node++) {
      weights[node] *= (fraction - highShare) * grid.spacing(axis) * tangent[axis];
    }
    weights[place(lowX, lowY)] += 1 - highShare;
    weights[place(i, j)] += highShare;
    return weights;
  }

  /** The slope s, fitted to the differences on the face and on the four across its ends. */
  private double[] slope(int i, int j, int axis, double[] normal, double[] tangent) {
    double fraction = medium.fraction(i, j, axis);
    double[] bySlope = new double[NODES];
    double[] byFlux = new double[NODES];
    double[] sums = new double[3];
    for (int face = 0; face < 5; face++) {
      int low = face == 4 ? 0 : face % 2;
      int ahead = face == 4 ? 0 : face / 2;
      int along = face == 4 ? axis : 1 - axis;
      int x = i - low * (1 - axis) + ahead * axis;
      int y = j - low * axis + ahead * (1 - axis);
      double mean = medium.meanPermittivity(x, y, along);
      if (mean != Medium.METAL) {
        double weight = (face == 4 ? 2 : low == 1 ? 1 - fraction : fraction) / mean;
        double s = tangent[along];
        double q = mean * normal[along];
        sums[0] += weight * s * s;
        sums[1] += weight * s * q;
        sums[2] += weight * q * q;
        addDifference(bySlope, x, y, along, weight * s);
        addDifference(byFlux, x, y, along, weight * q);
      }
    }
    double determinant = sums[0] * sums[2] - sums[1] * sums[1];
    double scale = determinant > 1e-3 ? 1 / determinant : 0;
    for (int node = 0; node < NODES; node++) {
      bySlope[node] = scale * (sums[2] * bySlope[node] - sums[1] * byFlux[node]);
    }
    return bySlope;
  }

  /** Beside metal q is 0, and s comes from the open faces of one node. */
  private double[] slopeOnMetal(int i, int j, double[] tangent) {
    double[] weights = new double[NODES];
    double sum = 0;
    for (int axis = 0; axis < 2; axis++) {
      for (int ahead = 0; ahead < 2; ahead++) {
        int x = i + ahead * (1 - axis);
        int y = j + ahead * axis;
        if (medium.meanPermittivity(x, y, axis) != Medium.METAL) {
          addDifference(weights, x, y, axis, tangent[axis]);
          sum += tangent[axis] * tangent[axis];
        }
      }
    }
    for (int node = 0; node < NODES; node++) {
      weights[node] /= Math.max(sum, 0.25);
    }
    return weights;
  }

  private void addDifference(double[] weights, int i, int j, int axis, double factor) {
    weights[place(i, j)] += factor / grid.spacing(axis);
    weights[place(i - 1 + axis, j - axis)] -= factor / grid.spacing(axis);
  }
}
