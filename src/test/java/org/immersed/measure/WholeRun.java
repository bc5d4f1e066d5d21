package org.immersed.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times the launcher as a whole process, which writes to a folder that closing removes. */
final class WholeRun extends Scratch {
  /** Builds the jar if it is stale. */
  WholeRun() throws IOException, InterruptedException {
    launch("1g", Stream.of("--version"));
  }

  /** Logs the summary's last row. */
  double seconds(String heap, String command, Path input, String... keys)
      throws IOException, InterruptedException {
    Stream<String> words =
        Stream.of(command, "input=" + input, "output=" + folder, "overwrite=true");
    return launch(heap, Stream.concat(words, Stream.of(keys)));
  }

  private double launch(String heap, Stream<String> words)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder launcher =
        new ProcessBuilder(Stream.concat(Stream.of("./immersed"), words).toList());
    launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    int status = launcher.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> lines = Files.readAllLines(log);
    if (status != 0) {
      throw new IOException(String.join("\n", lines));
    }
    System.err.println(lines.get(lines.size() - 1));
    return seconds;
  }
}
