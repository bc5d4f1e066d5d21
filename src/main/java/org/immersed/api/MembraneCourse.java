package org.immersed.api;

import java.nio.file.Path;
import java.util.Locale;
import org.immersed.command.membrane.MembraneCommand;

/**
 * The command {@code membrane}: the objects' outlines as elastic membranes in a fluid. Its results
 * are the stacks {@code labels}, {@code velocity}, {@code pressure} and {@code vorticity}, and the
 * tables {@code series}, {@code objects} and {@code boundary}. Quantities are SI, or plain numbers
 * in an uncalibrated image.
 */
public final class MembraneCourse extends Task<MembraneCourse> {
  public MembraneCourse(Shapes shapes) {
    super(new MembraneCommand(), shapes);
  }

  /** The model in a folder of IB2d's input files, with its own fluid and duration. */
  public static MembraneCourse ofIb2d(Path folder) {
    return new MembraneCourse(Shapes.NONE).set("ib2d", folder.toString());
  }

  /** Water by default. A density of 0 gives Stokes flow. */
  public MembraneCourse fluid(double viscosity, double density) {
    return set("viscosity", Double.toString(viscosity)).set("density", Double.toString(density));
  }

  public MembraneCourse tension(double value) {
    return set("tension", Double.toString(value));
  }

  /** Hooke's law, with the rest length as a fraction of the outline's. */
  public MembraneCourse stretch(double modulus, double restLength) {
    return set("stretch", Double.toString(modulus)).set("rest_length", Double.toString(restLength));
  }

  public MembraneCourse bending(double modulus) {
    return set("bending", Double.toString(modulus));
  }

  /** Periodic by default. */
  public MembraneCourse edge(Edge edge, FlowBoundary condition) {
    return set(edge.name().toLowerCase(Locale.ROOT), condition.toString());
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public MembraneCourse duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  MembraneCourse self() {
    return this;
  }
}
