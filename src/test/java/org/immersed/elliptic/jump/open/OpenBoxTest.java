package org.immersed.elliptic.jump.open;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.transform.ComplexBoxSolver;
import org.immersed.transform.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenBoxTest {
  private static Field[] impulse(Grid grid, Map<Side, Edge> closed, double shift, int parts) {
    Field[] field =
        parts == 1 ? new Field[] {new Field(grid)} : new Field[] {new Field(grid), new Field(grid)};
    field[0].set(0, 1);
    new OpenBox(grid, closed, new Complex(shift), Job.SERIAL).solve(field, Job.SERIAL);
    return field;
  }

  @Test
  void givesWatsonsIntegralInSpace() {
    Field green = impulse(Grid.ofPixels(12, 9, 10), Map.of(), 0, 1)[0];
    assertThat(green.get(0)).isCloseTo(1.5163860591 / 6, within(1e-6));
  }

  @Test
  void givesTheResistancesOfTheSquareLattice() {
    Field green = impulse(Grid.ofPixels(20, 17), Map.of(), 0, 1)[0];
    assertThat(green.get(0) - green.get(1, 0, 0)).isCloseTo(0.25, within(1e-6));
    assertThat(green.get(0) - green.get(1, 1, 0)).isCloseTo(1 / Math.PI, within(1e-6));
  }

  @Test
  void sendsAWaveOutOfAChannel() {
    double angle = 0.4;
    Map<Side, Edge> walls = Map.of(Side.TOP, Edge.SEALED, Side.BOTTOM, Edge.SEALED);
    Field[] wave = impulse(Grid.ofPixels(40, 3), walls, 2 * Math.cos(angle) - 2, 2);
    double amplitude = 1 / (3 * 2 * Math.sin(angle));
    assertThat(wave[0].get(39, 1, 0)).isCloseTo(-amplitude * Math.sin(39 * angle), within(1e-9));
    assertThat(wave[1].get(39, 1, 0)).isCloseTo(amplitude * Math.cos(39 * angle), within(1e-9));
  }

  /** A letter a side: open, fixed, sealed or periodic. The field dies out within the margin. */
  @ParameterizedTest
  @ValueSource(
      strings = {"oooo", "soof", "fsoo", "oopp", "offf", "ooooso", "ppoofo", "oossfs", "ppsfoo"})
  void agreesWithAFarLargerClosedBox(String letters) {
    int dimensions = letters.length() / 2;
    int[] size = dimensions == 2 ? new int[] {7, 10} : new int[] {7, 6, 5};
    Grid grid = new Grid(size, new double[] {1, 0.8, 1.3}, new double[3]);
    Map<Side, Edge> closed = new EnumMap<>(Side.class);
    Edge[] edges = new Edge[6];
    int[] first = new int[3];
    int[] cells = size.clone();
    for (Side side : Side.of(grid)) {
      int kind = "fsp".indexOf(letters.charAt(side.ordinal()));
      edges[side.ordinal()] = Edge.values()[Math.max(0, kind)];
      if (kind >= 0) {
        closed.put(side, Edge.values()[kind]);
      } else {
        cells[side.axis()] += 20;
        first[side.axis()] -= side.isHigh() ? 0 : 20;
      }
    }
    Grid large = grid.window(first, cells);
    Field[] field = {new Field(grid), new Field(grid)};
    Field[] expected = {new Field(large), new Field(large)};
    int[] places = new int[grid.cellCount()];
    for (int cell = 0; cell < places.length; cell++) {
      for (int axis = 0; axis < 3; axis++) {
        places[cell] += (grid.position(cell, axis) - first[axis]) * large.stride(axis);
      }
      field[cell % 2].set(cell, Math.sin(cell * cell));
      expected[cell % 2].set(places[cell], Math.sin(cell * cell));
    }
    Complex shift = new Complex(0.1, -0.3);
    new OpenBox(grid, closed, shift, Job.SERIAL).solve(field, Job.SERIAL);
    new ComplexBoxSolver(large, edges, shift, Job.SERIAL).solve(expected[0], expected[1]);
    for (int at = 0; at < 2 * places.length; at++) {
      assertThat(field[at % 2].get(at / 2))
          .isCloseTo(expected[at % 2].get(places[at / 2]), within(1e-5));
    }
  }
}
