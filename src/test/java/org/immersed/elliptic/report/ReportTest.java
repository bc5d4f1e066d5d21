package org.immersed.elliptic.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SpatialFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The field jumps at the wall, so any stencil that reached across would be wrong by order 1. */
class ReportTest {
  private static final SpatialFunction BALL = (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - 0.61;
  private static final SpatialFunction FIELD =
      (x, y, z) -> BALL.at(x, y, z) < 0 ? Math.sin(x + 2 * y + z) : 5 + Math.cos(x - y);

  private static double largestError(Field field, SpatialFunction exact) {
    Field expected = Field.of(field.grid(), exact);
    double largest = 0;
    for (int cell = 0; cell < field.grid().cellCount(); cell++) {
      largest = Math.max(largest, Math.abs(field.get(cell) - expected.get(cell)));
    }
    return largest;
  }

  private static double fluxError(Grid grid) {
    FieldProblem problem =
        new FieldProblem(Geometry.of(grid, BALL), Region.BOTH)
            .withInside(new Material(Quantity.of(3), Quantity.ZERO, Quantity.ZERO));
    return largestError(
        Flux.along(1, problem, Field.of(grid, FIELD), false, Job.SERIAL),
        (x, y, z) -> BALL.at(x, y, z) < 0 ? -6 * Math.cos(x + 2 * y + z) : -Math.sin(x - y));
  }

  private static double resamplingError(Grid grid) {
    Geometry target = Geometry.of(grid.refined(1.5), BALL);
    return largestError(
        Resampling.onto(target, Field.of(grid, FIELD), Geometry.of(grid, BALL), Job.SERIAL), FIELD);
  }

  /**
   * The bounds are Taylor's remainders of the worst stencils: a slope extrapolated from two
   * one-sided ones, and a linear step of up to a cell along each axis.
   */
  @ParameterizedTest
  @CsvSource({"2, 32", "2, 128", "2, 512", "3, 64"})
  void fluxAndResamplingAreOfSecondOrderUpToWallsAndEdges(int dimensions, int cells) {
    Grid grid = Grid.cube(dimensions, cells, -1, 1);
    double square = grid.minSpacing() * grid.minSpacing();
    assertThat(fluxError(grid)).isLessThan(30 * square);
    assertThat(resamplingError(grid)).isLessThan(8 * square);
  }
}
