package org.immersed.wave.yee;

/** How the stencils that cross a wall are made. */
public enum WallMethod {
  /** Jump-corrected, with the free weights that make the operator symmetric. */
  JUMP,

  /** Jump-corrected, with the free weights of {@link StabilisedRows}. For one dimension. */
  STABLE2,

  /** Each cell is all of one material. */
  STAIRCASE
}
