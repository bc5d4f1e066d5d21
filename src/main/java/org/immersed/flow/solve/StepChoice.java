package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/** Picks steps that are stable, and that follow the flow's changes to about 0.3 %. */
final class StepChoice implements Resumable {
  /** Backward differences with a quadratic extrapolation are stable up to 0.63. */
  private static final double COURANT = 0.55;

  /** Viscosity alone keeps that advection stable up to 0.32 ν / u². */
  private static final double VISCOUS = 0.2;

  /** The velocity's third difference in time, over its greatest size so far. */
  private static final double ROUGHNESS = 1e-3;

  private static final double GROWTH = 1.6;
  private static final double SHRINKING = 0.5;

  /** The first step, and the shortest that accuracy may ask for, as shares of the horizon. */
  private static final double FIRST = 1.0 / 64;

  private static final double SHORTEST = 1.0 / 2048;

  private final FlowProblem problem;
  private final double horizon;
  private final double fineness;
  private double accurate;
  private double peak;

  /** The flow is looked at once per {@code horizon}. Steps are {@code fineness} times shorter. */
  StepChoice(FlowProblem problem, double horizon, double fineness) {
    this.problem = problem;
    this.horizon = horizon;
    this.fineness = fineness;
    accurate = FIRST * horizon / fineness;
  }

  /** {@code rate} is the Courant number of a unit step. */
  double next(double rate) {
    return Math.min(accurate, stable(rate));
  }

  double stable(double rate) {
    if (!problem.hasAdvection()) {
      return Double.POSITIVE_INFINITY;
    }
    double speed = rate * problem.grid().maxSpacing();
    double damped = VISCOUS * problem.viscosity() / problem.density() / (speed * speed);
    return Math.max(COURANT / rate, damped);
  }

  /** Before the first step, from the rate that a trial step reached by steady acceleration. */
  void foresee(double step, double rate) {
    accurate = Math.min(accurate, Math.sqrt(step * stable(rate)) / 2);
  }

  /** After a step whose error is not known. */
  void took(double step) {
    accurate = GROWTH * Math.max(step, Math.min(accurate, GROWTH * step));
  }

  /** After a step, from how far it ended from the quadratic extrapolation. */
  void took(double step, double[] masses, double[] expected, double[] reached) {
    double missed = 0;
    double size = 0;
    for (int face = 0; face < masses.length; face++) {
      double miss = reached[face] - expected[face];
      missed += masses[face] * miss * miss;
      size += masses[face] * reached[face] * reached[face];
    }
    peak = Math.max(peak, size);
    took(step);
    if (missed > 0) {
      double factor = Math.cbrt(ROUGHNESS * Math.sqrt(peak / missed)) / fineness;
      accurate =
          Math.min(accurate, Math.max(step * Math.max(factor, SHRINKING), SHORTEST * horizon));
    }
  }

  @Override
  public void checkpoint(State state) {
    accurate = state.number("accurate", accurate);
    peak = state.number("peak", peak);
  }
}
