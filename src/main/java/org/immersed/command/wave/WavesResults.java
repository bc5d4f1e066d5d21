package org.immersed.command.wave;

import ij.ImagePlus;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.immersed.command.Axes;
import org.immersed.command.Frame;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Monitor;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.output.Decimals;
import org.immersed.output.Layout;
import org.immersed.output.Preview;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.output.Storage;
import org.immersed.output.Table;
import org.immersed.wave.Light;
import org.immersed.wave.Optics;
import org.immersed.wave.Powers;
import org.immersed.wave.WaveProblem;
import org.immersed.wave.Waves;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.Readings;

/**
 * Turns the frames of the command {@code waves} into its stacks and tables. The means over time are
 * left out of a run that stops early.
 */
final class WavesResults implements Resumable {
  static final String INTENSITY = "intensity";

  /** With fewer cells to a wavelength, errors of several percent are usual. */
  private static final double FEW_CELLS = 10;

  /** The change in the shares of the power, or the share of a pulse left, that earns a warning. */
  private static final double UNSETTLED = 0.01;

  private final Report report;
  private final Frame frame;
  private final WaveProblem problem;
  private final Optics optics;
  private final Waves waves;

  /** Null if there is no source. */
  private final Light light;

  private Field shown;
  private double energy;
  private double peak;
  private long steps;

  WavesResults(Report report, Frame frame, WaveProblem problem, Optics optics, Waves waves) {
    this.report = report;
    this.frame = frame;
    this.problem = problem;
    this.optics = optics;
    this.waves = waves;
    light = problem.light().orElse(null);
  }

  void addFrame() {
    Readings readings = waves.readings();
    double now = readings.energy();
    Table row = report.row(report.table(Table.SERIES)).set("energy", now);
    if (light != null) {
      Powers powers = waves.takeRecentPowers();
      row.set("incident_power", powers.incident());
      row.set("reflected_power", powers.reflected());
      row.set("transmitted_power", powers.transmitted());
    }
    if (report.keepsStacks()) {
      boolean electric = problem.polarisation() == Polarisation.EZ;
      // The electric stack is the main one, so it is named first.
      report.stack("electric");
      Field out = frame.onPixels(readings.outOfPlane());
      String outward = electric ? "electric" : "magnetic";
      String flat = electric ? "magnetic" : "electric";
      report.stack(outward).add(outward + "_z", out, frame.job());
      for (int axis = 0; axis < 2; axis++) {
        Field part = frame.onPixels(readings.inPlane(axis));
        report.stack(flat).add(flat + "_" + Axes.name(axis), part, frame.job());
      }
      shown = out;
    }
    energy = now;
    peak = Math.max(peak, energy);
    steps = waves.steps();
    report.finishFrame();
  }

  @Override
  public void checkpoint(State state) {
    peak = state.number("peak", peak);
  }

  void warn(Monitor monitor) {
    if (optics.cellsPerWavelength() < FEW_CELLS) {
      monitor.warn(
          "A wavelength spans only "
              + Decimals.format(optics.cellsPerWavelength(), 2)
              + " grid cells in the densest material, so the result is rough. Raise refine until it spans 10 or more.");
    }
    if (peak == 0) {
      monitor.warn(
          "The field is 0 at all times. Give initial, or a source that can reach the region, and enough duration.");
    } else if (light != null && light.isSteady() && waves.drift() > UNSETTLED) {
      monitor.warn(
          "The wave has not settled, so the intensity and the powers will still change. Raise duration.");
    } else if (light != null && !light.isSteady() && energy > UNSETTLED * peak) {
      monitor.warn(
          "Part of the pulse is still in the image, so the powers lack it. Raise duration.");
    }
  }

  Result toResult() {
    Layout layout = report.layout();
    double time = layout.time(report.finishedFrames() - 1);
    Table summary = new Table(Table.SUMMARY).addRow().set("time", time).set("energy", energy);
    Result result = report.toResult();
    if (report.finishedFrames() == layout.frames()) {
      addMeans(result, summary);
    } else if (shown != null) {
      addPreview(result, "Field out of the image at " + Decimals.format(time, 4) + " s", shown);
    }
    report.conclude(
        summary.set("steps", steps), problem.method().name().toLowerCase(Locale.ROOT), 0);
    return result.addTable(summary);
  }

  private void addMeans(Result result, Table summary) {
    Grid grid = frame.geometry().grid();
    Field intensity = waves.intensity();
    Map<Integer, DoubleSummaryStatistics> byLabel = new HashMap<>();
    DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
    int brightest = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double value = intensity.get(cell);
      if (!Double.isNaN(value)) {
        brightest = value > whole.getMax() ? cell : brightest;
        whole.accept(value);
        byLabel
            .computeIfAbsent(frame.geometry().label(cell), label -> new DoubleSummaryStatistics())
            .accept(value);
      }
    }
    if (light != null) {
      Powers powers = waves.exposure();
      summary.set("reflectance", powers.reflected() / powers.incident());
      summary.set("transmittance", powers.transmitted() / powers.incident());
      double width = grid.length(1 - light.side().axis());
      summary.set("scattering_width", width * powers.scattered() / powers.incident());
    }
    fill(summary, whole);
    summary.set("focus_x", grid.centre(0, grid.position(brightest, 0)));
    summary.set("focus_y", grid.centre(1, grid.position(brightest, 1)));
    if (light != null) {
      summary.set("wavelength", light.wavelength());
      summary.set("cells_per_wavelength", optics.cellsPerWavelength());
    }
    Table objects = new Table(Table.OBJECTS).declare("label");
    for (int label : frame.pixels().objects()) {
      fill(
          objects.addRow().set("label", label),
          byLabel.getOrDefault(label, new DoubleSummaryStatistics()));
      frame.describe(label, objects);
    }
    result.addTable(objects);
    if (report.keepsStacks()) {
      addIntensity(result, frame.onPixels(intensity));
    }
  }

  private static void fill(Table row, DoubleSummaryStatistics values) {
    row.set("mean_intensity", values.getCount() == 0 ? Double.NaN : values.getAverage());
    row.set("max_intensity", values.getCount() == 0 ? Double.NaN : values.getMax());
  }

  /** One image, beside the stacks in time. */
  private void addIntensity(Result result, Field intensity) {
    Layout layout = report.layout();
    Report still =
        new Report(
            new Layout(layout.grid(), layout.lengthUnit(), 1, 1, layout.timeUnit()),
            Storage.MEMORY);
    still.stack(INTENSITY).add(INTENSITY, intensity, frame.job());
    still.finishFrame();
    ImagePlus image = still.toResult().images().get(INTENSITY);
    image.setOverlay(result.images().get("electric").getOverlay().duplicate());
    result.addImage(INTENSITY, image);
    addPreview(
        result,
        light == null ? "Mean of |E|²" : "Mean intensity, over the incident one",
        intensity);
  }

  private void addPreview(Result result, String title, Field field) {
    result.addFile(
        Preview.FILE, new Preview(title, field, frame.pixels(), report.layout().lengthUnit()));
  }
}
