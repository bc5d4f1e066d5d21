package org.immersed.api;

import org.immersed.command.bubble.BubbleCommand;

/**
 * The command {@code bubble}: the objects as gas in a liquid. Its results are the stacks {@code
 * labels}, {@code velocity}, {@code pressure} and {@code vorticity}, and the tables {@code series}
 * and {@code objects}. Quantities are SI, or plain numbers in an uncalibrated image.
 */
public final class BubbleCourse extends Task<BubbleCourse> {
  public BubbleCourse(Shapes shapes) {
    super(new BubbleCommand(), shapes);
  }

  /** Water by default. */
  public BubbleCourse liquid(double viscosity, double density, double tension) {
    set("viscosity", Double.toString(viscosity)).set("density", Double.toString(density));
    return set("tension", Double.toString(tension));
  }

  /** The absolute pressure at time 0, and the exponent of the gas law. */
  public BubbleCourse gas(double pressure, double exponent) {
    return set("gas_pressure", Double.toString(pressure))
        .set("gas_exponent", Double.toString(exponent));
  }

  /** A number or a formula in t. */
  public BubbleCourse ambientPressure(String value) {
    return set("ambient_pressure", value);
  }

  /** Down the image, along y. */
  public BubbleCourse gravity(double acceleration) {
    return set("gravity", Double.toString(acceleration));
  }

  /** The simulated time, and how many frames follow the one at time 0. */
  public BubbleCourse duration(double seconds, int frames) {
    return set("duration", Double.toString(seconds)).set("frames", Integer.toString(frames));
  }

  @Override
  BubbleCourse self() {
    return this;
  }
}
