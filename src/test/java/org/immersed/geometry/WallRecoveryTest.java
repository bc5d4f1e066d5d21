package org.immersed.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walls from binary masks, against the shapes that the masks were made from. */
class WallRecoveryTest {
  @ParameterizedTest
  @CsvSource({"10,10", "20,20", "50,50", "20,10", "50,25"})
  void ellipsesAreRecoveredOnAverage(double a, double b) {
    Random random = new Random(1);
    List<Masks.Errors> all = Stream.generate(() -> Masks.ellipse(a, b, random)).limit(20).toList();
    assertThat(rms(all, Masks.Errors::position)).isLessThan(0.12);
    assertThat(rms(all, Masks.Errors::perimeter)).isLessThan(0.005);
    assertThat(rms(all, Masks.Errors::curvature)).isLessThan(0.1);
    assertThat(rms(all, Masks.Errors::levelCurvature)).isLessThan(0.1);
  }

  private static double rms(List<Masks.Errors> all, ToDoubleFunction<Masks.Errors> error) {
    return Math.sqrt(all.stream().mapToDouble(error).map(each -> each * each).sum() / all.size());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 3})
  void ballsHaveTheirArea(double aspect) {
    Random random = new Random(1);
    for (int n = 0; n < 10; n++) {
      assertThat(Masks.measure(Masks.ball(10, aspect, random)).wallArea())
          .isCloseTo(400 * Math.PI, withinPercentage(1.5));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void noCentreChangesSideEvenInNoise(int dimensions) {
    Grid grid = Grid.cube(dimensions, 17, 0, 17);
    int[] labels = new Random(1).ints(grid.cellCount(), 0, 3).toArray();
    Geometry geometry = Geometries.fromLabels(grid, labels.clone(), new boolean[3], Job.SERIAL);
    Field distance = Distances.of(geometry, Job.SERIAL).signed();
    for (int cell = 0; cell < labels.length; cell++) {
      assertThat(geometry.label(cell)).isEqualTo(labels[cell]);
      assertThat(geometry.clearance(cell)).isPositive().isFinite();
      assertThat(distance.get(cell) < 0).isEqualTo(labels[cell] != 0);
    }
  }

  @Test
  void aBoxAlongThePixelsKeepsItsWallsAndCorners() {
    Geometry box =
        Masks.recover(
            Grid.ofPixels(30, 24), (x, y, z) -> x > 4 && x < 25 && y > 5 && y < 17 ? 1 : 0);
    assertThat(Masks.measure(box).volume()).isCloseTo(21 * 12, within(1e-3));
    assertThat(Masks.measure(box).wallArea()).isCloseTo(66, within(1e-3));
  }

  @Test
  void aShiftMovesADiscsRadius() {
    Geometry disc =
        Geometry.of(Grid.ofPixels(48, 48), (x, y, z) -> Masks.norm(x - 24.2, y - 23.6, 0) - 15);
    for (double shift : new double[] {-0.5, 0.5, 3}) {
      assertThat(
              Masks.measure(Geometries.shifted(disc, shift, Job.SERIAL)).wallArea() / (2 * Math.PI))
          .isCloseTo(15 + shift, within(0.03));
    }
  }
}
