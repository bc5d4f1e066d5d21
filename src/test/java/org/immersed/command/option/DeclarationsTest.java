package org.immersed.command.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.measure.KeyPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.scijava.annotations.Index;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The rules that every command's declarations keep. A new command joins by being listed. */
class DeclarationsTest {
  static List<String> names() {
    return Commands.names();
  }

  @Test
  void everyCommandIsListed() {
    Stream.Builder<String> indexed = Stream.builder();
    Index.load(Plugin.class).forEach(item -> indexed.add(item.className()));
    assertThat(indexed.build().filter(name -> name.startsWith("org.immersed.")))
        .isNotEmpty()
        .hasSameElementsAs(
            names().stream().map(name -> Commands.create(name).getClass().getName()).toList());
  }

  @ParameterizedTest
  @MethodSource("names")
  void theMenuHasItsLabelOnceAndSciJavaHasNoMenuPath(String name) throws IOException {
    ImmersedCommand command = Commands.create(name);
    assertThat(command.name()).isEqualTo(name);
    assertThat(command.description()).endsWith(".");
    assertThat(command.getClass().getAnnotation(Plugin.class).menuPath()).isEmpty();
    assertThat(Files.readAllLines(Path.of("plugins", "plugins.config")))
        .filteredOn(line -> line.contains("\"" + command.label() + "\""))
        .singleElement()
        .asString()
        .contains(command.getClass().getName());
  }

  @ParameterizedTest
  @MethodSource("names")
  void noKeyIsTheTailOfAnother(String name) {
    List<String> keys = Commands.create(name).options().all().stream().map(Option::key).toList();
    for (String key : keys) {
      assertThat(key).matches("[a-z][a-z0-9_]*");
      assertThat(keys).filteredOn(other -> other.endsWith(key)).containsExactly(key);
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void eachKeyIsExplainedAndTheDialogIsShort(String name) {
    List<Option> options = Commands.create(name).options().all();
    for (Option option : options) {
      assertThat(option.label()).as(option.key()).isNotEmpty();
      assertThat(option.description()).as(option.key()).endsWith(".");
      option.set(option.defaultText());
      assertThat(option.isDefault()).as(option.key()).isTrue();
    }
    assertThat(options).filteredOn(Option::isMain).hasSizeLessThanOrEqualTo(12);
  }

  @ParameterizedTest
  @MethodSource("names")
  void noValueOutlivesItsRun(String name) {
    for (Class<?> type = Commands.create(name).getClass();
        type != null;
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        assertThat(parameter != null && parameter.persist()).as("%s persists", field).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("names")
  void theKeyPageIsCurrent(String name) {
    assertThat(KeyPages.file(name))
        .as("the page that src/measure/run KeyPages writes")
        .usingCharset("UTF-8")
        .hasContent(KeyPages.page(name));
  }
}
