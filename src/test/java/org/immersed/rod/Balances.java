package org.immersed.rod;

import java.util.Arrays;
import java.util.Random;
import org.immersed.linear.Norms;

/** How far a rod's loads and triads are from what the theory makes exact. */
public final class Balances {
  private Balances() {}

  static CentreLine trefoil(int nodes, boolean closed) {
    double[][] points = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      double t = 2 * Math.PI * node / nodes;
      double radius = 2 + Math.cos(3 * t);
      points[node] =
          new double[] {radius * Math.cos(2 * t), radius * Math.sin(2 * t), Math.sin(3 * t)};
    }
    return new CentreLine(points, closed);
  }

  /** A trefoil with intrinsic strains, whose loads are of order 1. */
  public static Rod knot(boolean closed) {
    return new Rod(trefoil(60, closed))
        .withModuli(0.3, 0.2, 5, 3)
        .withIntrinsic((s, point, time) -> Math.sin(s) / 2, (s, point, time) -> 0.7);
  }

  private static Pose shaken(Rod rod) {
    Random random = new Random(3);
    Pose pose = new Pose(rod.line);
    int length = pose.points.length;
    pose.move(pose, 0.3, random.doubles(length).toArray(), random.doubles(length).toArray());
    return pose;
  }

  /** The largest gap between a force or torque and the energy's central difference. */
  public static double gradientError(Rod rod) {
    Pose pose = shaken(rod);
    Pose nudged = new Pose(rod.line);
    Elasticity elasticity = new Elasticity(rod, 0.5);
    elasticity.evaluate(pose, 0);
    double[][] loads = {elasticity.forces.clone(), elasticity.torques.clone()};
    double largest = 0;
    for (int at = 0; at < 2 * pose.points.length; at++) {
      double[][] nudge = new double[2][pose.points.length];
      nudge[at % 2][at / 2] = 1;
      double slope = 0;
      for (int sign = -1; sign <= 1; sign += 2) {
        nudged.move(pose, sign * 1e-5, nudge[0], nudge[1]);
        elasticity.evaluate(nudged, 0);
        slope += sign * elasticity.energy() / 2e-5;
      }
      largest = Math.max(largest, Math.abs(loads[at % 2][at / 2] + slope));
    }
    return largest;
  }

  /** The largest component of the net force and the net torque. */
  public static double netLoad(Rod rod) {
    Pose pose = shaken(rod);
    Elasticity elasticity = new Elasticity(rod, 0.5);
    elasticity.evaluate(pose, 0);
    double[] sums = new double[6];
    for (int at = 0; at < pose.points.length; at += 3) {
      double[] point = Arrays.copyOfRange(pose.points, at, at + 3);
      double[] force = Arrays.copyOfRange(elasticity.forces, at, at + 3);
      for (int axis = 0; axis < 3; axis++) {
        sums[axis] += force[axis];
        sums[3 + axis] += elasticity.torques[at + axis] + Rotations.cross(point, force, axis);
      }
    }
    return Arrays.stream(sums).map(Math::abs).reduce(0, Math::max);
  }

  /** The largest error in a product of two directors. */
  public static double triadError(Pose pose) {
    double largest = 0;
    for (int at = 0; at < 9 * pose.size(); at++) {
      int first = at % 3;
      int second = at / 3 % 3;
      double product = Norms.dot(pose.director(at / 9, first), pose.director(at / 9, second));
      largest = Math.max(largest, Math.abs(product - (first == second ? 1 : 0)));
    }
    return largest;
  }
}
