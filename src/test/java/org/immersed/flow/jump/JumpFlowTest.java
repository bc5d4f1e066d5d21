package org.immersed.flow.jump;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JumpFlowTest {
  @ParameterizedTest
  @EnumSource
  void errorsFallAndTheVelocityIsAsGoodAsThePapers(PaperTable table) {
    double[] coarse = table.errors(16, 1);
    double[] fine = table.errors(32, 1);
    assertThat(fine[0]).isLessThan(coarse[0] / 3).isLessThan(1.5 * table.printed(32)[0]);
    assertThat(fine[1]).isLessThan(coarse[1] / 2);
  }
}
