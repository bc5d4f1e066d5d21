package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;
import static org.immersed.measure.MembraneBenchmark.cpuSeconds;

import ij.IJ;
import ij.ImagePlus;
import java.util.List;
import java.util.StringJoiner;
import org.immersed.RealData;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.input.ib2d.Ib2dModel;
import org.immersed.membrane.Cases;
import org.immersed.membrane.Checks;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** The command {@code membrane} on real inputs: PART [KEY=VALUE…]. */
public final class MembraneData {
  /** The width and height of IB2d's rubber band at t = 0.3, on grids of 32² to 256². */
  private static final double[][] IB2D_SHAPES = {
    {0.682, 0.456}, {0.686, 0.453}, {0.666, 0.470}, {0.656, 0.477}
  };

  private MembraneData() {}

  public static void main(String[] args) {
    String keys = String.join(" ", List.of(args).subList(1, args.length));
    switch (args[0]) {
      case "area" -> area();
      case "shape" -> shape();
      case "beam" -> beam(keys);
      case "nuclei" -> nuclei(keys);
      case "nucleus" -> nucleus(keys);
      default -> throw new IllegalArgumentException("There is no part " + args[0]);
    }
  }

  static MembraneProblem band(int refine) {
    Ib2dModel model =
        new Ib2dModel(RealData.file("ib2d/rubberband").toString(), null, Monitor.SILENT);
    return model.problem(
        FlowProblem.in(model.grid().refined(refine))
            .edges(FlowCondition.PERIODIC)
            .viscosity(model.viscosity())
            .density(model.density())
            .build());
  }

  private static Result runBand(String keys) {
    return Trial.of("membrane frames=1 " + keys)
        .with("ib2d", RealData.file("ib2d/rubberband"))
        .run();
  }

  private static void area() {
    head("coupling", "change of area");
    row("IB2d | -18.5 %%");
    for (String keys : List.of("kernel=four_point", "kernel=spline")) {
      row("`%s` | %+.1e %%", keys, percent(runBand("refine=2 " + keys), "area_change"));
    }
    MembraneScheme bare =
        Schemes.start(band(2), new Settings(Method.EXPLICIT).withoutUpkeep(), Job.SERIAL);
    double area = Cases.figures(bare).volume();
    bare.advance(1.5);
    row(
        "`spline` with no area put back | %+.4f %%",
        100 * (Cases.figures(bare).volume() / area - 1));
  }

  private static double percent(Result result, String column) {
    return 100 * result.summary().number(column, 0);
  }

  private static void shape() {
    double[][][] shapes = {new double[5][], new double[4][], IB2D_SHAPES};
    head("grid", "`spline`", "`four_point`", "IB2d");
    for (int level = 0; level < 5; level++) {
      StringJoiner cells = new StringJoiner(" | ");
      for (int code = 0; code < 3; code++) {
        if (code < 2 && level < shapes[code].length) {
          String keys = code == 0 ? "" : " kernel=four_point";
          Table last =
              runBand("duration=0.3 refine=" + (1 << level) + keys).tables().get("objects");
          shapes[code][level] = new double[] {last.number("width", 0), last.number("height", 0)};
        }
        cells.add(level < shapes[code].length ? size(shapes[code][level]) : "");
      }
      row("%d² | %s", 32 << level, cells);
    }
    row("extrapolated | %s | %s | %s", limit(shapes[0]), limit(shapes[1]), limit(shapes[2]));
  }

  private static String size(double[] shape) {
    return text("%.3f × %.3f", shape[0], shape[1]);
  }

  /** From the two finest grids, for an error of first order. */
  private static String limit(double[][] shapes) {
    double[] fine = shapes[shapes.length - 1];
    double[] coarse = shapes[shapes.length - 2];
    return size(new double[] {2 * fine[0] - coarse[0], 2 * fine[1] - coarse[1]});
  }

  private static void beam(String keys) {
    head("beam", "steps", "elastic energy left", "height at the start and the end");
    for (int refine = 1; refine <= 4; refine *= 2) {
      Result result =
          Trial.of("membrane frames=1 refine=" + refine + " " + keys)
              .with("ib2d", RealData.file("ib2d/wobbly_beam"))
              .run();
      Table series = result.tables().get(Table.SERIES);
      row(
          "%d² | %s | %.1f %% | %.3f, %.3f",
          32 * refine,
          result.summary().text("steps", 0),
          100 * series.number("energy", 1) / series.number("energy", 0),
          series.number("height", 0),
          series.number("height", 1));
    }
  }

  private static Result timed(Trial trial) {
    double start = cpuSeconds();
    Result result = trial.run();
    paragraph(
        "The run takes %s steps, mostly %s, and %.0f s on one thread. Warnings: %d.",
        result.summary().text("steps", 0),
        result.summary().text("method", 0),
        cpuSeconds() - start,
        trial.warnings.size());
    return result;
  }

  private static void nuclei(String keys) {
    Result result =
        timed(
            Trial.of("membrane pixel=0.5 unit=um top=velocity:150,0 bottom=velocity:-150,0")
                .with("viscosity=1 duration=5 frames=25 " + keys)
                .with("input", RealData.file("nuclei2d_labels_dsb2018.tif")));
    head("nuclei at the end", "crossings", "largest change of area", "largest area put back");
    row(
        "%d | %d | %.1e %% | %.2f %%",
        result.tables().get("objects").rowCount(),
        Checks.crossings(result.tables().get("boundary"), 256),
        Math.abs(percent(result, "area_change")),
        percent(result, "area_restored"));
  }

  /** The file has five slices and no calibration, so one nucleus is given room and a size. */
  private static void nucleus(String keys) {
    ImagePlus all = IJ.openImage(RealData.file("nuclei3d_time_labels_cho.tif").toString());
    ImagePlus one =
        Pictures.of(
            108,
            108,
            36,
            (x, y, z) -> {
              int slice = (int) z / 2 - 7;
              boolean within = slice >= 0 && slice < 5;
              return within && all.getStack().getVoxel(209 + (int) x, 16 + (int) y, slice) == 1
                  ? 1
                  : 0;
            });
    Result result =
        timed(
            Trial.of("membrane pixel=0.2,0.2,0.5 unit=um refine=0.45 frames=5 duration=0.01")
                .with(keys)
                .on(one));
    Table series = result.tables().get(Table.SERIES);
    head("time (ms)", "size (µm)", "surface over that of a ball", "change of volume");
    for (int frame : new int[] {0, 1, 5}) {
      double volume = series.number("volume", frame);
      row(
          "%.0f | %.1f × %.1f × %.1f | %.3f | %+.1e %%",
          1000 * series.number("time", frame),
          series.number("width", frame),
          series.number("height", frame),
          series.number("depth", frame),
          series.number("surface_area", frame) / Math.cbrt(36 * Math.PI * volume * volume),
          100 * (volume / series.number("volume", 0) - 1));
    }
    paragraph("In all, %.2f %% of the volume was put back.", percent(result, "volume_restored"));
  }
}
