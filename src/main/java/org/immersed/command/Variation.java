package org.immersed.command;

/** How one run differs from what the user's keys ask for. The error check makes several. */
public final class Variation {
  static final Variation NONE = new Variation(1, 0);

  private final double factor;
  private final double shift;

  Variation(double factor, double shift) {
    this.factor = factor;
    this.shift = shift;
  }

  /** How many times finer the grid is. Time steps should shrink alike. */
  public double factor() {
    return factor;
  }

  /** By how many pixels the objects have grown. */
  public double shift() {
    return shift;
  }

  /** Only the tables of a varied run are used. */
  public boolean isNone() {
    return this == NONE;
  }
}
