package org.immersed.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.immersed.Seeded.accepts;
import static org.immersed.Seeded.oneOf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.immersed.Damage;
import org.immersed.Seeded;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random formulas and tables are read as they were meant, and damaged ones do no harm. */
class TextPropertiesTest {
  private static final ValueContext CONTEXT = new ValueContext(Grid.ofPixels(8, 6), Job.SERIAL);
  private static final double X = 0.7;
  private static final double Y = -1.9;

  @TempDir Path folder;

  /** The rank is 0 for a sum, 1 for a product, 2 for a sign or a power, and 3 for the rest. */
  private record Formula(String text, int rank, double value) {
    /** In brackets only where school algebra needs them. */
    String at(int least) {
      return rank < least ? "(" + text + ")" : text;
    }
  }

  private static Formula formula(Random random, int depth) {
    if (depth == 0) {
      double number = (1 + random.nextInt(40)) / 8.0;
      return oneOf(
          random,
          new Formula("x", 3, X),
          new Formula("Y", 3, Y),
          new Formula("pi", 3, Math.PI),
          new Formula("" + number, 3, number),
          new Formula(number * 100 + "e-2", 3, number));
    }
    Formula a = formula(random, depth - 1);
    Formula b = formula(random, random.nextInt(depth));
    String gap = oneOf(random, "", " ");
    return switch (random.nextInt(b.value == 0 ? 8 : 9)) {
      case 0 -> new Formula(a.at(0) + gap + "+" + b.at(1), 0, a.value + b.value);
      case 1 -> new Formula(a.at(0) + "-" + gap + b.at(1), 0, a.value - b.value);
      case 2 -> new Formula(a.at(1) + gap + "*" + b.at(2), 1, a.value * b.value);
      case 3 -> new Formula("-" + a.at(2), 2, -a.value);
      case 4 -> new Formula(a.at(3) + "^2", 2, a.value * a.value);
      case 5 -> new Formula("atan(" + a.text + gap + ")", 3, Math.atan(a.value));
      case 6 -> new Formula("max(" + a.text + "," + b.text + ")", 3, Math.max(a.value, b.value));
      case 7 -> new Formula("if(x<1 && y>0," + b.text + "," + gap + a.text + ")", 3, a.value);
      default -> new Formula(a.at(1) + "/" + gap + b.at(2), 1, a.value / b.value);
    };
  }

  @Test
  void aFormulaHasTheValueOfItsTree() {
    Seeded.check(
        500,
        random -> {
          Formula formula = formula(random, 1 + random.nextInt(5));
          assertThat(Values.parse("source", formula.text, CONTEXT).real(X, Y, 0))
              .as(formula.text)
              .isCloseTo(formula.value, within(1e-12 * (1 + Math.abs(formula.value))));
        });
  }

  @Test
  void aDamagedFormulaIsFiniteOrRefused() {
    Seeded.check(
        500,
        random -> {
          String inner = formula(random, 3).text + oneOf(random, "", "+2i", "*t");
          String outer =
              oneOf(random, "", "sqrt", "log", "erfc", "tan", "exp", "round", "2^", "x%");
          String text = Damage.text(outer + "(" + inner + ")", random);
          accepts(
              () -> {
                Quantity value = Values.parse("source", text, CONTEXT).atTime(2);
                assertThat(value.real(X, Y, 0)).as(text).isFinite();
                assertThat(value.imaginary(X, Y, 0)).as(text).isFinite();
              });
          String pair = formula(random, 1).text + "," + formula(random, 1).text;
          accepts(() -> Values.vector("force", Damage.text(pair, random), CONTEXT));
          accepts(() -> Conditions.parse("wall", Damage.text("robin:" + pair, random), CONTEXT));
          accepts(
              () -> FlowConditions.parse("left", Damage.text("velocity:" + pair, random), CONTEXT));
        });
  }

  private static List<Map<String, String>> rows(Random random) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (int label = 1 + random.nextInt(6); label > 0; label--) {
      rows.add(
          Map.of(
              "label",
              "" + label,
              "source",
              random.nextInt(2000) - 1000 + oneOf(random, "", ".5", ".25", ".0625e-3"),
              "wall",
              oneOf(random, "robin:1,2", "value:max(x, 0.5)", "@é \"a\"; b|c.tif", "sealed")));
    }
    return rows;
  }

  /** As some spreadsheet saves them. */
  private static byte[] saved(List<Map<String, String>> rows, Random random) {
    String separator = oneOf(random, ",", ";", "\t", "|");
    String end = oneOf(random, "\n", "\r\n", "\r", "\n\n");
    char decimal = oneOf(random, '.', ',');
    boolean numbered = random.nextBoolean();
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of(" ", oneOf(random, "label", "Label"), " SOURCE", "wall "));
    for (Map<String, String> row : rows) {
      String source = row.get("source").replace('.', decimal);
      lines.add(List.of("" + lines.size(), row.get("label"), source, row.get("wall")));
    }
    StringBuilder text = new StringBuilder(oneOf(random, "", "My cells" + end, end));
    for (List<String> line : lines) {
      text.append(
          line.stream()
              .skip(numbered ? 0 : 1)
              .map(
                  cell ->
                      cell.contains(separator) || cell.contains("\"") || random.nextInt(4) == 0
                          ? '"' + cell.replace("\"", "\"\"") + '"'
                          : cell)
              .collect(Collectors.joining(separator, "", end)));
    }
    String charset = oneOf(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
    String mark = charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
    return (mark + text).getBytes(Charset.forName(charset));
  }

  @Test
  void aTableComesBackFromEveryDialect() {
    Seeded.check(
        300,
        random -> {
          List<Map<String, String>> rows = rows(random);
          Path file = Files.write(folder.resolve("cells.csv"), saved(rows, random));
          assertThat(TextTable.read("properties", file.toString(), "label").rows()).isEqualTo(rows);
        });
  }

  @Test
  void everyTableReadsSignsAlike() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "x,y,z,radius\n−2.5,1e−3,,\n");
    assertThat(TraceFile.read("trace", file.toString()).get(1))
        .containsExactly(new double[] {-2.5, 1e-3, 0, Double.NaN});
    Files.writeString(file, "source\n(2.25)\n");
    Refusals.assertRefused(
        () -> TextTable.read("sweep", file.toString(), "source"), "line 2", "negative");
  }

  @Test
  void aDamagedTableIsReadOrRefused() {
    Seeded.check(
        300,
        random -> {
          byte[] table = Damage.bytes(saved(rows(random), random), random);
          Path file = Files.write(folder.resolve("cells.csv"), table);
          accepts(() -> assertThat(PropertyTable.read(file.toString()).labels()).isNotEmpty());
        });
  }
}
