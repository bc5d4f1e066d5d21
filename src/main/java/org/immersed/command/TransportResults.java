package org.immersed.command;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.immersed.elliptic.report.Resampling;
import org.immersed.elliptic.transport.Transport;
import org.immersed.elliptic.transport.TransportProblem;
import org.immersed.elliptic.transport.TransportSolution;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.Field;
import org.immersed.grid.Monitor;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** Solves each frame of the command {@code transport} along its axes, and reports the results. */
final class TransportResults {
  private static final String[] AXES = {"x", "y", "z"};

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
    Map<Integer, Double> fractions = fractions(frame);
    double objects = 0;
    double conducting = 0;
    Table table = report.table(Table.OBJECTS, "label", "fraction");
    for (int label : frame.pixels().objects()) {
      double fraction = fractions.getOrDefault(label, 0.0);
      frame.describe(label, report.row(table).set("label", label).set("fraction", fraction));
      objects += fraction;
      conducting += conducts.test(label) ? fraction : 0;
    }
    double porosity = conducting + (conducts.test(0) ? 1 - objects : 0);
    Transport transport = new Transport(problem, frame.job());
    for (int axis : axes) {
      TransportSolution solution = transport.along(axis);
      report.summarise(
          row ->
              fill(row, axis, porosity, transport.meanConductivity(), solution, frame.geometry()),
          method,
          solution.iterations());
      if (solution.connectedShare() == 0) {
        blocked.add(AXES[axis]);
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

  private Map<Integer, Double> fractions(Frame frame) {
    Map<Integer, Double> fractions = new HashMap<>();
    Geometry geometry = counted ? frame.pixels() : frame.geometry();
    int cells = geometry.grid().cellCount();
    if (!counted) {
      for (Measures object : Measures.of(geometry, frame.job())) {
        fractions.put(object.label(), object.volume() / (cells * geometry.grid().cellVolume()));
      }
      return fractions;
    }
    for (int cell = 0, start = 0; cell < cells; cell++) {
      if (cell + 1 == cells || geometry.label(cell + 1) != geometry.label(cell)) {
        fractions.merge(geometry.label(cell), cell + 1.0 - start, Double::sum);
        start = cell + 1;
      }
    }
    fractions.replaceAll((label, count) -> count / cells);
    return fractions;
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
    row.set("axis", AXES[axis])
        .set("porosity", porosity)
        .set("connected_porosity", porosity * solution.connectedShare());
    row.set("effective", effective)
        .set("tortuosity", effective > 0 ? porosity * formationFactor : formationFactor);
    row.set("formation_factor", formationFactor).set("flux_mismatch", solution.mismatch());
    for (int each = 0; each < geometry.grid().dimensions(); each++) {
      if (geometry.isPeriodic(each)) {
        row.set("effective_" + AXES[each], solution.effective(each));
      }
    }
  }

  private void addStacks(Frame frame, int axis, TransportSolution solution) {
    frame.job().progress("Gathering results", 1);
    String along = axes.length > 1 ? "_along_" + AXES[axis] : "";
    addField(frame, axis, along, solution.field());
    for (int each = 0; each < frame.pixels().grid().dimensions(); each++) {
      report
          .stack("flux")
          .add("flux_" + AXES[each] + along, frame.onPixels(solution.flux(each)), frame.job());
    }
  }

  private void addField(Frame frame, int axis, String along, Field field) {
    // The field drops by 1 round a periodic edge, so no interpolation may wrap.
    Field shown =
        Resampling.onto(frame.pixels(), field, frame.geometry().withPeriodic(), frame.job());
    report.stack("field").add("field" + along, shown, frame.job());
    report.preview("Field driven along " + AXES[axis], shown, frame.pixels());
  }
}
