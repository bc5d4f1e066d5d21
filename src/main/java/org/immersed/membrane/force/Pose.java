package org.immersed.membrane.force;

/** Where the markers are in one stage of a step. Their velocity is (points − base) / span. */
public final class Pose {
  final Periods periods;
  double[] points;
  double[] base;
  double span;

  public Pose(Periods periods) {
    this.periods = periods;
  }

  /** A span of 0 is an instant, in which nothing is damped. */
  public Pose set(double[] newPoints, double[] newBase, double newSpan) {
    points = newPoints;
    base = newBase;
    span = newSpan;
    return this;
  }

  double link(int from, int to, double[] link) {
    return periods.link(points, from, to, link);
  }
}
