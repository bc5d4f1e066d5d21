package org.immersed.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.immersed.input.Refusals.assertRefused;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyTableTest {
  private static final String PLAIN = "label,conductivity,wall\n1,0.5,\"robin:1,2\"\n7,2,\n";

  @TempDir Path folder;

  private PropertyTable read(String text, Charset charset) throws IOException {
    return PropertyTable.read(
        Files.write(folder.resolve("cells (2).csv"), text.getBytes(charset)).toString());
  }

  private static void assertPlain(PropertyTable table) {
    assertThat(table.columns()).containsExactly("conductivity", "wall");
    assertThat(table.labels()).containsExactly(1, 7);
    assertThat(table.row(1)).isEqualTo(Map.of("conductivity", "0.5", "wall", "robin:1,2"));
    assertThat(table.row(7)).isEqualTo(Map.of("conductivity", "2"));
    assertThat(table.row(2)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAnyUnicodeWithOrWithoutAMark(String name) throws IOException {
    assertPlain(read("\ufeff" + PLAIN, Charset.forName(name)));
    assertPlain(read(PLAIN, Charset.forName(name)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "label;conductivity;wall\r\n1;0,5;robin:1,2\r\n7;2;\r\n",
        "sep=;\nlabel;conductivity;wall\n1;0.5;robin:1,2\n7;2",
        "label\tconductivity\twall\r1\t0,5\trobin:1,2\r7\t2\t\r",
        "Cells, day 3\n\nlabel,conductivity,wall\n,,\n1,\"0,5\",\"robin:1,2\"\n\n7,2,\n,,\n",
        " LABEL , Conductivity ,Wall,,\n1.0, 0.5 ,\"robin:1,2\",,\n7,2,,,\n",
        " ,Label,conductivity,wall\n1,1,0.5,\"robin:1,2\"\n2,7,2,\n",
        "# exported\nlabel,conductivity,wall\n1,0.5,\"robin:1,2\"\n# the rest\n7,2\n"
      })
  void readsWhatSpreadsheetsSave(String text) throws IOException {
    assertPlain(read(text, UTF_8));
  }

  @Test
  void namesWhatIsWrongOrAmbiguous() {
    assertRefused(() -> read("label,source\n1,0,5\n", UTF_8), "line 2", "decimals with a point");
    assertRefused(() -> read("label,source\n1,\"1,250\"\n", UTF_8), "'1,250'", "thousands");
    assertRefused(() -> read("label;source\n1;1.250\n2;0,5\n", UTF_8), "'1.250'", "thousands");
    assertRefused(() -> read("id,source\n1,2\n", UTF_8), "no column named label");
    assertRefused(() -> read("label,source\n1,2\n1,3\n", UTF_8), "line 3", "a row already");
    assertRefused(() -> read("label,source\n1.5,2\n", UTF_8), "line 2", "'1.5'");
    assertRefused(() -> read("label,source,Source\n1,2,3\n", UTF_8), "two columns");
    assertRefused(() -> read("label,source\n1,\"2\n", UTF_8), "quote");
    assertRefused(() -> read("label,source\n1,(3)\n", UTF_8), "line 2", "negative");
    assertRefused(() -> read("label,source\n", UTF_8), "no rows");
    assertRefused(() -> read("", UTF_8), "properties: ");
    assertRefused(() -> PropertyTable.read("nowhere.csv"), "neither a file nor an open table");
    assertRefused(() -> PropertyTable.read("sample-images/disc.tif"), "not a text table");
  }

  @Test
  void readsAnOpenTableAtFullPrecision() {
    ResultsTable results = ResultsTable.getResultsTable();
    results.reset();
    try {
      results.setValue("label", 0, 4);
      results.setValue("Conductivity", 0, 1.23456789e-7);
      results.setValue("wall", 0, "value:x");
      assertThat(PropertyTable.read("Results").row(4))
          .isEqualTo(Map.of("conductivity", "1.23456789E-7", "wall", "value:x"));
    } finally {
      results.reset();
    }
  }
}
