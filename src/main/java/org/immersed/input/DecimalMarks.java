package org.immersed.input;

import java.util.List;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;

/** Turns a table's decimal commas into points, and refuses a number that can be read two ways. */
final class DecimalMarks {
  private static final Pattern COMMA = Pattern.compile("[+−-]?\\d+,\\d+([eE][+-]?\\d+)?");
  private static final Pattern POINT = Pattern.compile("[+−-]?\\d*\\.\\d+([eE][+-]?\\d+)?");

  /** Either a thousand and something or one and something. */
  private static final Pattern THOUSANDS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");

  private DecimalMarks() {}

  static void unify(String name, List<TextRow> rows, char separator) {
    boolean commas = hasDecimal(rows, COMMA);
    boolean points = hasDecimal(rows, POINT);
    // Spreadsheets use semicolons where the comma is the decimal mark.
    boolean commaIsDecimal = !points && (commas || separator == ';');
    boolean pointIsDecimal = !commas && (points || separator != ';');
    for (TextRow row : rows) {
      for (int n = 0; n < row.cells.size(); n++) {
        String cell = row.cells.get(n);
        boolean comma = COMMA.matcher(cell).matches();
        if (THOUSANDS.matcher(cell).matches() && !(comma ? commaIsDecimal : pointIsDecimal)) {
          throw new BadInputException(
              name
                  + ", line "
                  + row.line
                  + ": "
                  + Words.quoted(cell)
                  + " may have a decimal mark or a thousands separator. Write "
                  + cell.replace(',', '.')
                  + "0 or "
                  + cell.replaceAll("[.,]", "")
                  + ".");
        }
        if (comma) {
          row.cells.set(n, cell.replace(',', '.'));
        }
      }
    }
  }

  /** Whether some cell can only be a number with this decimal mark. */
  private static boolean hasDecimal(List<TextRow> rows, Pattern form) {
    return rows.stream()
        .flatMap(row -> row.cells.stream())
        .anyMatch(cell -> form.matcher(cell).matches() && !THOUSANDS.matcher(cell).matches());
  }
}
