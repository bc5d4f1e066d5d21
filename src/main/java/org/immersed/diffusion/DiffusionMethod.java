package org.immersed.diffusion;

import java.util.Locale;

/** How space is discretised. All but the cut cells need walls of given value. */
public enum DiffusionMethod {
  /** EJA where it applies and nothing flows, else CUT. */
  AUTO,
  /** Finite volumes on cut cells: any wall, and exact conservation. */
  CUT,
  /** The explicit jump approximation of Zhang and Liu. */
  EJA,
  /** Ghost cells from an image point, their GC1. */
  GHOST1,
  /** Ghost cells from a parabola, their GC2. */
  GHOST2,
  /** Brehm and Fasel's locally stabilised stencils, of second order. */
  STABLE2,
  /** The same, of fourth order. */
  STABLE4;

  /** As users write it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
