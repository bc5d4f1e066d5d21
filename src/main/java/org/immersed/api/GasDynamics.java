package org.immersed.api;

import org.immersed.command.wave.GasCommand;

/**
 * The command {@code gas}: sound and compressible flow in a 2D image. Its results are the stacks
 * {@code pressure}, {@code velocity} and {@code density}, and the tables {@code series}, {@code
 * objects} and {@code object_series}.
 */
public final class GasDynamics extends Task<GasDynamics> {
  public GasDynamics(Shapes shapes) {
    super(new GasCommand(), shapes);
  }

  /** {@link Region#INSIDE} by default. */
  public GasDynamics region(Region region) {
    return set("region", region.name());
  }

  /** At time 0 and beyond open edges, in the image's unit of length a second. */
  public GasDynamics velocity(double x, double y) {
    return set("velocity", x + "," + y);
  }

  /** At time 0, absolute and in Pa: a number, a formula in x and y, or {@code @NAME}. */
  public GasDynamics pressure(String value) {
    return set("pressure", value);
  }

  /** In Pa·s; 0 by default. */
  public GasDynamics viscosity(double value) {
    return set("viscosity", Double.toString(value));
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public GasDynamics duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  GasDynamics self() {
    return this;
  }
}
