package org.immersed.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Compares the headline numbers of a run with those of its variations, row by row. */
final class ErrorEstimates {
  /** The columns that tell which row of another run is the same one. */
  private static final List<String> ROW_KEYS = Arrays.asList("frame", "axis", "label");

  private final List<Headline> headlines = new ArrayList<>();

  ErrorEstimates(Result result, List<String> columns) {
    for (String name : Arrays.asList(Table.SUMMARY, Table.OBJECTS)) {
      Table table = result.tables().get(name);
      for (String column : columns) {
        if (table != null && table.columns().contains(column)) {
          headlines.add(new Headline(table, column));
        }
      }
    }
  }

  /** Richardson's estimate: the change between two grids, times a gain. Keeps the greater. */
  void addGrid(Result other, double gain) {
    for (Headline headline : headlines) {
      double[] changes = headline.changes(other, Double.NaN);
      Arrays.setAll(
          headline.grid,
          row ->
              Double.isNaN(headline.grid[row])
                  ? gain * changes[row]
                  : Math.max(headline.grid[row], gain * changes[row]));
    }
  }

  /** Keeps the greater change. An object that has vanished has no bound. */
  void addOutline(Result other) {
    for (Headline headline : headlines) {
      double[] changes = headline.changes(other, Double.POSITIVE_INFINITY);
      Arrays.setAll(headline.outline, row -> Math.max(headline.outline[row], changes[row]));
    }
  }

  void loseOutline() {
    headlines.forEach(headline -> Arrays.fill(headline.outline, Double.POSITIVE_INFINITY));
  }

  /** Puts each headline's two estimates beside it. */
  void write() {
    for (Headline headline : headlines) {
      headline.table.insertAfter(
          headline.column, headline.column + "_outline_error", headline.outline);
      headline.table.insertAfter(headline.column, headline.column + "_grid_error", headline.grid);
    }
  }

  private static List<List<String>> rowKeys(Table table) {
    List<String> columns = table.columns();
    columns.retainAll(ROW_KEYS);
    return IntStream.range(0, table.rowCount())
        .mapToObj(
            row ->
                columns.stream()
                    .map(column -> table.text(column, row))
                    .collect(Collectors.toList()))
        .collect(Collectors.toList());
  }

  private static final class Headline {
    final Table table;
    final String column;
    final double[] grid;
    final double[] outline;

    Headline(Table table, String column) {
      this.table = table;
      this.column = column;
      grid = new double[table.rowCount()];
      outline = new double[grid.length];
      Arrays.fill(grid, Double.NaN);
    }

    double[] changes(Result other, double ifMissing) {
      Table varied = other.tables().get(table.name());
      Map<List<String>, Integer> rows = new HashMap<>();
      rowKeys(varied).forEach(key -> rows.put(key, rows.size()));
      List<List<String>> keys = rowKeys(table);
      double[] changes = new double[keys.size()];
      for (int row = 0; row < changes.length; row++) {
        Integer match = rows.get(keys.get(row));
        double own = table.number(column, row);
        double theirs = match == null ? ifMissing : varied.number(column, match);
        changes[row] = match != null && own == theirs ? 0 : Math.abs(own - theirs);
      }
      return changes;
    }
  }
}
