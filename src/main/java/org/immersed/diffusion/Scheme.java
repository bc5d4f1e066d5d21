package org.immersed.diffusion;

import org.immersed.grid.State;

/** A discretisation in space, on the nodes of a cut mesh whose volumes are M. */
interface Scheme {
  Balance at(double time);

  /** The longest step that the last {@link #at} allows. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /** Amends the result of a step. */
  default void finishStep(double[] u, double step) {}

  /** What one {@link #at} hands on to the next. */
  default void checkpoint(State state) {}

  /** Whether the nodes' balances add up to that of their region. */
  default boolean conserves() {
    return false;
  }
}
