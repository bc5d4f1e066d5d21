package org.immersed.command.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.immersed.api.Batch;
import org.immersed.cli.Launch;
import org.immersed.input.TextTable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
  @TempDir Path folder;
  private Path images;
  private Path out;

  @BeforeEach
  void drawImages() throws IOException {
    images = Experiment.discs(folder.resolve("é [1] set"), 2);
    out = folder.resolve("out");
  }

  private Launch batch(String... more) {
    List<String> words = new ArrayList<>(List.of("batch"));
    words.addAll(List.of(more));
    for (String usual : List.of("command=field", "inputs=" + images, "output=" + out)) {
      if (words.stream().noneMatch(word -> word.startsWith(usual.replaceFirst("=.*", "=")))) {
        words.add(usual);
      }
    }
    return Launch.here(words.toArray(String[]::new));
  }

  private List<String> column(String name) {
    List<Map<String, String>> rows = TextTable.read("", out + "/summary.csv", "status").rows();
    return rows.stream().map(row -> row.getOrDefault(name, "")).toList();
  }

  private String sweep(String text) throws IOException {
    return "sweep=" + Files.writeString(folder.resolve("sweep.csv"), text);
  }

  /** In a disc, −k Δu = f peaks at f r² / 4 k. */
  @Test
  void everyInputRunsWithEveryRow() throws IOException {
    Launch run = batch("source=2 + 1", sweep("Conductivity;method\n0,5;cut\n2;\n")).succeeded();
    assertThat(out.resolve("summary.csv")).hasContent(run.out());
    assertThat(run.out()).startsWith("input,run,conductivity,sweep_method,status,message,");
    assertThat(column("run")).containsExactly("disc1_001", "disc1_002", "disc2_001", "disc2_002");
    for (int row = 0; row < 4; row++) {
      double exact = 3 * Math.pow(Experiment.radius(1 + row / 2), 2) / (row % 2 == 0 ? 2 : 8);
      assertThat(Double.valueOf(column("max").get(row))).isCloseTo(exact, withinPercentage(4));
    }
    Launch single = Launch.here("rerun", out + "/disc2_001", "output=" + folder.resolve("one"));
    assertThat(run.out()).contains(single.out().lines().toList().get(1));
    assertThat(Launch.here("rerun", out.toString(), "output=" + folder.resolve("all")).out())
        .isEqualTo(run.out());
  }

  @Test
  void aBadFileFailsItsOwnRowAndIsTriedAgain() throws IOException {
    Experiment.spoil(Experiment.discs(images, 5));
    assertThat(batch("source=1").status()).isEqualTo(1);
    assertThat(column("status")).containsExactly("ok", "ok", "failed", "ok", "failed");
    assertThat(column("message").get(2)).contains("disc3.tif");
    Path done = Files.setLastModifiedTime(out.resolve("disc1/field.tif"), FileTime.fromMillis(0));
    Experiment.discs(images, 5);
    assertThat(batch("source=1").succeeded().err()).contains("5, of which 3 are finished");
    assertThat(Files.getLastModifiedTime(done).toMillis()).isZero();
  }

  @Test
  void changedKeysOrDataAreNotTakenForFinished() throws IOException {
    String first = batch("source=1").succeeded().out();
    assertThat(batch("source=2").err()).contains("other keys: field input=@ source=1");
    images = Files.move(images, folder.resolve("moved"));
    assertThat(batch("source=1").out()).isEqualTo(first);
    Files.write(images.resolve("disc1.tif"), Files.readAllBytes(images.resolve("disc2.tif")));
    assertThat(batch("source=1").err()).contains("disc1 holds the results of other input data");
    assertThat(out.resolve("summary.csv")).hasContent(first);
    assertThat(batch("source=1", "overwrite").succeeded().err()).contains("of which 1 are");
    assertThat(column("max")).containsOnly(column("max").get(1));
  }

  @Test
  void otherResultsAreLeftAlone() throws IOException {
    Files.writeString(Files.createDirectories(out.resolve("disc2")).resolve("field.tif"), "mine");
    assertThat(batch().err()).contains("disc2 holds other files");
    Files.writeString(out.resolve("summary.csv"), "mine");
    assertThat(batch().err()).contains("already holds summary.csv");
    assertThat(Experiment.listing(out)).hasSize(4);
  }

  @Test
  void shardsShareTheRunsAndTheLastLeavesTheWholeTable() throws IOException {
    Experiment.spoil(Experiment.discs(images, 5));
    String whole = batch("source=1", "output=" + folder.resolve("whole")).out();
    batch("source=1", "shard=7/7").succeeded();
    batch("source=1", "shard=2/2").succeeded();
    assertThat(column("input")).containsExactly("disc2.tif", "disc4.tif");
    assertThat(batch("source=1", "shard=1/2").status()).isEqualTo(1);
    assertThat(out.resolve("summary.csv")).hasContent(whole);
  }

  @Test
  void patternsFindNestedFilesAndNamesStayText() throws IOException {
    Experiment.discs(images.resolve("day10/a"), 1);
    Experiment.discs(images.resolve("day9"), 1);
    Files.copy(images.resolve("disc1.tif"), images.resolve("=disc1.tif"));
    Files.copy(images.resolve("disc1.tif"), images.resolve("Disc1.tiff"));
    out = images.resolve("out");
    batch("command=interfaces", "inputs=" + images + "/**/*isc1.tif*").succeeded();
    assertThat(column("run"))
        .containsExactly("'=disc1", "day9_disc1", "day10_a_disc1", "disc1", "Disc1-2");
    assertThat(batch("command=interfaces", "inputs=" + images + "/**/d*e.tif").err())
        .contains("matches nothing");
  }

  @Test
  void aFolderOfFoldersHoldsVolumes() {
    batch("command=interfaces", "inputs=" + folder).succeeded();
    assertThat(column("input")).containsExactly("é [1] set");
    assertThat(Double.valueOf(column("volume").get(0))).isBetween(200.0, 260.0);
  }

  @Test
  void eachInputMayHaveItsOwnFile() throws IOException {
    Files.writeString(folder.resolve("disc2.csv"), "label,source\n1,8\n");
    assertThat(batch("properties=" + folder + "/{name}.csv").status()).isEqualTo(1);
    assertThat(column("message").get(0)).contains("disc1.csv");
    assertThat(Double.valueOf(column("max").get(1))).isCloseTo(2 * 6.2 * 6.2, withinPercentage(4));
  }

  @Test
  void aSweepMayNameItsOwnInputs() throws IOException {
    batch("inputs=", sweep("input,source\n" + images + "/disc2.tif,-1\n")).succeeded();
    assertThat(out.resolve("summary.csv")).content().contains("\ndisc2.tif,disc2_001,-1,ok,");
  }

  @Test
  void aRunOfSeveralRowsKeepsThemAll() {
    ResultsTable table =
        new Batch("transport", images.toString(), out).set("axis", "all").run().table("summary");
    assertThat(table.size()).isEqualTo(4);
    assertThat(table.getStringValue("input", 2)).isEqualTo("disc2.tif");
    assertThat(table.getValue("tortuosity", 3)).isInfinite();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sorce=1              | Did you mean source?
          swep=a.csv           | Did you mean sweep?
          command=feld         | Did you mean field?
          command=batch        | cannot be batch
          refine=abc           | refine must be a number
          input=a.tif          | input and inputs
          inputs=              | Give inputs=FOLDER
          inputs=absent/*.tif  | matches nothing
          shard=0/4            | K from 1 to N
          shard=5/4            | K from 1 to N
          sweep=refine\\n1\\nx | line 3: refine must be a number
          sweep=unit,sorce\\num,1 | heading: Unknown key "sorce"
          sweep=output\\nx     | output is a key of the batch
          sweep=source\\n      | sweep has no rows
          """)
  void aMistakeIsRefusedBeforeAnyWork(String word, String reason) throws IOException {
    boolean table = word.startsWith("sweep=");
    Launch run = batch(table ? sweep(word.substring(6).replace("\\n", "\n")) : word);
    assertThat(run.err()).contains(reason).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).doesNotExist();
  }
}
