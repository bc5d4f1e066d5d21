package org.immersed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show: macros with no display, and signals. */
class ProcessTest {
  @TempDir Path folder;

  private Launch macro(String text, String argument) throws Exception {
    Path file = Files.writeString(folder.resolve("test.ijm"), text);
    return Launch.apart("macro", file.toString(), argument);
  }

  @Test
  void aMacroMixesImageJsCommandsWithOurs() throws Exception {
    String text =
        """
        open("sample-images/disc.tif");
        run("Duplicate...", "title=[é [1] copy]");
        run("Gaussian Blur...", "sigma=1");
        setResult("mine", 0, 7);
        run("Solve Steady Field...", "threshold=128 source=1 conductivity=2");
        print(getTitle(), bitDepth(), round(getResult("max")));
        run("Solve Steady Field...", "input=disc.tif source=1 output=[" + getArgument() + "]");
        print(nResults, getResult("mine", 0), round(getResult("max")), getResultLabel(1));
        """;
    Launch run = macro(text, folder.resolve("a b").toString()).succeeded();
    assertThat(run.out().lines()).containsExactly("field 32 50", "3 7 100 é [1] copy");
    assertThat(folder.resolve("a b/summary.csv"))
        .hasContent(
            Launch.here(
                    "field",
                    "input=sample-images/disc.tif",
                    "source=1",
                    "output=" + folder.resolve("direct"))
                .out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run("Solve Steady Field...", "sorce=1"); | Did you mean source?
          nonsense();                              | Undefined identifier in line 1
          run("No Such Command");                  | No Such Command
          open("absent.tif");                      | absent.tif
          exit("given up");                        | given up
          roiManager("reset");                     | no display
          """)
  void anErrorEndsTheMacroWithStatusTwo(String line, String reason) throws Exception {
    Launch run = macro("print('before'); " + line + " print('after');", "");
    assertThat(run.out().lines()).containsExactly("before");
    assertThat(run.err().lines()).first().asString().contains(reason);
    assertThat(run.err()).doesNotContain("Exception");
    assertThat(run.status()).isEqualTo(2);
  }

  /** Java treats the signal that {@code destroy} sends as it treats Ctrl-C. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSignalKeepsTheFinishedFrames() throws Exception {
    int frames = 1000;
    ImagePlus disc = IJ.openImage("sample-images/disc.tif");
    ImagePlus movie = IJ.createHyperStack("movie", 128, 128, 1, 1, frames, 8);
    for (int frame = 1; frame <= frames; frame++) {
      movie.getStack().setPixels(disc.getProcessor().getPixels(), frame);
    }
    Path input = folder.resolve("movie.tif");
    IJ.saveAsTiff(movie, input.toString());
    Path output = folder.resolve("out");
    Process run =
        Launch.process("field", "input=" + input, "source=1", "output=" + output)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertThat(run.errorReader().lines().anyMatch(s -> s.matches("Frame ([3-9]|\\d\\d+) of.*")))
          .isTrue();
      run.toHandle().destroy();
      assertThat(run.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(run.exitValue()).isEqualTo(1);
    } finally {
      run.destroyForcibly();
    }
    int kept = IJ.openImage(output.resolve("field.tif").toString()).getNFrames();
    assertThat(kept).isBetween(2, frames - 1);
    assertThat(Files.readAllLines(output.resolve("summary.csv"))).hasSize(kept + 1);
    assertThat(output.resolve("run.json")).content().contains("ended early");
  }
}
