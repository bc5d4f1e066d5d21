package org.immersed.flow.step;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.Staggered;
import org.immersed.grid.Field;
import org.immersed.grid.Resumable;

/**
 * A fluid's discretisation in space, with the operators of {@link
 * org.immersed.flow.FluidOperators}.
 *
 * @param <V> its vector fields
 */
public interface FluidGrid<V extends Staggered<V>> extends Resumable {
  FlowProblem problem();

  V newField();

  /** A new field of the problem's initial velocity, free of divergence. */
  V initialVelocity();

  /** The time of the boundary values that the advection sees. */
  void setTime(double time);

  /** Replaces a load by the velocity, as accurately as a time step needs it. */
  void solveStep(double inertia, double time, V field);

  /**
   * As {@link #solveStep}, for the mean of a velocity and the next one. An iterative grid gives the
   * mean half of the first one's divergence, so that none is handed on.
   */
  default void solveMean(double inertia, double time, V first, V field) {
    solveStep(inertia, time, field);
  }

  void addAdvection(V velocity, double factor, V sum);

  /** A new field of the last solve's pressure, on the finest lattice. */
  Field pressure();

  /** As above, in one cell. */
  double pressure(int i, int j, int k);

  /** The most cells per time that a velocity or a side covers, summed over the axes. */
  double crossingRate(V velocity);

  /** The greatest force per volume that drives the flow, by the problem's force or pressures. */
  double drive();

  /**
   * Makes sure that the finest cells hold all within a reach, along each axis, of some points that
   * are packed as x, y, z. Call it between steps, before adding a force.
   */
  default void cover(double[] points, int count, double reach) {}
}
