package org.immersed.geometry;

import java.util.Arrays;

/**
 * An object's level, negative inside, at any point within about a cell of its wall, with the normal
 * and curvature there. Coordinates are calibrated, and z is ignored in 2D. It keeps scratch space,
 * so each thread needs its own.
 */
public final class LevelSet {
  private final Geometry geometry;
  private final Lattice lattice;

  /** Per axis: the four cells round the point, as steps in cell number, or NONE. */
  private final int[][] steps = new int[3][4];

  private final double[] fraction = new double[3];

  /** Per axis and order of derivative: the cubic B-spline's weights. */
  private final double[][][] weights = new double[3][3][4];

  private final double[][] line = new double[3][4];

  /** Derivatives, by their orders along x, y and z as the digits of a number in base 3. */
  private final double[] derivative = new double[27];

  private final double[] inPlane = new double[9];

  public LevelSet(Geometry geometry) {
    this.geometry = geometry;
    lattice = new Lattice(geometry);
  }

  /**
   * Equals {@link Geometry#level} at cell centres. It is of third order where the level is smooth
   * and linear across kinks, so thin objects keep their width.
   */
  public double level(int label, double x, double y, double z) {
    moveTo(x, y, z);
    return interpolate(label, lattice.dimensions - 1, 0);
  }

  /** Fills in the three components of the unit normal out of the object; zero if there is none. */
  public void normal(int label, double x, double y, double z, double[] normal) {
    differentiate(label, x, y, z);
    double scale = 1 / Math.max(Math.sqrt(squareGradient()), Double.MIN_NORMAL);
    normal[0] = derivative[1] * scale;
    normal[1] = derivative[3] * scale;
    normal[2] = derivative[9] * scale;
  }

  /**
   * The mean curvature of the level's contour through a point: 1/r on a disc and on a ball. It is
   * limited to what the grid can show, two over the least spacing.
   */
  public double curvature(int label, double x, double y, double z) {
    differentiate(label, x, y, z);
    double[] d = derivative;
    double square = squareGradient();
    double alongNormal =
        d[1] * d[1] * d[2]
            + d[3] * d[3] * d[6]
            + d[9] * d[9] * d[18]
            + 2 * (d[1] * d[3] * d[4] + d[1] * d[9] * d[10] + d[3] * d[9] * d[12]);
    if (square < 1e-12) {
      return 0;
    }
    double total = (d[2] + d[6] + d[18] - alongNormal / square) / Math.sqrt(square);
    double limit = 2 / lattice.grid.minSpacing();
    return Math.max(-limit, Math.min(limit, total / (lattice.dimensions - 1)));
  }

  /**
   * Fills in the unit normal, NaN if there is none, and the Hessian over the slope. Returns that.
   */
  public double shape(int label, double[] point, double[] normal, double[] hessian) {
    differentiate(label, point[0], point[1], point[2]);
    double scale = 1 / Math.sqrt(squareGradient());
    for (int row = 0, digit = 1; row < 3; row++, digit *= 3) {
      normal[row] = scale * derivative[digit];
      hessian[3 * row] = scale * derivative[digit + 1];
      hessian[3 * row + 1] = scale * derivative[digit + 3];
      hessian[3 * row + 2] = scale * derivative[digit + 9];
    }
    return 1 / scale;
  }

  private double squareGradient() {
    double[] d = derivative;
    return d[1] * d[1] + d[3] * d[3] + d[9] * d[9];
  }

  private void moveTo(double x, double y, double z) {
    for (int axis = 0; axis < 3; axis++) {
      int size = lattice.size[axis];
      double position = lattice.grid.positionOf(axis, axis == 0 ? x : axis == 1 ? y : z);
      int base = (int) Math.floor(position);
      boolean wraps = lattice.periodic[axis] && size > 1;
      base = wraps ? base : Math.max(0, Math.min(base, size - 2));
      fraction[axis] = size == 1 ? 0 : position - base;
      for (int n = 0; n < 4; n++) {
        int at = base - 1 + n;
        boolean exists = wraps || at >= 0 && at < size;
        steps[axis][n] = exists ? lattice.fold(axis, at) * lattice.stride[axis] : Lattice.NONE;
      }
    }
  }

