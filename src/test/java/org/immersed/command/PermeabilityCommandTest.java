package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.util.List;
import java.util.Random;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermeabilityCommandTest {
  @ParameterizedTest
  @CsvSource({"2, 64, 0.2, 2", "2, 64, 0.5, 2", "3, 40, 0.216, 3"})
  void latticesGiveThePublishedValues(int axes, int cells, double fraction, double percent) {
    PorousLattice lattice = new PorousLattice(axes, cells, fraction);
    assertThat(100 * lattice.error(new Random(3))).isCloseTo(0, within(percent));
  }

  @Test
  void aSlitBesideACavityGivesBothPorositiesAndDarcys() {
    ImagePlus sample =
        Pictures.of(
            30,
            40,
            1,
            (x, y, z) ->
                Math.abs(y - 12) < 8 || Math.abs(x - 15) < 5 && Math.abs(y - 30) < 6 ? 1 : 0);
    Trial trial = Trial.of("permeability pixel=2 unit=um").on(sample);
    Result result = trial.run();
    double exact = 4 * Math.pow(16, 3) / 12 / 40;
    assertThat(column(result, "summary", "porosity"))
        .containsExactly(new double[] {0.5, 0.5}, within(1e-12));
    assertThat(column(result, "summary", "connected_porosity"))
        .containsExactly(new double[] {0.4, 0}, within(1e-12));
    assertThat(column(result, "summary", "permeability"))
        .containsExactly(new double[] {exact, 0}, within(0.01 * exact));
    assertThat(result.summary().number("permeability_darcy", 0))
        .isCloseTo(exact / 0.9869233, withinPercentage(1));
    assertThat(Pictures.at(result.images().get("pressure"), 1, 15, 30, 0, 0)).isNaN();
    assertThat(trial.warnings).singleElement().asString().contains("no connected path along y");
  }

  @Test
  void tiltedLayersGiveTheWholeTensor() {
    ImagePlus layers =
        Pictures.of(
            40, 40, 1, (x, y, z) -> Math.abs(Math.IEEEremainder(x - y, 40)) / Math.sqrt(2) - 8.2);
    Result result = Trial.of("permeability kind=distance edges=periodic").on(layers).run();
    double entry = Math.pow(16.4, 3) / 12 / (40 / Math.sqrt(2)) / 2;
    for (String part : List.of("permeability_x", "permeability_y")) {
      assertThat(column(result, "summary", part))
          .containsExactly(new double[] {entry, entry}, within(0.01 * entry));
    }
  }

  /** A slit of 4 cells carries 12.5 % too much. */
  @Test
  void narrowPoresAreNamedWithTheirError() {
    Trial trial =
        Trial.of("permeability axis=x")
            .on(Pictures.of(20, 10, 1, (x, y, z) -> Math.abs(y - 5) < 2 ? 1 : 0));
    trial.run();
    assertThat(trial.warnings)
        .anyMatch(
            text ->
                text.contains("about 4 cells") && text.contains("10 %") && text.contains("refine"));
  }

  @Test
  void conditionsThatDriveAreRefused() {
    assertThat(Trial.of("permeability left=pressure:1").on(Pictures.disc(0, 1)).refusal())
        .contains("use flow");
  }
}
