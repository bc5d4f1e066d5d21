package org.immersed.membrane.force;

/**
 * How strongly a grid answers ripples on a membrane: the greatest of kⁿ times its response over all
 * wave numbers k, for the n = 0, 2 and 4 of tethers, tension and bending.
 */
public final class Gains {
  final double shift;
  final double slope;
  final double curvature;

  /** Damping counts as a stiffness of itself over this time. */
  final double span;

  public Gains(double shift, double slope, double curvature, double span) {
    this.shift = shift;
    this.slope = slope;
    this.curvature = curvature;
    this.span = span;
  }

  /** For the square of a first difference over a length. */
  double ofLink(double length) {
    return Math.min(slope * length * length, 4 * shift);
  }

  /** For the square of a second difference over a length. */
  double ofHinge(double length) {
    return Math.min(curvature * Math.pow(length, 4), 16 * shift);
  }
}
