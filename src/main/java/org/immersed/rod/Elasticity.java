package org.immersed.rod;

import java.util.Arrays;
import org.immersed.grid.BadInputException;
import org.immersed.linear.Norms;

/**
 * A rod's energy, and the forces and torques that are exactly its gradient.
 *
 * <p>Across a segment the triad turns by θ, and half of that turn gives the segment's own triad. In
 * it the strains are Ω = θ/Δs and Γ = ΔX/Δs − D³, and the energy is ½ Δs Σ aᵢ (Ωᵢ − κᵢ)² + bᵢ Γᵢ².
 */
final class Elasticity {
  /** By node, the whole force and torque on the fluid. */
  final double[] forces;

  final double[] torques;

  /** By segment: the force along D³, and the twist beyond the intrinsic one per length. */
  final double[] tension;

  final double[] excessTwist;

  /** By segment, the arc length of its middle at rest. */
  final double[] arcs;

  /** The sum of θ₃. */
  double ownTwist;

  double bendingEnergy;
  double twistingEnergy;

  /** Of shear, stretch and the clamps. */
  double otherEnergy;

  private final Rod rod;
  private final Pose first;
  private final double width;
  private final double[] lengths;
  private final double[][] middles;

  /** By segment, the first shape's own Ω and Γ if the rod keeps them; else zeros. */
  private final double[][] restTurns;

  private final double[][] restSlips;
  private final double[] turn = new double[4];
  private final double[] middle = new double[4];
  private final double[] theta = new double[3];
  private final double[] chord = new double[3];
  private final double[] moment = new double[3];
  private final double[] force = new double[3];
  private final double[] couple = new double[3];

  /** A clamp yields as much as a piece of rod as long as the kernel's {@code width}. */
  Elasticity(Rod rod, double width) {
    this.rod = rod;
    this.width = width;
    CentreLine line = rod.line;
    first = new Pose(line);
    forces = new double[first.points.length];
    torques = new double[forces.length];
    lengths = new double[line.segments()];
    arcs = new double[lengths.length];
    tension = new double[lengths.length];
    excessTwist = new double[lengths.length];
    middles = new double[lengths.length][3];
    restTurns = new double[lengths.length][3];
    restSlips = new double[lengths.length][3];
    double start = 0;
    for (int segment = 0; segment < lengths.length; segment++) {
      lengths[segment] = line.length(segment);
      arcs[segment] = start + lengths[segment] / 2;
      start += lengths[segment];
      measure(first, segment);
      for (int axis = 0; axis < 3; axis++) {
        middles[segment][axis] = (line.get(segment, axis) + line.get(segment + 1, axis)) / 2;
        restTurns[segment][axis] = rod.keepsShape ? theta[axis] / lengths[segment] : 0;
        restSlips[segment][axis] = rod.keepsShape ? chord[axis] / lengths[segment] : axis / 2;
      }
    }
  }

  double energy() {
    return bendingEnergy + twistingEnergy + otherEnergy;
  }

  /** In turns. */
  double totalTwist() {
    return Norms.dot(excessTwist, lengths) / (2 * Math.PI);
  }

  void evaluate(Pose pose, double time) {
    Arrays.fill(forces, 0);
    Arrays.fill(torques, 0);
    bendingEnergy = 0;
    twistingEnergy = 0;
    otherEnergy = 0;
    ownTwist = 0;
    for (int segment = 0; segment < lengths.length; segment++) {
      double angle = measure(pose, segment);
      ownTwist += theta[2];
      stress(segment, time);
      transmit(segment, (segment + 1) % pose.size(), angle);
    }
    if (rod.startClamped) {
      clamp(pose, 0, rod.motor != 0);
    }
    if (rod.endClamped) {
      clamp(pose, lengths.length % pose.size(), false);
    }
    setToD3(pose.triads[0], moment);
    for (int axis = 0; axis < 3; axis++) {
      torques[axis] += rod.motor * moment[axis];
    }
  }

