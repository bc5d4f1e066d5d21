package org.immersed.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticityTest {
  private static CentreLine trefoil(int nodes, boolean closed) {
    double[][] points = new double[nodes][];
    for (int node = 0; node < nodes; node++) {
      double t = 2 * Math.PI * node / nodes;
      double radius = 2 + Math.cos(3 * t);
      points[node] =
          new double[] {radius * Math.cos(2 * t), radius * Math.sin(2 * t), Math.sin(3 * t)};
    }
    return new CentreLine(points, closed);
  }

  private static Rod rod(boolean closed) {
    return new Rod(trefoil(60, closed))
        .withModuli(0.3, 0.2, 5, 3)
        .withIntrinsic((s, point, time) -> Math.sin(s) / 2, (s, point, time) -> 0.7);
  }

  private static Pose shaken(Rod rod, double size) {
    Random random = new Random(3);
    Pose pose = new Pose(rod.line);
    int length = pose.points.length;
    pose.move(pose, size, random.doubles(length).toArray(), random.doubles(length).toArray());
    return pose;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ring", "free", "clamped", "traced"})
  void forcesAndTorquesAreTheEnergysGradient(String kind) {
    Rod plain = rod(kind.equals("ring"));
    Rod rod =
        kind.equals("clamped")
            ? plain.clamped(true, true)
            : kind.equals("traced") ? plain.keepingShape() : plain;
    Pose pose = shaken(rod, 0.3);
    Pose nudged = new Pose(rod.line);
    Elasticity elasticity = new Elasticity(rod, 0.5);
    elasticity.evaluate(pose, 0);
    double[][] loads = {elasticity.forces.clone(), elasticity.torques.clone()};
    for (int at = 0; at < 2 * pose.points.length; at++) {
      double[][] nudge = new double[2][pose.points.length];
      nudge[at % 2][at / 2] = 1;
      double slope = 0;
      for (int sign = -1; sign <= 1; sign += 2) {
        nudged.move(pose, sign * 1e-5, nudge[0], nudge[1]);
        elasticity.evaluate(nudged, 0);
        slope += sign * elasticity.energy() / 2e-5;
      }
      assertThat(loads[at % 2][at / 2]).isCloseTo(-slope, within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void forcesAndTorquesSumToZero(boolean closed) {
    Pose pose = shaken(rod(closed), 0.3);
    Elasticity elasticity = new Elasticity(rod(closed), 0.5);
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
    assertThat(sums).containsExactly(new double[6], within(1e-12));
  }

  @Test
  void aKnotStartsWithoutTwistAndHasItsKnownWrithe() {
    CentreLine knot = trefoil(400, true);
    Elasticity elasticity = new Elasticity(new Rod(knot), 1);
    elasticity.evaluate(new Pose(knot), 0);
    assertThat(elasticity.excessTwist).containsExactly(new double[400], within(1e-10));
    double gauss = 0;
    for (int a = 0; a < 400; a++) {
      for (int b = 0; b < a; b++) {
        double[] gap = new double[3];
        for (int axis = 0; axis < 3; axis++) {
          gap[axis] = knot.get(a, axis) - knot.get(b, axis);
        }
        double[] first = knot.direction(a - 1, a + 1);
        double[] second = knot.direction(b - 1, b + 1);
        double lengths =
            (knot.length(a - 1) + knot.length(a)) * (knot.length(b - 1) + knot.length(b));
        for (int axis = 0; axis < 3; axis++) {
          double volume = gap[axis] * Rotations.cross(first, second, axis) * lengths / 4;
          gauss += volume / Math.pow(Rotations.dot(gap, gap), 1.5) / (2 * Math.PI);
        }
      }
    }
    assertThat(Math.abs(gauss)).isGreaterThan(3);
    assertThat(knot.writhe()).isCloseTo(gauss, within(0.01));
  }

  @Test
  void aRingOfItsOwnCurvatureIsAtRest() {
    Rod ring = Rings.ring(64, 0.2, 1 / Rings.RADIUS, 0, 0);
    Elasticity elasticity = new Elasticity(ring, 1);
    elasticity.evaluate(new Pose(ring.line), 0);
    assertThat(elasticity.energy()).isLessThan(1e-8);
  }
}
