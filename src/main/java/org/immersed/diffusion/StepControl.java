package org.immersed.diffusion;

/** Chooses steps that keep the local error a small share of the largest concentration. */
public final class StepControl {
  /**
   * For steps that the user gives: they are only cut to keep a concentration from going negative.
   */
  public static final StepControl GIVEN = new StepControl(0, 1);

  private static final double TOLERANCE = 5e-5;

  /** What is too fast to last until the first frame may be this many times rougher. */
  private static final double EARLY_LEEWAY = 30;

  private static final double MOST_GROWTH = 2;

  private final double interval;
  private final double tolerance;

  /** For frames an interval apart, with steps {@code fineness} times shorter than usual. */
  public StepControl(double interval, double fineness) {
    this.interval = interval;
    tolerance = TOLERANCE / Math.pow(fineness, 3);
  }

  double first() {
    return this == GIVEN ? Double.POSITIVE_INFINITY : interval / 256;
  }

  /** So that a source which comes and goes between two frames is not overlooked. */
  double longestIfDriven() {
    return this == GIVEN ? Double.POSITIVE_INFINITY : interval / 8;
  }

  /** The step to follow one that ended at a time with this relative error. */
  double after(double step, double error, double time) {
    if (this == GIVEN) {
      return Double.POSITIVE_INFINITY;
    }
    double allowed = tolerance * Math.max(1, Math.min(EARLY_LEEWAY, Math.pow(interval / time, 2)));
    double factor = Math.max(0.2, Math.min(MOST_GROWTH, Math.cbrt(allowed / error)));
    // A sudden change has no third derivative, and no step is short enough for it.
    return Math.max(factor * step, 1e-4 * interval);
  }
}
