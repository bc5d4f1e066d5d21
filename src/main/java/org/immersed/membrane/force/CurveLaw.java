package org.immersed.membrane.force;

/** Tension, stretch and bending of a plane curve whose markers follow one another. */
public final class CurveLaw implements ForceLaw {
  private final Elasticity material;
  private final int first;
  private final int count;
  private final boolean joined;
  private final double[] references;
  private final double[] restCurvatures;
  private final double[] back = new double[3];
  private final double[] ahead = new double[3];

  /** The derivatives of the present hinge's angle by its two links. */
  private final double[] byBack = new double[3];

  private final double[] byAhead = new double[3];
  private double backLength;
  private double aheadLength;

  /** If {@code joined}, the last marker is linked to the first. */
  public CurveLaw(Elasticity material, int first, int count, boolean joined, Pose reference) {
    this.material = material;
    this.first = first;
    this.count = count;
    this.joined = joined;
    references = new double[joined ? count : count - 1];
    restCurvatures = new double[count];
    for (int n = 0; n < references.length; n++) {
      references[n] = reference.link(first + n, after(n), ahead);
    }
    double rest = material.restCurvature();
    for (int n = firstHinge(); n < endHinge(); n++) {
      restCurvatures[n] = Double.isNaN(rest) ? bend(reference, n) : rest;
    }
  }

  private int after(int n) {
    return first + (n + 1 == count ? 0 : n + 1);
  }

  private int before(int n) {
    return first + (n == 0 ? count : n) - 1;
  }

  private int firstHinge() {
    return joined ? 0 : 1;
  }

  private int endHinge() {
    return material.bending() > 0 ? references.length : 0;
  }

  /** Reads a hinge, and returns its curvature. */
  private double bend(Pose pose, int n) {
    backLength = pose.link(before(n), first + n, back);
    aheadLength = pose.link(first + n, after(n), ahead);
    byBack[0] = back[1] / (backLength * backLength);
    byBack[1] = -back[0] / (backLength * backLength);
    byAhead[0] = -ahead[1] / (aheadLength * aheadLength);
    byAhead[1] = ahead[0] / (aheadLength * aheadLength);
    double angle = Math.atan2(back[0] * ahead[1] - back[1] * ahead[0], Triples.dot(back, ahead));
    return angle / share();
  }

  private double share() {
    return (backLength + aheadLength) / 2;
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    for (int n = 0; n < references.length; n++) {
      double length = pose.link(first + n, after(n), ahead);
      double ratio = length / references[n];
      double excess = ratio - material.restLength();
      double energy =
          material.tension() * length + material.slope() * excess * excess * references[n] / 2;
      loads.addLink(first + n, after(n), ahead, length, material.tensionAt(ratio), energy);
    }
    for (int n = firstHinge(); n < endHinge(); n++) {
      double curvature = bend(pose, n);
      double excess = curvature - restCurvatures[n];
      double moment = material.bending() * excess;
      loads.energies[first + n] += moment * excess * share() / 2;
      Triples.add(loads.forces, before(n), moment, byBack);
      Triples.add(loads.forces, first + n, -moment, byBack);
      Triples.add(loads.forces, first + n, moment, byAhead);
      Triples.add(loads.forces, after(n), -moment, byAhead);
      double tension = -moment * (curvature + restCurvatures[n]) / 4;
      loads.addLink(before(n), first + n, back, backLength, tension, 0);
      loads.addLink(first + n, after(n), ahead, aheadLength, tension, 0);
    }
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    for (int n = 0; n < references.length; n++) {
      double length = pose.link(first + n, after(n), ahead);
      double tension = material.tensionAt(length / references[n]);
      stiffness.addLink(
          first + n, after(n), ahead, length, material.slope() / references[n], tension);
    }
    for (int n = firstHinge(); n < endHinge(); n++) {
      bend(pose, n);
      stiffness.entry(before(n), -1, byBack).entry(first + n, 1, byBack);
      stiffness.entry(first + n, -1, byAhead).entry(after(n), 1, byAhead);
      stiffness.close(material.bending() / share());
    }
  }

  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {
    for (int n = 0; n < references.length; n++) {
      double length = pose.link(first + n, after(n), ahead);
      double along = material.slope() / references[n] * gains.ofLink(length);
      double across =
          material.tensionAt(length / references[n]) / length * gains.ofLink(length)
              + material.bending() * length * gains.curvature;
      peaks[first + n] += Math.max(along, across) / 2;
      peaks[after(n)] += Math.max(along, across) / 2;
    }
  }
}
