package org.immersed.imagej;

import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.PlotVirtualStack;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.immersed.output.Table;

/** A series against time: a plot for each column, with a curve for each label. */
final class SeriesPlots {
  private static final String TIME = "time";
  private static final String LABEL = "label";
  private static final int MOST_IN_LEGEND = 8;

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  private SeriesPlots() {}

  /** The plots as the slices of one image; empty if there is nothing to draw. */
  static Optional<ImagePlus> of(Table series) {
    List<String> columns = series.columns();
    if (!columns.remove(TIME) || series.rowCount() < 2) {
      return Optional.empty();
    }
    boolean labelled = columns.remove(LABEL);
    columns.removeIf(column -> series.isText(column) || column.equals("frame"));
    if (columns.isEmpty()) {
      return Optional.empty();
    }
    Map<String, List<Integer>> curves = new LinkedHashMap<>();
    for (int row = 0; row < series.rowCount(); row++) {
      String name = labelled ? LABEL + " " + series.text(LABEL, row) : "";
      curves.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
    }
    List<Plot> plots = new ArrayList<>();
    columns.forEach(column -> plots.add(plot(series, column, curves)));
    ImagePlus first = plots.get(0).getImagePlus();
    if (plots.size() == 1) {
      first.setPlot(plots.get(0));
      return Optional.of(first);
    }
    PlotVirtualStack stack = new PlotVirtualStack(first.getWidth(), first.getHeight());
    plots.forEach(stack::addPlot);
    return Optional.of(new ImagePlus("Immersed plots", stack));
  }

  private static Plot plot(Table series, String column, Map<String, List<Integer>> curves) {
    Plot plot = new Plot("Immersed plot of " + column, TIME, column);
    plot.setLineWidth(2);
    int count = 0;
    for (List<Integer> rows : curves.values()) {
      plot.setColor(new Color(COLOURS[count++ % COLOURS.length]));
      plot.add("line", cells(series, TIME, rows), cells(series, column, rows));
    }
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    if (count > 1 && count <= MOST_IN_LEGEND) {
      plot.addLegend(String.join("\n", curves.keySet()));
    }
    plot.setLimitsToFit(false);
    return plot;
  }

  private static double[] cells(Table series, String column, List<Integer> rows) {
    return rows.stream().mapToDouble(row -> series.number(column, row)).toArray();
  }
}
