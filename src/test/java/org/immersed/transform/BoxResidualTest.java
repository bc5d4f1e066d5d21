package org.immersed.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Solutions for random data satisfy the stencil to rounding, under every choice of edges. */
class BoxResidualTest {
  private static final double ROUNDING = 2e-13;

  static Stream<Grid> grids() {
    return Stream.of(
            new int[][] {
              {1, 1}, {1, 7}, {9, 1}, {2, 2}, {3, 4}, {16, 32}, {37, 30}, {41, 49}, {33, 26},
              {150, 9}, {25, 127}, {26, 75}, {223, 3}, {1, 1, 1}, {4, 1, 3}, {2, 5, 1}, {7, 6, 8}
            })
        .map(Boxes::grid);
  }

  @ParameterizedTest
  @MethodSource("grids")
  void realShifts(Grid grid) {
    Field f = Boxes.noise(grid, 1);
    for (Edge[] edges : Boxes.allEdges(grid.dimensions())) {
      for (double shift : new double[] {0, 1e-7, 0.4, -0.37, -5.3, -40, 1e9}) {
        Field u = f.copy();
        new BoxSolver(grid, edges, shift, Job.SERIAL).solve(u);
        Field expected = f;
        if (shift == 0 && Stream.of(edges).allMatch(e -> e == Edge.SEALED || e == Edge.PERIODIC)) {
          expected = Boxes.plus(f, -Boxes.mean(f), new Field(grid).fill(1));
          assertThat(Math.abs(Boxes.mean(u))).isLessThan(ROUNDING * (1 + Boxes.largest(u)));
        }
        assertThat(Boxes.distance(Boxes.apply(u, edges, shift), expected))
            .as("%s, shift %s", Arrays.toString(edges), shift)
            .isLessThan(ROUNDING * (1 + Boxes.largest(u)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("grids")
  void complexShifts(Grid grid) {
    Field real = Boxes.noise(grid, 2);
    Field imaginary = Boxes.noise(grid, 3);
    double[][] shifts = {{0, 1}, {0.3, 0}, {-0.37, 0}, {-2.1, -1e-3}, {-5.3, 0.8}, {-40, -0.0}};
    for (Edge[] edges : Boxes.allEdges(grid.dimensions())) {
      for (double[] shift : shifts) {
        Field u = real.copy();
        Field v = imaginary.copy();
        new ComplexBoxSolver(grid, edges, new Complex(shift[0], shift[1]), Job.SERIAL).solve(u, v);
        double residual =
            Boxes.distance(Boxes.plus(Boxes.apply(u, edges, shift[0]), -shift[1], v), real)
                + Boxes.distance(
                    Boxes.plus(Boxes.apply(v, edges, shift[0]), shift[1], u), imaginary);
        assertThat(residual)
            .as("%s, shift %s", Arrays.toString(edges), Arrays.toString(shift))
            .isLessThan(ROUNDING * (1 + Boxes.largest(u) + Boxes.largest(v)));
      }
    }
  }
}
