package org.immersed.api;

import org.immersed.command.TransportCommand;

/**
 * The command {@code transport}: effective conductivity, tortuosity and formation factor. Its
 * summary has a row for each axis, and its stacks are {@code field} and {@code flux}.
 */
public final class Conduction extends Task<Conduction> {
  public Conduction(Shapes shapes) {
    super(new TransportCommand(), shapes);
  }

  /** What conducts; {@link Region#INSIDE} by default. */
  public Conduction region(Region region) {
    return set("region", region.name());
  }

  /** One of x, y and z. By default, each in turn. */
  public Conduction along(char axis) {
    return set("axis", String.valueOf(axis));
  }

  /** Lets both the objects and the space outside them conduct. */
  public Conduction phases(double inside, double outside) {
    return region(Region.BOTH)
        .set("conductivity", Double.toString(inside))
        .set("conductivity_outside", Double.toString(outside));
  }

  /** Takes the image as one cell of a lattice, which gives the full tensor. */
  public Conduction periodic() {
    return set("edges", Boundary.PERIODIC.toString());
  }

  @Override
  Conduction self() {
    return this;
  }
}
