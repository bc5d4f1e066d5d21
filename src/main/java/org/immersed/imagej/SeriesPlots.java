package org.immersed.imagej;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.PlotVirtualStack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immersed.output.Chart;
import org.immersed.output.Table;

/** A series against time: a plot for each column, with a curve for each label or axis. */
final class SeriesPlots {
  private static final String TIME = "time";

  private SeriesPlots() {}

  /** The plots as the slices of one image; empty if there is nothing to draw. */
  static Optional<ImagePlus> of(Table series) {
    List<String> columns = series.columns();
    if (!columns.remove(TIME) || series.rowCount() < 2) {
      return Optional.empty();
    }
    String group = columns.contains("axis") ? "axis" : "label";
    boolean grouped = columns.remove(group);
    columns.removeIf(column -> series.isText(column) || column.equals("frame"));
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Integer>> curves = new LinkedHashMap<>();
    for (int row = 0; row < series.rowCount(); row++) {
      String name = grouped ? group + " " + series.text(group, row) : "";
      curves.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
    }
    List<Plot> plots = new ArrayList<>();
    columns.forEach(column -> plots.add(plot(series, column, curves)));
    ImagePlus first = image(plots.get(0));
    if (plots.size() == 1) {
      return Optional.of(first);
    }
    PlotVirtualStack stack = new PlotVirtualStack(first.getWidth(), first.getHeight());
    plots.forEach(stack::addPlot);
    return Optional.of(new ImagePlus("Immersed plots", stack));
  }

  static ImagePlus image(Plot plot) {
    ImagePlus image = plot.getImagePlus();
    image.setPlot(plot);
    return image;
  }

  private static Plot plot(Table series, String column, Map<String, List<Integer>> curves) {
    Chart chart = new Chart("Immersed plot of " + column, TIME, column);
    curves.forEach(
        (name, rows) -> chart.line(name, cells(series, TIME, rows), cells(series, column, rows)));
    return chart.toPlot();
  }

  private static double[] cells(Table series, String column, List<Integer> rows) {
    return rows.stream().mapToDouble(row -> series.number(column, row)).toArray();
  }
}
