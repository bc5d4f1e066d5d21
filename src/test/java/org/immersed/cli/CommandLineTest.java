package org.immersed.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.command.Commands;
import org.immersed.output.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String DISC = "input=sample-images/disc.tif";

  @TempDir Path folder;

  @Test
  void helpNamesEveryCommandAndKey() {
    String general = Launch.here("--help").succeeded().out();
    for (String name : Commands.names()) {
      assertThat(general).contains("  " + name + "\n");
      String page = Launch.here(name, "--help").succeeded().out();
      Commands.create(name).options().all().forEach(o -> assertThat(page).contains(o.key() + "="));
      assertThat(page.lines()).allMatch(line -> line.length() <= 80);
    }
    assertThat(Launch.here("rerun", "--help").succeeded().out()).contains("run.json");
    assertThat(Launch.here("--version").succeeded().out()).startsWith("Immersed ");
    assertThat(Launch.here()).isEqualTo(new Launch(2, "", general));
  }

  @Test
  void standardOutputIsTheSummaryAlone() {
    Launch run = Launch.here("field", DISC, "source=1", "output=" + folder).succeeded();
    assertThat(folder.resolve("summary.csv")).hasContent(run.out());
    assertThat(run.err()).contains("value 255", folder.toString());
  }

  @Test
  void aTerminalGetsALineForEachNumber() {
    Table table = new Table("summary").addRow().set("mean", 0.5).set("method", "cut");
    assertThat(CommandLine.forReading(table)).isEqualTo("mean    0.5\nmethod  cut\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          feild                            | Did you mean field?
          --fast                           | is no command
          field sorce=1 OUT                | Did you mean source?
          field --input=a.tif OUT          | Did you mean input?
          field DISC                       | output=FOLDER
          field DISC refine=abc OUT        | refine must be a number
          field DISC refine=0,5 OUT        | decimal point
          field DISC refine=1000 OUT       | from 0.01 to 64
          field DISC region=above OUT      | inside, outside, both
          field DISC source=1 source=2 OUT | twice
          field DISC source OUT            | needs a value
          field input=absent.tif OUT       | absent.tif
          field input=pom.xml OUT          | pom.xml
          rerun                            | needs a record
          rerun pom.xml OUT                | is not a run.json
          macro                            | takes a file
          macro absent.ijm                 | absent.ijm
          """)
  void badInputIsOneLineAndStatusTwo(String call, String reason) {
    String[] words = call.replace("DISC", DISC).split(" ");
    words[words.length - 1] = words[words.length - 1].replace("OUT", "output=" + folder);
    Launch run = Launch.here(words);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).startsWith("Error: ").contains(reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aRerunGivesTheSameFilesAndNeverOverwritesUnasked() {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Launch.here("field", DISC, "source=1+x", "overwrite", "output=" + first).succeeded();
    String record = first.resolve("run.json").toString();
    Launch.here("rerun", record, "output=" + second).succeeded();
    for (String name : List.of("summary.csv", "boundary.csv", "field.tif")) {
      assertThat(second.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
    assertThat(Launch.here("rerun", record).err()).contains("output=FOLDER");
    assertThat(Launch.here("rerun", record, "output=" + first).err()).contains("overwrite=true");
  }

  /** Every release must open this file as it is. The peak on a disc is source R² / (4 D). */
  @Test
  void theFirstFormatStillOpens() {
    String record = "src/test/resources/org/immersed/cli/run-format-1.json";
    List<String> lines = Launch.here("rerun", record, "output=" + folder).out().lines().toList();
    int column = List.of(lines.get(0).split(",")).indexOf("max");
    assertThat(Double.parseDouble(lines.get(1).split(",")[column]))
        .isCloseTo(20.0 * 20 / (4 * 2), withinPercentage(1));
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    Path record = Files.writeString(folder.resolve("run.json"), "{\"format\": 2}");
    assertThat(Launch.here("rerun", record.toString()).err()).contains("newer Immersed");
  }
}
