package org.immersed.membrane.force;

import org.immersed.geometry.Geometry;

/** The periodic axes of a box. Markers are never wrapped, but links take the shortest way. */
public final class Periods {
  public static final Periods NONE = new Periods(0, 0, 0);

  private final double[] lengths;

  /** The period along each of three axes, or 0 where there is none. */
  public Periods(double... lengths) {
    this.lengths = lengths.clone();
  }

  public static Periods of(Geometry geometry) {
    double[] lengths = new double[3];
    for (int axis = 0; axis < geometry.grid().dimensions(); axis++) {
      lengths[axis] = geometry.isPeriodic(axis) ? geometry.grid().length(axis) : 0;
    }
    return new Periods(lengths);
  }

  /** 0 along an axis that is not periodic. */
  public double length(int axis) {
    return lengths[axis];
  }

  /** The image of a difference that is nearest to zero. */
  public double shortest(int axis, double difference) {
    double period = lengths[axis];
    return period == 0 || 2 * Math.abs(difference) <= period
        ? difference
        : difference - period * Math.rint(difference / period);
  }

  /** A component of the link from one marker to another. */
  public double between(double[] points, int from, int to, int axis) {
    return shortest(axis, points[3 * to + axis] - points[3 * from + axis]);
  }

  /** Fills in the link from one marker to another, and returns its length. */
  public double link(double[] points, int from, int to, double[] link) {
    for (int axis = 0; axis < 3; axis++) {
      link[axis] = between(points, from, to, axis);
    }
    return Triples.length(link);
  }
}
