package org.immersed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.immersed.cli.Launch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every worked macro in {@code macros/}, with an empty folder as its argument. A macro checks
 * its own result: it stops with {@code exit(message)} if that is wrong, and else prints "as
 * expected".
 */
class MacrosTest {
  static List<Path> macros() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("macros"))) {
      return files
          .filter(file -> file.toString().endsWith(".ijm"))
          .filter(file -> !file.endsWith("Make_Samples.ijm"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("macros")
  void runsAndFindsWhatItExpects(Path macro, @TempDir Path folder) throws Exception {
    Launch run = Launch.apart("macro", macro.toString(), folder.toString()).succeeded();
    assertThat(run.out()).contains("as expected");
  }
}
