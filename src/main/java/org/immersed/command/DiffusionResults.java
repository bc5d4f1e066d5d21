package org.immersed.command;

import java.util.Arrays;
import java.util.Map;
import org.immersed.diffusion.Diffusion;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.report.Statistics;
import org.immersed.grid.Field;
import org.immersed.grid.Monitor;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.output.Decimals;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Turns the frames of the command {@code diffusion} into its stack and tables. The summary, the
 * objects' table and the preview are of the last frame that is finished.
 */
public final class DiffusionResults implements Resumable {
  /** The table with a row for each time and object. */
  public static final String COURSES = "object_series";

  private final Report report;
  private final Frame frame;
  private final Diffusion diffusion;
  private Table summary;
  private Table objects;
  private Field shown;
  private double time;
  private double peak;

  DiffusionResults(Report report, Frame frame, Diffusion diffusion) {
    this.report = report;
    this.frame = frame;
    this.diffusion = diffusion;
  }

  void addFrame() {
    FieldSolution solution = diffusion.solution();
    Statistics statistics = new Statistics(solution, frame.geometry());
    Map<Integer, double[]> amounts = diffusion.amounts();
    Table rows = new Table(Table.OBJECTS).declare("label");
    double wallFlux = 0;
    for (int label : frame.pixels().objects()) {
      double flux = diffusion.hasWallFlux() ? solution.wallFlux(label).getReal() : Double.NaN;
      double[] amount = amounts.getOrDefault(label, new double[] {Double.NaN, Double.NaN});
      fill(rows.addRow().set("label", label), amount, statistics.inside(label), flux);
      report.row(report.table(COURSES)).setAll(rows, rows.rowCount() - 1);
      frame.describe(label, rows);
      wallFlux += flux;
    }
    double[] whole = new double[2];
    amounts.values().forEach(amount -> Arrays.setAll(whole, part -> whole[part] + amount[part]));
    fill(report.row(report.table(Table.SERIES)), whole, statistics.whole(), wallFlux);
    if (report.keepsStacks()) {
      Field field = frame.onPixels(solution.real());
      report.stack("concentration").add("concentration", field, frame.job());
      shown = field;
    }
    time = report.layout().time(report.finishedFrames());
    summary = new Table(Table.SUMMARY).addRow().set("time", time);
    fill(summary, whole, statistics.whole(), wallFlux);
    report.conclude(
        summary.set("steps", diffusion.steps()), solution.method(), diffusion.iterations());
    objects = rows;
    peak = Math.max(peak, Math.max(statistics.whole().max(), -statistics.whole().min()));
    report.finishFrame();
  }

  private static void fill(Table row, double[] amount, Statistics.Tally tally, double wallFlux) {
    row.set("total", amount[0]).set("mean", amount[0] / amount[1]);
    row.set("min", tally.min()).set("max", tally.max()).set("wall_flux", wallFlux);
  }

  @Override
  public void checkpoint(State state) {
    peak = state.number("peak", peak);
  }

  void warn(Monitor monitor) {
    if (peak == 0) {
      monitor.warn(
          "The concentration is 0 at all times, because nothing supplies any. Give initial, such as initial=x<20, a source, or a value at the walls or an edge.");
    }
  }

  Result toResult() {
    Result result = report.toResult().addTable(summary).addTable(objects);
    if (shown != null) {
      String title = "Concentration at " + Decimals.format(time, 4) + " s";
      result.addFile(
          Preview.FILE, new Preview(title, shown, frame.pixels(), report.layout().lengthUnit()));
    }
    return result;
  }
}
