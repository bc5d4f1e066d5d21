package org.immersed.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The transforms agree with their defining sums. */
class BoxFourierTest {
  static Stream<Grid> grids() {
    return Stream.of(new int[][] {{1, 1}, {2, 3}, {30, 14}, {13, 131}, {5, 4, 6}, {7, 1, 16}})
        .map(Boxes::grid);
  }

  @ParameterizedTest
  @MethodSource("grids")
  void forwardIsTheSumAndBackwardUndoesIt(Grid grid) {
    Field real = Boxes.noise(grid, 1);
    Field imaginary = Boxes.noise(grid, 2);
    Field re = real.copy();
    Field im = imaginary.copy();
    BoxFourier fourier = new BoxFourier(grid, Job.SERIAL);
    fourier.forward(re, im);
    for (int mode = 0; mode < grid.cellCount(); mode += 1 + grid.cellCount() / 150) {
      double sumR = 0;
      double sumI = 0;
      for (int cell = 0; cell < grid.cellCount(); cell++) {
        double phase = 0;
        for (int axis = 0; axis < 3; axis++) {
          double x = grid.position(cell, axis) * grid.spacing(axis);
          phase -= fourier.waveNumber(axis, grid.position(mode, axis)) * x;
        }
        sumR += real.get(cell) * Math.cos(phase) - imaginary.get(cell) * Math.sin(phase);
        sumI += real.get(cell) * Math.sin(phase) + imaginary.get(cell) * Math.cos(phase);
      }
      assertThat(Math.hypot(re.get(mode) - sumR, im.get(mode) - sumI)).isLessThan(1e-10);
    }
    fourier.backward(re, im);
    assertThat(Boxes.distance(re, real) + Boxes.distance(im, imaginary)).isLessThan(1e-14);
  }

  @Test
  void everyLengthAgreesWithJTransforms() {
    int lanes = Fourier.FEWEST_LANES;
    int[] longer = {1000, 1021, 1040, 1392, 7 * 11 * 13, 2 * 127};
    for (int length : IntStream.concat(IntStream.range(1, 140), IntStream.of(longer)).toArray()) {
      Field noise = Boxes.noise(Boxes.grid(lanes, length, 2), length);
      Fourier fourier = Fourier.of(length, lanes);
      double[][][] ours = new double[2][length][];
      double[][][] theirs = new double[2][length][];
      for (int row = 0; row < 2 * length; row++) {
        ours[row % 2][fourier.slot(row / 2)] = noise.row(row).clone();
        theirs[row % 2][row / 2] = noise.row(row);
      }
      fourier.transform(ours[0], ours[1]);
      new LibraryFourier(length).transform(theirs[0], theirs[1]);
      for (int row = 0; row < 2 * length; row++) {
        assertThat(ours[row % 2][row / 2])
            .as("length %d", length)
            .containsExactly(theirs[row % 2][row / 2], within(1e-14 * length));
      }
    }
  }

  @Test
  void theUpperModesHaveNegativeWaveNumbers() {
    BoxFourier fourier = new BoxFourier(Grid.cube(2, 5, 0, 2 * Math.PI), Job.SERIAL);
    assertThat(IntStream.range(0, 5).mapToDouble(mode -> fourier.waveNumber(1, mode)).toArray())
        .containsExactly(new double[] {0, 1, 2, -2, -1}, within(1e-14));
  }
}
