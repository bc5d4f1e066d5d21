package org.immersed.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.immersed.cli.Launch;
import org.immersed.command.Commands;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JarsTest {
  private static final int JAVA_8 = 52;

  @ParameterizedTest
  @CsvSource({
    "Immersed_.jar, org/immersed/.*",
    "Immersed_bundle.jar, (org/immersed|org/scijava|net/imglib2)/.*"
  })
  void aJarHasItsIndexAndOnlyJava8ClassesThatClashWithNoHost(String name, String allowed)
      throws IOException {
    assumeTrue(Launch.BUILT != null, "Maven has not built the jars");
    try (ZipFile jar = new ZipFile("plugins/" + name)) {
      for (String list : List.of("META-INF/json/org.scijava.plugin.Plugin", "plugins.config")) {
        String text = text(jar, list);
        Commands.names()
            .forEach(each -> assertThat(text).contains(Commands.create(each).getClass().getName()));
      }
      List<String> classes =
          jar.stream().map(ZipEntry::getName).filter(entry -> entry.endsWith(".class")).toList();
      assertThat(classes)
          .contains("org/immersed/shaded/jtransforms/fft/DoubleFFT_1D.class")
          .allMatch(entry -> entry.matches(allowed));
      for (String entry : classes) {
        int version = ByteBuffer.wrap(bytes(jar, entry)).getShort(6);
        assertThat(version).as(entry).isLessThanOrEqualTo(JAVA_8);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"plugins/Immersed_.jar", "plugins/Immersed_bundle.jar", "target/immersed-cli.jar"})
  void aJarHoldsTheLicenceOfEveryLibraryInIt(String name) throws IOException {
    assumeTrue(Launch.BUILT != null, "Maven has not built the jars");
    try (ZipFile jar = new ZipFile(name)) {
      String credits = text(jar, "META-INF/immersed/THIRD-PARTY.txt").toLowerCase(Locale.ROOT);
      Pattern library =
          Pattern.compile(
              "(?:org/immersed/shaded/|org/|net/)?(?!immersed|org/|net/)(\\w+)/.*\\.class");
      List<String> libraries =
          jar.stream()
              .map(entry -> library.matcher(entry.getName()))
              .filter(Matcher::matches)
              .map(found -> found.group(1).replace("pabeles", "abeles"))
              .distinct()
              .toList();
      assertThat(libraries).contains("gson").allMatch(credits::contains);
      assertThat(text(jar, "META-INF/immersed/LICENSE")).contains("Immersed developers");
      assertThat(text(jar, "META-INF/LICENSE.txt")).contains("Apache License", "Minpack");
      assertThat(text(jar, "META-INF/NOTICE.txt")).contains("Commons Math", "Commons CSV");
    }
  }

  private static String text(ZipFile jar, String name) throws IOException {
    return new String(bytes(jar, name), StandardCharsets.UTF_8);
  }

  private static byte[] bytes(ZipFile jar, String name) throws IOException {
    return jar.getInputStream(jar.getEntry(name)).readAllBytes();
  }
}
