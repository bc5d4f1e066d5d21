package org.immersed.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The exit status and the two streams of one call of the command line. */
public record Launch(int status, String out, String err) {
  /** The version, when Maven has just built the jars; else null. */
  public static final String BUILT = System.getProperty("immersed.built");

  /** In this process, which serves for everything but {@code macro}. */
  public static Launch here(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        new CommandLine(
                new PrintStream(out, true, StandardCharsets.UTF_8),
                new PrintStream(err, true, StandardCharsets.UTF_8))
            .run(List.of(words));
    return new Launch(
        status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** In a process of its own. */
  public static Launch apart(String... words) throws IOException, InterruptedException {
    return of(process(words));
  }

  /** The command line of the built jar if there is one, else of the classes. */
  public static ProcessBuilder process(String... words) {
    ProcessBuilder builder =
        BUILT == null
            ? java(
                "--add-opens=java.base/java.lang=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName())
            : java("-jar", Path.of("target", "immersed-cli.jar").toAbsolutePath().toString());
    builder.command().addAll(List.of(words));
    return builder;
  }

  /** A Java that starts quickly, under a locale with decimal commas. */
  public static ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx2g"));
    command.addAll(List.of("-Duser.language=de", "-Duser.country=DE"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder;
  }

  /** Runs a process to its end, or fails the test after three minutes. */
  public static Launch of(ProcessBuilder builder) throws IOException, InterruptedException {
    return of(builder, 3, process -> {});
  }

  /** What a test does to a process while it runs. */
  @FunctionalInterface
  public interface Meanwhile {
    void with(Process process) throws IOException, InterruptedException;
  }

  /** Likewise, with another time limit. */
  public static Launch of(ProcessBuilder builder, int minutes, Meanwhile meanwhile)
      throws IOException, InterruptedException {
    Path out = Files.createTempFile("immersed", ".out");
    Path err = Files.createTempFile("immersed", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      meanwhile.with(process);
      boolean ended = process.waitFor(minutes, TimeUnit.MINUTES);
      String printed = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
      String said = new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
      assertThat(ended).as("ended in time; it printed:%n%s%s", printed, said).isTrue();
      return new Launch(process.exitValue(), printed, said);
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Fails the test, showing the messages, unless the status is 0. */
  public Launch succeeded() {
    assertThat(status).as("the exit status after:%n%s%s", out, err).isZero();
    return this;
  }
}
