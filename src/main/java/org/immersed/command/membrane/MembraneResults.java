package org.immersed.command.membrane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.immersed.command.Axes;
import org.immersed.command.FluidStacks;
import org.immersed.command.FluidUnits;
import org.immersed.elliptic.report.Resampling;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.CellFields;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Painter;
import org.immersed.membrane.structure.Structure;
import org.immersed.membrane.structure.Survey;
import org.immersed.output.BodyRois;
import org.immersed.output.Chart;
import org.immersed.output.Decimals;
import org.immersed.output.MeshFiles;
import org.immersed.output.OutlineRois;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Turns the frames of the command {@code membrane} into its stacks, ROIs, tables and plots. The
 * summary, the objects' table and the preview are of the last frame that is finished.
 */
final class MembraneResults {
  static final List<String> FILES =
      Arrays.asList(
          "labels.tif",
          "velocity.tif",
          "pressure.tif",
          "vorticity.tif",
          "shape.png",
          "energy.png",
          "surfaces_t0001.ply");

  private static final String[] EXTENTS = {"width", "height", "depth"};

  private final Report report;
  private final MembraneScheme scheme;
  private final FlowProblem flow;
  private final Geometry obstacles;
  private final FluidUnits units;
  private final ObjIntConsumer<Table> describe;
  private final Grid pixels;
  private final int dimensions;
  private final String volume;
  private final String area;
  private final Map<Integer, Double> firstVolumes = new HashMap<>();
  private Table summary;
  private Table objects;
  private Field speed;
  private int[] labels;
  private double time;

  /** Empty unless all bodies are curves. Films between them are too thin for the labels. */
  private List<double[]> paths = Collections.emptyList();

  /**
   * Made at time 0.
   *
   * @param obstacles on the input's pixels
   * @param describe ends a label's row with what every command says of it
   */
  MembraneResults(
      Report report,
      MembraneScheme scheme,
      FlowProblem flow,
      Geometry obstacles,
      FluidUnits units,
      ObjIntConsumer<Table> describe) {
    this.report = report;
    this.scheme = scheme;
    this.flow = flow;
    this.obstacles = obstacles;
    this.units = units;
    this.describe = describe;
    pixels = report.layout().grid();
    dimensions = pixels.dimensions();
    volume = dimensions == 2 ? "area" : "volume";
    area = dimensions == 2 ? "perimeter" : "surface_area";
    new Survey(scheme.structure(), dimensions)
        .labels()
        .forEach((label, figures) -> firstVolumes.put(label, figures.volume()));
  }

  void addFrame(Job job) {
    double now = report.layout().time(report.finishedFrames());
    Field[] velocity = new Field[dimensions];
    Arrays.setAll(velocity, scheme::velocity);
    CellFields fields = new CellFields(flow, now, velocity, scheme.pressure());
    Field fast = fields.speed(job);
    Survey survey = new Survey(scheme.structure(), dimensions);
    Table rows = addObjects(survey);
    if (report.keepsStacks()) {
      addBoundary(survey);
      addStacks(fields, job);
      speed = onPixels(fast, job);
    }
    time = now;
    objects = rows;
    summarise(survey, fast);
    report.finishFrame();
  }

  private Table addObjects(Survey survey) {
    Table rows = new Table(Table.OBJECTS);
    survey
        .labels()
        .forEach(
            (label, figures) -> {
              rows.addRow().set("label", label).set(volume, figures.volume());
              rows.set(figures.isFibre() ? "length" : area, figures.area());
              for (int axis = 0; axis < dimensions; axis++) {
                rows.set(EXTENTS[axis], figures.extent(axis));
              }
              for (int axis = 0; axis < dimensions; axis++) {
                rows.set("centre_" + Axes.name(axis), figures.centre(axis));
              }
              rows.set("deformation", survey.deformation(label));
              rows.set("tension", figures.meanTension() * units.toSi(1));
              rows.set("energy", figures.energy() * units.torqueToSi());
              report
                  .row(report.table(Table.SERIES))
                  .setAll(rows, rows.rowCount() - 1)
                  .set("steps", scheme.steps());
              describe.accept(rows, label);
            });
    return rows;
  }

