package org.immersed.flow.step;

import org.immersed.flow.Staggered;
import org.immersed.grid.State;

/**
 * Second-order backward differences, with the advection extrapolated. Without density each step is
 * a steady Stokes solve.
 *
 * @param <V> the grid's vector fields
 */
public final class BackwardFluid<V extends Staggered<V>> extends GridFluid<V> {
  /** After a much shorter step, the older velocity says little about the trend. */
  private static final double LARGEST_RATIO = 4;

  private double lastStep;

  public BackwardFluid(FluidGrid<V> space) {
    super(space);
  }

  /** Lets the velocity answer the force for a span of time, while the clock stands still. */
  public void settle(double span) {
    double inertia = problem.density() / span;
    velocity.combine(inertia, velocity, 1, force);
    space.solveStep(inertia, time, velocity);
    force.clear();
  }

  @Override
  double courantAt(double cellReynolds) {
    return courant(cellReynolds);
  }

  @Override
  public void advance(double step) {
    double density = problem.density();
    double ratio = step > LARGEST_RATIO * lastStep ? 0 : step / lastStep;
    double rate = density / step;
    V older = spare;
    time += step;
    space.setTime(time);
    if (density > 0) {
      force.combine(1, force, -rate * ratio * ratio / (1 + ratio), older);
    }
    if (problem.hasAdvection()) {
      older.combine(1 + ratio, velocity, -ratio, older);
      space.addAdvection(older, -density, force);
    }
    older.combine(1, force, rate * (1 + ratio), velocity);
    space.solveStep(rate * (1 + 2 * ratio) / (1 + ratio), time, older);
    spare = velocity;
    velocity = older;
    force.clear();
    lastStep = step;
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    lastStep = state.number("last_step", lastStep);
    spare.checkpoint(state.part("older"));
  }
}
