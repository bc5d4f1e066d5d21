package org.immersed.diffusion;

/** A discretisation in space, on the nodes of a cut mesh whose volumes are M. */
interface Scheme {
  Balance at(double time);

  /** The longest step that the last {@link #at} allows. */
  default double longestStep() {
    return Double.POSITIVE_INFINITY;
  }

  /** Amends the result of a step. */
  default void finishStep(double[] u, double step) {}

  /** Whether the nodes' balances add up to that of their region. */
  default boolean conserves() {
    return false;
  }
}
