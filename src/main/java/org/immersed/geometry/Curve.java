package org.immersed.geometry;

/**
 * A piece of an object's outline, as points about a pixel apart in calibrated coordinates. It runs
 * clockwise on the screen (y down) round the object, and the other way round a hole.
 */
public final class Curve {
  private final int label;
  private final double[] xs;
  private final double[] ys;
  private final boolean closed;
  private final double[] arcs;
  private final double pixel;

  Curve(int label, double[] xs, double[] ys, boolean closed, double pixel) {
    this.label = label;
    this.xs = xs;
    this.ys = ys;
    this.closed = closed;
    this.pixel = pixel;
    arcs = new double[xs.length + (closed ? 1 : 0)];
    for (int n = 1; n < arcs.length; n++) {
      arcs[n] = arcs[n - 1] + distance(n - 1, n % xs.length);
    }
  }

  public int label() {
    return label;
  }

  /** Whether the last point is joined to the first. An open curve ends on the image border. */
  public boolean isClosed() {
    return closed;
  }

  /** The number of points. A closed curve does not repeat its first. */
  public int size() {
    return xs.length;
  }

  public double x(int point) {
    return xs[point];
  }

  public double y(int point) {
    return ys[point];
  }

  /** The length from the first point to this one. */
  public double arcLength(int point) {
    return arcs[point];
  }

  public double length() {
    return arcs[arcs.length - 1];
  }

  /** The area that the curve encloses when closed; negative for a hole. */
  public double signedArea() {
    double twice = 0;
    for (int n = 2; n < xs.length; n++) {
      twice += cross(0, n - 1, n);
    }
    return twice / 2;
  }

  /** The unit normal {x, y} that points out of the object. */
  public double[] normal(int point) {
    int before = away(point, -1, pixel);
    int after = away(point, 1, pixel);
    double back = distance(before, point);
    double ahead = distance(point, after);
    // These weights give the tangent of the circle through the three points.
    double weight = back > 0 && ahead > 0 ? ahead * ahead / (back * back) : 1;
    double x = weight * (xs[point] - xs[before]) + xs[after] - xs[point];
    double y = weight * (ys[point] - ys[before]) + ys[after] - ys[point];
    double length = Math.max(Math.sqrt(x * x + y * y), Double.MIN_NORMAL);
    return new double[] {y / length, -x / length};
  }

  /** One over the radius, over about two pixels each way; positive where the object is convex. */
  public double curvature(int point) {
    double span = 2 * pixel;
    int middle = point;
    if (!closed && arcs[point] < span) {
      middle = away(0, 1, span);
    } else if (!closed && length() - arcs[point] < span) {
      middle = away(xs.length - 1, -1, span);
    }
    int before = away(middle, -1, span);
    int after = away(middle, 1, span);
    double sides = distance(before, middle) * distance(middle, after) * distance(before, after);
    return sides > 0 ? 2 * cross(before, middle, after) / sides : 0;
  }

  /** Twice the signed area of the triangle of three points. */
  double cross(int a, int b, int c) {
    return (xs[b] - xs[a]) * (ys[c] - ys[a]) - (ys[b] - ys[a]) * (xs[c] - xs[a]);
  }

  /** The first point at least {@code span} along, within the ends or a quarter of the loop. */
  private int away(int point, int step, double span) {
    double limit = closed ? Math.min(span, length() / 4) : span;
    int at = point;
    double gone = 0;
    for (int n = 1; n < xs.length && gone < limit; n++) {
      if (!closed && (at + step < 0 || at + step == xs.length)) {
        break;
      }
      int next = Math.floorMod(at + step, xs.length);
      gone += distance(at, next);
      at = next;
    }
    return at;
  }

  private double distance(int a, int b) {
    double x = xs[b] - xs[a];
    double y = ys[b] - ys[a];
    return Math.sqrt(x * x + y * y);
  }
}
