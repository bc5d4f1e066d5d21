package org.immersed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.immersed.command.Commands;
import org.immersed.measure.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("docs"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), files)
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void linksLeadSomewhereAndFiguresAreMeasured(Path page) throws IOException {
    String text = Files.readString(page);
    for (MatchResult link : LINK.matcher(text).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).contains(link.group(2));
      }
    }
    for (MatchResult block : Pages.BLOCK.matcher(text).results().toList()) {
      String program = block.group(1).split(" ")[0];
      assertThat(Path.of("src/test/java/org/immersed/measure", program + ".java")).exists();
      assertThat(block.group(2)).as(block.group(1)).isNotBlank();
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d -]", ""))
        .map(words -> words.strip().replace(' ', '-'))
        .toList();
  }

  @Test
  void theReadmeLeadsToEveryCommand() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    assertThat(Commands.names()).allMatch(name -> readme.contains("(docs/" + name + ".md)"));
  }
}
