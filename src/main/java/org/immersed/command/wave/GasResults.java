package org.immersed.command.wave;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.command.Axes;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.grid.Field;
import org.immersed.grid.Monitor;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.output.Decimals;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.immersed.wave.gas.GasFlow;
import org.immersed.wave.gas.GasReadings;

/**
 * Turns the frames of the command {@code gas} into its stacks and tables. The summary, the objects'
 * table and the preview are of the last frame that is finished.
 */
final class GasResults implements Resumable {
  /** The table with a row for each time and object. */
  static final String COURSES = "object_series";

  /** Slower gas has only moved by rounding. */
  private static final double STILL = 1e-11;

  private final Report report;
  private final Frame frame;
  private final GasFlow flow;
  private final GasReadings readings;
  private final FluidUnits units;
  private Table summary;
  private Table objects;
  private Field shown;
  private double fastest;

  GasResults(Report report, Frame frame, GasFlow flow, FluidUnits units) {
    this.report = report;
    this.frame = frame;
    this.flow = flow;
    this.units = units;
    readings = new GasReadings(flow);
  }

  void addFrame() {
    Map<Integer, double[]> forces = readings.forces();
    Table rows = new Table(Table.OBJECTS).declare("label");
    double[] whole = new double[2];
    for (int label : frame.pixels().objects()) {
      double[] force = forces.getOrDefault(label, new double[2]);
      setForce(rows.addRow().set("label", label), force);
      report.row(report.table(COURSES)).setAll(rows, rows.rowCount() - 1);
      frame.describe(label, rows);
      Arrays.setAll(whole, axis -> whole[axis] + force[axis]);
    }
    Field pressure = readings.pressure();
    DoubleSummaryStatistics pressures = statistics(pressure);
    double mach = statistics(readings.mach()).getMax();
    Table numbers = new Table(Table.SUMMARY).addRow();
    numbers.set("time", report.layout().time(report.finishedFrames()));
    numbers.set("mass", readings.mass()).set("energy", readings.energy() * units.torqueToSi());
    numbers.set("max_mach", mach);
    numbers.set("min_pressure", pressures.getMin()).set("max_pressure", pressures.getMax());
    setForce(numbers, whole);
    report.row(report.table(Table.SERIES)).setAll(numbers, 0);
    if (report.keepsStacks()) {
      Field onPixels = frame.onPixels(pressure);
      report.stack("pressure").add("pressure", onPixels, frame.job());
      for (int axis = 0; axis < 2; axis++) {
        report
            .stack("velocity")
            .add(
                "velocity_" + Axes.name(axis),
                frame.onPixels(readings.velocity(axis)),
                frame.job());
      }
      report
          .stack("density")
          .add("density", frame.onPixels(readings.density(units.toSi(-2))), frame.job());
      shown = onPixels;
    }
    report.conclude(
        numbers.set("steps", flow.steps()), flow.isViscous() ? "navier_stokes" : "euler", 0);
    summary = numbers;
    objects = rows;
    fastest = Math.max(fastest, mach);
    report.finishFrame();
  }

  private void setForce(Table row, double[] force) {
    row.set("force_x", force[0] * units.forceToSi()).set("force_y", force[1] * units.forceToSi());
  }

  private static DoubleSummaryStatistics statistics(Field field) {
    return IntStream.range(0, field.grid().rowCount())
        .mapToObj(field::row)
        .flatMapToDouble(Arrays::stream)
        .filter(value -> !Double.isNaN(value))
        .summaryStatistics();
  }

  @Override
  public void checkpoint(State state) {
    fastest = state.number("fastest", fastest);
  }

  void warn(Monitor monitor) {
    if (fastest < STILL) {
      monitor.warn(
          "The gas stays at rest, because nothing moves it. Give a velocity, a pressure that varies in space, or one of those at an edge.");
    }
    if (flow.hasRippled()) {
      monitor.warn(
          "The pressure became steep enough to be a weak shock, and the fields ripple round such places. A sudden start or a sharp corner does that too.");
    }
  }

  Result toResult() {
    Result result = report.toResult().addTable(summary).addTable(objects);
    if (shown != null) {
      String title = "Pressure at " + Decimals.format(summary.number("time", 0), 4) + " s";
      result.addFile(
          Preview.FILE, new Preview(title, shown, frame.pixels(), report.layout().lengthUnit()));
    }
    return result;
  }
}
