package org.immersed.input;

import ij.measure.ResultsTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;

/**
 * A table of text from a delimited file or an open ImageJ table. Column names are in lower case
 * with underscores, cells are trimmed, and numbers have decimal points.
 */
public final class TextTable {
  private static final Pattern BRACKETED = Pattern.compile("\\(\\s*\\d[\\d.,]*\\s*\\)");

  private final String name;
  private final List<String> columns = new ArrayList<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();

  /** The first of {@code records} is the header. Columns with no name are dropped. */
  private TextTable(String name, List<TextRow> records) {
    this.name = name;
    List<String> header = new ArrayList<>();
    for (String cell : records.get(0).cells) {
      String column = columnName(cell);
      if (!column.isEmpty() && header.contains(column)) {
        throw new BadInputException(
            name + " has two columns named " + Words.quoted(column) + ". Remove one.");
      }
      header.add(column);
    }
    columns.addAll(header);
    columns.removeAll(Collections.singleton(""));
    for (TextRow record : records.subList(1, records.size())) {
      Map<String, String> row = new LinkedHashMap<>();
      for (int n = 0; n < record.cells.size(); n++) {
        String cell = record.cells.get(n);
        boolean named = n < header.size() && !header.get(n).isEmpty();
        if (!cell.isEmpty() && named) {
          row.put(header.get(n), signed(cell, record.line));
        } else if (!cell.isEmpty() && n > 0) {
          throw new BadInputException(
              name
                  + ", line "
                  + record.line
                  + ": "
                  + Words.quoted(cell)
                  + " is under no heading."
                  + " Write decimals with a point, and put quotes round a cell that holds a comma.");
        }
      }
      if (!row.isEmpty()) {
        rows.add(Collections.unmodifiableMap(row));
        lines.add(record.line);
      }
    }
  }

  /** Refusals begin with {@code key}. The header is the first row that names {@code column}. */
  public static TextTable read(String key, String fileOrTitle, String column) {
    TextTable table = read(key, fileOrTitle, Collections.singleton(column));
    if (!table.columns.contains(column)) {
      throw new BadInputException(
          table.name
              + " has no column named "
              + column
              + ". Give a header row with that name in it, between commas, semicolons or tabs.");
    }
    return table;
  }

  /** The header is the first row that names any of {@code known}; without one there are no rows. */
  public static TextTable read(String key, String fileOrTitle, Collection<String> known) {
    String name = key + ": " + Words.quoted(fileOrTitle);
    // With no display, Results has no window to be found by.
    ResultsTable open =
        fileOrTitle.equals("Results")
            ? ResultsTable.getResultsTable()
            : ResultsTable.getResultsTable(fileOrTitle);
    if (open != null && open.size() > 0) {
      return new TextTable(name, records(open));
    }
    Path path = UserFiles.find(fileOrTitle);
    if (path == null) {
      throw new BadInputException(name + " is neither a file nor an open table. Check the name.");
    }
    List<TextRow> records = DelimitedText.read(name, path, known);
    TextRow blank = new TextRow(0, Collections.emptyList());
    return new TextTable(name, records.isEmpty() ? Collections.singletonList(blank) : records);
  }

  /** A number gets a plain minus sign. As a formula, an accountant's (3) would silently be +3. */
  private String signed(String cell, int line) {
    if (BRACKETED.matcher(cell).matches()) {
      throw new BadInputException(
          name
              + ", line "
              + line
              + ": "
              + Words.quoted(cell)
              + " may be a spreadsheet's negative number. Write it with a sign and no brackets.");
    }
    String plain = cell.replace('−', '-');
    return !plain.equals(cell) && Words.isNumber(plain) ? plain : cell;
  }

  static String columnName(String heading) {
    return Words.lower(heading).replaceAll("[\\s\\u00a0]+", "_");
  }

  private static List<TextRow> records(ResultsTable table) {
    List<TextRow> records = new ArrayList<>();
    String[] headings = table.getHeadings();
    for (int row = -1; row < table.size(); row++) {
      List<String> cells = new ArrayList<>();
      for (String heading : headings) {
        cells.add(row < 0 ? heading : cell(table, heading, row));
      }
      records.add(new TextRow(row + 1, cells));
    }
    return records;
  }

  /** Numbers are taken in full, not as the table rounds them for display. */
  private static String cell(ResultsTable table, String heading, int row) {
    if (table.getColumnIndex(heading) == ResultsTable.COLUMN_NOT_FOUND) {
      return Words.trimmed(table.getLabel(row));
    }
    double number = table.getValue(heading, row);
    if (Double.isNaN(number)) {
      return Words.trimmed(table.getStringValue(heading, row));
    }
    return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
  }

  /** In the table's order. */
  public List<String> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** Each row's cells by column. Blank cells and blank rows are absent. */
  public List<Map<String, String>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** The key, the table and the line of a row, to begin a message. */
  public String place(int row) {
    return name + ", line " + lines.get(row);
  }
}
