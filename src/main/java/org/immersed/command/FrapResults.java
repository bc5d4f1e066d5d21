package org.immersed.command;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.diffusion.frap.Estimate;
import org.immersed.diffusion.frap.Recovery;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Monitor;
import org.immersed.input.TimeLapse;
import org.immersed.output.Chart;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Turns a fitted recovery into the stacks, tables and plot of the command {@code frap}. */
final class FrapResults {
  /** An interval whose ends differ by more than this factor is called wide. */
  private static final double WIDE = 2;

  private final Report report;
  private final Frame frame;
  private final Recovery recovery;
  private final Table summary = new Table(Table.SUMMARY).addRow();

  FrapResults(Report report, Frame frame, Recovery recovery) {
    this.report = report;
    this.frame = frame;
    this.recovery = recovery;
  }

  Result toResult(TimeLapse film, double background, Monitor monitor) {
    set("diffusivity", recovery.diffusivity(), Double.POSITIVE_INFINITY);
    set("mobile_fraction", recovery.mobileFraction(), 1);
    int count = film.frameCount();
    summary.set("half_time", recovery.halfTime()).set("bleach_frame", recovery.firstAfter() + 1);
    summary.set("fading", 1 - recovery.fading(count - 1)).set("background", background);
    report.conclude(summary, "cut", recovery.iterations());
    Table objects = objects();
    if (!report.keepsStacks()) {
      return new Result().addTable(summary).addTable(objects);
    }
    double[][] curves = new double[3][count];
    for (int index = 0; index < count; index++) {
      frame.job().progress("Gathering results", (double) index / count);
      curves[0][index] = report.layout().time(index);
      curves[1][index] = recovery.measuredInSpot(index);
      curves[2][index] = recovery.fittedInSpot(index);
      report
          .row(report.table(Table.SERIES))
          .set("measured", curves[1][index])
          .set("fitted", curves[2][index])
          .set("fading", 1 - recovery.fading(index));
      addStacks(index, film.frame(index, frame.job()));
      report.finishFrame();
    }
    tell(objects, monitor);
    Chart chart =
        new Chart("Immersed recovery", "time (s)", "relative brightness of the bleached spot");
    chart.points("measured", curves[0], curves[1]).line("fitted", curves[0], curves[2]);
    return report.toResult().addTable(summary).addTable(objects).addChart("recovery", chart);
  }

  private void set(String column, Estimate estimate, double most) {
    DoubleUnaryOperator possible = value -> Math.max(0, Math.min(most, value));
    summary.set(column, possible.applyAsDouble(estimate.value()));
    summary.set(column + "_low", possible.applyAsDouble(estimate.low()));
    summary.set(column + "_high", possible.applyAsDouble(estimate.high()));
  }

  private void addStacks(int index, Field measured) {
    Field fitted = frame.onPixels(recovery.fitted(index));
    report.stack("fitted").add("fitted", fitted, frame.job());
    if (index == recovery.firstAfter()) {
      report.preview("Fitted movie", fitted, frame.pixels());
    }
    for (int row = 0; row < measured.grid().rowCount(); row++) {
      double[] values = measured.row(row);
      double[] model = fitted.row(row);
      Arrays.setAll(values, i -> values[i] - model[i]);
    }
    report.stack("residual").add("residual", measured, frame.job());
  }

  private Table objects() {
    Field spot = recovery.spot();
    Geometry geometry = frame.geometry();
    Map<Integer, Double> bleached =
        IntStream.range(0, geometry.grid().cellCount())
            .filter(cell -> geometry.label(cell) != 0)
            .boxed()
            .collect(Collectors.groupingBy(geometry::label, Collectors.averagingDouble(spot::get)));
    Table objects = new Table(Table.OBJECTS);
    for (int label : frame.pixels().objects()) {
      frame.describe(
          label,
          objects
              .addRow()
              .set("label", label)
              .set("bleached_share", bleached.getOrDefault(label, Double.NaN)));
    }
    return objects;
  }

  private void tell(Table objects, Monitor monitor) {
    monitor.note(
        recovery.framesBefore() == 0
            ? "No frame shows the compartment before the bleach, so it is taken to have been evenly bright."
            : "Frames 1 to "
                + recovery.framesBefore()
                + " are before the bleach, and frame "
                + (recovery.firstAfter() + 1)
                + " is the first after it.");
    if (IntStream.range(0, objects.rowCount())
        .anyMatch(
            row ->
                objects.number("on_border", row) > 0
                    && objects.number("bleached_share", row) > 0)) {
      monitor.warn(
          "The image's border cuts the compartment, and is taken as a wall. If molecules cross it during the movie, the fit is biased: record the whole compartment.");
    }
    double halfTime = summary.number("half_time", 0);
    double interval = report.layout().time(1);
    Estimate diffusivity = recovery.diffusivity();
    if (!(recovery.mobileFraction().low() > 0 && diffusivity.high() < WIDE * diffusivity.low())) {
      monitor.warn(
          "The movie hardly determines the diffusivity: "
              + (halfTime < interval
                  ? "the recovery is faster than the frames. Record faster, or bleach a larger spot."
                  : "it shows too little recovery above the noise. Record for longer, or bleach more deeply."));
    } else if (recovery.mobileFraction().low() > 1.02 || recovery.missesSystematically()) {
      monitor.warn(
          "One diffusivity and an immobile part do not explain this movie, so the intervals are too narrow. Look at the residual for binding, flow, movement or a wrong outline.");
    }
  }
}
