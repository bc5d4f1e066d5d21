package org.immersed.api;

import org.immersed.command.flow.PermeabilityCommand;

/**
 * The command {@code permeability}. Its summary has a row for each axis, and its stacks are {@code
 * velocity} and {@code pressure}.
 */
public final class PorousFlow extends Task<PorousFlow> {
  public PorousFlow(Shapes shapes) {
    super(new PermeabilityCommand(), shapes);
  }

  /** Where the pores are; {@link Region#INSIDE} by default. */
  public PorousFlow region(Region region) {
    return set("region", region.name());
  }

  /** One of x, y and z. By default, each in turn. */
  public PorousFlow along(char axis) {
    return set("axis", String.valueOf(axis));
  }

  /** Takes the image as one cell of a lattice, which gives the full tensor. */
  public PorousFlow periodic() {
    return set("edges", FlowBoundary.PERIODIC.toString());
  }

  @Override
  PorousFlow self() {
    return this;
  }
}
