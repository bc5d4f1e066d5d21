package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.immersed.command.Pictures.at;
import static org.immersed.command.Subject.column;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldCommandTest {
  @TempDir Path folder;

  /** Radius 10 about (12, 12), in pixels of 0.5. */
  private static Trial disc(String keys) {
    ImagePlus distance = Pictures.of(48, 48, 1, (x, y, z) -> Math.hypot(x - 24, y - 24) / 2 - 10);
    return Trial.of("field kind=distance pixel=0.5 unit=um").with(keys).on(distance);
  }

  /** Label 1 up to x = 10, label 2 up to 20, and background up to 30. */
  private static Trial layers(String keys) {
    return Trial.of("field")
        .with(keys)
        .on(Pictures.of(30, 12, 1, (x, y, z) -> x < 10 ? 1 : x < 20 ? 2 : 0));
  }

  @Test
  void aUniformSourceInADiscGivesTheParabola() {
    Result result = disc("source=3 conductivity=2").with("output", folder).run();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder(
            "field.tif",
            "flux.tif",
            "summary.csv",
            "objects.csv",
            "boundary.csv",
            "preview.png",
            "run.json");
    Table objects = result.tables().get("objects");
    assertThat(objects.number("max", 0)).isCloseTo(37.5, withinPercentage(0.3));
    assertThat(objects.number("mean", 0)).isCloseTo(18.75, withinPercentage(1));
    assertThat(objects.number("wall_flux", 0)).isCloseTo(300 * Math.PI, withinPercentage(1));
    ImagePlus field = IJ.openImage(folder.resolve("field.tif").toString());
    ImagePlus flux = IJ.openImage(folder.resolve("flux.tif").toString());
    assertThat(at(field, 1, 0, 0, 0, 0)).isNaN();
    assertThat(field.getCalibration().pixelWidth).isEqualTo(0.5);
    assertThat(field.getOverlay().size()).isOne();
    assertThat(flux.getStack().getSliceLabels()).startsWith("flux_x", "flux_y");
    for (int x = 4; x < 44; x++) {
      assertThat(at(flux, 1, x, 24, 0, 0)).isCloseTo(1.5 * ((x + 0.5) / 2 - 12), within(0.1));
    }
  }

  @Test
  void theBoundaryTableFollowsTheOutline() {
    Result result = disc("wall=value:x").run();
    double[] arc = column(result, "boundary", "arc_length");
    double[] x = column(result, "boundary", "x");
    double[] y = column(result, "boundary", "y");
    for (int row = 1; row < arc.length; row++) {
      assertThat(arc[row] - arc[row - 1])
          .isCloseTo(Math.hypot(x[row] - x[row - 1], y[row] - y[row - 1]), within(0.05));
      assertThat(column(result, "boundary", "value")[row]).isCloseTo(x[row], within(0.02));
      assertThat(column(result, "boundary", "flux")[row])
          .isCloseTo((12 - x[row]) / 10, within(0.05));
    }
    assertThat(Arrays.stream(column(result, "boundary", "length")).sum())
        .isCloseTo(20 * Math.PI, withinPercentage(1));
  }

  @Test
  void theDefaultsSayWhyTheFieldIsZero() {
    Trial trial = disc("");
    assertThat(trial.run().summary().number("max", 0)).isZero();
    assertThat(trial.warnings).singleElement().asString().contains("0 everywhere", "source=1");
  }

  @Test
  void thePlainKeysDescribeTheOutsideWhenOnlyItIsSolved() {
    Result result = layers("region=outside conductivity=4 right=value:5").run();
    assertThat(column(result, "objects", "wall_flux"))
        .containsExactly(new double[] {0, 4 * 0.5 * 12}, within(1e-5));
  }

  @Test
  void layersAndAMembraneAddTheirResistances() throws IOException {
    Path table = Files.writeString(folder.resolve("layers.csv"), "label,conductivity\n2,5\n9,1\n");
    Trial trial =
        layers(
                "region=both left=value:1 right=value:0 conductivity_outside=2 contact=membrane:0.25")
            .with("properties", table);
    ImagePlus flux = trial.run().images().get("flux");
    for (int x = 0; x < 30; x++) {
      assertThat(at(flux, 1, x, 3, 0, 0)).isCloseTo(1 / (10 + 4 + 2 + 5.0), within(1e-6));
    }
    assertThat(trial.warnings).singleElement().asString().contains("label 9");
  }

  @Test
  void eachObjectMayHaveItsOwnWall() throws IOException {
    Path table = Files.writeString(folder.resolve("walls.csv"), "label,wall,area\n2,value:7,120\n");
    Trial trial = layers("wall=value:3").with("properties", table);
    assertThat(column(trial.run(), "objects", "mean"))
        .containsExactly(new double[] {3, 7}, within(1e-6));
    assertThat(trial.warnings).singleElement().asString().contains("skipped area");
  }

  @Test
  void aWaveThatMeetsNothingPassesAsFourChannels() {
    Result result =
        disc("region=both absorption=-0.25 absorption_outside=-0.25 edges=open incident=exp(0.5*i*x)")
            .run();
    ImagePlus field = result.images().get("field");
    assertThat(field.getStack().getSliceLabels())
        .startsWith("real", "imaginary", "magnitude", "phase");
    double[] expected = {Math.cos(2.625), Math.sin(2.625), 1, 2.625};
    for (int channel = 1; channel <= 4; channel++) {
      assertThat(at(field, channel, 10, 20, 0, 0)).isCloseTo(expected[channel - 1], within(0.02));
    }
    assertThat(at(result.images().get("flux"), 2, 10, 20, 0, 0))
        .isCloseTo(-0.5 * expected[0], within(0.02));
    assertThat(result.summary().columns()).contains("mean_imaginary");
  }

  @Test
  void aFormulaTakesEachFramesTime() {
    ImagePlus movie = Pictures.of(12, 12, 3, (x, y, z) -> x < 8 ? 1 : 0);
    Result result = Trial.of("field axes=xyt wall=value:1+t").on(movie).run();
    assertThat(column(result, "series", "mean"))
        .containsExactly(new double[] {1, 2, 3}, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          source=1 wall=flux:0             | no steady solution
          conductivity=0                   | above 0
          conductivity=x-12                | conductivity
          source_outside=1                 | region=both
          region=outside wall=membrane:1   | region=both
          wall=periodic                    | edges
          left=periodic                    | right=periodic
          front=value:1                    | 2D
          wall=zero                        | value:V
          """)
  void senselessKeysAreRefused(String keys, String words) {
    assertThat(disc(keys).refusal()).contains(words);
  }
}
