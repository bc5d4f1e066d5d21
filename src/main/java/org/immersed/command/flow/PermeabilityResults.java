package org.immersed.command.flow;

import java.util.Set;
import java.util.TreeSet;
import org.immersed.command.Axes;
import org.immersed.command.FluidStacks;
import org.immersed.command.Frame;
import org.immersed.command.Porosity;
import org.immersed.elliptic.report.Resampling;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.Narrowness;
import org.immersed.flow.solve.Permeability;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.LengthUnit;
import org.immersed.output.Report;
import org.immersed.output.Table;

/**
 * Solves each frame of the command {@code permeability} along its axes, and reports the results.
 */
final class PermeabilityResults {
  private static final double SQUARE_METRES_PER_DARCY = 9.869233e-13;

  private final Report report;
  private final int[] axes;
  private final boolean counted;
  private final LengthUnit unit;
  private final double tolerance;
  private final Set<String> blocked = new TreeSet<>();
  private double narrowest = Double.POSITIVE_INFINITY;

  /** If {@code counted}, the porosity is a share of the input's pixels. */
  PermeabilityResults(
      Report report, int[] axes, boolean counted, LengthUnit unit, double tolerance) {
    this.report = report;
    this.axes = axes;
    this.counted = counted;
    this.unit = unit;
    this.tolerance = tolerance;
  }

  void add(Frame frame, FlowProblem sample) {
    double porosity = Porosity.report(report, frame, counted, sample.region()::contains);
    for (int axis : axes) {
      Permeability flow =
          frame.has(sample.region())
              ? new Permeability(sample, axis, tolerance, frame.job())
              : null;
      report.summarise(
          row -> fill(row, axis, porosity, flow, sample.geometry()),
          FlowResults.SHARP,
          flow == null ? 0 : flow.iterations());
      if (flow == null || flow.connectedShare() == 0) {
        blocked.add(Axes.name(axis));
      }
      narrowest = flow == null ? narrowest : Math.min(narrowest, flow.width(frame.job()));
      if (report.keepsStacks()) {
        addStacks(frame, axis, flow == null ? CellFields.none(sample) : flow.fields(frame.job()));
      }
    }
  }

  /** The flow is null if there is no fluid. */
  private void fill(Table row, int axis, double porosity, Permeability flow, Geometry geometry) {
    double permeability = flow == null ? 0 : flow.along(axis);
    row.set("axis", Axes.name(axis)).set("porosity", porosity);
    row.set("connected_porosity", flow == null ? 0 : porosity * flow.connectedShare());
    row.set("permeability", permeability);
    if (unit.isCalibrated()) {
      row.set(
          "permeability_darcy",
          permeability * unit.metres() * unit.metres() / SQUARE_METRES_PER_DARCY);
    }
    row.set("flux_mismatch", flow == null ? 0 : flow.mismatch());
    for (int each = 0; each < geometry.grid().dimensions(); each++) {
      // Between walls, the flow across the axis says nothing of the tensor.
      boolean known = each == axis || geometry.isPeriodic(each);
      row.set(
          "permeability_" + Axes.name(each),
          !known ? Double.NaN : flow == null ? 0 : flow.along(each));
    }
  }

  private void addStacks(Frame frame, int axis, CellFields fields) {
    Job job = frame.job();
    job.progress("Gathering results", 1);
    String along = axes.length > 1 ? "_along_" + Axes.name(axis) : "";
    for (int each = 0; each < frame.pixels().grid().dimensions(); each++) {
      report
          .stack("velocity")
          .add("velocity_" + Axes.name(each) + along, frame.onPixels(fields.velocity(each)), job);
    }
    // The pressure drops round a periodic edge, so no interpolation may wrap.
    Field pressure =
        Resampling.onto(frame.pixels(), fields.pressure(), frame.geometry().withPeriodic(), job);
    report.stack("pressure").add("pressure" + along, pressure, job);
    report.preview(
        "Speed, driven along " + Axes.name(axis),
        FluidStacks.unsigned(frame.onPixels(fields.speed(job))),
        frame.pixels());
  }

  void warn(Monitor monitor) {
    Narrowness.warn(narrowest, monitor);
    if (!blocked.isEmpty()) {
      monitor.warn(
          "There is no connected path along "
              + String.join(" or ", blocked)
              + (report.layout().frames() > 1 ? " in some frames" : "")
              + ", so the permeability is 0. If the other phase is the pores, set region=outside or objects=0.");
    }
  }
}
