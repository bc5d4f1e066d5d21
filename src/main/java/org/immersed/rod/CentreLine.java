package org.immersed.rod;

import java.util.Arrays;
import org.immersed.linear.Norms;

/** A polygon in space, open or closed. A closed one does not repeat its first point. */
public final class CentreLine {
  private final double[][] points;
  private final boolean closed;

  /** Takes over the points, of which no two in a row are the same. */
  public CentreLine(double[][] points, boolean closed) {
    this.points = points;
    this.closed = closed;
  }

  public int size() {
    return points.length;
  }

  public boolean isClosed() {
    return closed;
  }

  public int segments() {
    return closed ? points.length : points.length - 1;
  }

  /** Beyond an open end the line goes on as its own point reflection. */
  public double get(int point, int axis) {
    int last = points.length - 1;
    if (closed) {
      return points[Math.floorMod(point, points.length)][axis];
    }
    if (point < 0) {
      return 2 * points[0][axis] - get(-point, axis);
    }
    return point > last
        ? 2 * points[last][axis] - get(2 * last - point, axis)
        : points[point][axis];
  }

  /** The unit vector from one point to another. */
  public double[] direction(int from, int to) {
    double[] direction = new double[3];
    Arrays.setAll(direction, axis -> get(to, axis) - get(from, axis));
    Rotations.normalise(direction);
    return direction;
  }

  public double length() {
    double length = 0;
    for (int segment = 0; segment < segments(); segment++) {
      length += length(segment);
    }
    return length;
  }

  double length(int segment) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = get(segment + 1, axis) - get(segment, axis);
      sum += gap * gap;
    }
    return Math.sqrt(sum);
  }

  /** The least or the greatest coordinate. */
  public double bound(int axis, boolean high) {
    double sign = high ? 1 : -1;
    return sign * Arrays.stream(points).mapToDouble(point -> sign * point[axis]).max().orElse(0);
  }

  /** Evenly spaced points, about so far apart, on the polygon or on a cubic through its corners. */
  public CentreLine resampled(double spacing, boolean cubic) {
    double length = length();
    int parts = (int) Math.max(closed ? 6 : 2, Math.round(length / spacing));
    double[][] even = new double[closed ? parts : parts + 1][3];
    int segment = 0;
    double start = 0;
    for (int point = 0; point < even.length; point++) {
      double wanted = length * point / parts;
      while (segment < segments() - 1 && start + length(segment) < wanted) {
        start += length(segment++);
      }
      double span = length(segment);
      double t = (wanted - start) / span;
      for (int axis = 0; axis < 3; axis++) {
        double rise = get(segment + 1, axis) - get(segment, axis);
        double bulge =
            (1 - t) * (span * slope(segment, axis) - rise)
                - t * (span * slope(segment + 1, axis) - rise);
        even[point][axis] = get(segment, axis) + t * rise + (cubic ? t * (1 - t) * bulge : 0);
      }
    }
    return new CentreLine(even, closed);
  }

  /** That of the parabola through a point and its neighbours. */
  private double slope(int point, int axis) {
    double before = length(point - 1);
    double after = length(point);
    double here = get(point, axis);
    return (after * (here - get(point - 1, axis)) / before
            + before * (get(point + 1, axis) - here) / after)
        / (before + after);
  }

  /**
   * An evenly spaced line without its wiggles below a length. What a Gaussian removes is smoothed
   * and put back, so bends do not shrink.
   */
  public CentreLine smoothed(double scale) {
    double sigma = scale * segments() / length();
    CentreLine once = blurred(sigma);
    CentreLine twice = once.blurred(sigma);
    for (int point = 0; point < size(); point++) {
      for (int axis = 0; axis < 3; axis++) {
        twice.points[point][axis] = 2 * once.points[point][axis] - twice.points[point][axis];
      }
    }
    return twice;
  }

  private CentreLine blurred(double sigma) {
    int reach = (int) Math.ceil(4 * sigma);
    double[] weights = new double[2 * reach + 1];
    Arrays.setAll(weights, at -> Math.exp(-0.5 * Math.pow((at - reach) / sigma, 2)));
    double total = Arrays.stream(weights).sum();
    double[][] blurred = new double[size()][3];
    for (int point = 0; point < size(); point++) {
      for (int at = 0; at < 3 * weights.length; at++) {
        blurred[point][at % 3] += weights[at / 3] / total * get(point + at / 3 - reach, at % 3);
      }
    }
    return new CentreLine(blurred, closed);
  }

  /**
   * Gauss' double integral, in turns. Two straight segments give the solid angle of a parallelogram
   * of their differences, which Van Oosterom and Strackee's formula has exactly.
   */
  public double writhe() {
    double sum = 0;
    for (int first = 0; first < segments(); first++) {
      for (int second = first + 2; second < segments() - (closed && first == 0 ? 1 : 0); second++) {
        double[] a = direction(first, second);
        double[] c = direction(first + 1, second + 1);
        sum += solidAngle(a, c, direction(first, second + 1));
        sum += solidAngle(a, direction(first + 1, second), c);
      }
    }
    return sum / (2 * Math.PI);
  }

  private static double solidAngle(double[] a, double[] b, double[] c) {
    double volume = 0;
    for (int axis = 0; axis < 3; axis++) {
      volume += a[axis] * Rotations.cross(b, c, axis);
    }
    return 2 * Math.atan2(volume, 1 + Norms.dot(a, b) + Norms.dot(b, c) + Norms.dot(c, a));
  }
}
