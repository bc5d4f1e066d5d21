package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.immersed.grid.CancelledException;
import org.immersed.input.Images;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.immersed.potential.Volumes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PotentialInSlabsTest {
  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void writeInput() throws IOException {
    input = Volumes.balls(folder.resolve("in"), 20, 17, 14);
    output = folder.resolve("out");
  }

  private Trial inSlabs(String keys) {
    return Trial.of("potential " + keys)
        .with("input", input)
        .with("output", output)
        .with("slabs=3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pixel=0.5,0.5,0.8 unit=um single_layer=x magnetisation=0,1,z current=1,y,2",
        "current=0,0,1 edges=periodic objects=3-9"
      })
  void theSlicesAndTablesAreThoseOfARunInMemory(String keys) {
    Trial local = Trial.of("potential " + keys).with("input", input);
    Result whole = local.run();
    Trial cut = inSlabs(keys);
    Result found = cut.run();
    whole.tables().forEach((name, table) -> assertSame(found.tables().get(name), table));
    assertThat(local.warnings).containsAll(cut.warnings);
    assertThat(output.toFile().list()).hasSize(4 + whole.images().size()).contains("preview.png");
    whole
        .images()
        .forEach((name, stack) -> assertSame(Images.open(output.resolve(name).toString()), stack));
  }

  private static void assertSame(Table found, Table expected) {
    assertThat(found.columns()).isEqualTo(expected.columns());
    assertThat(found.rowCount()).isEqualTo(expected.rowCount());
    for (String column : expected.columns()) {
      for (int row = 0; row < expected.rowCount(); row++) {
        if (expected.isText(column)) {
          assertThat(found.text(column, row)).isEqualTo(expected.text(column, row));
        } else {
          assertThat(found.number(column, row))
              .as(column)
              .isCloseTo(expected.number(column, row), within(1e-9));
        }
      }
    }
  }

  private static void assertSame(ImagePlus found, ImagePlus expected) {
    assertThat(found.getDimensions()).isEqualTo(expected.getDimensions());
    assertThat(found.getCalibration().pixelDepth).isEqualTo(expected.getCalibration().pixelDepth);
    assertThat(found.getCalibration().pixelWidth).isEqualTo(expected.getCalibration().pixelWidth);
    for (int index = 1; index <= expected.getStackSize(); index++) {
      assertThat((float[]) found.getStack().getPixels(index))
          .containsExactly((float[]) expected.getStack().getPixels(index), within(1e-5f));
    }
  }

  @Test
  void oneLongFileServesAsAFolderDoes() {
    String ofFolder = inSlabs("").run().summary().toCsv();
    ImagePlus stack = Images.open(input.toString());
    input = folder.resolve("stack.tif");
    IJ.saveAsTiff(stack, input.toString());
    assertThat(inSlabs("overwrite=true").run().summary().toCsv()).isEqualTo(ofFolder);
  }

  @ParameterizedTest
  @CsvSource({
    "check=true, check needs the whole volume",
    "refine=2, refine needs the whole volume",
    "left=value:0, all open",
    "axes=xyt, 14 frames",
    "rois=overlay, no ROIs",
    "master=local, master needs Spark",
    "density=1/(z-z), infinite"
  })
  void whatSlabsCannotDoIsRefusedAndLeavesNoFile(String keys, String message) {
    assertThat(inSlabs(keys).refusal()).contains(message);
    assertThat(output.toFile().list()).isNullOrEmpty();
  }

  @Test
  void aSliceOfAnotherSizeIsNamed() {
    IJ.saveAsTiff(Pictures.disc(1, 0), input.resolve("z9.tif").toString());
    assertThat(inSlabs("").refusal()).contains("z9.tif", "41 x 37");
  }

  @Test
  void aSliceThatVanishesIsNamed() {
    Trial trial =
        inSlabs("")
            .stopWhen(
                () -> {
                  if (Files.exists(output.resolve(".immersed-slabs"))) {
                    input.resolve("z13.tif").toFile().delete();
                  }
                  return false;
                });
    assertThat(trial.refusal()).contains("z13.tif", "is gone");
  }

  @Test
  void aStoppedRunLeavesNoFileAndOthersFilesAreNeverReplaced() throws IOException {
    Trial stopped = inSlabs("").stopWhen(() -> Files.exists(output.resolve(".immersed-slabs/7")));
    assertThatThrownBy(stopped::run).isInstanceOf(CancelledException.class);
    assertThat(output).isEmptyDirectory();
    Path notes = Files.createDirectories(output.resolve("gradient")).resolve("notes.txt");
    Files.writeString(notes, "mine");
    assertThat(inSlabs("overwrite=true").refusal()).contains("gradient is in the way");
  }
}
