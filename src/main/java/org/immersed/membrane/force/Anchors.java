package org.immersed.membrane.force;

/** A spring from each marker to a place of its own: a tether, or the twin that has its mass. */
public final class Anchors implements ForceLaw {
  private final double[] constants;
  private final double[] places;

  /** The arrays stay live, so the owner may move the places. */
  public Anchors(double[] constants, double[] places) {
    this.constants = constants;
    this.places = places;
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    for (int marker = 0; marker < constants.length; marker++) {
      for (int at = 3 * marker; at < 3 * marker + 3 && constants[marker] > 0; at++) {
        double gap = places[at] - pose.points[at];
        loads.forces[at] += constants[marker] * gap;
        loads.energies[marker] += constants[marker] * gap * gap / 2;
      }
    }
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    for (int marker = 0; marker < constants.length; marker++) {
      stiffness.addAnchor(marker, constants[marker]);
    }
  }

  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {
    for (int marker = 0; marker < constants.length; marker++) {
      peaks[marker] += constants[marker] * gains.shift;
    }
  }
}
