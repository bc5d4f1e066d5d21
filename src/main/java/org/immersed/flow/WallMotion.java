package org.immersed.flow;

import org.immersed.geometry.Geometry;

/** Walls whose motion is known in advance. */
public interface WallMotion {
  /** In cells: how far a wall may move in a step. */
  double MOST_TRAVEL = 0.5;

  /** The objects at a time, always on the same grid. */
  Geometry geometryAt(double time);

  /** The velocity of an object's wall at a time, continued smoothly to either side of it. */
  FlowCondition wallAt(int label, double time);

  /** The longest step from a time that follows the motion: a fraction of a cell's travel. */
  double stepAt(double time);
}
