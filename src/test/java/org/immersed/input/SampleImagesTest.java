package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.immersed.cli.Launch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SampleImagesTest {
  private static final Path SAMPLES = Path.of("sample-images");

  @Test
  void theMacroDrawsThemAgain(@TempDir Path folder) throws IOException, InterruptedException {
    Launch.apart("macro", "macros/Make_Samples.ijm", folder.toString()).succeeded();
    assertThat(folder.resolve("cells.tif")).exists();
    try (Stream<Path> drawn = Files.list(folder)) {
      drawn.forEach(
          file -> assertThat(file).hasSameBinaryContentAs(SAMPLES.resolve(file.getFileName())));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cells.tif, 6, 0.25, um",
    "disc.tif, 1, 0.5, um",
    "porous.tif, 1, 2, um",
    "nuclei3d.tif, 3, 0.25, um",
    "cell-mask.tif, 1, 0.107, um",
    "retina-vessels.tif, 1, 1, pixel"
  })
  void readsWithNoOptionAndNoWarning(String name, int objects, double pixel, String unit) {
    Reading reading = new Reading(Images.open(SAMPLES.resolve(name).toString()));
    assertThat(reading.geometry().objects()).hasSize(objects);
    assertThat(reading.segmentation.grid().spacing(0)).isEqualTo(pixel);
    assertThat(reading.segmentation.unit().name()).isEqualTo(unit);
    assertThat(reading.warnings).isEmpty();
  }
}
