package org.immersed.membrane.force;

/** A spring in the plane, with the tension ½ (α + 1) k (length − rest)^α + b d(length)/dt. */
public final class Spring implements ForceLaw {
  private final int from;
  private final int to;
  private final double constant;
  private final double rest;
  private final double power;
  private final double damping;
  private final double[] link = new double[3];

  /** A fractional power acts on the size of the extension, so that a short spring pushes. */
  public Spring(int from, int to, double constant, double rest, double power, double damping) {
    this.from = from;
    this.to = to;
    this.constant = constant;
    this.rest = rest;
    this.power = power;
    this.damping = damping;
  }

  /** The elastic tension over the extension. */
  private double secant(double length) {
    double base = power % 1 == 0 ? length - rest : Math.abs(length - rest) + 1e-12 * length;
    return power == 1 ? constant : (power + 1) / 2 * constant * Math.pow(base, power - 1);
  }

  @Override
  public void addLoads(Pose pose, Loads loads) {
    double length = pose.link(from, to, link);
    double tension = secant(length) * (length - rest);
    double energy = tension * (length - rest) / (power + 1);
    for (int axis = 0; axis < 2 && damping > 0 && pose.span > 0; axis++) {
      double change = link[axis] - pose.periods.between(pose.base, from, to, axis);
      tension += damping * change / pose.span * link[axis] / length;
    }
    loads.addLink(from, to, link, length, tension, energy);
  }

  @Override
  public void addStiffness(Pose pose, Stiffness stiffness) {
    double length = pose.link(from, to, link);
    double along = power * secant(length) + (pose.span > 0 ? damping / pose.span : 0);
    stiffness.addLink(from, to, link, length, along, secant(length) * (length - rest));
  }

  @Override
  public void addPeaks(Pose pose, Gains gains, double[] peaks) {
    double length = pose.link(from, to, link);
    double along = Math.max(1, power) * Math.abs(secant(length)) + damping / gains.span;
    peaks[from] += along * gains.ofLink(length) / 2;
    peaks[to] += along * gains.ofLink(length) / 2;
  }
}
