package org.immersed.command.rod;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.command.Axes;
import org.immersed.command.FluidUnits;
import org.immersed.flow.adaptive.AdaptiveGrid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.input.Tracing;
import org.immersed.output.Chart;
import org.immersed.output.Decimals;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.RodPicture;
import org.immersed.output.Table;
import org.immersed.rod.CentreLine;
import org.immersed.rod.Filament;
import org.immersed.rod.Pose;
import org.immersed.rod.RodBox;
import org.immersed.rod.RodFields;
import org.immersed.rod.RodFlow;

/** Turns the frames of the command {@code rod} into its stacks, tables and plots. */
final class RodResults implements Resumable {
  static final String LINES = "centre_line";
  static final int CHANNELS = 5;

  private static final String[] TOTALS = {"length", "writhe", "total_twist", "energy"};
  private static final double LARGE_STRETCH = 0.1;

  private final Report report;
  private final RodFlow flow;
  private final RodBox box;
  private final FluidUnits units;
  private final Job job;
  private final int[] labels;
  private final Map<Integer, String> names;

  /** By rod, twist plus writhe in the frame before. */
  private final double[] links;

  private boolean passedThrough;
  private double stretch;
  private Table summary;
  private Table objects;
  private RodPicture picture;

  RodResults(Report report, RodFlow flow, RodBox box, Tracing tracing, FluidUnits units, Job job) {
    this.report = report;
    this.flow = flow;
    this.box = box;
    this.units = units;
    this.job = job;
    labels = tracing.traces().keySet().stream().mapToInt(Integer::intValue).toArray();
    names = tracing.names();
    links = new double[labels.length];
  }

  void addFrame() {
    List<Filament> filaments = flow.filaments();
    Table rows = new Table(Table.OBJECTS);
    for (int rod = 0; rod < labels.length; rod++) {
      Filament filament = filaments.get(rod);
      CentreLine line = filament.pose().line();
      measure(rows.addRow().set("label", labels[rod]), filament, line);
      report.row(report.table(Table.SERIES)).setAll(rows, rod);
      rows.set("closed", line.isClosed() ? 1 : 0).set("nodes", line.size());
      if (names.containsKey(labels[rod])) {
        rows.set("name", names.get(labels[rod]));
      }
      addNodes(labels[rod], filament);
      double link = rows.number("writhe", rod) + filament.ownTwist();
      passedThrough |=
          line.isClosed() && report.finishedFrames() > 0 && Math.abs(link - links[rod]) > 1.5;
      links[rod] = link;
      stretch = Math.max(stretch, filament.largestStretch());
    }
    double time = report.layout().time(report.finishedFrames());
    if (report.keepsStacks()) {
      addStacks();
      List<Pose> poses = filaments.stream().map(Filament::pose).collect(Collectors.toList());
      String title = "Rods at " + Decimals.format(time, 4) + " s";
      picture = new RodPicture(title, poses, box.width(), report.layout().lengthUnit());
    }
    summarise(rows, time);
    objects = rows;
    report.finishFrame();
  }

  private void measure(Table row, Filament filament, CentreLine line) {
    double joules = units.toSi(3);
    row.set("length", line.length()).set("writhe", line.writhe());
    row.set("total_twist", filament.totalTwist()).set("energy", joules * filament.energy());
    row.set("bending_energy", joules * filament.bendingEnergy());
    row.set("twisting_energy", joules * filament.twistingEnergy());
    row.set("turns", filament.turns());
    for (int axis = 0; axis < 3; axis++) {
      row.set("thrust_" + Axes.name(axis), units.toSi(2) * filament.thrust(axis));
    }
  }

  private void addNodes(int label, Filament filament) {
    Pose pose = filament.pose();
    Table table = report.table(LINES);
    for (int node = 0; node < pose.size(); node++) {
      report.row(table).set("label", label).set("s", filament.arcLength(node));
      for (int axis = 0; axis < 3; axis++) {
        table.set(Axes.name(axis), pose.position(node, axis));
      }
      for (int number = 0; number < 3; number++) {
        double[] director = pose.director(node, number);
        for (int axis = 0; axis < 3; axis++) {
          table.set("d" + (number + 1) + "_" + Axes.name(axis), director[axis]);
        }
      }
      table.set("tension", units.toSi(2) * filament.tension(node));
      table.set("twist", filament.excessTwist(node));
    }
  }

  private void addStacks() {
    RodFields fields = new RodFields(flow, report.layout().grid(), job);
    report.stack("rod").add("label", fields.labels(labels, box.width()), job);
    for (int axis = 0; axis < 3; axis++) {
      report.stack("velocity").add("velocity_" + Axes.name(axis), fields.velocity(axis), job);
    }
    report.stack("pressure").add("pressure", fields.pressure(), job);
  }

  private void summarise(Table rows, double time) {
    Table row = new Table(Table.SUMMARY).addRow().set("time", time).set("rods", labels.length);
    for (String column : TOTALS) {
      row.set(
          column, IntStream.range(0, labels.length).mapToDouble(r -> rows.number(column, r)).sum());
    }
    AdaptiveGrid grid = box.levels() > 1 ? (AdaptiveGrid) flow.space() : null;
    row.set("width", box.width()).set("spacing", box.spacing()).set("levels", box.levels());
    row.set("cells", grid == null ? flow.velocity().grid().cellCount() : grid.cellCount());
    report.conclude(
        row.set("steps", flow.steps()),
        flow.isOverdamped() ? "backward" : "trapezoid",
        grid == null ? 0 : grid.iterations());
    summary = row;
  }

  @Override
  public void checkpoint(State state) {
    state.array("links", links);
    passedThrough = state.flag("passed", passedThrough);
    stretch = state.number("stretch", stretch);
  }

  void warn(Monitor monitor) {
    if (passedThrough) {
      monitor.warn(
          "A ring passed through itself, which changed its twist plus writhe by two turns. Only the"
              + " fluid keeps strands apart: raise width or refine.");
    }
    if (stretch > LARGE_STRETCH) {
      monitor.warn(
          "A rod's length changed locally by "
              + Math.round(100 * stretch)
              + " %. If it should not, raise stretch.");
    }
  }

  Result toResult() {
    Result result = report.toResult().addTable(summary).addTable(objects);
    Table series = result.tables().get(Table.SERIES);
    Chart turns = new Chart("Twist and writhe", "time (s)", "turns");
    Chart energy = new Chart("Energy", "time (s)", units.isCalibrated() ? "energy (J)" : "energy");
    for (int rod = 0; rod < labels.length; rod++) {
      String of = labels.length == 1 ? "" : " of " + labels[rod];
      double[] times = course(series, "time", rod);
      double[] twist = course(series, "total_twist", rod);
      double[] writhe = course(series, "writhe", rod);
      double[] sum = new double[times.length];
      Arrays.setAll(sum, frame -> twist[frame] + writhe[frame]);
      turns.line("twist" + of, times, twist).line("writhe" + of, times, writhe);
      turns.line("sum" + of, times, sum);
      energy.line("total" + of, times, course(series, "energy", rod));
      energy.line("bending" + of, times, course(series, "bending_energy", rod));
      energy.line("twisting" + of, times, course(series, "twisting_energy", rod));
    }
    result.addChart("twist", turns).addChart("energy", energy);
    return picture == null ? result : result.addFile(Preview.FILE, picture);
  }

  private double[] course(Table series, String column, int rod) {
    return IntStream.range(0, series.rowCount() / labels.length)
        .mapToDouble(frame -> series.number(column, frame * labels.length + rod))
        .toArray();
  }
}
