package org.immersed.api;

import org.immersed.command.InterfacesCommand;

/**
 * The command {@code interfaces}: the objects' smooth boundaries. Its results are the stacks {@code
 * distance} and {@code curvature}, the tables {@code objects} and {@code boundary}, and ROIs in 2D.
 */
public final class Interfaces extends Task<Interfaces> {
  public Interfaces(Shapes shapes) {
    super(new InterfacesCommand(), shapes);
  }

  @Override
  Interfaces self() {
    return this;
  }
}
