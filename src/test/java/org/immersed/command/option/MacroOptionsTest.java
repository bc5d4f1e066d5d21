package org.immersed.command.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.immersed.command.Commands;
import org.immersed.grid.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacroOptionsTest {
  private static List<String> split(String text) {
    return MacroOptions.split(text, Commands.create("field").options());
  }

  @Test
  void takesImageJsThreeFormsAndSwitches() {
    assertThat(split(" source=x<=3  input=[a b] output='c d' overwrite left= "))
        .containsExactly("source=x<=3", "input=a b", "output=c d", "overwrite", "left=");
    assertThat(split(" ")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[a].tif", "a [b] c", "a] b c", "a [b", "x [GFP] t=5", "it's é", "C:\\a b\\", ""})
  void aTitleSurvivesItsBrackets(String title) {
    assertThat(split("input=[" + title + "] overwrite output=[" + title + "]"))
        .containsExactly("input=" + title, "overwrite", "output=" + title);
  }

  @Test
  void aMistypedKeyIsNotSwallowedByTheValueBefore() {
    assertThat(split("input=[a b] wal=3 output=[c]")).contains("wal=3");
    assertThat(split("input=[a b] overwrit")).contains("overwrit");
  }

  @Test
  void anOpenBracketIsRefused() {
    assertThatThrownBy(() -> split("input=[a b source=1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("input is not closed");
  }
}
