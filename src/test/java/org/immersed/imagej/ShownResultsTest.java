package org.immersed.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import org.immersed.output.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShownResultsTest {
  @AfterEach
  void clearResults() {
    Analyzer.setResultsTable(null);
  }

  @Test
  void theUsersRowsStayAndNoCellIsAFalseZero() {
    ResultsTable own = new ResultsTable();
    own.setValue("Area", 0, 12);
    own.setValue("note", 0, "mine");
    Analyzer.setResultsTable(own);
    SummaryRows.append(new Table("summary").addRow().set("k", 3e-12).set("method", "cut"), "a.tif");

    ResultsTable results = Analyzer.getResultsTable();
    assertThat(results.getColumn("Area")).containsExactly(12, Double.NaN);
    assertThat(results.getColumn("k")).containsExactly(Double.NaN, 3e-12);
    assertThat(results.getStringValue("note", 0)).isEqualTo("mine");
    assertThat(results.getRowAsString(1)).contains("a.tif", "3.000000E-12", "cut");
  }

  @Test
  void aSeriesGetsAPlotForEachColumnAndACurveForEachLabel() {
    Table series = new Table("series");
    for (int row = 0; row < 6; row++) {
      series.addRow().set("frame", row / 2 + 1).set("time", row / 2).set("label", row % 2 + 1);
      series.set("area", row);
    }
    Plot plot = SeriesPlots.of(series).orElseThrow().getPlot();
    assertThat(plot.getDataObjectArrays(1)[1]).containsExactly(1, 3, 5);

    ImagePlus both = SeriesPlots.of(series.set("energy", 1)).orElseThrow();
    assertThat(both.getStackSize()).isEqualTo(2);
  }
}
