package org.immersed.diffusion.stencil;

import java.util.Arrays;

/**
 * The plain second difference at the image's edge, with no flow. Beyond a given value its ghost
 * cell comes from a quartic, so the edge adds nothing to the error of the walls' scheme.
 */
public final class EdgeStencil implements LineStencil {
  /** For the edge, half a cell away, and the four cells from it on. */
  private static final double[] WEIGHTS = {128.0 / 35, -6, 3, -0.8, 1.0 / 7};

  @Override
  public void fill(GridLine line, double speed, double diffusivity) {
    int side = line.cells[0] == 0 ? 0 : 1;
    if (line.cells[side] == 0 && line.wall[side] && line.cells[1 - side] >= 3) {
      line.setFromWall(side, Arrays.stream(WEIGHTS).map(weight -> diffusivity * weight).toArray());
    } else {
      JumpStencil.EJA.fill(line, speed, diffusivity);
    }
  }
}
