package org.immersed.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.geometry.Geometries;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.api.Test;

class TubeTracerTest {
  private static final Grid STACK =
      new Grid(new int[] {56, 56, 14}, new double[] {1, 1, 2}, new double[] {-28, -28, -14});

  /** Of the mask of radius 3 round a line at these distances, with a rough surface. */
  private static Trace trace(SpatialFunction distance) {
    Random random = new Random(2);
    Field field = Field.of(STACK, distance);
    int[] labels = new int[STACK.cellCount()];
    Arrays.setAll(labels, cell -> field.get(cell) + 0.4 * random.nextGaussian() < 3 ? 1 : 0);
    return TubeTracer.trace(
            Geometries.fromLabels(STACK, labels, new boolean[3], Job.SERIAL), Job.SERIAL)
        .get(1);
  }

  private static double ring(double x, double y, double z, double radius) {
    return Math.hypot(Math.hypot(x, 0.96 * y + 0.28 * z) - radius, 0.96 * z - 0.28 * y);
  }

  @Test
  void aTiltedRingIsFoundToAFractionOfAVoxel() {
    Trace trace = trace((x, y, z) -> ring(x, y, z, 20));
    CentreLine line = trace.nodes(1, 3);
    assertThat(line.isClosed()).isTrue();
    assertThat(line.length()).isCloseTo(40 * Math.PI, withinPercentage(1));
    assertThat(trace.radius()).isCloseTo(3, withinPercentage(5));
    for (int node = 0; node < line.size(); node++) {
      assertThat(ring(line.get(node, 0), line.get(node, 1), line.get(node, 2), 20)).isLessThan(0.4);
    }
  }

  @Test
  void anArcIsOpenAndReachesItsEnds() {
    CentreLine line = trace((x, y, z) -> x > 0 ? ring(x, y, z, 20) : 9).nodes(1, 3);
    assertThat(line.isClosed()).isFalse();
    assertThat(line.length()).isCloseTo(20 * Math.PI, within(1.5));
    assertThat(line.get(0, 1)).isCloseTo(-19.2, within(0.7));
  }

  private static void assertBranchesAt(double x, double y, SpatialFunction distance) {
    assertThatThrownBy(() -> trace(distance))
        .isInstanceOfSatisfying(
            BadInputException.class,
            refusal -> {
              Matcher place =
                  Pattern.compile("x = (.*), y = (.*), z").matcher(refusal.getMessage());
              assertThat(place.find()).isTrue();
              assertThat(Double.parseDouble(place.group(1))).isCloseTo(x, within(5.0));
              assertThat(Double.parseDouble(place.group(2))).isCloseTo(y, within(5.0));
            });
  }

  @Test
  void branchesAreRefusedWhereTheyLeave() {
    assertBranchesAt(
        6,
        -5,
        (x, y, z) -> Math.min(Math.hypot(y + 5, z), y > -5 && y < 12 ? Math.hypot(x - 6, z) : 9));
    assertBranchesAt(
        4, 0, (x, y, z) -> Math.min(ring(x + 10, y, z, 14), x > 4 ? Math.hypot(y, z) : 9));
  }
}
