package org.immersed.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.immersed.cli.Launch;
import org.immersed.command.Pictures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/java.md and CITATION.cff say. */
class JavaPageTest {
  @Test
  void thePageListsEveryTask() throws IOException, ClassNotFoundException {
    String page = Files.readString(Path.of("docs", "java.md"));
    try (Stream<Path> sources = Files.list(Path.of("src/main/java/org/immersed/api"))) {
      for (Path source : sources.filter(file -> !file.endsWith("package-info.java")).toList()) {
        String name = source.getFileName().toString().replace(".java", "");
        if (Class.forName("org.immersed.api." + name).getSuperclass() == Task.class) {
          assertThat(page).contains("| `" + name + "` |");
        }
      }
    }
  }

  /** Rayleigh's square array of discs has the tortuosity 1 + φ while they are far apart. */
  @Test
  void theJavaExampleRuns(@TempDir Path folder) throws Exception {
    String image = folder.resolve("disc.tif").toString();
    IJ.saveAsTiff(
        Pictures.of(48, 48, 1, (x, y, z) -> Math.hypot(x - 24, y - 24) < 12 ? 1 : 0), image);
    String classes =
        Launch.BUILT == null ? System.getProperty("java.class.path") : "target/immersed-cli.jar";
    List<String> words =
        List.of(
            Launch.of(Launch.java("-cp", classes, "src/examples/java/Tortuosity.java", image))
                .succeeded()
                .out()
                .split("\\s"));
    assertThat(Double.parseDouble(words.get(1))).isCloseTo(1 + Math.PI / 16, within(0.01));
  }

  @Test
  void theCitationIsOfThisVersion() throws IOException {
    String version = Files.readString(Path.of("pom.xml")).split("</?version>")[1];
    assertThat(Files.readAllLines(Path.of("CITATION.cff"))).contains("version: " + version);
  }
}
