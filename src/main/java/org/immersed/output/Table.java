package org.immersed.output;

import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/**
 * Named columns, each of numbers or of text, filled a row at a time. A column appears when it is
 * first set, and cells that were never set are NaN or empty.
 */
public final class Table implements Resumable {
  public static final String SUMMARY = "summary";
  public static final String OBJECTS = "objects";
  public static final String BOUNDARY = "boundary";
  public static final String SERIES = "series";

  private final String name;
  private final int digits;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private int rowCount;
  private int expectedRows;

  /** A table whose file has 14 significant digits. */
  public Table(String name) {
    this(name, Decimals.MOST_DIGITS);
  }

  /** Fewer significant digits keep the file of a long table small. Whole numbers stay exact. */
  public Table(String name, int digits) {
    this.name = name;
    this.digits = digits;
  }

  /** Names columns of numbers ahead, so that a table without rows still has its header. */
  public Table declare(String... numberColumns) {
    for (String column : numberColumns) {
      columns.computeIfAbsent(column, key -> new Column(false));
    }
    return this;
  }

  /** Says how many more rows will come, so that a long table takes no more memory than it needs. */
  public Table expect(int moreRows) {
    expectedRows = rowCount + Math.max(moreRows, rowCount / 2);
    return this;
  }

  /** Starts a row, which {@code set} then fills. */
  public Table addRow() {
    rowCount++;
    return this;
  }

  public Table set(String column, double value) {
    cellOfLastRow(column, false).numbers[rowCount - 1] = value;
    return this;
  }

  public Table set(String column, String text) {
    cellOfLastRow(column, true).texts[rowCount - 1] = text;
    return this;
  }

  /** Sets the last row's cells to those of another table's row. */
  public Table setAll(Table source, int row) {
    source.columns.forEach(
        (column, cells) -> {
          if (cells.isText()) {
            set(column, cells.text(row));
          } else {
            set(column, cells.number(row));
          }
        });
    return this;
  }

  /** Adds a whole column of numbers, with one for each row, next to another column. */
  public void insertAfter(String before, String column, double[] values) {
    Map<String, Column> earlier = new LinkedHashMap<>(columns);
    Column added = new Column(false);
    added.numbers = values.clone();
    columns.clear();
    earlier.forEach(
        (key, cells) -> {
          columns.put(key, cells);
          if (key.equals(before)) {
            columns.put(column, added);
          }
        });
  }

  public String name() {
    return name;
  }

  public int rowCount() {
    return rowCount;
  }

  public List<String> columns() {
    return new ArrayList<>(columns.keySet());
  }

  public boolean isText(String column) {
    return column(column).isText();
  }

  /** NaN in a column of text. */
  public double number(String column, int row) {
    return column(column).number(row);
  }

  /** A cell as a reader sees it; a number has a decimal point whatever the locale. */
  public String text(String column, int row) {
    Column cells = column(column);
    return cells.isText() ? cells.text(row) : Decimals.format(cells.number(row), digits);
  }

  /** The table as the text of its CSV file. */
  public String toCsv() {
    return Csv.text(this);
  }

  /** A copy for ImageJ, which shows small and large numbers without rounding them away. */
  public ResultsTable toResultsTable() {
    ResultsTable copy = new ResultsTable(rowCount);
    copy.showRowNumbers(false);
    columns.forEach(
        (column, cells) -> {
          int index = copy.getFreeColumn(column);
          boolean whole = true;
          for (int row = 0; row < rowCount; row++) {
            if (cells.isText()) {
              copy.setValue(index, row, cells.text(row));
            } else {
              copy.setValue(index, row, cells.number(row));
              whole &= cells.number(row) == Math.rint(cells.number(row));
            }
          }
          if (rowCount > 0 && !cells.isText()) {
            copy.setDecimalPlaces(index, whole ? 0 : decimalPlaces(cells));
          }
        });
    return copy;
  }

  /** Negative places are ImageJ's way to ask for scientific notation. */
  private int decimalPlaces(Column cells) {
    double largest = 0;
    for (int row = 0; row < rowCount; row++) {
      double size = Math.abs(cells.number(row));
      largest = Double.isFinite(size) ? Math.max(largest, size) : largest;
    }
    return largest > 0 && largest < 0.1 || largest >= 1e9 ? -6 : 6;
  }

  @Override
  public void checkpoint(State state) {
    rowCount = state.count("rows", rowCount);
    for (String column : state.texts("columns", columns().toArray(new String[0]))) {
      State part = state.part("column " + column);
      boolean text = part.flag("text", columns.containsKey(column) && isText(column));
      Column cells = columns.computeIfAbsent(column, key -> new Column(text));
      if (text) {
        String[] texts = new String[rowCount];
        Arrays.setAll(texts, cells::text);
        cells.texts = part.texts("cells", texts);
      } else {
        cells.numbers = part.numbers("cells", cells.numbers);
      }
    }
  }

  /** Drops the later rows of a table that is complete. */
  Table cutTo(int rows) {
    rowCount = rows;
    return this;
  }

  int digits() {
    return digits;
  }

  Column column(String column) {
    Column cells = columns.get(column);
    if (cells == null) {
      throw new IllegalArgumentException(
          "The table " + name + " has no column " + column + ", only " + columns.keySet());
    }
    return cells;
  }

  private Column cellOfLastRow(String column, boolean text) {
    Column cells = columns.get(column);
    if (cells == null) {
      cells = new Column(text);
      columns.put(column, cells);
    }
    if (cells.isText() != text) {
      throw new IllegalArgumentException("The column " + column + " mixes numbers and text");
    }
    cells.reserve(rowCount, expectedRows);
    return cells;
  }

  /** One of the two arrays is null. */
  static final class Column {
    private double[] numbers;
    private String[] texts;

    private Column(boolean text) {
      numbers = text ? null : new double[0];
      texts = text ? new String[0] : null;
    }

    boolean isText() {
      return texts != null;
    }

    double number(int row) {
      return numbers != null && row < numbers.length ? numbers[row] : Double.NaN;
    }

    String text(int row) {
      return row < texts.length && texts[row] != null ? texts[row] : "";
    }

    private void reserve(int rows, int expected) {
      int held = isText() ? texts.length : numbers.length;
      if (rows <= held) {
        return;
      }
      int room = rows <= expected ? expected : rows + rows / 2;
      if (isText()) {
        texts = Arrays.copyOf(texts, room);
      } else {
        numbers = Arrays.copyOf(numbers, room);
        Arrays.fill(numbers, held, room, Double.NaN);
      }
    }
  }
}
