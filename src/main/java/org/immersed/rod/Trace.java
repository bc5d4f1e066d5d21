package org.immersed.rod;

/** A filament as it was found or drawn. */
public final class Trace {
  private final CentreLine line;
  private final double radius;

  /** The radius is NaN if it is not known. */
  public Trace(CentreLine line, double radius) {
    this.line = line;
    this.radius = radius;
  }

  public CentreLine line() {
    return line;
  }

  public double radius() {
    return radius;
  }

  /** Evenly spaced nodes on a curve through the points, smoothed over a length. */
  public CentreLine nodes(double spacing, double smoothing) {
    double fine = Math.min(spacing, smoothing) / 2;
    return line.resampled(fine, true).smoothed(smoothing).resampled(spacing, true);
  }
}
