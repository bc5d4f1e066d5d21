package org.immersed.geometry;

import java.util.Random;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SpatialFunction;

/** Label images of known shapes, and how far the recovered walls are from them. */
public final class Masks {
  private Masks() {}

  /**
   * Errors of one recovered ellipse: the mean and rms offset in pixels, the relative error of the
   * perimeter, and the relative rms errors of the outline's and the level's curvature.
   */
  public record Errors(
      double bias, double position, double perimeter, double curvature, double levelCurvature) {}

  /** A function's value at each centre, as its label. */
  public static int[] labels(Grid grid, SpatialFunction label) {
    int[] labels = new int[grid.cellCount()];
    for (int cell = 0; cell < labels.length; cell++) {
      labels[cell] =
          (int)
              label.at(
                  grid.centre(0, grid.position(cell, 0)),
                  grid.centre(1, grid.position(cell, 1)),
                  grid.centre(2, grid.position(cell, 2)));
    }
    return labels;
  }

  public static Geometry recover(Grid grid, SpatialFunction label, boolean... periodic) {
    return Geometries.fromLabels(grid, labels(grid, label), periodic, Job.SERIAL);
  }

  public static Measures measure(Geometry geometry) {
    return Measures.of(geometry, Job.SERIAL).get(0);
  }

  /** A ball at a random offset, in voxels that are {@code aspect} times as deep as wide. */
  public static Geometry ball(double radius, double aspect, Random random) {
    int size = (int) (2 * radius) + 10;
    int[] sizes = {size, size, (int) (2 * radius / aspect) + 8};
    Grid grid = new Grid(sizes, new double[] {1, 1, aspect}, new double[3]);
    double cx = size / 2.0 + random.nextDouble();
    double cy = size / 2.0 + random.nextDouble();
    double cz = (sizes[2] / 2.0 + random.nextDouble()) * aspect;
    return recover(grid, (x, y, z) -> norm(x - cx, y - cy, z - cz) < radius ? 1 : 0);
  }

  public static double norm(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** An ellipse with semi-axes a and b, at a random offset and angle. */
  public static Errors ellipse(double a, double b, Random random) {
    int size = (int) (2 * a) + 12;
    double cx = size / 2.0 + random.nextDouble();
    double cy = size / 2.0 + random.nextDouble();
    double angle = Math.PI * random.nextDouble();
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    SpatialFunction u = (x, y, z) -> (x - cx) * cos + (y - cy) * sin;
    SpatialFunction v = (x, y, z) -> (y - cy) * cos - (x - cx) * sin;
    Geometry geometry =
        recover(
            Grid.ofPixels(size, size),
            (x, y, z) -> norm(u.at(x, y, z) / a, v.at(x, y, z) / b, 0) < 1 ? 1 : 0);
    Curve curve = Outlines.of(geometry, Job.SERIAL).walls(1).get(0);
    LevelSet levels = new LevelSet(geometry);
    double[] sums = new double[5];
    for (int n = 0; n < curve.size(); n++) {
      double p = u.at(curve.x(n), curve.y(n), 0);
      double q = v.at(curve.x(n), curve.y(n), 0);
      double t = nearestAngle(a, b, p, q);
      double speed = norm(a * Math.sin(t), b * Math.cos(t), 0);
      double offset = (p * b * Math.cos(t) + q * a * Math.sin(t) - a * b) / speed;
      double curvature = a * b / Math.pow(speed, 3);
      sums[0] += offset;
      sums[1] += offset * offset;
      sums[2] += curvature * curvature;
      sums[3] += Math.pow(curve.curvature(n) - curvature, 2);
      sums[4] += Math.pow(levels.curvature(1, curve.x(n), curve.y(n), 0) - curvature, 2);
    }
    return new Errors(
        sums[0] / curve.size(),
        Math.sqrt(sums[1] / curve.size()),
        curve.length() / perimeter(a, b) - 1,
        Math.sqrt(sums[3] / sums[2]),
        Math.sqrt(sums[4] / sums[2]));
  }

  private static double nearestAngle(double a, double b, double p, double q) {
    double t = Math.atan2(q / b, p / a);
    for (int step = 0; step < 6; step++) {
      double x = -a * Math.sin(t);
      double y = b * Math.cos(t);
      t += ((p - a * Math.cos(t)) * x + (q - b * Math.sin(t)) * y) / (x * x + y * y);
    }
    return t;
  }

  private static double perimeter(double a, double b) {
    double sum = 0;
    for (int n = 0; n < 200; n++) {
      sum += norm(a * Math.sin(n * Math.PI / 100), b * Math.cos(n * Math.PI / 100), 0);
    }
    return sum * Math.PI / 100;
  }
}
