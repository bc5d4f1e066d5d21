package org.immersed.wave;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.immersed.Convergence;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.grid.Grid;
import org.immersed.wave.yee.Polarisation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class WavesTest {
  static List<Interface> interfaces() {
    return Interface.all(new double[] {1.01, 4, 100}, new double[] {1e-6, 0.3, 0.99});
  }

  @ParameterizedTest
  @MethodSource("interfaces")
  void anInterfaceIsNeutrallyStableOfSecondOrderAndKeepsFresnelsLaw(Interface line) {
    assertThat(line.offCircle()).isLessThan(1e-13);
    assertThat(Convergence.order(line::modeError, 40, 80, 160)).isGreaterThan(1.9);
    assertThat(line.fresnelErrors()[0]).isLessThan(0.005);
    assertThat(line.fresnelErrors()[1]).isLessThan(0.005);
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
