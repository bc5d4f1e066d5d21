package org.immersed.elliptic.jump;

import static org.assertj.core.api.Assertions.assertThat;

import org.immersed.Convergence;
import org.immersed.elliptic.jump.ExactCase.Outcome;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JumpAccuracyTest {
  @ParameterizedTest
  @EnumSource
  void isOfSecondOrderInThePlane(WallCase wall) {
    assertThat(Convergence.order(cells -> wall.at(2, cells).solve().error(), 32, 64, 128, 256))
        .isGreaterThan(1.8);
  }

  @ParameterizedTest
  @EnumSource(names = {"VALUE_INSIDE", "FLUX_OUTSIDE", "ROBIN_INSIDE", "GIVEN_JUMPS", "MEMBRANE"})
  void isOfSecondOrderInSpace(WallCase wall) {
    assertThat(Convergence.order(cells -> wall.at(3, cells).solve().error(), 24, 48))
        .isGreaterThan(1.8);
  }

  @ParameterizedTest
  @EnumSource
  void meetsThePapersTables(PaperCase shape) {
    for (int k = 0; k < PaperCase.K.length; k++) {
      for (int mesh = 0; mesh < PaperCase.MESHES.length; mesh++) {
        Outcome outcome = shape.at(k, mesh).solve();
        assertThat(outcome.error()).isLessThan(shape.printed(k, mesh));
        assertThat(outcome.iterations()).isLessThanOrEqualTo(20);
      }
    }
  }

  /** The disc's own inside resonates at this wave number, whether it is held fixed or sealed. */
  @ParameterizedTest
  @EnumSource
  void scattersOffADiscAsTheBesselSeriesDoes(DiscScattering disc) {
    assertThat(disc.at(3.831706, 24, false).solve().error()).isLessThan(0.02);
  }
}
