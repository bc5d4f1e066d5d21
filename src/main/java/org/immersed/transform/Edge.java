package org.immersed.transform;

/** What holds on one outer face of a box. */
public enum Edge {
  /** The value on the face is zero. */
  FIXED,
  /** No flux crosses the face. */
  SEALED,
  /** The face joins the opposite one, which must be periodic too. */
  PERIODIC,
  /**
   * The value one whole spacing beyond the last unknown is zero, and likewise at the opposite edge,
   * which must be staggered too. This is the velocity between two walls on a staggered grid: n
   * cells have n − 1 inner faces, and the grid given to the solver has that size along the axis.
   */
  STAGGERED
}
