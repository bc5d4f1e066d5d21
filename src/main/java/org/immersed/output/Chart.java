package org.immersed.output;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Named curves over one axis, for a plot window or a PNG file. */
public final class Chart {
  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  private static final int MOST_IN_LEGEND = 8;

  private final String title;
  private final String across;
  private final String up;
  private final List<String> names = new ArrayList<>();
  private final List<Consumer<Plot>> curves = new ArrayList<>();

  /** With the labels of the horizontal and the vertical axis. */
  public Chart(String title, String across, String up) {
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** A column of a series over time, with a curve for each label. */
  public static Chart byLabel(Table series, String title, String column, String up) {
    Map<String, List<Integer>> rowsByLabel = new LinkedHashMap<>();
    for (int row = 0; row < series.rowCount(); row++) {
      rowsByLabel.computeIfAbsent(series.text("label", row), key -> new ArrayList<>()).add(row);
    }
    Chart chart = new Chart(title, "time (s)", up);
    rowsByLabel.forEach(
        (label, rows) ->
            chart.line(
                "label " + label,
                rows.stream().mapToDouble(row -> series.number("time", row)).toArray(),
                rows.stream().mapToDouble(row -> series.number(column, row)).toArray()));
    return chart;
  }

  public Chart line(String name, double[] x, double[] y) {
    return add(name, "line", 2, x, y);
  }

  public Chart points(String name, double[] x, double[] y) {
    return add(name, "circle", 1, x, y);
  }

  /** One point, bold enough to be seen on a line or an axis. */
  public Chart mark(String name, double x, double y) {
    return add(name, "circle", 6, new double[] {x}, new double[] {y});
  }

  private Chart add(String name, String shape, int width, double[] x, double[] y) {
    Color colour = new Color(COLOURS[names.size() % COLOURS.length]);
    names.add(name);
    curves.add(
        plot -> {
          plot.setLineWidth(width);
          plot.setColor(colour);
          plot.add(shape, x, y);
        });
    return this;
  }

  public Plot toPlot() {
    Plot plot = new Plot(title, across, up);
    curves.forEach(curve -> curve.accept(plot));
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    if (names.size() > 1 && names.size() <= MOST_IN_LEGEND) {
      plot.addLegend(String.join("\n", names));
    }
    plot.setLimitsToFit(false);
    return plot;
  }

  /** Empty where Java finds no fonts, as on a bare server. */
  Optional<FileContent> png() {
    try {
      BufferedImage picture = toPlot().getProcessor().getBufferedImage();
      return Optional.of(out -> Preview.writePng(picture, out));
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return Optional.empty();
    }
  }
}
