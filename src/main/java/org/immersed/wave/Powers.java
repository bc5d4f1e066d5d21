package org.immersed.wave;

/** Powers, or their sums over time, for each unit of depth. */
public final class Powers {
  static final int INCIDENT = 0;
  static final int REFLECTED = 1;
  static final int TRANSMITTED = 2;
  static final int SCATTERED = 3;

  final double[] values = new double[4];

  void add(double weight, Powers other) {
    for (int n = 0; n < values.length; n++) {
      values[n] += weight * other.values[n];
    }
  }

  /** What falls on the edge that the light enters by. */
  public double incident() {
    return values[INCIDENT];
  }

  /** What comes back through that edge. */
  public double reflected() {
    return values[REFLECTED];
  }

  /** What leaves through the edge opposite. */
  public double transmitted() {
    return values[TRANSMITTED];
  }

  /** What the field less the incident wave carries out through all open edges. */
  public double scattered() {
    return values[SCATTERED];
  }
}
