package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Subject.column;

import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.process.ImageStatistics;
import java.nio.file.Path;
import java.util.Random;
import org.immersed.diffusion.frap.BranchedCell;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrapCommandTest {
  private static final BranchedCell CELL = new BranchedCell();

  private static ImagePlus movie() {
    return CELL.movie(1000, new Random(2));
  }

  private static void assertRecovered(Table summary) {
    assertThat(summary.number("diffusivity", 0))
        .isCloseTo(BranchedCell.DIFFUSIVITY, withinPercentage(3));
    assertThat(summary.number("mobile_fraction", 0)).isCloseTo(BranchedCell.MOBILE, within(0.015));
  }

  @Test
  void aNoisyFadingMovieOfABranchedCellGivesTheTruth(@TempDir Path folder) {
    Trial trial = CELL.trial(movie()).with("output", folder);
    Result result = trial.run();
    assertRecovered(result.summary());
    assertThat(trial.warnings).isEmpty();
    assertThat(result.summary().number("bleach_frame", 0)).isEqualTo(BranchedCell.BEFORE + 1);
    assertThat(result.summary().number("fading", 0))
        .isCloseTo(1 - Math.pow(0.99, 39), within(0.005));
    assertThat(result.summary().text("length_unit", 0)).isEqualTo("um");
    assertThat(column(result, "series", "fitted"))
        .containsExactly(column(result, "series", "measured"), within(0.015));
    assertThat(column(result, "series", "measured")[0]).isCloseTo(1, within(0.015));
    ImageStatistics residual =
        result.images().get("residual").getStack().getProcessor(10).getStats();
    assertThat(residual.stdDev).isCloseTo(Math.sqrt(800), withinPercentage(25));
    assertThat(folder.resolve("recovery.png")).isNotEmptyFile();
  }

  @Test
  void intervalsCoverTheTruthAboutAsOftenAsTheyClaim() {
    for (double[] each : CELL.statistics(100, 30)) {
      assertThat(each[0]).isCloseTo(0, within(0.015));
      assertThat(each[2]).isGreaterThan(0.85);
    }
  }

  @Test
  void aPlainStackWithABleachFlashServes() {
    ImagePlus movie = movie();
    movie.getCalibration().frameInterval = 0;
    movie.getStack().getProcessor(BranchedCell.BEFORE).multiply(3);
    Trial trial = CELL.trial(movie);
    assertThat(trial.run().summary().number("diffusivity", 0)).isCloseTo(0.5, withinPercentage(3));
    assertThat(trial.warnings).singleElement().asString().contains("frame_interval");
    assertRecovered(trial.with("frame_interval=0.25").run().summary());
  }

  /** Free diffusion of a Gaussian dip, far from the walls of a round cell drawn on the movie. */
  @Test
  void aMovieMayStartAfterTheBleachAndTheOutlineMayBeARoi() {
    ImagePlus movie =
        Pictures.of(
            90,
            90,
            12,
            (x, y, z) -> {
              double width = 30 + 4 * 1.5 * (int) z;
              return 200
                  * (1
                      - 0.7
                          * 30
                          / width
                          * Math.exp(-(Math.pow(x - 45, 2) + Math.pow(y - 44, 2)) / width));
            });
    movie.setRoi(new OvalRoi(4, 4, 82, 82));
    Trial trial = Trial.of("frap rois=selection frame_interval=1").on(movie);
    trial.command.options().setImage("movie", movie);
    Table summary = trial.run().summary();
    assertThat(summary.number("diffusivity", 0)).isCloseTo(1.5, withinPercentage(2));
    assertThat(summary.number("mobile_fraction", 0)).isCloseTo(1, within(0.01));
    assertThat(summary.number("bleach_frame", 0)).isOne();
  }

  @Test
  void noiseAloneIsNotTakenForARecovery() {
    Random random = new Random(1);
    Trial trial =
        CELL.trial(Pictures.of(72, 72, 20, (x, y, z) -> 100 + 5 * random.nextGaussian()))
            .with("frame_interval=1");
    trial.run();
    assertThat(trial.warnings).anyMatch(text -> text.contains("hardly determines"));
  }

  @Test
  void unusableMoviesAreRefused() {
    assertThat(Trial.of("frap").on(CELL.mask()).refusal()).contains("movie");
    assertThat(CELL.trial(Pictures.of(50, 72, 9, (x, y, z) -> 1)).refusal())
        .contains("movie", "same size");
    assertThat(CELL.trial(Pictures.of(72, 72, 3, (x, y, z) -> x)).refusal())
        .contains("at least 5 frames");
    assertThat(CELL.trial(Pictures.of(72, 72, 9, (x, y, z) -> 7)).refusal())
        .contains("no bleached pattern");
    assertThat(CELL.trial(movie()).with("background=5000").refusal()).contains("background");
    assertThat(CELL.trial(movie()).with("bleach_frame=99").refusal()).contains("bleach_frame");
  }
}