  private double interpolate(int label, int axis, int start) {
    double[] v = line[axis];
    for (int n = 0; n < 4; n++) {
      int step = steps[axis][n];
      if (step == Lattice.NONE) {
        v[n] = Double.NaN;
      } else {
        v[n] =
            axis == 0
                ? geometry.level(start + step, label)
                : interpolate(label, axis - 1, start + step);
      }
    }
    if (steps[axis][2] == Lattice.NONE) {
      return v[1];
    }
    double t = fraction[axis];
    double bend = WallProbe.limited(v[0] - 2 * v[1] + v[2], v[1] - 2 * v[2] + v[3]);
    return v[1] + t * (v[2] - v[1]) - t * (1 - t) * bend / 2;
  }

  private void differentiate(int label, double x, double y, double z) {
    moveTo(x, y, z);
    for (int axis = 0; axis < 3; axis++) {
      weigh(axis);
    }
    Arrays.fill(derivative, 0);
    for (int k = 0; k < 4; k++) {
      if (steps[2][k] == Lattice.NONE) {
        continue;
      }
      Arrays.fill(inPlane, 0);
      for (int j = 0; j < 4; j++) {
        if (steps[1][j] != Lattice.NONE) {
          addRow(label, steps[2][k] + steps[1][j], j);
        }
      }
      for (int order = 0; order < 3; order++) {
        for (int n = 0; n < 9; n++) {
          derivative[9 * order + n] += weights[2][order][k] * inPlane[n];
        }
      }
    }
  }

  private void addRow(int label, int start, int j) {
    double[] v = line[0];
    for (int i = 0; i < 4; i++) {
      v[i] = steps[0][i] == Lattice.NONE ? 0 : geometry.level(start + steps[0][i], label);
    }
    for (int order = 0; order < 3; order++) {
      double[] w = weights[0][order];
      double sum = w[0] * v[0] + w[1] * v[1] + w[2] * v[2] + w[3] * v[3];
      for (int orderY = 0; order + orderY < 3; orderY++) {
        inPlane[order + 3 * orderY] += weights[1][orderY][j] * sum;
      }
    }
  }

  private void weigh(int axis) {
    double t = fraction[axis];
    double s = 1 - t;
    double rate = 1 / lattice.spacing[axis];
    double[][] w = weights[axis];
    set(w[0], 1 / 6.0, s * s * s, 4 - 3 * t * t * (1 + s), 4 - 3 * s * s * (1 + t), t * t * t);
    set(w[1], rate / 2, -s * s, t * (3 * t - 4), s * (4 - 3 * s), t * t);
    set(w[2], rate * rate, s, 3 * t - 2, 3 * s - 2, t);
    boolean noFirst = steps[axis][0] == Lattice.NONE;
    boolean noLast = steps[axis][3] == Lattice.NONE;
    // Values beyond the border are extrapolated from as many as there are, up to three.
    for (double[] u : w) {
      if (steps[axis][2] == Lattice.NONE) {
        set(u, 1, 0, u == w[0] ? 1 : 0, 0, 0);
      } else if (noFirst && noLast) {
        set(u, 1, 0, u[1] + 2 * u[0] - u[3], u[2] - u[0] + 2 * u[3], 0);
      } else if (noFirst) {
        set(u, 1, 0, u[1] + 3 * u[0], u[2] - 3 * u[0], u[3] + u[0]);
      } else if (noLast) {
        set(u, 1, u[0] + u[3], u[1] - 3 * u[3], u[2] + 3 * u[3], 0);
      }
    }
  }

  private static void set(double[] w, double scale, double a, double b, double c, double d) {
    w[0] = scale * a;
    w[1] = scale * b;
    w[2] = scale * c;
    w[3] = scale * d;
  }
}
