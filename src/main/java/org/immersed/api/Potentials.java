package org.immersed.api;

import org.immersed.command.PotentialCommand;

/**
 * The command {@code potential}: what the objects' sources make in free space. Its results are the
 * stacks {@code potential}, {@code gradient} and, for a magnet or a current, {@code magnetic}.
 * Values are numbers, formulas in x, y and z, or {@code @NAME} for an image.
 */
public final class Potentials extends Task<Potentials> {
  public Potentials(Shapes shapes) {
    super(new PotentialCommand(), shapes);
  }

  public Potentials density(String value) {
    return set("density", value);
  }

  public Potentials singleLayer(String value) {
    return set("single_layer", value);
  }

  /** How much higher the potential is just inside the surface than just outside. */
  public Potentials doubleLayer(String value) {
    return set("double_layer", value);
  }

  /** A value for each axis. */
  public Potentials magnetisation(String... components) {
    return set("magnetisation", String.join(",", components));
  }

  /** A value for each axis; in 2D the one along z. */
  public Potentials current(String... components) {
    return set("current", String.join(",", components));
  }

  /** {@link Boundary#OPEN} by default. */
  public Potentials edges(Boundary condition) {
    return set("edges", condition.toString());
  }

  @Override
  Potentials self() {
    return this;
  }
}
