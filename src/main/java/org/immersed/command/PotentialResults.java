package org.immersed.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.report.Statistics;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Monitor;
import org.immersed.grid.Side;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.immersed.potential.Potential;
import org.immersed.transform.Edge;

/** Evaluates each frame's integrals for the command {@code potential}, and reports them. */
final class PotentialResults {

  private final Report report;
  private final boolean scalar;
  private final boolean magnetic;
  private BiConsumer<String, Field> painter;

  /** Of the frame at hand: its objects, a field to read results into, and H so far. */
  private Frame frame;

  private Geometry cells;
  private Field scratch;
  private Field[] strength;

  PotentialResults(Report report, PotentialSources sources) {
    this.report = report;
    scalar = sources.hasScalar();
    magnetic = sources.isMagnetic();
    painter = (title, field) -> report.preview(title, field, frame.pixels());
  }

  /** Another takes the field for the preview, and its title, in place of the report. */
  void pictureWith(BiConsumer<String, Field> other) {
    painter = other;
  }

  /** The integrals are those of {@link PotentialSources#at}. */
  void add(Frame next, List<Supplier<Potential>> integrals) {
    frame = next;
    cells = frame.geometry();
    scratch = null;
    strength = new Field[magnetic ? cells.grid().dimensions() : 0];
    Arrays.setAll(strength, axis -> new Field(cells.grid()));
    Map<Integer, Table> rows = new TreeMap<>();
    Arrays.stream(frame.pixels().objects())
        .forEach(label -> rows.put(label, new Table("").addRow().set("label", label)));
    Table whole = new Table("").addRow().set("objects", rows.size());
    if (scalar) {
      addScalar(integrals.get(0).get(), rows, whole);
    }
    List<Supplier<Potential>> currents = integrals.subList(scalar ? 1 : 0, integrals.size());
    for (int n = 0; n < currents.size(); n++) {
      addCurrent(currents.get(n).get(), currents.size() == 1 ? 2 : n, rows);
    }
    if (magnetic) {
      addStrength(rows, whole);
    }
    Table objects = report.table(Table.OBJECTS, "label");
    rows.forEach((label, row) -> frame.describe(label, report.row(objects).setAll(row, 0)));
    report.summarise(row -> row.setAll(whole, 0), "jump", 0);
  }

  /** Says what is doubtful in a finished run. */
  static void warn(Result result, Grid grid, Map<Side, Edge> closed, Monitor monitor) {
    if (closed.isEmpty() && anyIn(result.tables().get(Table.OBJECTS), "on_border")) {
      monitor.warn(
          "The image's border cuts an object. Only the part within the image counts, and the cut carries no layer.");
    }
    if (anyIn(result.summary(), "charge")
        && closed.size() == 2 * grid.dimensions()
        && !closed.containsValue(Edge.FIXED)) {
      monitor.note(
          "No edge is open or grounded, so a uniform density makes up for the net charge, and the mean potential is 0.");
    }
  }

  private static boolean anyIn(Table table, String column) {
    return table.columns().contains(column)
        && IntStream.range(0, table.rowCount()).anyMatch(row -> table.number(column, row) != 0);
  }

  /** Made only now, when the solver's own work space is free again. */
  private Field scratch() {
    scratch = scratch == null ? Field.filled(cells.grid(), 0, frame.job()) : scratch;
    return scratch;
  }

  private void addScalar(Potential potential, Map<Integer, Table> rows, Table whole) {
    frame.job().progress("Gathering results", 1);
    Statistics statistics = statistics(potential.values(scratch()));
    double total = 0;
    for (Map.Entry<Integer, Table> row : rows.entrySet()) {
      total += potential.charge(row.getKey());
      fill(
          row.getValue().set("charge", potential.charge(row.getKey())),
          statistics.inside(row.getKey()));
    }
    fill(whole.set("charge", total), statistics.whole());
    keep("potential", "potential", scratch, magnetic ? "" : "Potential");
    for (int axis = 0; axis < cells.grid().dimensions(); axis++) {
      keep("gradient", "gradient_" + Axes.name(axis), potential.slope(axis, scratch), "");
      addToStrength(axis, -1);
    }
  }

  /** H gains the curl of this component of the vector potential. */
  private void addCurrent(Potential potential, int component, Map<Integer, Table> rows) {
    rows.forEach(
        (label, row) -> row.set("current_" + Axes.name(component), potential.charge(label)));
    keep("potential", "potential_" + Axes.name(component), potential.values(scratch()), "");
    for (int axis = 0; axis < cells.grid().dimensions(); axis++) {
      if (axis != component) {
        potential.slope(axis, scratch);
        addToStrength(3 - axis - component, (axis + 1) % 3 == component ? 1 : -1);
      }
    }
  }

  private void addToStrength(int axis, int sign) {
    for (int row = 0; magnetic && row < cells.grid().rowCount(); row++) {
      double[] sum = strength[axis].row(row);
      double[] part = scratch.row(row);
      Arrays.setAll(sum, i -> sum[i] + sign * part[i]);
    }
  }

  private void addStrength(Map<Integer, Table> rows, Table whole) {
    for (int row = 0; row < cells.grid().rowCount(); row++) {
      double[] size = scratch.row(row);
      Arrays.fill(size, 0);
      for (Field component : strength) {
        double[] part = component.row(row);
        Arrays.setAll(size, i -> Math.sqrt(size[i] * size[i] + part[i] * part[i]));
      }
    }
    whole.set("max_magnetic", statistics(scratch).whole().max());
    if (report.keepsStacks()) {
      painter.accept("Magnetic field strength", frame.onPixels(scratch));
    }
    for (int axis = 0; axis < strength.length; axis++) {
      String name = "magnetic_" + Axes.name(axis);
      Statistics statistics = statistics(strength[axis]);
      rows.forEach((label, row) -> row.set(name, statistics.inside(label).mean().getReal()));
      keep("magnetic", name, strength[axis], "");
    }
  }

  private Statistics statistics(Field field) {
    return new Statistics(
        new FieldSolution("", 0, field, null, Collections.emptyList(), Collections.emptyMap()),
        cells);
  }

  private static void fill(Table row, Statistics.Tally tally) {
    row.set("mean", tally.mean().getReal()).set("min", tally.min()).set("max", tally.max());
  }

  /** Adds a channel, and pictures it if it has a title. */
  private void keep(String stack, String channel, Field field, String title) {
    if (report.keepsStacks()) {
      Field shown = frame.onPixels(field);
      report.stack(stack).add(channel, shown, frame.job());
      if (!title.isEmpty()) {
        painter.accept(title, shown);
      }
    }
  }
}
