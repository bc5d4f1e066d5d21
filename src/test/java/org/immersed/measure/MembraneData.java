package org.immersed.measure;

import static org.immersed.measure.MembraneValidation.cpuSeconds;
import static org.immersed.measure.MembraneValidation.say;

import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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

/** The command {@code membrane} on real inputs: DATA_FOLDER [band] [nuclei] [nucleus]. */
public final class MembraneData {
  private MembraneData() {}

  public static void main(String[] args) throws IOException {
    Path data = Path.of(args[0]);
    List<String> parts = Arrays.asList(args).subList(1, args.length);
    for (String part : parts.isEmpty() ? List.of("band", "nuclei", "nucleus") : parts) {
      switch (part) {
        case "band" -> band(data.resolve("ib2d/rubberband"));
        case "nuclei" -> nuclei(data.resolve("nuclei2d_labels_dsb2018.tif"));
        case "nucleus" -> nucleus(data.resolve("nuclei3d_time_labels_cho.tif"));
        default -> throw new IllegalArgumentException("There is no part " + part);
      }
    }
  }

  static MembraneProblem band(Path folder, int refine) {
    Ib2dModel model = new Ib2dModel(folder.toString(), null, Monitor.SILENT);
    return model.problem(
        FlowProblem.in(model.grid().refined(refine))
            .edges(FlowCondition.PERIODIC)
            .viscosity(model.viscosity())
            .density(model.density())
            .build());
  }

  private static void band(Path folder) {
    MembraneScheme bare =
        Schemes.start(band(folder, 2), new Settings(Method.EXPLICIT).withoutUpkeep(), Job.SERIAL);
    double area = Cases.figures(bare).volume();
    bare.advance(1.5);
    say("64², the coupling alone: area %+.4f %%", 100 * (Cases.figures(bare).volume() / area - 1));
    Table whole = Trial.of("membrane refine=2 frames=1").with("ib2d", folder).run().summary();
    say("64², with the defaults:%n%s", whole.toCsv());
    for (String kernel : List.of("spline", "four_point")) {
      for (int refine = 1; refine <= (kernel.equals("spline") ? 16 : 8); refine *= 2) {
        Result result =
            Trial.of("membrane duration=0.3 frames=1 kernel=" + kernel + " refine=" + refine)
                .with("ib2d", folder)
                .run();
        Table last = result.tables().get("objects");
        say(
            "%s at %d²: %.3f x %.3f, %s steps",
            kernel,
            32 * refine,
            last.number("width", 0),
            last.number("height", 0),
            result.summary().text("steps", 0));
      }
    }
  }

  private static Result report(Trial trial) throws IOException {
    Path folder = Files.createTempDirectory("membrane");
    double start = cpuSeconds();
    Result result = trial.with("output", folder).run();
    say(
        "%s%s in %.0f s; see %s",
        result.summary().toCsv(), trial.warnings, cpuSeconds() - start, folder);
    return result;
  }

  private static void nuclei(Path file) throws IOException {
    Result result =
        report(
            Trial.of("membrane pixel=0.5 unit=um top=velocity:150,0 bottom=velocity:-150,0")
                .with("viscosity=1 duration=5 frames=25")
                .with("input", file));
    say(
        "%d nuclei, %d crossings",
        result.tables().get("objects").rowCount(),
        Checks.crossings(result.tables().get("boundary"), 256));
  }

  /** The file has five slices and no calibration, so one nucleus is given room and a size. */
  private static void nucleus(Path file) throws IOException {
    ImagePlus all = IJ.openImage(file.toString());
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
        report(
            Trial.of("membrane pixel=0.2,0.2,0.5 unit=um refine=0.45 frames=5 duration=0.005")
                .on(one));
    say("%s", result.tables().get("series").toCsv());
  }
}
