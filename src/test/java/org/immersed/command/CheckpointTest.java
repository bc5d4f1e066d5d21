package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.immersed.cli.Launch;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  private static final Map<String, String> LONG_RUNS =
      Map.of(
          "diffusion", "initial=x<8 duration=3 dt=0.05",
          "flow", "region=outside edges=periodic force=0.01,0 duration=3",
          "membrane", "top=velocity:0.5,0 bottom=slip duration=5",
          "bubble", "gas_pressure=0.5 duration=2",
          "rod", "width=1 box=14,12,12 twist=0.2 duration=1",
          "waves", "permittivity=2 initial=x<8 duration=30",
          "gas", "region=outside velocity=0.1,0 duration=10");

  @TempDir Path folder;

  private static ImagePlus disc(double radius) {
    ByteProcessor mask = new ByteProcessor(16, 16);
    for (int pixel = 0; pixel < 256; pixel++) {
      mask.set(pixel, Math.hypot(pixel % 16 - 7.5, pixel / 16 - 7.5) < radius ? 255 : 0);
    }
    return new ImagePlus("disc", mask);
  }

  /** The run that left the stored checkpoint of format 1. */
  private static Trial small() {
    return Trial.of("diffusion initial=x<8 absorption=0.1 duration=4 frames=4 dt=0.25").on(disc(6));
  }

  private Trial resuming(Trial trial) {
    return trial.with("output", folder).with("resume=true");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "dt=auto",
        "source=sin(t)*y",
        "velocity=(8-y)*(1+t)/8,(x-8)*(1+t)/8",
        "velocity=1,0",
        "method=eja wall=value:t"
      })
  void aResumedRunWritesTheSameFiles(String keys) throws IOException {
    Resumption.assertSameAsUnbroken(() -> small().with(keys), folder);
  }

  static Stream<String> resumable() {
    return Commands.names().stream().filter(name -> Commands.create(name) instanceof TimeCommand);
  }

  @ParameterizedTest
  @MethodSource("resumable")
  @Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aKilledProcessIsContinued(String command) throws Exception {
    assertThat(LONG_RUNS).containsKey(command);
    Path input = folder.resolve(command.equals("rod") ? "rod.csv" : "disc.tif");
    if (command.equals("rod")) {
      Files.writeString(input, "x,y,z\n0,0,0\n4,1,0\n");
    } else {
      IJ.saveAsTiff(disc(5), input.toString());
    }
    String keys = command + " frames=30 " + LONG_RUNS.get(command) + " input=" + input;
    Path output = folder.resolve("killed");
    Process run =
        Launch.process((keys + " checkpoint=1e-9 output=" + output).split(" "))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      // The checkpoint grows with each frame that is finished.
      long size = 0;
      for (int growths = 0; run.isAlive() && growths < 3; Thread.sleep(1)) {
        long now = output.resolve("checkpoint.bin").toFile().length();
        growths += now > size ? 1 : 0;
        size = now;
      }
    } finally {
      assertThat(run.destroyForcibly().waitFor(1, TimeUnit.MINUTES)).isTrue();
    }
    assertThat(output.resolve("summary.csv")).doesNotExist();
    Launch resumed = Launch.here((keys + " resume=true output=" + output).split(" ")).succeeded();
    assertThat(resumed.err()).contains("Resuming at");
    Launch.here((keys + " output=" + folder.resolve("whole")).split(" ")).succeeded();
    Resumption.assertSameFiles(output, folder.resolve("whole"));
  }

  @Test
  void formatOneStillOpens() throws IOException {
    try (InputStream stored = getClass().getResourceAsStream("checkpoint-format-1.bin")) {
      Files.copy(stored, folder.resolve("checkpoint.bin"));
    }
    Trial trial = resuming(small());
    Result result = trial.run();
    assertThat(trial.notes).contains("Resuming at 2.25 s.");
    assertThat(result.images().get("concentration").getNFrames()).isEqualTo(5);
    Table series = result.tables().get(Table.SERIES);
    for (int row = 0; row <= 4; row++) {
      assertThat(series.number("mean", row)).isCloseTo(Math.exp(-0.1 * row) / 2, within(1e-4));
    }
  }

  @Test
  void anotherRunsCheckpointIsRefusedAndKept() throws IOException {
    Resumption.stopHalfway(small(), folder);
    assertThat(resuming(small().with("absorption=1")).refusal()).contains("with absorption=0.1");
    assertThat(resuming(small().with("contact=continuous")).refusal()).contains("without contact");
    assertThat(resuming(small().on(disc(5))).refusal()).contains("other data in input");
    assertThat(small().with("output", folder).refusal()).contains("resume=true", "overwrite=true");
    assertThat(small().with("resume=true").refusal()).contains("needs output");
    resuming(small()).threads(2).run();
    assertThat(folder.resolve("checkpoint.bin")).doesNotExist();
    assertThat(resuming(small()).refusal()).contains("already holds");
  }

  @Test
  void anImageOfValuesMayMoveButNotChange() throws IOException {
    Path values = folder.resolve("a,b.tif");
    IJ.saveAsTiff(disc(3), values.toString());
    Resumption.stopHalfway(small().with("source", "@" + values), folder);
    Path moved = Files.move(values, folder.resolve("moved.tif"));
    IJ.saveAsTiff(disc(4), values.toString());
    assertThat(resuming(small().with("source", "@" + values)).refusal())
        .contains("other data in source");
    resuming(small().with("source", "@" + moved)).run();
  }

  @Test
  void aDamagedOrNewerFileIsRefused() throws IOException {
    Resumption.stopHalfway(small(), folder);
    Path file = folder.resolve("checkpoint.bin");
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {0, 22, whole.length / 2, whole.length - 1}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(resuming(small()).refusal()).contains("is damaged", "overwrite=true");
    }
    whole[whole.length / 2] ^= 1;
    Files.write(file, whole);
    assertThat(resuming(small()).refusal()).contains("is damaged");
    whole[23] = 2;
    Files.write(file, whole);
    assertThat(resuming(small()).refusal()).contains("format 2", "newer");
    small().with("output", folder).with("overwrite=true").run();
    assertThat(file).doesNotExist();
  }

  @Test
  void withoutACheckpointTheRunStarts() {
    Trial trial = resuming(small());
    assertThat(trial.run().tables().get(Table.SERIES).rowCount()).isEqualTo(5);
    assertThat(trial.notes).anyMatch(note -> note.contains("no checkpoint"));
  }
}
