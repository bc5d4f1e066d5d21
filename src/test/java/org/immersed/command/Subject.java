package org.immersed.command;

import java.util.List;
import java.util.stream.IntStream;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * A command as the shared tests see it. A new command joins them with one line in {@link #all}.
 *
 * @param keys what makes a short run with a result that depends on the objects' shape
 * @param headline a column of the summary that is a positive number in such a run
 * @param lengthPower the power of length in the headline of a 2D image
 * @param valueKey a key that takes a formula, or empty
 */
record Subject(String name, String keys, String headline, int lengthPower, String valueKey) {
  static List<Subject> all() {
    return List.of(
        new Subject("interfaces", "", "perimeter", 1, ""),
        new Subject("field", "source=1", "max", 2, "source"));
  }

  Trial trial() {
    return Trial.of(name).with(keys);
  }

  double headline(Result result) {
    return result.summary().number(headline, 0);
  }

  static double[] column(Result result, String table, String column) {
    Table rows = result.tables().get(table);
    return IntStream.range(0, rows.rowCount())
        .mapToDouble(row -> rows.number(column, row))
        .toArray();
  }

  @Override
  public String toString() {
    return name;
  }
}
