package org.immersed.command.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.immersed.command.Axes;
import org.immersed.command.BoundaryTable;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.elliptic.WallSample;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Opening;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.flow.report.Snapshot;
import org.immersed.flow.report.WallStresses;
import org.immersed.geometry.Measures;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.output.Report;
import org.immersed.output.Table;

/** The numbers of a flow at one time, in users' units. */
final class FlowTables {
  static final List<String> HEADLINES =
      Arrays.asList(
          "inflow",
          "pressure_drop",
          "mean_speed",
          "max_speed",
          "mean_wall_shear",
          "force_x",
          "force_y",
          "force_z",
          "torque",
          "torque_x",
          "torque_y",
          "torque_z");

  private final Frame frame;
  private final Snapshot flow;
  private final WallStresses stresses;
  private final FlowProblem problem;
  private final int dimensions;
  private final double forceFactor;
  private final double torqueFactor;
  private final Map<Integer, WallStresses.Totals> walls;
  private final DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
  private final double reynolds;

  /** The density is the one that the Reynolds number is for. */
  FlowTables(
      Frame frame,
      Snapshot flow,
      WallStresses stresses,
      List<Measures> objects,
      Field speed,
      FluidUnits units,
      double density) {
    this.frame = frame;
    this.flow = flow;
    this.stresses = stresses;
    problem = flow.fields().problem();
    dimensions = problem.grid().dimensions();
    double depth = Double.isFinite(problem.depth()) ? problem.depth() * units.toSi(1) : 1;
    forceFactor = units.forceToSi() * depth;
    torqueFactor = units.torqueToSi() * depth;
    Map<Integer, double[]> centres = new HashMap<>();
    for (Measures object : objects) {
      centres.put(
          object.label(),
          new double[] {object.centroid(0), object.centroid(1), object.centroid(2)});
    }
    walls = new TreeMap<>(stresses.totals(centres));
    for (int row = 0; row < speed.grid().rowCount(); row++) {
      Arrays.stream(speed.row(row)).filter(Double::isFinite).forEach(speeds);
    }
    reynolds = density * speeds.getAverage() * length() / problem.viscosity();
  }

  /**
   * The hydraulic diameter; or the objects' mean diameter, if the fluid is outside and that is
   * less.
   */
  private double length() {
    Grid grid = problem.grid();
    double area = walls.values().stream().mapToDouble(WallStresses.Totals::area).sum();
    double length = IntStream.range(0, dimensions).mapToDouble(grid::length).min().orElse(0);
    if (area > 0) {
      double solid = (grid.cellCount() - speeds.getCount()) * grid.cellVolume();
      length = 4 * speeds.getCount() * grid.cellVolume() / area;
      length =
          problem.region() == Region.OUTSIDE
              ? Math.min(length, 2 * dimensions * solid / area)
              : length;
    }
    return Math.min(length, 2 * problem.depth());
  }

  double reynolds() {
    return reynolds;
  }

  /** The numbers of the whole flow. */
  void fillWhole(Table row) {
    OpeningFlows openings = flow.openings();
    row.set("inflow", problem.thickness() * openings.totalIn());
    row.set("outflow", problem.thickness() * openings.totalOut());
    row.set("pressure_drop", openings.pressureDrop());
    row.set("mean_speed", speeds.getAverage()).set("max_speed", Math.max(0, speeds.getMax()));
    double area = 0;
    double shear = 0;
    double greatest = 0;
    for (WallStresses.Totals wall : walls.values()) {
      area += wall.area();
      shear += wall.area() * wall.meanShear();
      greatest = Math.max(greatest, wall.greatestShear());
    }
    row.set("mean_wall_shear", shear / area)
        .set("max_wall_shear", area > 0 ? greatest : Double.NaN);
    for (int axis = 0; axis < dimensions; axis++) {
      double force = 0;
      for (int label : problem.geometry().objects()) {
        force += flow.force(label, axis);
      }
      row.set("force_" + Axes.name(axis), forceFactor * force);
    }
    row.set("reynolds", reynolds);
  }

  /** The numbers of one object's wall. */
  void fillObject(Table row, int label) {
    WallStresses.Totals wall = walls.getOrDefault(label, new WallStresses.Totals());
    row.set("label", label);
    for (int axis = 0; axis < dimensions; axis++) {
      row.set("force_" + Axes.name(axis), forceFactor * flow.force(label, axis));
    }
    for (int axis = dimensions == 2 ? 2 : 0; axis < 3; axis++) {
      row.set(
          dimensions == 2 ? "torque" : "torque_" + Axes.name(axis),
          torqueFactor * wall.torque(axis));
    }
    row.set("mean_wall_shear", wall.meanShear()).set("max_wall_shear", wall.greatestShear());
    row.set("mean_wall_pressure", wall.meanPressure());
  }

  void addOpenings(Report report) {
    Table table = report.table(FlowResults.OPENINGS, "opening");
    for (Opening opening : problem.openings().all()) {
      Table row =
          report.row(table).set("opening", opening.number()).set("edge", opening.side().key());
      for (int axis = 0; axis < dimensions; axis++) {
        row.set(Axes.name(axis), opening.centre(axis));
      }
      row.set(dimensions == 2 ? "width" : "area", flow.openings().area(opening.number()));
      row.set("inflow", problem.thickness() * flow.openings().inflow(opening.number()));
      row.set("pressure", flow.openings().meanPressure(opening.number()));
    }
  }

  void addBoundary(Table table, UnaryOperator<Table> newRow) {
    List<WallSample> places = new ArrayList<>();
    for (int patch = 0; patch < stresses.count(); patch++) {
      double[] point = new double[3];
      stresses.position(patch, point);
      places.add(
          new WallSample(
              stresses.label(patch),
              stresses.other(patch),
              point,
              stresses.area(patch),
              Complex.ZERO,
              Complex.ZERO));
    }
    String[] parts =
        IntStream.range(0, dimensions)
            .mapToObj(axis -> "wall_shear_" + Axes.name(axis))
            .toArray(String[]::new);
    BoundaryTable.declare(table, frame, "pressure", "wall_shear");
    BoundaryTable.fill(
        table.declare(parts),
        newRow,
        frame,
        places,
        (row, patch) -> {
          row.set("pressure", stresses.pressure(patch)).set("wall_shear", stresses.shear(patch));
          for (int axis = 0; axis < dimensions; axis++) {
            row.set(parts[axis], stresses.shear(patch, axis));
          }
        });
  }
}
