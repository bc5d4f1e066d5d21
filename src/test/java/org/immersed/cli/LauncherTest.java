package org.immersed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a mock checkout, whose Maven hands over the real jar and counts its calls. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;
  private Path checkout;

  @BeforeEach
  void makeCheckout() throws IOException {
    assumeTrue(Launch.BUILT != null, "Maven has not built the jars");
    checkout = home.resolve("my [checkout]");
    for (String name : List.of("pom.xml", "plugins/plugins.config", "src/main/A.java")) {
      Files.createDirectories(checkout.resolve(name).getParent());
      Files.createFile(checkout.resolve(name));
    }
    Path launcher = Path.of("immersed");
    Files.copy(launcher, checkout.resolve(launcher), StandardCopyOption.COPY_ATTRIBUTES);
    Path bin = Files.createDirectory(home.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("link"), Path.of("..", "my [checkout]", "immersed"));
    Files.writeString(
        bin.resolve("mvn"),
        """
        #!/bin/sh
        echo build >> calls
        sleep 1
        if [ -e broken ]; then echo "A.java has an error"; exit 1; fi
        cp "$JAR" target/immersed-cli.jar
        """);
    assertThat(bin.resolve("mvn").toFile().setExecutable(true)).isTrue();
  }

  private ProcessBuilder launcher(String words) {
    ProcessBuilder builder = new ProcessBuilder("bash", "-c", words).directory(home.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
    environment.put("JAR", Path.of("target", "immersed-cli.jar").toAbsolutePath().toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LC_ALL", "C");
    return builder;
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("calls")).size();
  }

  @Test
  void itBuildsOnceForTwoCallersAndAgainWhenASourceGoes() throws Exception {
    String version = "Immersed " + Launch.BUILT;
    Launch both = Launch.of(launcher("bin/link --version & bin/link --version; wait"));
    assertThat(both.out().lines()).containsExactly(version, version);
    assertThat(builds()).isEqualTo(1);

    Files.copy(Path.of("sample-images", "disc.tif"), home.resolve("disc.tif"));
    String accents =
        "n=$'caf\\303\\251 [1]'; mv disc.tif \"$n.tif\";"
            + " bin/link interfaces \"input=$n.tif\" \"output=$n\" && test -f \"$n/summary.csv\"";
    assertThat(Launch.of(launcher(accents)).succeeded().err()).contains("café [1]");
    assertThat(builds()).isEqualTo(1);

    Files.delete(checkout.resolve("src/main/A.java"));
    assertThat(Launch.of(launcher("bin/link nonsense")).status()).isEqualTo(2);
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aMacroRunsThoughOtherCommandsStartFromArchivedClasses() throws Exception {
    Files.copy(
        Path.of("sample-images", "disc.tif"),
        Files.createDirectory(checkout.resolve("sample-images")).resolve("disc.tif"));
    Files.writeString(home.resolve("sum.ijm"), "print(6 * 7);");
    assertThat(Launch.of(launcher("bin/link macro sum.ijm")).succeeded().out()).contains("42");
    assertThat(checkout.resolve("target/launcher/classes.jsa")).exists();
  }

  @Test
  void aFailedBuildSaysWhy() throws Exception {
    Files.createFile(checkout.resolve("broken"));
    Launch run = Launch.of(launcher("bin/link --version"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("A.java has an error", "the build failed");
  }
}
