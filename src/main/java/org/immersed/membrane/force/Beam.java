package org.immersed.membrane.force;

/** Three markers p, q and r in the plane, with an energy of ½ k times the square of a measure. */
public final class Beam implements ForceLaw {
  private final int[] markers;
  private final double constant;
  private final double preferred;

  /** The component of p − 2q + r that is measured, or −1 for (r − q) × (q − p). */
  private final int axis;

  private final double[] back = new double[3];
  private final double[] ahead = new double[3];
  private final double[][] gradient = new double[3][3];
  private double length;

  private Beam(int[] markers, double constant, double preferred, int axis) {
    this.markers = markers.clone();
    this.constant = constant;
    this.preferred = preferred;
    this.axis = axis;
  }

  /** The measure is (r − q) × (q − p), less a preferred value. */
  public static Beam torsional(int[] markers, double constant, double preferred) {
    return new Beam(markers, constant, preferred, -1);
  }

  /** The measure is one component of p − 2q + r, less a preferred value. */
  public static Beam along(int axis, int[] markers, double constant, double preferred) {
    return new Beam(markers, constant, preferred, axis);
  }

  private double measure(Pose pose) {
    length =
        (pose.link(markers[0], markers[1], back) + pose.link(markers[1], markers[2], ahead)) / 2;
    if (axis >= 0) {
      gradient[0][axis] = 1;
      gradient[1][axis] = -2;
      gradient[2][axis] = 1;
      return ahead[axis] - back[axis] - preferred;
    }
    gradient[0][0] = ahead[1];
    gradient[0][1] = -ahead[0];
    gradient[2][0] = back[1];
    gradient[2][1] = -back[0];
    gradient[1][0] = -ahead[1] - back[1];
    gradient[1][1] = ahead[0] + back[0];
    return ahead[0] * back[1] - ahead[1] * back[0] - preferred;
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    double measure = measure(pose);
    loads.energies[markers[1]] += constant * measure * measure / 2;
    for (int n = 0; n < 3; n++) {
      Triples.add(loads.forces, markers[n], -constant * measure, gradient[n]);
    }
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    measure(pose);
    for (int n = 0; n < 3; n++) {
      stiffness.entry(markers[n], 1, gradient[n]);
    }
    stiffness.close(constant);
  }

  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {
    measure(pose);
    // The two components of one beam act on different ripples.
    double scale = axis < 0 ? length * length : axis == 0 ? 1 : 0;
    peaks[markers[1]] += constant * scale * gains.ofHinge(length);
  }
}
