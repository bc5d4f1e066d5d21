package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BubbleCommandTest {
  @TempDir Path folder;

  private static ImagePlus disc() {
    return Pictures.of(24, 24, 1, (x, y, z) -> Math.hypot(x - 12, y - 12) < 6 ? 1 : 0);
  }

  private static ImagePlus pair(int second) {
    return Pictures.of(
        36,
        20,
        1,
        (x, y, z) ->
            Math.hypot(x - 9, y - 10) < 6 ? 1 : Math.hypot(x - 27, y - 10) < 4 ? second : 0);
  }

  @Test
  void eachPieceOfAMaskRestsAtItsLaplacePressure() {
    Result result = Trial.of("bubble pixel=1 unit=um frames=1").on(pair(1)).run();
    assertThat(column(result, "series", "label")).containsExactly(1, 2, 1, 2);
    double[] radii = column(result, "series", "radius");
    for (int row = 2; row < 4; row++) {
      assertThat(radii[row]).isCloseTo(radii[row - 2], withinPercentage(0.5));
      assertThat(column(result, "series", "pressure")[row] - 101_325)
          .isCloseTo(0.072 / (radii[row] * 1e-6), withinPercentage(2));
      assertThat(column(result, "series", "roundness")[row]).isCloseTo(1, within(0.005));
    }
    assertThat(Pictures.at(result.images().get("labels"), 1, 27, 10, 0, 1)).isEqualTo(2);
    assertThat(Pictures.at(result.images().get("velocity"), 1, 27, 10, 0, 1)).isNaN();
  }

  @Test
  void aRisingBubbleIsTheSameInAnyUnit() {
    String keys = "bubble viscosity=0.1 gravity=9.81 edges=noslip duration=0.02 frames=1 ";
    Result coarse = Trial.of(keys + "pixel=0.25 unit=mm").on(disc()).run();
    Result fine = Trial.of(keys + "pixel=250 unit=um").on(disc()).run();
    double risen = 3 - column(coarse, "objects", "centre_y")[0];
    assertThat(risen).isPositive();
    assertThat(3000 - column(fine, "objects", "centre_y")[0])
        .isCloseTo(1000 * risen, withinPercentage(0.1));
    assertThat(column(coarse, "series", "area")[1])
        .isCloseTo(column(coarse, "series", "area")[0], withinPercentage(0.1));
  }

  @Test
  void theGasFollowsItsLawUnderASourceAndASqueeze() throws IOException {
    Path table = Files.writeString(folder.resolve("gas.csv"), "label,gas_pressure\n5,1.5\n");
    String keys =
        "bubble tension=0 gas_pressure=1 gas_exponent=1 ambient_pressure=1+t/(1+t) source=10*t/(1+t) density=0 duration=30 frames=1";
    Result result = Trial.of(keys).with("properties", table).on(pair(5)).run();
    double[] areas = column(result, "series", "area");
    double done = 30 / 31.0;
    assertThat(areas[2]).isCloseTo(areas[0] / (1 + done) - 10 * done, withinPercentage(1));
    assertThat(areas[3]).isCloseTo(1.5 * areas[1] / (1 + done) - 10 * done, withinPercentage(1));
  }

  @Test
  void aDropInGasCarriesItsLaplacePressure() {
    Result result =
        Trial.of("bubble region=outside ambient_pressure=0 gas_pressure=0 duration=20 frames=1")
            .on(disc())
            .run();
    assertThat(Pictures.at(result.images().get("pressure"), 1, 12, 12, 0, 1))
        .isCloseTo(1 / 6.0, withinPercentage(3));
  }

  @Test
  void theGasRoundDropsTakesTheRowOfLabelZero() throws IOException {
    Path table = Files.writeString(folder.resolve("gas.csv"), "label,gas_pressure\n0,3\n1,7\n");
    Trial trial = Trial.of("bubble region=outside duration=1e-6 frames=1");
    Result result = trial.with("properties", table).on(disc()).run();
    assertThat(column(result, "series", "pressure")[0]).isCloseTo(3, within(1e-6));
  }

  @Test
  void aBubbleThatHasVanishedKeepsItsColumns() {
    String keys = "bubble gas_pressure=0 ambient_pressure=1 duration=40 frames=1";
    ImagePlus speck = Pictures.of(12, 12, 1, (x, y, z) -> Math.hypot(x - 6, y - 6) < 3 ? 1 : 0);
    Result result = Trial.of(keys).on(speck).run();
    assertThat(column(result, "summary", "bubbles")).containsExactly(0);
    assertThat(column(result, "objects", "radius")[0]).isNaN();
  }

  @Test
  void aResumedRunWritesTheSameFiles() throws IOException {
    Resumption.assertSameAsUnbroken(
        () ->
            Trial.of("bubble gas_pressure=0.5 gravity=0.01 bottom=noslip duration=8 frames=4")
                .on(pair(1)),
        folder);
  }

  @Test
  void whatCannotBeDoneIsRefusedWithItsCure() {
    assertThat(Trial.of("bubble dt=50 duration=100 frames=1").on(disc()).refusal())
        .contains("at most dt=0.7");
    assertThat(Trial.of("bubble region=both").on(disc()).refusal()).contains("one side");
    assertThat(Trial.of("bubble gas_pressure=-1").on(disc()).refusal()).contains("absolute");
    assertThat(Trial.of("bubble ambient_pressure=x").on(disc()).refusal()).contains("t alone");
    assertThat(Trial.of("bubble source=-1000").on(disc()).refusal()).contains("source");
    assertThat(Trial.of("bubble gravity=1 edges=periodic").on(disc()).refusal())
        .contains("periodic");
    assertThat(Trial.of("bubble density=0 edges=periodic").on(disc()).refusal())
        .contains("density");
    assertThat(Trial.of("bubble left=rate:1").on(disc()).refusal()).contains("left", "rate");
  }
}