  private void addBoundary(Survey survey) {
    Structure structure = scheme.structure();
    Table table = report.table(Table.BOUNDARY).expect(structure.markerCount());
    double[] points = structure.positions();
    double[] link = new double[3];
    for (int body = 0; body < structure.bodyCount(); body++) {
      double arc = 0;
      for (int marker = structure.first(body); marker < structure.first(body + 1); marker++) {
        report.row(table).set("label", structure.label(body));
        for (int axis = 0; axis < dimensions; axis++) {
          table.set(Axes.name(axis), points[3 * marker + axis]);
        }
        if (structure.form(body).isCurve()) {
          int before = Math.max(structure.first(body), marker - 1);
          arc += before == marker ? 0 : structure.periods().link(points, before, marker, link);
          table.set("arc_length", arc);
        }
        table.set("tension", survey.tension(marker) * units.toSi(1));
        for (int axis = 0; axis < dimensions; axis++) {
          table.set("force_" + Axes.name(axis), survey.traction(marker, axis));
        }
      }
    }
  }

  private Field onPixels(Field field, Job job) {
    return Resampling.onto(obstacles, field, flow.geometry(), job);
  }

  private void addStacks(CellFields fields, Job job) {
    Structure structure = scheme.structure();
    int[] painted = IntStream.range(0, pixels.cellCount()).map(obstacles::label).toArray();
    Painter.paint(structure, pixels, painted);
    Field movie = new Field(pixels);
    IntStream.range(0, painted.length).forEach(cell -> movie.set(cell, painted[cell]));
    report.stack("labels").add("label", movie, job);
    FluidStacks.add(report, dimensions, fields, field -> onPixels(field, job), job);
    List<Body> bodies = new ArrayList<>();
    IntStream.range(0, structure.bodyCount()).forEach(body -> bodies.add(structure.body(body)));
    if (dimensions == 2) {
      BodyRois rois = new BodyRois(pixels, structure.periods());
      report.addOutlines(rois.lines(bodies), 0);
      report.addRois(rois.named(bodies));
      if (bodies.stream().allMatch(body -> body.form().isCurve())) {
        paths = rois.paths(bodies);
      }
    } else {
      List<Mesh> meshes = new ArrayList<>();
      bodies.forEach(body -> meshes.add(body.mesh()));
      report.addFile("surfaces", "ply", MeshFiles.ply(meshes, report.layout().lengthUnit()));
      int[] slice = {0};
      new OutlineRois(pixels)
          .linesBySlice(geometry(painted, job), job)
          .forEach(lines -> report.addOutlines(lines, slice[0]++));
    }
    labels = painted;
  }

  private Geometry geometry(int[] painted, Job job) {
    return Geometries.fromLabels(pixels, painted, new boolean[3], job);
  }

  private void summarise(Survey survey, Field speeds) {
    double[] sums = new double[5];
    survey
        .labels()
        .forEach(
            (label, figures) -> {
              double change = figures.volume() / firstVolumes.get(label) - 1;
              sums[0] += Double.isNaN(figures.volume()) ? 0 : figures.volume();
              sums[1] += figures.isFibre() ? 0 : figures.area();
              sums[2] += figures.energy();
              sums[4] = Math.max(sums[4], survey.deformation(label));
              sums[3] = Math.abs(change) > Math.abs(sums[3]) ? change : sums[3];
            });
    double squares = 0;
    double fastest = 0;
    for (int row = 0; row < speeds.grid().rowCount(); row++) {
      for (double value : speeds.row(row)) {
        squares += Double.isNaN(value) ? 0 : value * value;
        fastest = value > fastest ? value : fastest;
      }
    }
    double kinetic = flow.density() * squares * speeds.grid().cellVolume() / 2;
    summary = new Table(Table.SUMMARY).addRow().set("time", time);
    summary.set(volume, sums[0]).set(area, sums[1]).set("energy", sums[2] * units.torqueToSi());
    summary.set("deformation", sums[4]);
    summary.set("kinetic_energy", kinetic * units.torqueToSi()).set("max_speed", fastest);
    summary.set(volume + "_change", sums[3]).set(volume + "_restored", scheme.restoredVolume());
    report.conclude(summary.set("steps", scheme.steps()), scheme.method(), scheme.iterations());
  }

  Result toResult() {
    Result result = report.toResult().addTable(summary).addTable(objects);
    if (speed != null) {
      Table series = result.tables().get(Table.SERIES);
      result.addChart("shape", Chart.byLabel(series, "Shape", "deformation", "deformation"));
      result.addChart("energy", Chart.byLabel(series, "Elastic energy", "energy", "energy"));
      String title = "Speed at " + Decimals.format(time, 4) + " s";
      Geometry outlines = paths.isEmpty() ? geometry(labels, Job.SERIAL) : obstacles;
      result.addFile(
          Preview.FILE,
          new Preview(title, speed, outlines, report.layout().lengthUnit()).withPaths(paths));
    }
    return result;
  }
}
