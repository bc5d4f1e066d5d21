package org.immersed.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.immersed.cluster.Standalone;

/** A Spark master with a scratch folder, for the programs that measure on one. */
final class SparkSetting implements AutoCloseable {
  final Scratch scratch = new Scratch();
  final Path folder = scratch.folder;
  final Standalone spark;

  /** Builds the jar for Spark if it is missing or stale. */
  SparkSetting() throws IOException, InterruptedException {
    Process launcher =
        new ProcessBuilder("./immersed", "--version", "master=local")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (launcher.waitFor() != 0 || !Files.exists(Standalone.JAR)) {
      throw new IOException("The jar for Spark could not be built");
    }
    spark = new Standalone(folder.resolve("spark"));
  }

  @Override
  public void close() throws IOException {
    spark.close();
    scratch.close();
  }
}
