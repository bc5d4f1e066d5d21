package org.immersed.flow.marker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.box.BoxOperators;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeltaTest {
  private static final Grid GRID =
      new Grid(new int[] {20, 18, 16}, new double[] {1, 0.9, 1.1}, new double[] {-1, 2, 0});

  private static FaceField stirred() {
    Random random = new Random(1);
    Quantity noise = Quantity.of((x, y, z) -> random.nextGaussian());
    FlowProblem.Builder box = FlowProblem.in(GRID).edges(FlowCondition.PERIODIC);
    return new BoxOperators(box.initialVelocity(noise, noise, noise).build(), Job.SERIAL)
        .initialVelocity();
  }

  @Test
  void profilesAreThePublishedOnes() {
    for (double r = -1.95; r < 2; r += 0.1) {
      double a = Math.abs(r);
      double fourPoint =
          a < 1
              ? (3 - 2 * a + Math.sqrt(1 + 4 * a - 4 * a * a)) / 8
              : (5 - 2 * a - Math.sqrt(-7 + 12 * a - 4 * a * a)) / 8;
      assertThat(Kernel.FOUR_POINT.at(r, true)).isCloseTo(fourPoint, within(1e-14));
      assertThat(Kernel.COSINE.at(r, true))
          .isCloseTo((1 + Math.cos(Math.PI * r / 2)) / 4, within(1e-14));
    }
  }

  @ParameterizedTest
  @EnumSource(Kernel.class)
  void spreadingIsTheAdjointOfInterpolationAndKeepsTheForce(Kernel kernel) {
    FaceField velocity = stirred();
    double[] points = {8.3, 9.1, 7.7, -1.2, 2.1, 40};
    double[] forces = {1, -2, 3, 0.5, 0.25, -1};
    double[] values = new double[6];
    FaceField spread = stirred();
    spread.clear();
    Delta delta = new Delta(kernel, GRID, 2);
    delta.interpolate(velocity, points, 2, values);
    delta.spread(points, 2, forces, GRID.cellVolume(), spread);
    for (int axis = 0; axis < 3; axis++) {
      double power = 0;
      double total = 0;
      for (int cell = 0; cell < GRID.cellCount(); cell++) {
        power += spread.component(axis).get(cell) * velocity.component(axis).get(cell);
        total += spread.component(axis).get(cell);
      }
      assertThat(total).isCloseTo(forces[axis] + forces[axis + 3], within(1e-13));
      assertThat(power)
          .isCloseTo(
              forces[axis] * values[axis] + forces[axis + 3] * values[axis + 3], within(1e-13));
    }
  }

  @ParameterizedTest
  @EnumSource(value = Kernel.class, names = "COSINE", mode = EnumSource.Mode.EXCLUDE)
  void linearFieldsAreExact(Kernel kernel) {
    FaceField field = stirred();
    for (int axis = 0; axis < 3; axis++) {
      Field faces = field.component(axis);
      faces.copyFrom(Field.of(faces.grid(), (x, y, z) -> x + 2 * y + 3 * z));
    }
    double[] values = new double[3];
    for (int width = 1; width < 4; width++) {
      new Delta(kernel, GRID, width).interpolate(field, new double[] {8.3, 9.1, 7.7}, 1, values);
      assertThat(values).containsExactly(new double[] {49.6, 49.6, 49.6}, within(1e-12));
    }
  }

  @Test
  void splinesLeaveNoDivergenceBetweenTheFaces() {
    FaceField velocity = stirred();
    Delta delta = new Delta(Kernel.DIVERGENCE_FREE, GRID);
    double divergence = 0;
    for (int axis = 0; axis < 3; axis++) {
      double[] points = {8.3, 9.1, 7.6, 8.3, 9.1, 7.6};
      points[axis] -= 1e-5;
      points[axis + 3] += 1e-5;
      double[] values = new double[6];
      delta.interpolate(velocity, points, 2, values);
      divergence += (values[axis + 3] - values[axis]) / 2e-5;
    }
    assertThat(divergence).isCloseTo(0, within(1e-8));
  }
}
