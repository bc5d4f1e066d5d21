package org.immersed.api;

import java.util.Locale;
import org.immersed.command.DiffusionCommand;

/**
 * The command {@code diffusion}: a concentration in time. Its results are the stack {@code
 * concentration} and the tables {@code series}, {@code objects} and {@code object_series}. Values
 * are numbers, formulas in x, y, z and t, or {@code @NAME} for an image.
 */
public final class TimeCourse extends Task<TimeCourse> {
  public TimeCourse(Shapes shapes) {
    super(new DiffusionCommand(), shapes);
  }

  /** {@link Region#INSIDE} by default. */
  public TimeCourse region(Region region) {
    return set("region", region.name());
  }

  public TimeCourse initial(String value) {
    return set("initial", value);
  }

  public TimeCourse diffusivity(double value) {
    return set("diffusivity", Double.toString(value));
  }

  /** Sealed by default, or continuous with {@link Region#BOTH}. */
  public TimeCourse wall(Boundary condition) {
    return set("wall", condition.toString());
  }

  public TimeCourse edge(Edge edge, Boundary condition) {
    return set(edge.name().toLowerCase(Locale.ROOT), condition.toString());
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public TimeCourse duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  TimeCourse self() {
    return this;
  }
}
