package org.immersed.command.bubble;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.bubble.BubbleProblem;
import org.immersed.bubble.Bubbles;
import org.immersed.command.Axes;
import org.immersed.command.FluidStacks;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.flow.report.CellFields;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.output.Chart;
import org.immersed.output.Decimals;
import org.immersed.output.OutlineRois;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Turns the frames of the command {@code bubble} into its stacks, ROIs, tables and plot. The
 * summary, the objects' table and the preview are of the last frame that is finished.
 */
final class BubbleResults {
  static final List<String> FILES =
      Arrays.asList("labels.tif", "velocity.tif", "pressure.tif", "vorticity.tif", "radius.png");
  static final List<String> HEADLINES =
      Arrays.asList(
          "area", "volume", "radius", "pressure", "roundness", "centre_x", "centre_y", "centre_z");

  private final Frames frames;
  private final Report report;
  private final Frame first;
  private final BubbleProblem problem;
  private final Bubbles bubbles;
  private final Region gas;
  private final Grid pixels;
  private final int dimensions;
  private final String volume;
  private Table summary;
  private Table objects;
  private Preview preview;

  /** {@code gas} is the side of the first frame's walls that the gas is on. */
  BubbleResults(Frames frames, Frame first, BubbleProblem problem, Bubbles bubbles, Region gas) {
    this.frames = frames;
    this.first = first;
    this.problem = problem;
    this.bubbles = bubbles;
    this.gas = gas;
    report = frames.report();
    pixels = report.layout().grid();
    dimensions = pixels.dimensions();
    volume = dimensions == 2 ? "area" : "volume";
  }

  void addFrame(Job job) {
    double time = report.layout().time(report.finishedFrames());
    Geometry geometry = bubbles.geometry();
    Map<Integer, Measures> sizes = new HashMap<>();
    double total = 0;
    double radii = 0;
    for (Measures size : Measures.of(geometry, job)) {
      sizes.put(size.label(), size);
      fill(report.row(report.table(Table.SERIES)).set("label", size.label()), size);
      total += size.volume();
      radii += problem.radius(size.volume());
    }
    CellFields fields = bubbles.fields();
    Field speed = fields.speed(job);
    if (report.keepsStacks()) {
      Frame frame = frames.moved(Geometries.resampled(geometry, pixels, job), geometry, job);
      addStacks(frame, fields, job);
      Field shown = FluidStacks.unsigned(frame.onPixels(speed));
      String title = "Speed at " + Decimals.format(time, 4) + " s";
      preview = new Preview(title, shown, frame.pixels(), report.layout().lengthUnit());
    }
    objects = new Table(Table.OBJECTS).declare("label", "bubble", volume, "radius", "pressure");
    for (int axis = 0; axis < dimensions; axis++) {
      objects.declare("centre_" + Axes.name(axis));
    }
    objects.declare("roundness");
    for (int label : first.pixels().objects()) {
      Measures heir = gas == Region.INSIDE ? sizes.get(bubbles.heir(label)) : null;
      objects.addRow().set("label", label).set("bubble", heir == null ? Double.NaN : heir.label());
      if (heir != null) {
        fill(objects, heir);
      }
      first.describe(label, objects);
    }
    summary = new Table(Table.SUMMARY).addRow().set("time", time).set("bubbles", sizes.size());
    summary
        .set(volume, total)
        .set("radius", radii / sizes.size())
        .set("max_speed", greatest(speed));
    report.conclude(summary.set("steps", bubbles.steps()), "jump", bubbles.iterations());
    report.finishFrame();
  }

  private static double greatest(Field field) {
    double most = 0;
    for (int row = 0; row < field.grid().rowCount(); row++) {
      for (double value : field.row(row)) {
        most = value > most ? value : most;
      }
    }
    return most;
  }

  private void fill(Table row, Measures size) {
    double radius = problem.radius(size.volume());
    row.set(volume, size.volume()).set("radius", radius);
    row.set("pressure", bubbles.gasPressure(size.label()));
    for (int axis = 0; axis < dimensions; axis++) {
      row.set("centre_" + Axes.name(axis), size.centroid(axis));
    }
    double round = dimensions * size.volume() / radius;
    row.set("roundness", size.isCut() ? Double.NaN : round / size.wallArea());
  }

  private void addStacks(Frame frame, CellFields fields, Job job) {
    Field labels = new Field(pixels);
    for (int cell = 0; cell < pixels.cellCount(); cell++) {
      labels.set(cell, frame.pixels().label(cell));
    }
    report.stack("labels").add("label", labels, job);
    FluidStacks.add(report, dimensions, fields, frame::onPixels, job);
    if (dimensions == 2) {
      report.addRois(new OutlineRois(pixels).areas(frame.outlines(), frame.geometry().objects()));
    }
  }

  Result toResult() {
    Result result = report.toResult().addTable(summary).addTable(objects);
    if (preview != null) {
      result.addFile(Preview.FILE, preview);
      String up = "radius (" + report.layout().lengthUnit() + ")";
      result.addChart(
          "radius", Chart.byLabel(result.tables().get(Table.SERIES), "Radius", "radius", up));
    }
    return result;
  }
}
