package org.immersed.membrane.scheme;

import java.util.Locale;

/** The schemes of the command {@code membrane}. */
public enum Method {
  /** {@link #EXPLICIT} or {@link #IMPLICIT}, whichever is cheaper at each time. */
  AUTO,
  /** The second-order Runge-Kutta scheme that Hua and Peskin analyse. */
  EXPLICIT,
  /** Second-order backward differences, with the forces linearised. */
  IMPLICIT,
  /** Mayo and Peskin's approximately implicit scheme. */
  APPROXIMATE,
  /** Their first iteration, with the kernels at the old positions. */
  LAGGED,
  /** Their second iteration, with the kernels at the latest positions. */
  UPDATED,
  /** Their preconditioned conjugate gradients squared. */
  CGS,
  /** Hou and Shi's small-scale decomposition of the first kind. */
  FIRST_KIND,
  SECOND_KIND,
  /** Their fourth-order scheme for steady Stokes flow. */
  INTEGRATING_FACTOR,
  /** Their unconditionally stable scheme. */
  STABLE,
  /** Their second-order scheme of the first kind. */
  SECOND_ORDER,
  /** Cheung, Chung and Kim's staggered discontinuous Galerkin method, on triangles. */
  SDG,
  /** Hoppe and Linsenmann's fully implicit finite elements. */
  NEWTON,
  /** Their variant with explicit forces. */
  NEWTON_SEMI;

  /** Whether the fluid is solved by finite elements, and not on the grid. */
  public boolean isOnTriangles() {
    return this == SDG || this == NEWTON || this == NEWTON_SEMI;
  }

  /** As users write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
