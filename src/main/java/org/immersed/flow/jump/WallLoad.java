package org.immersed.flow.jump;

import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;

/** The stress on the liquid's walls at the end of a step. Normals n point out of the liquid. */
public interface WallLoad {
  /**
   * Fills in the three components of g. Returns true for μ (∇u + ∇uᵀ) n − p n = g, and false for
   * the open condition μ ∂u/∂n − p n = g.
   */
  boolean stress(Wall wall, Crossing crossing, double[] stress);

  /** A stress below which errors are of no interest, even if the liquid is at rest. */
  default double usualStress() {
    return 0;
  }

  /**
   * Adds to each crossing's misfit in pressure the part of g·n that is linear in the flow, and may
   * then scale the misfits by any regular linear map.
   *
   * @param speeds u·n at each crossing
   * @param outflow the volume per time that leaves by the edges; NaN if they are open
   */
  default void respond(Wall wall, double[] speeds, double outflow, double[] misfits) {}
}
