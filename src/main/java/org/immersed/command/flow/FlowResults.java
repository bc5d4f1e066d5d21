package org.immersed.command.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.immersed.command.DiffusionResults;
import org.immersed.command.FluidStacks;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.FlowLines;
import org.immersed.flow.report.FlowRun;
import org.immersed.flow.report.Narrowness;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.flow.report.Snapshot;
import org.immersed.flow.report.WallStresses;
import org.immersed.flow.solve.SteadyFlow;
import org.immersed.geometry.Measures;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.output.Decimals;
import org.immersed.output.OutlineRois;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Turns the frames of the command {@code flow} into its stacks and tables. In time, the summary,
 * the objects' and the boundary's tables and the preview are of the last frame that is finished.
 */
final class FlowResults {
  static final String SHARP = "sharp";
  static final String OPENINGS = "openings";

  private static final String MEAN = "_time_mean";
  private static final List<String> AVERAGED = Arrays.asList("velocity", "pressure", "wall_shear");

  /** In a longer movie only some frames get lines, since ImageJ stalls on a huge overlay. */
  private static final int MOST_DRAWN = 120;

  private final Report report;
  private final FluidUnits units;
  private final double density;
  private final String draw;
  private double greatestReynolds;
  private double narrowest = Double.POSITIVE_INFINITY;

  /** What depends on the walls alone, and the frame that it is for. */
  private Frame measured;

  private CutMesh patches;
  private List<Measures> objects;

  /** Of the frame in work. */
  private Field speed;

  private List<double[]> lines = Collections.emptyList();

  /** Of the last finished frame in time. */
  private Supplier<Result> latest;

  FlowResults(Report report, FluidUnits units, double density, String draw) {
    this.report = report;
    this.units = units;
    this.density = density;
    this.draw = draw;
  }

  static List<String> files() {
    List<String> files =
        new ArrayList<>(
            Arrays.asList("vorticity.tif", OPENINGS + ".csv", DiffusionResults.COURSES + ".csv"));
    AVERAGED.forEach(name -> files.addAll(Arrays.asList(name + ".tif", name + MEAN + ".tif")));
    return files;
  }

  /** Of steady flows. {@code assumed} says that inertia was left out unasked. */
  void warn(boolean assumed, Monitor monitor) {
    Narrowness.warn(narrowest, monitor);
    if (assumed && greatestReynolds > 1) {
      monitor.warn(
          "This is Stokes flow, but water would have a Reynolds number of "
              + Decimals.format(greatestReynolds, 2)
              + " here. Set density=1000 to include inertia.");
    }
  }

  void addSteady(Frame frame, SteadyFlow flow) {
    narrowest = Math.min(narrowest, Narrowness.width(flow.state(), frame.job()));
    addSteady(frame, Snapshot.of(flow.state(), frame.job()), SHARP, flow.iterations());
  }

  void addSteady(Frame frame, Snapshot flow, String method, int iterations) {
    frame.job().progress("Gathering results", 1);
    FlowTables tables = add(frame, flow);
    report.summarise(tables::fillWhole, method, iterations);
    Table table = report.table(Table.OBJECTS, "label");
    for (int label : frame.pixels().objects()) {
      tables.fillObject(report.row(table), label);
      frame.describe(label, table);
    }
    if (report.keepsStacks()) {
      tables.addBoundary(report.table(Table.BOUNDARY), report::row);
      report.preview("Speed", FluidStacks.unsigned(frame.onPixels(speed)), frame.pixels(), lines);
    }
  }

  /** For a frame that has no fluid. */
  void addDry(Frame frame, FlowProblem problem) {
    addSteady(
        frame,
        new Snapshot(CellFields.none(problem), (label, axis) -> 0, new OpeningFlows(problem)),
        SHARP,
        0);
  }

  void addMoment(Frame frame, Snapshot flow, String method, FlowRun run) {
    FlowTables tables = add(frame, flow);
    tables.fillWhole(report.row(report.table(Table.SERIES)));
    Table rows = new Table(Table.OBJECTS).declare("label");
    for (int label : frame.pixels().objects()) {
      tables.fillObject(report.row(report.table(DiffusionResults.COURSES)), label);
      tables.fillObject(rows.addRow(), label);
      frame.describe(label, rows);
    }
    double time = report.layout().time(report.finishedFrames());
    Table summary = new Table(Table.SUMMARY).addRow().set("time", time);
    tables.fillWhole(summary);
    report.conclude(summary.set("steps", run.steps()), method, run.iterations());
    Preview preview =
        report.keepsStacks()
            ? new Preview(
                    "Speed at " + Decimals.format(time, 4) + " s",
                    FluidStacks.unsigned(frame.onPixels(speed)),
                    frame.pixels(),
                    report.layout().lengthUnit())
                .withPaths(lines)
            : null;
    report.finishFrame();
    latest =
        () -> {
          Result result = report.toResult().addTable(summary).addTable(rows);
          if (preview != null) {
            Table boundary = new Table(Table.BOUNDARY, Report.BOUNDARY_DIGITS);
            tables.addBoundary(boundary, Table::addRow);
            result.addTable(boundary).addFile(Preview.FILE, preview);
          }
          return result;
        };
  }

  /** Of a flow in time, with its averages over the frames from a time on. */
  Result toResult(double averageFrom) {
    Result result = latest.get();
    int from = 0;
    while (from < report.finishedFrames() - 1
        && report.layout().time(from) < averageFrom * (1 - 1e-9)) {
      from++;
    }
    TimeMeans.insert(
        result.summary(), result.tables().get(Table.SERIES), from, FlowTables.HEADLINES, MEAN);
    Table courses = result.tables().get(DiffusionResults.COURSES);
    if (courses != null) {
      TimeMeans.insert(
          result.tables().get(Table.OBJECTS), courses, from, FlowTables.HEADLINES, MEAN);
    }
    for (String name : report.keepsStacks() ? AVERAGED : Collections.<String>emptyList()) {
      result.addImage(name + MEAN, report.timeMean(name, from, name + MEAN));
    }
    return result;
  }

  private FlowTables add(Frame frame, Snapshot flow) {
    Job job = frame.job().quiet();
    CellFields fields = flow.fields();
    if (frame != measured) {
      patches = WallStresses.meshOf(fields.problem(), job);
      objects = Measures.of(frame.geometry(), job);
      measured = frame;
    }
    WallStresses stresses = new WallStresses(fields, patches, job);
    speed = fields.speed(job);
    FlowTables tables = new FlowTables(frame, flow, stresses, objects, speed, units, density);
    greatestReynolds = Math.max(greatestReynolds, tables.reynolds());
    tables.addOpenings(report);
    if (report.keepsStacks()) {
      addLines(
          FluidStacks.add(
              report, frame.pixels().grid().dimensions(), fields, frame::onPixels, job));
      report.stack("wall_shear").add("wall_shear", stresses.shearField(frame.pixels(), job), job);
    }
    return tables;
  }

  private void addLines(Field[] velocity) {
    Grid grid = velocity[0].grid();
    int frames = report.layout().frames();
    lines = Collections.emptyList();
    if (!draw.equals("none")
        && (frames - 1 - report.finishedFrames()) % (1 + frames / MOST_DRAWN) == 0) {
      FlowLines drawing = new FlowLines(velocity, grid.size(2) / 2);
      lines = draw.equals("arrows") ? drawing.arrows() : drawing.streamlines();
      report.addOutlines(new OutlineRois(grid).paths(lines), grid.size(2) / 2);
    }
  }
}
