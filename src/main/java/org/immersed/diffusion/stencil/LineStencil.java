package org.immersed.diffusion.stencil;

/** A rule for the weights of diffusivity u″ − speed u′ at a node, on a line of unit spacing. */
public interface LineStencil {
  /** Sets the weights of a cleared line. */
  void fill(GridLine line, double speed, double diffusivity);
}
