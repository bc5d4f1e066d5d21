package org.immersed.imagej;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import org.immersed.output.Table;

/** Adds a run's headline numbers to ImageJ's Results, below the rows that are there. */
final class SummaryRows {
  private SummaryRows() {}

  /** Cells that belong neither to the old rows nor to the new ones are NaN, not ImageJ's 0. */
  static void append(Table summary, String label) {
    ResultsTable results = Analyzer.getResultsTable();
    int earlier = results.size();
    // This also resets the decimal places, so it comes before they are set.
    if (earlier == 0) {
      results = new ResultsTable();
      Analyzer.setResultsTable(results);
    }
    for (int row = 0; row < summary.rowCount(); row++) {
      results.addRow();
      for (int column = 0; column <= results.getLastColumn(); column++) {
        if (results.columnExists(column)) {
          results.setValue(column, earlier + row, Double.NaN);
        }
      }
      if (!label.isEmpty()) {
        results.addLabel(label);
      }
    }
    for (String column : summary.columns()) {
      fill(results, earlier, summary, column);
    }
    results.show("Results");
  }

  private static void fill(ResultsTable results, int earlier, Table summary, String column) {
    int first = results.columnExists(column) ? earlier : 0;
    boolean whole = true;
    boolean fixedPoint = true;
    for (int row = 0; row < results.size(); row++) {
      if (row >= earlier && summary.isText(column)) {
        results.setValue(column, row, summary.text(column, row - earlier));
      } else if (row >= first) {
        double value = row < earlier ? Double.NaN : summary.number(column, row - earlier);
        results.setValue(column, row, value);
      }
      double size = Math.abs(results.getValue(column, row));
      if (Double.isFinite(size) && size > 0) {
        whole &= size == Math.rint(size);
        fixedPoint &= size >= 0.1 && size < 1e9;
      }
    }
    // Negative places ask for scientific notation.
    results.setDecimalPlaces(results.getColumnIndex(column), !fixedPoint ? -6 : whole ? 0 : 6);
  }
}