  /** Finds the segment's triad, and θ and ΔX in it. Returns |θ|. */
  private double measure(Pose pose, int segment) {
    int next = (segment + 1) % pose.size();
    System.arraycopy(pose.triads[next], 0, middle, 0, 4);
    if (next == 0) {
      Rotations.multiply(middle, pose.seam, 1, middle);
    }
    Rotations.multiply(middle, pose.triads[segment], -1, turn);
    double angle = Rotations.log(turn, theta);
    double side = turn[0] < 0 ? -1 : 1;
    for (int at = 0; at < 4; at++) {
      middle[at] = pose.triads[segment][at] + side * middle[at];
    }
    Rotations.normalise(middle);
    for (int axis = 0; axis < 3; axis++) {
      chord[axis] = pose.position(next, axis) - pose.position(segment, axis);
    }
    Rotations.rotate(middle, -1, theta);
    Rotations.rotate(middle, -1, chord);
    return angle;
  }

  private void stress(int segment, double time) {
    double length = lengths[segment];
    for (int axis = 0; axis < 3; axis++) {
      double intrinsic = rod.intrinsic[axis].at(arcs[segment], middles[segment], time);
      if (!(Math.abs(intrinsic * length) < 1)) {
        throw new BadInputException(
            (axis == 2 ? "twist" : "curvature")
                + " is not a number, or is more than a radian from one node to the next."
                + " It is in radians per length. Lower it, or raise refine.");
      }
      double bend = theta[axis] / length - restTurns[segment][axis] - intrinsic;
      double slip = chord[axis] / length - restSlips[segment][axis];
      moment[axis] = rod.moduli[axis] * bend;
      force[axis] = rod.stiffness[axis] * slip;
      otherEnergy += length * force[axis] * slip / 2;
      if (axis < 2) {
        bendingEnergy += length * moment[axis] * bend / 2;
      } else {
        twistingEnergy += length * moment[axis] * bend / 2;
        excessTwist[segment] = bend;
        tension[segment] = force[axis];
      }
    }
  }

  /** The terms in the angle come from varying θ and the middle triad; they vanish as Δs². */
  private void transmit(int node, int next, double angle) {
    double across = angle < 1e-4 ? 1 + angle * angle / 24 : angle / 2 / Math.sin(angle / 2);
    double along = angle < 1e-4 ? -1.0 / 24 : (1 - across) / (angle * angle);
    double lever = angle < 1e-4 ? 1.0 / 8 : Math.tan(angle / 4) / (2 * angle);
    double axial = along * Norms.dot(moment, theta);
    for (int axis = 0; axis < 3; axis++) {
      couple[axis] = Rotations.cross(chord, force, axis);
    }
    for (int axis = 0; axis < 3; axis++) {
      moment[axis] =
          across * moment[axis]
              + axial * theta[axis]
              + lever * Rotations.cross(couple, theta, axis);
    }
    Rotations.rotate(middle, 1, moment);
    Rotations.rotate(middle, 1, couple);
    Rotations.rotate(middle, 1, force);
    for (int axis = 0; axis < 3; axis++) {
      forces[3 * node + axis] += force[axis];
      forces[3 * next + axis] -= force[axis];
      torques[3 * node + axis] += couple[axis] / 2 + moment[axis];
      torques[3 * next + axis] += couple[axis] / 2 - moment[axis];
    }
  }

  private void clamp(Pose pose, int node, boolean bearing) {
    double spring = rod.stiffness[2] / width;
    double hinge = rod.moduli[0] / width;
    if (bearing) {
      setToD3(first.triads[node], chord);
      setToD3(pose.triads[node], couple);
      for (int axis = 0; axis < 3; axis++) {
        theta[axis] = Rotations.cross(chord, couple, axis);
      }
      otherEnergy += hinge * Math.pow(Voxels.gap(chord, couple), 2) / 2;
    } else {
      Rotations.multiply(pose.triads[node], first.triads[node], -1, turn);
      double angle = Rotations.log(turn, theta);
      otherEnergy += hinge * angle * angle / 2;
    }
    for (int axis = 0; axis < 3; axis++) {
      double gap = pose.position(node, axis) - first.position(node, axis);
      forces[3 * node + axis] -= spring * gap;
      torques[3 * node + axis] -= hinge * theta[axis];
      otherEnergy += spring * gap * gap / 2;
    }
  }

  private static void setToD3(double[] triad, double[] out) {
    Arrays.fill(out, 0);
    out[2] = 1;
    Rotations.rotate(triad, 1, out);
  }
}
