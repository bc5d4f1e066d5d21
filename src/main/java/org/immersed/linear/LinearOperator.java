package org.immersed.linear;

/** A square matrix, known by its product. A complex vector is n real parts, then n imaginary. */
@FunctionalInterface
public interface LinearOperator {
  /** Overwrites all of y with A x, and leaves x as it is. They are different arrays. */
  void apply(double[] x, double[] y);
}
