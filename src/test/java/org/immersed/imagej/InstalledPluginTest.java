package org.immersed.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Properties;
import java.util.stream.Stream;
import org.immersed.cli.Launch;
import org.immersed.command.Commands;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The built jars in a clean ImageJ on a virtual display. Screenshots go to target/screenshots. */
class InstalledPluginTest {
  private static final Path CELLS = Path.of("sample-images", "cells.tif");
  private static Process xvfb;
  private static String display;

  @TempDir Path home;

  @BeforeAll
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  static void startDisplay() throws IOException {
    assumeTrue(Launch.BUILT != null, "Maven has not built the jars");
    Path library = Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so");
    assumeTrue(Files.exists(library), "this Java cannot use an X display");
    try {
      xvfb =
          new ProcessBuilder(
                  "Xvfb -displayfd 1 -screen 0 1400x1000x24 -nolisten tcp -noreset".split(" "))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      abort("Xvfb is not installed");
    }
    String number = xvfb.inputReader().readLine();
    assertThat(number).as("the display that Xvfb opened").isNotNull();
    display = ":" + number;
  }

  @AfterAll
  static void stopDisplay() {
    if (xvfb != null) {
      xvfb.destroy();
    }
  }

  @Test
  void theBundleServesAUserOfPlainImageJ() throws Exception {
    Properties seen = use("everything", Path.of("plugins", "Immersed_bundle.jar"));

    assertThat(seen.getProperty("menu").split("\\|"))
        .containsSubsequence(
            Commands.names().stream().map(n -> Commands.create(n).label()).toArray(String[]::new));
    assertThat(seen.getProperty("notes")).contains("%");
    assertThat((String) seen.remove("help")).contains("conductivity=1");
    assertThat(seen.getProperty("results")).matches("2 rows, area [1-9]\\d*\\.0");
    assertThat(seen)
        .containsEntry("unfolded", "true")
        .containsEntry("kept", "1 + x / 60")
        .containsEntry("active", "field")
        .containsEntry("replayed", "field-1 32 3")
        .containsEntry("batch", "field-2 32 4")
        .containsEntry("rois", "12")
        .containsEntry("untouched", "true");
    assertThat(seen.getProperty("windows")).contains("Results", "Immersed objects");
    assertThat(seen.getProperty("recorded"))
        .containsOnlyOnce("Solve Steady Field")
        .contains("source=[1 + x / 60]", "tolerance=1e-9")
        .doesNotContain("warning");
    assertThat(seen.getProperty("titled")).contains("input=[cellules é [1] b].tif]");
    assertThat(Integer.parseInt(seen.getProperty("frames"))).isBetween(2, 499);
    assertThat(seen.getProperty("rows")).isEqualTo(seen.getProperty("frames"));
    assertThat(seen.getProperty("stopped")).contains("ended early").doesNotContain("went on");
    assertThat(seen.getProperty("refusal")).contains("mean source?").doesNotContain("went on");

    Path expected = onCommandLine("source=1 + x / 60", "absorption=0.1", "tolerance=1e-9");
    try (Stream<Path> entries = Files.list(home)) {
      assertThat(entries.filter(entry -> entry.toString().endsWith(" [1] \"a\"")))
          .hasSize(3)
          .allSatisfy(folder -> assertSameNumbers(folder, expected));
    }
  }

  @Test
  void aBatchTakesItsKeysFromTheCommandsDialog() throws Exception {
    Properties seen = use("batch", Path.of("plugins", "Immersed_bundle.jar"));
    assertThat(seen.getProperty("recorded")).contains("command=field", " source=[1 + x / 60] ");
    assertThat(seen).containsEntry("replayed", "2 ok");
    assertSameNumbers(home.resolve("again/cells"), onCommandLine("source=1 + x / 60"));
  }

  @Test
  void fijisJarRunsBesideFijisLibraries() throws Exception {
    use(
        "macro",
        Path.of("plugins", "Immersed_.jar"),
        origin(org.scijava.Context.class),
        origin(org.scijava.parsington.ExpressionParser.class),
        origin(net.imglib2.RandomAccessible.class));
    assertSameNumbers(home.resolve("plain"), onCommandLine("source=1"));
  }

  @Test
  void fijisJarAloneNamesTheBundle() throws Exception {
    Properties seen = use("refused", Path.of("plugins", "Immersed_.jar"));
    assertThat(seen.getProperty("menu")).contains("Solve Steady Field...");
    assertThat(seen.getProperty("refusal")).contains("Immersed_bundle.jar");
  }

  private Path onCommandLine(String... keys) {
    Path folder = home.resolve("expected");
    Stream<String> start = Stream.of("field", "input=" + CELLS, "output=" + folder);
    Launch.here(Stream.concat(start, Stream.of(keys)).toArray(String[]::new)).succeeded();
    return folder;
  }

  private static void assertSameNumbers(Path folder, Path expected) {
    for (String name : new String[] {"summary.csv", "objects.csv", "boundary.csv"}) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(expected.resolve(name));
    }
  }

  /** Installs ImageJ with these plugins, and lets the scripted user play one of its parts. */
  private Properties use(String part, Path... plugins) throws Exception {
    Files.copy(origin(ij.IJ.class), home.resolve("ij.jar"));
    Files.copy(CELLS, home.resolve("cells.tif"));
    Path folder = Files.createDirectory(home.resolve("plugins"));
    for (Path jar : plugins) {
      Files.copy(jar, folder.resolve(jar.getFileName()));
    }
    String user = ScriptedUser.class.getName();
    String classFile = user.replace('.', '/') + ".class";
    Path copy = home.resolve("user").resolve(classFile);
    Files.createDirectories(copy.getParent());
    Files.copy(origin(ScriptedUser.class).resolve(classFile), copy);
    String classPath = "ij.jar" + File.pathSeparator + "user";
    ProcessBuilder imageJ =
        Launch.java("-Duser.home=" + home, "-Dplugins.dir=" + home, "-cp", classPath, user, part);
    imageJ.directory(home.toFile()).environment().put("DISPLAY", display);
    try {
      Launch.of(imageJ).succeeded();
    } finally {
      keepScreenshots();
    }
    Properties seen = new Properties();
    try (Reader reader = Files.newBufferedReader(home.resolve("seen.properties"))) {
      seen.load(reader);
    }
    return seen;
  }

  private void keepScreenshots() throws IOException {
    Path kept = Files.createDirectories(Path.of("target", "screenshots"));
    try (Stream<Path> files = Files.list(home)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".png")).toList()) {
        Files.copy(file, kept.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  private static Path origin(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
