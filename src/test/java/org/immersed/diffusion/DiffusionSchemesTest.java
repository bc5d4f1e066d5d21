package org.immersed.diffusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.immersed.Convergence;
import org.immersed.diffusion.stencil.WallSpectrum;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffusionSchemesTest {
  @ParameterizedTest
  @EnumSource
  void ejaIsOfSecondOrderAndMeetsThePapersTables(PaperFlow flow) {
    int meshes = flow == PaperFlow.BALL ? 2 : 3;
    for (int v = 0; v < PaperFlow.VISCOSITIES.length; v++) {
      double[][] errors = new double[meshes][];
      for (int mesh = 0; mesh < meshes; mesh++) {
        errors[mesh] = flow.errors(DiffusionMethod.EJA, PaperFlow.VISCOSITIES[v], flow.cells(mesh));
        for (int norm = 0; norm < 2; norm++) {
          assertThat(errors[mesh][norm] > 1.2 * flow.printed(v, norm, mesh))
              .as("%d %d %d", v, norm, mesh)
              .isFalse();
        }
      }
      assertThat(errors[meshes - 2][0] / errors[meshes - 1][0]).isGreaterThan(Math.pow(2, 1.8));
    }
  }

  /** The maximum norms of their Table 11, which hardly fall with the grid. */
  @ParameterizedTest
  @CsvSource({"GHOST1,20,4.75e-7", "GHOST1,40,6.69e-7", "GHOST2,20,1.43e-8", "GHOST2,40,7.08e-9"})
  void ghostCellsLoseTheirOrderAsPrinted(DiffusionMethod method, int cells, double printed) {
    assertThat(PaperFlow.SLOPE.errors(method, 1e-6, cells)[1])
        .isCloseTo(printed, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1.9, 2.1, 30, 1e4})
  void stabilisedStencilsAreStableAtEveryWallDistance(double peclet) {
    for (int order = 2; order <= 4; order += 2) {
      for (int cells : new int[] {6, 7, 24}) {
        assertThat(new WallSpectrum(order, peclet).largestRadius(cells)).isLessThanOrEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "STABLE2,0.1,1.8",
    "STABLE2,0.001,1.8",
    "STABLE4,0.1,3.7",
    "STABLE4,0.001,3.7",
    "CUT,0.1,1.8"
  })
  void aCarriedWaveConvergesAtTheDesignOrder(
      DiffusionMethod method, double diffusivity, double order) {
    assertThat(
            Convergence.order(
                cells -> new CarriedWave(diffusivity).errors(method, cells)[1], 24, 34, 48))
        .isGreaterThan(order);
  }

  /** With one cell the equation is u′ = −(1 + t) u + cos t, here for u = exp(−t) + sin t. */
  @ParameterizedTest
  @EnumSource
  void stepsAreOfSecondOrderWhenCoefficientsVary(Stepping stepping) {
    Quantity exact = Timed.of(time -> (x, y, z) -> Math.exp(-time) + Math.sin(time));
    Quantity source =
        Timed.of(
            time ->
                (x, y, z) -> time * Math.exp(-time) + Math.cos(time) + (1 + time) * Math.sin(time));
    FieldProblem field =
        new FieldProblem(Geometry.of(Grid.ofPixels(1, 1), (x, y, z) -> -1), Region.INSIDE)
            .withInside(new Material(Quantity.ONE, Timed.of(time -> (x, y, z) -> 1 + time), source))
            .withTolerance(1e-13);
    DiffusionProblem problem = new DiffusionProblem(field, label -> exact);
    assertThat(
            Convergence.order(
                steps -> Timed.errors(problem, DiffusionMethod.CUT, stepping, 2, steps, exact)[1],
                20,
                40,
                80))
        .isBetween(1.9, 2.1);
  }
}
