package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Pictures.at;
import static org.immersed.command.Pictures.disc;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.immersed.api.LightWaves;
import org.immersed.api.Shapes;
import org.immersed.output.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WavesCommandTest {
  @TempDir Path folder;

  /** A layer 10 pixels thick, along x or y, in an image so many pixels wide. */
  private static ImagePlus layer(boolean alongX, int width) {
    return Pictures.of(
        alongX ? 60 : width,
        alongX ? width : 60,
        1,
        (x, y, z) -> Math.abs((alongX ? x : y) - 30) < 5 ? 1 : 0);
  }

  /** A quarter-wave layer of index 2 reflects (3/5)². */
  @ParameterizedTest
  @CsvSource({
    "true, 1, ''",
    "true, 1, polarisation=hz incidence=right refine=2 edges=metal left=open right=open",
    "false, 1, ''",
    "true, 1, method=stable2 incidence=right",
    "false, 1, method=stable2 polarisation=hz",
    "false, 6, incidence=bottom polarisation=hz left=metal right=metal",
    "true, 5, top=periodic bottom=periodic",
    "true, 5, polarisation=hz"
  })
  void aLayerReflectsTheSameFromAnySide(boolean alongX, int width, String keys) {
    Trial trial = Trial.of("waves index=2 wavelength=80").with(keys).on(layer(alongX, width));
    Result result = trial.run();
    assertThat(result.summary().number("reflectance", 0)).isCloseTo(0.36, within(0.002));
    assertThat(result.summary().number("transmittance", 0)).isCloseTo(0.64, within(0.002));
    assertThat(trial.warnings).isEmpty();
  }

  @Test
  void theFacadeGivesTheSame() {
    LightWaves task =
        new LightWaves(Shapes.of(layer(true, 1)))
            .index(3, 1.5)
            .wavelength(120)
            .magneticOutOfPlane();
    assertThat(task.run().summary("reflectance")).isCloseTo(0.36, within(0.002));
  }

  @ParameterizedTest
  @CsvSource({"ez, electric, magnetic, -1.5", "hz, magnetic, electric, 0.66667"})
  void aPulseRunsAtTheSpeedOfLightWithBothFieldsInStep(
      String field, String out, String in, double ratio) {
    double seconds = 60e-6 * 1.5 / 299_792_458;
    Result result =
        Trial.of("waves region=inside index=1.5 unit=um frames=1 initial=exp(-((x-100)/10)^2)")
            .with("polarisation", field)
            .with("duration", seconds)
            .on(Pictures.of(200, 1, 1, (x, y, z) -> 1))
            .run();
    double height = at(result.images().get(out), 1, 165, 0, 0, 1);
    assertThat(height).isCloseTo(Math.exp(-0.55 * 0.55) / 2, withinPercentage(0.5));
    assertThat(at(result.images().get(in), 2, 165, 0, 0, 1))
        .isCloseTo(ratio * height, withinPercentage(0.5));
    double[] energy = column(result, "series", "energy");
    assertThat(energy[1]).isCloseTo(energy[0], withinPercentage(1e-4));
  }

  @Test
  void aPulseIsAllReflectedByAMetalLabel() throws IOException {
    Path table =
        Files.writeString(folder.resolve("cells.csv"), "label,wall,index\n1,metal,\n2,,1.5\n");
    ImagePlus labels = Pictures.of(60, 1, 1, (x, y, z) -> x > 50 ? 1 : x > 30 ? 2 : 0);
    Result result = Trial.of("waves source=pulse").with("properties", table).on(labels).run();
    assertThat(result.summary().number("reflectance", 0)).isCloseTo(1, within(1e-3));
    assertThat(column(result, "objects", "mean_intensity")[0]).isNaN();
    double[] energy = column(result, "series", "energy");
    assertThat(energy[20]).isLessThan(1e-4 * Arrays.stream(energy).max().orElseThrow());
  }

  @Test
  void solvingOnlyTheOutsideIsTheSameAsMetalObjects() {
    for (String medium : new String[] {"", "index_outside=1.3"}) {
      Trial outside = Trial.of("waves duration=40 frames=1 region=outside").with(medium);
      Trial metal = Trial.of("waves duration=40 frames=1 wall=metal").with(medium);
      assertThat(outside.on(disc(1, 0)).run().summary().number("energy", 0))
          .isEqualTo(metal.on(disc(1, 0)).run().summary().number("energy", 0));
    }
  }

  @Test
  void keysOfASourceThatIsOffAreDoubted() {
    Trial trial = Trial.of("waves initial=x wavelength=30 duration=1 frames=1").on(disc(1, 0));
    trial.run();
    assertThat(trial.warnings).anyMatch(text -> text.contains("wavelength is not used"));
  }

  @Test
  void aShortOrCoarseRunIsDoubted() {
    Trial trial = Trial.of("waves wavelength=10 duration=60").on(disc(1, 0));
    trial.run();
    assertThat(trial.warnings)
        .anyMatch(text -> text.contains("not settled"))
        .anyMatch(text -> text.contains("refine"));
  }

  @ParameterizedTest
  @CsvSource({
    "dt=2, at most dt=0.6",
    "unit=um duration=1, billion steps",
    "wavelength=0.5, fewer than 4 grid cells",
    "permittivity=-1, wall=metal",
    "index=1+0.1*i, a real value",
    "index=2 permittivity=3, not both",
    "region=inside index_outside=2, needs region=both",
    "edges=flux:0, 'open, metal or periodic'",
    "wall=value:0, metal or continuous",
    "edges=metal, left=open",
    "top=periodic, bottom=periodic",
    "method=stable2, one row or column",
    "top=metal, polarisation=hz"
  })
  void refusesWithTheCure(String keys, String words) {
    assertThat(Trial.of("waves " + keys).on(disc(1, 0)).refusal()).contains(words);
  }

  @Test
  void theLocallyStabilisedStencilsNeedEnds() {
    assertThat(
            Trial.of("waves method=stable2 edges=periodic initial=x").on(layer(false, 1)).refusal())
        .contains("open or metal ends");
  }

  @Test
  void resumesToTheBit() throws IOException {
    Resumption.assertSameAsUnbroken(
        () ->
            Trial.of(
                    "waves polarisation=hz wavelength=8 source=pulse periods=0.5 duration=15 frames=3")
                .on(disc(1, 0)),
        folder);
  }
}
