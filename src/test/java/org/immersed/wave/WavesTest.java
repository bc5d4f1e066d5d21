package org.immersed.wave;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import org.immersed.Convergence;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.SolverException;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class WavesTest {
  static Stream<Interface> interfaces() {
    return Stream.of(WallMethod.JUMP, WallMethod.STABLE2)
        .flatMap(
            method ->
                Interface.all(method, new double[] {1.01, 4, 100}, new double[] {1e-6, 0.3, 0.99})
                    .stream());
  }

  /** Fresnel's coefficients are amplitudes. The default keeps even the powers within 0.5 %. */
  @ParameterizedTest
  @MethodSource("interfaces")
  void anInterfaceIsNeutrallyStableOfSecondOrderAndKeepsFresnelsLaw(Interface line) {
    assertThat(line.offCircle()).isLessThan(1e-13);
    assertThat(Convergence.order(line::modeError, 40, 80, 160)).isGreaterThan(1.9);
    for (double power : line.fresnelErrors()) {
      assertThat(line.method() == WallMethod.JUMP ? power : power / 2).isLessThan(0.005);
    }
  }

  @ParameterizedTest
  @EnumSource
  void layersOfAnyThicknessAreNeutrallyStable(WallMethod method) {
    assertThat(Interface.offCircleInLayers(method, 8)).isLessThan(1e-12);
  }

  /** Two of these layers ring at nearly one frequency, which local rows cannot see. */
  @Test
  void aRunThatGrowsStops() {
    Geometry layers =
        Geometry.of(
            Grid.ofPixels(48, 1),
            (x, y, z) -> 3.20948 * (Math.sin(x / 3.20948 + 3.53524) - 0.360345));
    WaveProblem problem =
        Scenes.of(layers, 6.92839, Polarisation.HZ, WaveEdge.METAL)
            .withInitial(label -> Quantity.of((x, y, z) -> Math.sin(x * x)));
    assertThat(Scenes.drift(problem, 100_000)[0]).isLessThan(1e-9);
    assertThatThrownBy(() -> Scenes.drift(problem.withMethod(WallMethod.STABLE2), 100_000))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("Leave method out");
  }

  @ParameterizedTest
  @EnumSource
  void aMaskedDiscScattersAsMieSaysAndBetterThanItsStaircase(Polarisation field) {
    Mie mie = new Mie(1.33, 1.5, field);
    Mie.Errors smooth = mie.errors(20, 0.45, Mie.Walls.MASK, 25);
    assertThat(smooth.width()).isLessThan(0.02);
    assertThat(smooth.intensity())
        .isLessThan(0.02)
        .isLessThan(mie.errors(20, 0.45, Mie.Walls.STAIRCASE, 25).intensity());
  }

  @ParameterizedTest
  @EnumSource
  void aMetalDiscScattersAsMieSays(Polarisation field) {
    Mie.Errors errors =
        new Mie(Double.POSITIVE_INFINITY, 1.5, field).errors(20, 0.8, Mie.Walls.EXACT, 25);
    assertThat(errors.width()).isLessThan(0.005);
    assertThat(errors.intensity()).isLessThan(0.01);
  }

  @ParameterizedTest
  @EnumSource
  void theEnergyIsKeptAmongSpecksOfAnyMaterial(Polarisation field) {
    Random random = new Random(2);
    Grid grid = new Grid(new int[] {24, 20}, new double[] {1, 1.7}, new double[2]);
    Geometry specks =
        Masks.recover(grid, (x, y, z) -> random.nextDouble() < 0.35 ? 1 : 0, false, false);
    for (double permittivity : new double[] {0.1, 2, 100, Double.POSITIVE_INFINITY}) {
      double[] drift = Cavity.round(specks, permittivity, field, 5000);
      assertThat(drift[0]).isLessThan(1e-9);
      assertThat(drift[1]).isLessThan(30);
    }
  }
}
