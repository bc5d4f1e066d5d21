package org.immersed.api;

import java.nio.file.Path;
import org.immersed.command.rod.RodCommand;

/**
 * The command {@code rod}: filaments in a fluid. Its results are the stacks {@code rod}, {@code
 * velocity} and {@code pressure}, and the tables {@code series} and {@code centre_line}.
 */
public final class Rods extends Task<Rods> {
  /** From tubes in an image. */
  public Rods(Shapes shapes) {
    super(new RodCommand(), shapes);
  }

  /** From an SWC or CSV file. */
  public Rods(Path trace) {
    super(new RodCommand());
    set("trace", trace.toString());
  }

  /** In N·m², or a plain number if the input is uncalibrated. */
  public Rods bending(double modulus) {
    return set("bending", Double.toString(modulus));
  }

  /** At rest, in radians per length: numbers, or formulas in the arc length s and t. */
  public Rods intrinsic(String curvature, String twist) {
    return set("curvature", curvature).set("twist", twist);
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public Rods duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  Rods self() {
    return this;
  }
}
