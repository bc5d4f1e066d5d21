package org.immersed.api;

import org.immersed.command.wave.WavesCommand;

/**
 * The command {@code waves}: light among the objects of a 2D image. Its results are the stacks
 * {@code electric} and {@code magnetic}, the image {@code intensity}, and the tables {@code series}
 * and {@code objects}.
 */
public final class LightWaves extends Task<LightWaves> {
  public LightWaves(Shapes shapes) {
    super(new WavesCommand(), shapes);
  }

  /** The refractive indices of the objects and of what lies round them. */
  public LightWaves index(double inside, double outside) {
    return set("index", Double.toString(inside)).set("index_outside", Double.toString(outside));
  }

  /** In vacuum, and in the image's unit of length. */
  public LightWaves wavelength(double length) {
    return set("wavelength", Double.toString(length));
  }

  /** {@link Edge#LEFT} by default. */
  public LightWaves from(Edge edge) {
    return set("incidence", edge.name());
  }

  /** A pulse of so many periods, in place of a steady wave. */
  public LightWaves pulse(double periods) {
    return set("source", "pulse").set("periods", Double.toString(periods));
  }

  /** The magnetic field points out of the image, in place of the electric one. */
  public LightWaves magneticOutOfPlane() {
    return set("polarisation", "hz");
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public LightWaves duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  LightWaves self() {
    return this;
  }
}
