package org.immersed.potential;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PotentialTest {
  /** The errors of their Tables I and II. */
  @ParameterizedTest
  @CsvSource({
    "cube,16,0.009,0.02",
    "cube,32,0.005,0.007",
    "cube,64,0.0009,0.0005",
    "head,16,0.09,0.08",
    "head,32,0.03,0.008",
    "head,64,0.002,0.001"
  })
  void greensIdentityHoldsAsInThePaper(String shape, int cells, double quadratic, double cubic) {
    List<double[][]> surface = shape.equals("cube") ? Meshes.cube(2) : Meshes.head();
    Map.of(
            KnownPotential.LINEAR,
            1e-11,
            KnownPotential.QUADRATIC,
            quadratic,
            KnownPotential.CUBIC,
            cubic)
        .forEach(
            (harmonic, allowed) -> {
              KnownPotential.Errors errors =
                  KnownPotential.green(surface, cells, harmonic).errors();
              assertThat(errors.potential() / errors.size()).isLessThan(allowed);
            });
  }

  @Test
  void theMagnetisedSphereMeetsThePapersError() {
    assertThat(KnownPotential.magnetisedSphere(26, 64).errors().gradient()).isLessThan(0.006);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void eachIntegralAndItsGradientIsOfSecondOrder(int integral) {
    int[] sizes = {32, 45, 64, 90, 128};
    Map<Integer, KnownPotential.Errors> errors = new HashMap<>();
    IntStream.of(sizes)
        .forEach(
            cells ->
                errors.put(cells, KnownPotential.spheroid(integral, 0.7, 0.7, cells).errors()));
    assertThat(Convergence.order(cells -> errors.get(cells).potential(), sizes)).isGreaterThan(1.8);
    assertThat(Convergence.order(cells -> errors.get(cells).gradient(), sizes)).isGreaterThan(1.8);
  }

  /**
   * Every vertex is a cell centre, and lines run along edges, across diagonals and within faces.
   */
  @Test
  void linesThroughVerticesAndEdgesCountOnce() {
    Bodies cube = Meshes.on(Grid.cube(3, 13, -0.3125, 1.3125), Meshes.cube(4));
    assertThat(IntStream.range(0, cube.grid().cellCount()).map(cube::label).sum()).isEqualTo(512);
    Densities green =
        new Densities(
            Quantity.ZERO,
            Quantity.ZERO,
            Quantity.of(KnownPotential.LINEAR),
            Collections.nCopies(3, Quantity.ONE));
    KnownPotential.Errors errors =
        new KnownPotential(cube, green, KnownPotential.LINEAR, (x, y, z) -> 0).errors();
    assertThat(errors.potential()).isLessThan(1e-11);
    assertThat(errors.gradient()).isLessThan(1e-10);
  }

  @Test
  void aCircleWithACosineLayerHasItsPlanePotential() {
    Quantity layer = Quantity.of((x, y, z) -> 1 + x / 0.6);
    IntFunction<KnownPotential> circle =
        cells ->
            new KnownPotential(
                Bodies.of(
                    Geometry.of(
                        Grid.cube(2, cells, -1.013, 0.987), (x, y, z) -> Math.hypot(x, y) - 0.6)),
                new Densities(Quantity.ZERO, layer, Quantity.ZERO, List.of()),
                (x, y, z) -> x / 2 - 0.6 * Math.log(0.6),
                (x, y, z) -> 0.18 * x / (x * x + y * y) - 0.6 * Math.log(Math.hypot(x, y)));
    assertThat(
            Convergence.order(cells -> circle.apply(cells).errors().potential(), 32, 64, 128, 256))
        .isGreaterThan(1.8);
    assertThat(
            Convergence.order(cells -> circle.apply(cells).errors().gradient(), 32, 64, 128, 256))
        .isGreaterThan(1.8);
  }
}
