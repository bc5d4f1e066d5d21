package org.immersed.bubble;

import java.util.Arrays;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * Reads fields between the centres by cubics through four cells along each axis. A level set is
 * read anew in every step, so a spline that smooths it would wear the bubbles down.
 */
final class Interpolant {
  /** Of the last {@link #cubic} value. */
  final double[] gradient = new double[3];

  private final Geometry geometry;
  private final Grid grid;
  private final int[][] positions = new int[3][4];
  private final double[] fractions = new double[3];
  private final double[][] weights = new double[3][4];
  private final double[][] slopes = new double[3][4];
  private final int layers;

  /** The geometry gives only the grid and its periodic axes. */
  Interpolant(Geometry geometry) {
    this.geometry = geometry;
    grid = geometry.grid();
    layers = grid.dimensions() == 2 ? 1 : 4;
    weights[2][0] = 1;
  }

  /** A position beyond the border stands for its mirror image, or for its periodic one. */
  static int mirrored(Geometry geometry, int axis, int position) {
    int folded = geometry.fold(axis, position);
    if (folded == position || geometry.isPeriodic(axis)) {
      return folded;
    }
    return geometry.fold(axis, 2 * folded - position + (position < 0 ? -1 : 1));
  }

  /** Beyond the border a field is mirrored, or else continued by the cubic before it. */
  void moveTo(double[] point, boolean mirror) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double position = grid.positionOf(axis, point[axis]);
      int base = (int) Math.floor(position);
      if (!mirror && !geometry.isPeriodic(axis)) {
        position = Math.max(-0.5, Math.min(position, grid.size(axis) - 0.5));
        base = Math.max(1, Math.min(base, grid.size(axis) - 3));
      }
      for (int n = 0; n < 4; n++) {
        positions[axis][n] = mirrored(geometry, axis, base - 1 + n);
      }
      double t = position - base;
      double rate = 1 / grid.spacing(axis);
      fractions[axis] = t;
      weights[axis][0] = -t * (t - 1) * (t - 2) / 6;
      weights[axis][1] = (t * t - 1) * (t - 2) / 2;
      weights[axis][2] = -t * (t + 1) * (t - 2) / 2;
      weights[axis][3] = t * (t * t - 1) / 6;
      slopes[axis][0] = -rate * (3 * t * t - 6 * t + 2) / 6;
      slopes[axis][1] = rate * (3 * t * t - 4 * t - 1) / 2;
      slopes[axis][2] = -rate * (3 * t * t - 2 * t - 2) / 2;
      slopes[axis][3] = rate * (3 * t * t - 1) / 6;
    }
  }

  /** Of the field f itself for a bend of 0, else of f + bend f²/2; see {@link Curvature}. */
  double cubic(Field field, double bend) {
    Arrays.fill(gradient, 0);
    double value = 0;
    for (int k = 0; k < layers; k++) {
      for (int j = 0; j < 4; j++) {
        double[] row = field.row(positions[1][j] + grid.size(1) * positions[2][k]);
        double sum = 0;
        double slope = 0;
        for (int i = 0; i < 4; i++) {
          double known = Curvature.squared(row[positions[0][i]], bend);
          sum += weights[0][i] * known;
          slope += slopes[0][i] * known;
        }
        double weight = weights[1][j] * weights[2][k];
        value += sum * weight;
        gradient[0] += slope * weight;
        gradient[1] += sum * slopes[1][j] * weights[2][k];
        gradient[2] += sum * weights[1][j] * slopes[2][k];
      }
    }
    return value;
  }

  /** From the nearest cells alone, for a field that is rough farther away. */
  double linear(Field field) {
    double value = 0;
    for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
      double weight = 1;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        weight *= (corner >> axis & 1) == 1 ? fractions[axis] : 1 - fractions[axis];
      }
      int k = positions[2][1 + (corner >> 2)];
      value +=
          weight
              * field.get(positions[0][1 + (corner & 1)], positions[1][1 + (corner >> 1 & 1)], k);
    }
    return value;
  }
}
