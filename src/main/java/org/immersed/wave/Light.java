package org.immersed.wave;

import org.apache.commons.math3.special.Erf;
import org.immersed.grid.Side;

/**
 * A plane wave of amplitude 1 that enters through an edge, steady or as a pulse. Times are
 * distances that light travels in vacuum, so the period is the wavelength.
 */
public final class Light {
  /** The periods over which a steady wave is switched on. */
  private static final double RAMP = 8;

  /** A Gaussian pulse is cut off at this many half widths from its peak. */
  private static final double TAILS = 2.2;

  private final Side side;
  private final double wavelength;
  private final double pulse;

  private Light(Side side, double wavelength, double pulse) {
    this.side = side;
    this.wavelength = wavelength;
    this.pulse = pulse;
  }

  /** The wavelength is that in vacuum. */
  public static Light steady(Side side, double wavelength) {
    return new Light(side, wavelength, 0);
  }

  /** A Gaussian pulse whose amplitude is above a half for so many periods. */
  public static Light pulse(Side side, double wavelength, double periods) {
    return new Light(side, wavelength, periods * wavelength);
  }

  public Side side() {
    return side;
  }

  public double wavelength() {
    return wavelength;
  }

  public boolean isSteady() {
    return pulse == 0;
  }

  /** How long the wave takes to reach its full height, or the pulse to pass. */
  public double onset() {
    return isSteady() ? RAMP * wavelength : 2 * TAILS * pulse;
  }

  /** E at the source. */
  double at(double time) {
    double late = time - onset() / 2;
    double carrier = Math.sin(2 * Math.PI * late / wavelength);
    if (late > onset() / 2) {
      return isSteady() ? carrier : 0;
    }
    return carrier
        * (isSteady()
            ? Erf.erfc(-6.5 * late / onset()) / 2
            : Math.pow(16, -late * late / (pulse * pulse)));
  }
}
