package org.immersed.bubble;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * The sum of the principal curvatures of the bubbles' surfaces: 2/r on a ball. The level is
 * mirrored in the image's border, so tension draws a surface to meet that at right angles.
 *
 * <p>If φ is the distance from a ball of radius 1/b, then φ + b φ²/2 is a quadratic with the same
 * contours. Differences and cubics are taken of that, so a ball is at rest wherever it lies.
 */
final class Curvature {
  private final Geometry shape;
  private final Grid grid;
  private final Field values;
  private final Interpolant reader;
  private final int[][] around = new int[3][3];
  private final int[] step = new int[3];
  private final double[] slope = new double[3];
  private double ball;

  /** The geometry gives only the grid and its periodic axes. */
  Curvature(Geometry shape) {
    this.shape = shape;
    grid = shape.grid();
    values = new Field(grid);
    reader = new Interpolant(shape);
  }

  void update(Field level, Band band) {
    int others = grid.dimensions() - 1;
    double most = others / grid.minSpacing();
    for (int entry = 0; entry < band.size(); entry++) {
      int cell = band.cell(entry);
      for (int axis = 0; axis < 3; axis++) {
        for (int n = 0, position = grid.position(cell, axis); n < 3; n++) {
          around[axis][n] = Interpolant.mirrored(shape, axis, position + n - 1);
        }
      }
      double surface = 0;
      for (int pass = 0; pass < 2; pass++) {
        ball = bend(surface, grid);
        double contour = ofContour(level);
        // From the contour through the cell to the surface, as on a ball.
        surface = contour / Math.max(0.5, 1 - level.get(cell) * contour / others);
      }
      values.set(cell, Math.max(-most, Math.min(most, surface)));
    }
  }

  /** At a point of a surface. */
  double at(double[] point) {
    reader.moveTo(point, true);
    return reader.linear(values);
  }

  /** The b of a curvature, limited so that the contours near the surface keep their order. */
  static double bend(double curvature, Grid grid) {
    double most = 0.25 / grid.maxSpacing();
    return Math.max(-most, Math.min(most, curvature / (grid.dimensions() - 1)));
  }

  static double squared(double level, double bend) {
    return level * (1 + bend / 2 * level);
  }

  private double ofContour(Field level) {
    double middle = value(level, 0, 0, 0, 0);
    double square = 0;
    double laplacian = 0;
    double across = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double h = grid.spacing(axis);
      double high = value(level, axis, 1, axis, 0);
      double low = value(level, axis, -1, axis, 0);
      double bend = (high - 2 * middle + low) / (h * h);
      slope[axis] = (high - low) / (2 * h);
      square += slope[axis] * slope[axis];
      laplacian += bend;
      across += slope[axis] * slope[axis] * bend;
      for (int other = 0; other < axis; other++) {
        double twist =
            value(level, axis, 1, other, 1)
                + value(level, axis, -1, other, -1)
                - value(level, axis, 1, other, -1)
                - value(level, axis, -1, other, 1);
        across += slope[axis] * slope[other] * twist / (2 * h * grid.spacing(other));
      }
    }
    // Between two surfaces the level has a ridge, where its slope fades.
    return square < 1e-6 ? 0 : (laplacian - across / square) / Math.sqrt(Math.max(square, 0.25));
  }

  private double value(Field level, int axis, int offset, int other, int otherOffset) {
    step[0] = 1;
    step[1] = 1;
    step[2] = 1;
    step[axis] += offset;
    step[other] += otherOffset;
    return squared(level.get(around[0][step[0]], around[1][step[1]], around[2][step[2]]), ball);
  }
}
