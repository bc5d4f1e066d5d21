package org.immersed.command;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.immersed.elliptic.report.Resampling;
import org.immersed.elliptic.transport.Transport;
import org.immersed.elliptic.transport.TransportProblem;
import org.immersed.elliptic.transport.TransportSolution;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Monitor;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** Solves each frame of the command {@code transport} along its axes, and reports the results. */
final class TransportResults {
  private final Report report;
  private final int[] axes;
  private final boolean counted;
  private final String method;
  private final Set<String> blocked = new TreeSet<>();

  /** If {@code counted}, fractions are shares of the input's pixels, else of the smooth volumes. */
  TransportResults(Report report, int[] axes, boolean counted, String method) {
    this.report = report;
    this.axes = axes;
    this.counted = counted;
    this.method = method;
  }

  void add(Frame frame, TransportProblem problem, IntPredicate conducts) {
    double porosity = Porosity.report(report, frame, counted, conducts);
    Transport transport = new Transport(problem, frame.job());
    for (int axis : axes) {
      TransportSolution solution = transport.along(axis);
      report.summarise(
          row ->
              fill(row, axis, porosity, transport.meanConductivity(), solution, frame.geometry()),
          method,
          solution.iterations());
      if (solution.connectedShare() == 0) {
        blocked.add(Axes.name(axis));
      }
      if (report.keepsStacks()) {
        addStacks(frame, axis, solution);
      }
    }
  }

  void warn(Monitor monitor) {
    if (!blocked.isEmpty()) {
      monitor.warn(
          "There is no connected path along "
              + String.join(" or ", blocked)
              + (report.layout().frames() > 1 ? " in some frames" : "")
              + ", so effective is 0 and the tortuosity is infinite. If the other phase should conduct, set region=outside or objects=0.");
    }
  }

  private static void fill(
      Table row,
      int axis,
      double porosity,
      double conductivity,
      TransportSolution solution,
      Geometry geometry) {
    double effective = solution.effective(axis);
    double formationFactor = effective > 0 ? conductivity / effective : Double.POSITIVE_INFINITY;
    row.set("axis", Axes.name(axis))
        .set("porosity", porosity)
        .set("connected_porosity", porosity * solution.connectedShare());
    row.set("effective", effective)
        .set("tortuosity", effective > 0 ? porosity * formationFactor : formationFactor);
    row.set("formation_factor", formationFactor).set("flux_mismatch", solution.mismatch());
    for (int each = 0; each < geometry.grid().dimensions(); each++) {
      if (geometry.isPeriodic(each)) {
        row.set("effective_" + Axes.name(each), solution.effective(each));
      }
    }
  }

  private void addStacks(Frame frame, int axis, TransportSolution solution) {
    frame.job().progress("Gathering results", 1);
    String along = axes.length > 1 ? "_along_" + Axes.name(axis) : "";
    addField(frame, axis, along, solution.field());
    for (int each = 0; each < frame.pixels().grid().dimensions(); each++) {
      report
          .stack("flux")
          .add("flux_" + Axes.name(each) + along, frame.onPixels(solution.flux(each)), frame.job());
    }
  }

  private void addField(Frame frame, int axis, String along, Field field) {
    // The field drops by 1 round a periodic edge, so no interpolation may wrap.
    Field shown =
        Resampling.onto(frame.pixels(), field, frame.geometry().withPeriodic(), frame.job());
    report.stack("field").add("field" + along, shown, frame.job());
    report.preview("Field driven along " + Axes.name(axis), shown, frame.pixels());
  }
}
