package org.immersed.membrane.force;

/** A part of a structure's energy. It has work space, and serves one thread. */
public interface ForceLaw {
  void addLoads(Pose pose, Loads loads);

  void addStiffness(Pose pose, Stiffness stiffness);

  /** Adds each marker's share of the stiffness of the ripple that limits an explicit step. */
  void addPeaks(Pose pose, Gains gains, double[] peaks);
}
