package org.immersed.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** FFTW's cosine transform, forward and back, in a process of its own. */
final class Fftw implements AutoCloseable {
  /** The milliseconds for 128³ on the machine where peers that cannot run here were timed. */
  static final double YARDSTICK = 58;

  private static final String SOURCE = "src/measure/peers/fftw_cosine.c";

  private final Path program = Files.createTempFile("fftw_cosine", "");

  Fftw() throws IOException, InterruptedException {
    ProcessBuilder compiler =
        new ProcessBuilder("cc", "-O2", "-o", program.toString(), SOURCE, "-lfftw3", "-lm");
    if (compiler.inheritIO().start().waitFor() != 0) {
      throw new IOException("Cannot build " + SOURCE + ". Install libfftw3-dev.");
    }
  }

  /** The process answers each line that it is sent with the milliseconds of one transform. */
  Process start(int... size) throws IOException {
    Stream<String> words =
        Stream.concat(
            Stream.of(program.toString()), IntStream.of(size).mapToObj(Integer::toString));
    return new ProcessBuilder(words.toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  /** The mean milliseconds while every core does the same, as it does in a run that is timed. */
  double onEveryCore(int... size) throws IOException {
    List<Process> copies = new ArrayList<>();
    for (int core = 0; core < Runtime.getRuntime().availableProcessors(); core++) {
      copies.add(start(size));
      try (OutputStream requests = copies.get(core).getOutputStream()) {
        requests.write("\n".repeat(6).getBytes(StandardCharsets.US_ASCII));
      }
    }
    return copies.stream()
        .flatMap(copy -> copy.inputReader().lines())
        .mapToDouble(Double::parseDouble)
        .average()
        .orElseThrow();
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(program);
  }
}
