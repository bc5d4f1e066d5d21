package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.immersed.RealData;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowCommandTest {
  @TempDir Path folder;

  /** A slit 16 pixels wide and 40 long. */
  private static ImagePlus slit() {
    return Pictures.of(40, 24, 1, (x, y, z) -> Math.abs(y - 12) < 8 ? 1 : 0);
  }

  /** A stem from the left that forks into a wide and a narrow branch. */
  private static ImagePlus fork() {
    return Pictures.of(
        60,
        44,
        1,
        (x, y, z) -> {
          double spread = Math.min(12, Math.max(0, 0.6 * (x - 18)));
          return Math.abs(y - 22 + spread) < 6 || Math.abs(y - 22 - spread) < 4 ? 1 : 0;
        });
  }

  private static double number(Result result, String column) {
    return result.summary().number(column, 0);
  }

  @ParameterizedTest
  @CsvSource({"um, 2, 1e-6", "mm, 0.002, 1e-3", "nm, 2000, 1e-9"})
  void aSlitOfWaterGivesPoiseuillesNumbersInAnyUnit(String unit, double pixel, double metres) {
    Trial trial =
        Trial.of("flow left=pressure:10 right=outflow")
            .on(slit())
            .with("unit", unit)
            .with("pixel", pixel);
    Result result = trial.run();
    double width = 32e-6;
    double gradient = 10 / 80e-6;
    double rate = gradient * Math.pow(width, 3) / 12e-3;
    assertThat(number(result, "inflow") * metres * metres).isCloseTo(rate, withinPercentage(1));
    assertThat(number(result, "mean_wall_shear"))
        .isCloseTo(gradient * width / 2, withinPercentage(1));
    assertThat(number(result, "force_x")).isCloseTo(10 * width, withinPercentage(0.01));
    assertThat(number(result, "reynolds")).isCloseTo(2e6 * rate, withinPercentage(1));
    assertThat(Pictures.at(result.images().get("vorticity"), 1, 20, 16, 0, 0))
        .isCloseTo(gradient * 9e-6 / 1e-3, withinPercentage(1));
    assertThat(Pictures.at(result.images().get("pressure"), 1, 9, 12, 0, 0))
        .isCloseTo(7.625, within(1e-3));
    assertThat(Pictures.at(result.images().get("wall_shear"), 1, 20, 4, 0, 0))
        .isCloseTo(2, within(0.02));
    assertThat(trial.warnings).isEmpty();
    Result forced =
        Trial.of("flow edges=periodic force=125000,0")
            .on(slit())
            .with("unit", unit)
            .with("pixel", pixel)
            .run();
    assertThat(number(forced, "mean_speed"))
        .isCloseTo(number(result, "mean_speed"), withinPercentage(0.01));
  }

  @Test
  void withNoKeysAPressureDropDrivesItAndFastWaterIsDoubted() {
    Trial trial = Trial.of("flow unit=mm pixel=0.1").on(slit());
    assertThat(number(trial.run(), "pressure_drop")).isCloseTo(1, within(1e-9));
    assertThat(trial.notes).anyMatch(note -> note.contains("from left to right"));
    assertThat(trial.warnings).singleElement().asString().contains("density=1000");
  }

  @Test
  void eachOpeningTakesItsOwnRateOrPressure() {
    Result result =
        Trial.of("flow openings=1:rate:30;3:rate:-10;2:pressure:5 depth=9").on(fork()).run();
    assertThat(column(result, "openings", "opening")).containsExactly(1, 2, 3);
    assertThat(column(result, "openings", "y")).containsExactly(22, 10, 34);
    assertThat(column(result, "openings", "inflow"))
        .containsExactly(new double[] {30, -20, -10}, within(1e-7));
    assertThat(column(result, "openings", "pressure")[1]).isCloseTo(5, within(1e-9));
    String same =
        "1:pressure:" + column(result, "openings", "pressure")[0] + ";2:pressure:5;3:rate:-10";
    assertThat(number(Trial.of("flow depth=9").with("openings", same).on(fork()).run(), "inflow"))
        .isCloseTo(30, withinPercentage(0.01));
  }

  @Test
  void touchingLabelsAreOneFluidWithAWallEach() {
    ImagePlus halves =
        Pictures.of(40, 24, 1, (x, y, z) -> Math.abs(y - 12) < 8 ? (x < 10 ? 3 : 8) : 0);
    Result result = Trial.of("flow").on(halves).run();
    assertThat(number(result, "inflow")).isCloseTo(4096 / 480.0, withinPercentage(2));
    assertThat(column(result, "objects", "force_x"))
        .containsExactly(new double[] {4, 12}, within(0.3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          left=velocity:1,0                            | has no outlet
          openings=7:rate:1                            | no opening 7
          openings=1:rate:1;1:outflow                  | listed twice
          openings=rate:1                              | 1:pressure:100
          left=value:1                                 | noslip, slip
          left=rate:x                                  | not on x
          left=periodic                                | right must be periodic
          wall=pressure:1                              | A wall takes
          region=both                                  | region=inside or outside
          wall=slip edges=periodic force=1,0           | no steady solution
          motion=x,0                                   | in t alone
          motion=t,0 steady=true                       | Leave out steady
          duration=1 average_from=2                    | after the end
          """)
  void badProblemsAreRefusedWithACure(String keys, String words) {
    assertThat(Trial.of("flow " + keys).on(slit()).refusal()).contains(words);
  }

  @Test
  void aBlockedImageIsAtRestAndSaysWhy() {
    Trial trial = Trial.of("flow").on(Pictures.disc(1, 0));
    assertThat(number(trial.run(), "max_speed")).isZero();
    assertThat(trial.warnings).anyMatch(text -> text.contains("no connected path"));
  }

  @Test
  void aPulseHasItsTimeAverages() {
    Result result =
        Trial.of(
                "flow density=0 left=rate:6+4*sin(2*pi*t) right=outflow duration=2 frames=16 average_from=1")
            .on(slit())
            .run();
    assertThat(column(result, "series", "inflow")[2]).isCloseTo(10, within(1e-6));
    assertThat(number(result, "inflow_time_mean")).isCloseTo(6, within(1e-6));
    assertThat(column(result, "objects", "mean_wall_shear_time_mean")[0])
        .isCloseTo(36 / 256.0, withinPercentage(1));
    assertThat(Pictures.at(result.images().get("velocity_time_mean"), 1, 20, 12, 0, 0))
        .isCloseTo(1.5 * 6 / 16, withinPercentage(1.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"density=0", "density=1 refine=0.8"})
  void aFilmedChannelExpelsWhatItLoses(String keys) {
    ImagePlus film =
        Pictures.of(
            60,
            28,
            6,
            (x, y, z) ->
                Math.abs(y - 14.2) < 11 - (z - 0.5) * Math.exp(-Math.pow(x / 14 - 2, 2)) ? 1 : 0);
    film.getCalibration().frameInterval = 0.5;
    Result result = Trial.of("flow axes=xyt").with(keys).on(film).run();
    double[] areas = column(Trial.of("interfaces axes=xyt").on(film).run(), "summary", "area");
    double[] in = column(result, "series", "inflow");
    double[] out = column(result, "series", "outflow");
    assertThat(column(result, "series", "time")).containsExactly(0, 0.5, 1, 1.5, 2, 2.5);
    double expelled =
        IntStream.range(0, 6).mapToDouble(n -> (out[n] - in[n]) * (n % 5 == 0 ? 0.25 : 0.5)).sum();
    assertThat(expelled).isCloseTo(areas[0] - areas[5], withinPercentage(2));
    assertThat(Pictures.at(result.images().get("velocity"), 1, 28, 5, 0, 0)).isFinite();
    assertThat(Pictures.at(result.images().get("velocity"), 1, 28, 5, 0, 5)).isNaN();
  }

  /** A rod of radius a that spins at ω in a dish of radius b feels −4π μ ω a² b² / (b² − a²). */
  @Test
  void aTableTurnsOneObjectAndNotTheOther() throws IOException {
    ImagePlus dish =
        Pictures.of(
            64,
            64,
            1,
            (x, y, z) ->
                Math.hypot(x - 32.3, y - 31.8) < 12
                    ? 1
                    : Math.hypot(x - 32.3, y - 31.8) > 30 ? 2 : 0);
    Path table =
        Files.writeString(folder.resolve("parts.csv"), "\uFEFFLabel;Rotation\r\n1;0.5*t\r\n");
    Result result =
        Trial.of("flow region=outside density=0 duration=1 frames=2")
            .with("properties", table)
            .on(dish)
            .run();
    assertThat(column(result, "objects", "torque")[0])
        .isCloseTo(-2 * Math.PI * 144 * 900 / 756, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"left=velocity:1,0 right=outflow", "motion=0.4*t,0 rotation=t/9 edges=outflow"})
  void aStoppedRunResumes(String keys) throws IOException {
    ImagePlus post =
        Pictures.of(28, 20, 1, (x, y, z) -> Math.hypot(x - 10, (y - 10.3) * 1.3) < 5 ? 1 : 0);
    Resumption.assertSameAsUnbroken(
        () -> Trial.of("flow region=outside viscosity=0.5 duration=3 frames=4").with(keys).on(post),
        folder);
  }

  @Test
  void theVelocityStackCarriesADye() {
    Trial.of("flow left=rate:16 right=outflow").on(slit()).with("output", folder).run();
    Result dye =
        Trial.of("diffusion diffusivity=0.1 left=value:1 duration=10 frames=1")
            .with("velocity", "@" + folder.resolve("velocity.tif"))
            .on(slit())
            .run();
    assertThat(number(dye, "total")).isCloseTo(160, withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({
    "vessels_cortex_mask.png, ''",
    "micromodel_fracture_invertedlut.tif, objects=0 refine=0.5"
  })
  void realNetworksRunAndLoseNothing(String name, String keys) {
    Result result = Trial.of("flow").with(keys).with("input", RealData.file(name)).threads(2).run();
    assertThat(number(result, "inflow")).isPositive();
    assertThat(number(result, "outflow"))
        .isCloseTo(number(result, "inflow"), withinPercentage(1e-4));
  }
}
