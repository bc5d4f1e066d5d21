package org.immersed.flow.step;

import org.immersed.flow.Staggered;

/**
 * Crank and Nicolson's rule for the viscosity and Heun's for the advection: equations 4.5 and 4.6
 * of Griffith and Lim. The force is the <em>mean</em> over the step, and the density is above 0.
 *
 * @param <V> the grid's vector fields
 */
public final class TrapezoidFluid<V extends Staggered<V>> extends GridFluid<V> {
  public TrapezoidFluid(FluidGrid<V> space) {
    super(space);
  }

  /** Heun's rule grows by c⁴/8 in a step: a sixth of what extrapolation does. */
  @Override
  double courantAt(double cellReynolds) {
    return Math.max(0.45, courant(cellReynolds / 6));
  }

  @Override
  public void advance(double step) {
    double density = problem.density();
    double inertia = 2 * density / step;
    force.combine(1, force, inertia, velocity);
    if (problem.hasAdvection()) {
      spare.clear();
      space.setTime(time);
      space.addAdvection(velocity, -density / 2, spare);
      force.combine(1, force, 1, spare);
      spare.combine(1, force, 1, spare);
      space.solveMean(inertia, time + step / 2, velocity, spare);
      spare.combine(2, spare, -1, velocity);
      space.setTime(time + step);
      space.addAdvection(spare, -density / 2, force);
    }
    space.solveMean(inertia, time + step / 2, velocity, force);
    velocity.combine(2, force, -1, velocity);
    force.clear();
    time += step;
  }
}
