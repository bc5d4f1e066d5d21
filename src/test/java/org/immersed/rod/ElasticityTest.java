package org.immersed.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.immersed.linear.Norms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElasticityTest {
  @ParameterizedTest
  @ValueSource(strings = {"ring", "free", "clamped", "traced"})
  void forcesAndTorquesAreTheEnergysGradient(String kind) {
    Rod plain = Balances.knot(kind.equals("ring"));
    Rod rod =
        kind.equals("clamped")
            ? plain.clamped(true, true)
            : kind.equals("traced") ? plain.keepingShape() : plain;
    assertThat(Balances.gradientError(rod)).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void forcesAndTorquesSumToZero(boolean closed) {
    assertThat(Balances.netLoad(Balances.knot(closed))).isLessThan(1e-12);
  }

  @Test
  void aKnotStartsWithoutTwistAndHasItsKnownWrithe() {
    CentreLine knot = Balances.trefoil(400, true);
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
          gauss += volume / Math.pow(Norms.dot(gap, gap), 1.5) / (2 * Math.PI);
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
