package org.immersed.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;

/** Checks that a command which is stopped and resumed writes what an unbroken run does. */
public final class Resumption {
  private Resumption() {}

  /** {@code run} makes the same trial anew at each call, of a few frames of a few steps each. */
  public static void assertSameAsUnbroken(Supplier<Trial> run, Path folder) throws IOException {
    run.get().with("output", folder.resolve("whole")).run();
    stopHalfway(run.get(), folder.resolve("broken"));
    Trial resumed = run.get().with("output", folder.resolve("broken")).with("resume=true");
    resumed.run();
    assertThat(resumed.notes).anyMatch(note -> note.startsWith("Resuming at"));
    assertSameFiles(folder.resolve("broken"), folder.resolve("whole"));
  }

  /** Leaves in {@code output} the checkpoint of the first step that ends past 55 % of the run. */
  public static void stopHalfway(Trial trial, Path output) {
    Monitor stopper =
        new Monitor() {
          private boolean stop;

          @Override
          public void progress(String stage, double fraction) {
            stop |= stage.startsWith("Frame") && fraction > 0.55;
          }

          @Override
          public boolean isCancelled() {
            return stop;
          }
        };
    trial.with("output", output).with("checkpoint=1e-9");
    assertThatThrownBy(() -> trial.command.execute(new Job(1, stopper)))
        .isInstanceOf(CancelledException.class);
    assertThat(output.resolve("checkpoint.bin")).exists();
  }

  /** Byte for byte, but for the keys in the record. */
  public static void assertSameFiles(Path actual, Path expected) throws IOException {
    assertThat(names(actual)).isEqualTo(names(expected));
    for (String name : names(expected)) {
      if (name.equals("run.json")) {
        String warnings = Files.readString(expected.resolve(name)).split("\"warnings\"")[1];
        assertThat(actual.resolve(name)).content().endsWith(warnings);
      } else if (name.endsWith(".csv")) {
        assertThat(actual.resolve(name)).hasSameTextualContentAs(expected.resolve(name));
      } else {
        assertThat(Files.mismatch(actual.resolve(name), expected.resolve(name)))
            .as("the first byte that differs in " + name)
            .isEqualTo(-1);
      }
    }
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
