package org.immersed.command.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.output.Table;

/** Means over the frames of a series, by the trapezoid rule. */
final class TimeMeans {
  private static final String LABEL = "label";

  private TimeMeans() {}

  /**
   * Gives each of the columns that the target has a neighbour with its mean, from a frame on, which
   * counts from 0. If the tables have labels, each row takes its own label's.
   */
  static void insert(Table target, Table series, int from, List<String> columns, String suffix) {
    boolean labelled = target.columns().contains(LABEL);
    double last = series.number("frame", series.rowCount() - 1);
    for (String column : columns) {
      if (!target.columns().contains(column) || target.columns().contains(column + suffix)) {
        continue;
      }
      Map<Double, double[]> sums = new HashMap<>();
      for (int row = 0; row < series.rowCount(); row++) {
        double frame = series.number("frame", row);
        double weight = frame <= from ? 0 : frame == from + 1 || frame == last ? 0.5 : 1;
        double[] sum =
            sums.computeIfAbsent(labelled ? series.number(LABEL, row) : 0, any -> new double[2]);
        sum[0] += weight > 0 ? weight * series.number(column, row) : 0;
        sum[1] += weight;
      }
      double[] means = new double[target.rowCount()];
      for (int row = 0; row < means.length; row++) {
        double[] sum = sums.get(labelled ? target.number(LABEL, row) : 0);
        means[row] = sum[0] / sum[1];
      }
      target.insertAfter(column, column + suffix, means);
    }
  }
}
