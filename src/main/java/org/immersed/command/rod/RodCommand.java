package org.immersed.command.rod;

import ij.ImagePlus;
import ij.gui.Overlay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.immersed.command.FluidCommand;
import org.immersed.command.FluidUnits;
import org.immersed.command.MemoryNeed;
import org.immersed.command.ObjectSettings;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.TraceFile;
import org.immersed.input.Tracing;
import org.immersed.input.ValueContext;
import org.immersed.output.Decimals;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.immersed.rod.Rod;
import org.immersed.rod.RodBox;
import org.immersed.rod.RodFlow;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Makes Kirchhoff rods of traced filaments, and follows them in a 3D fluid. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "rod",
    label = "Simulate Rods...",
    description =
        "Follows filaments that bend and twist in a fluid, such as DNA rings, flagella and fibres.")
@Reworded(
    without = {"region", "wall"},
    value = {
      @Reworded.As(
          key = "input",
          label = "Filaments",
          description =
              "A mask or labels of tubes, or an SWC or CSV trace. With rois or trace, an image gives only the box and the calibration."),
      @Reworded.As(
          key = "rois",
          main = false,
          description =
              "Take the rods from lines, and rings from outlines, in a .roi or .zip file, or in selection, overlay or manager."),
      @Reworded.As(
          key = "edges",
          main = false,
          description =
              "The condition on all sides of the box: periodic, noslip, slip, velocity:VX,VY,VZ, pressure:P or outflow."),
      @Reworded.As(key = "objects", main = false),
      @Reworded.As(key = "check", main = false)
    })
public final class RodCommand extends FluidCommand {
  /** A run of no given duration takes about so many steps. */
  private static final int USUAL_STEPS = 200;

  @Parameter(
      persist = false,
      required = false,
      label = "Bending modulus",
      min = "1e-300",
      description =
          "The flexural rigidity. By default that of a solid rod with a Young's modulus of 1 MPa, or of 1 in an uncalibrated image.")
  @Key(main = true, unit = "N·m²")
  private Double bending;

  @Parameter(
      persist = false,
      required = false,
      label = "Intrinsic twist",
      description =
          "The twist at rest: a number, or a formula in the arc length s and t. Positive is right-handed.")
  @Key(main = true, unit = "rad/{length}")
  private String twist = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Intrinsic curvature",
      description =
          "The curvature at rest: a number, a formula in the arc length s and t, or traced for the shape as it is given.")
  @Key(main = true, unit = "rad/{length}")
  private String curvature = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Clamped ends",
      choices = {"none", "start", "end", "both"},
      description =
          "The ends that keep their place and direction. A traced line starts at its first point, and a tube at the end that comes first in the stack.")
  @Key(main = true)
  private String clamp = "none";

  @Parameter(
      persist = false,
      required = false,
      label = "Motor torque",
      description =
          "Turns the start about the rod, right-handed if positive. A clamp there becomes a bearing.")
  @Key(main = true, unit = "N·m")
  private double motor;

  @Parameter(
      persist = false,
      required = false,
      label = "Twisting modulus",
      min = "1e-300",
      description = "The torsional rigidity. By default two thirds of bending.")
  @Key(unit = "N·m²")
  private Double twisting;

  @Parameter(
      persist = false,
      required = false,
      label = "Shear modulus",
      min = "1e-300",
      description = "Keeps the cross sections square to the line. By default 4 bending / width².")
  @Key(unit = "N")
  private Double shear;

  @Parameter(
      persist = false,
      required = false,
      label = "Stretch modulus",
      min = "1e-300",
      description = "The tension that would double the length. By default 4 bending / width².")
  @Key(unit = "N")
  private Double stretch;

  @Parameter(
      persist = false,
      required = false,
      label = "Kernel width",
      min = "1e-15",
      max = "1e15",
      description =
          "About the rods' radius in the fluid. By default the radius of the tubes or of the trace, or a hundredth of the length.")
  @Key(unit = "{length}")
  private Double width;

  @Parameter(
      persist = false,
      required = false,
      label = "Trace",
      description =
          "An SWC file, or a CSV file or an open table with the columns x, y and z, in calibrated lengths.")
  @Key(path = Key.Path.FILE)
  private String trace = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Size of the box",
      description =
          "One length, or one for each axis, about the middle of the image. By default the image, or room round the rods.")
  @Key(unit = "{length}")
  private String box = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Grid levels",
      min = "1",
      max = "8",
      description =
          "Above 1, cells are finest only near the rods and twice as large on each further level. By default whatever is fastest.")
  private Integer levels;

  public RodCommand() {
    super("periodic");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList(
        "rod.tif",
        "velocity.tif",
        "pressure.tif",
        RodResults.LINES + ".csv",
        "twist.png",
        "energy.png");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("length", "writhe", "total_twist", "energy");
  }

  private boolean inputIsTrace() {
    return TraceFile.isNamedAsOne(setting("input").text());
  }

  @Override
  protected ImagePlus image() {
    return inputIsTrace() ? null : super.image();
  }

  private Tracing tracing(Job job) {
    boolean drawn = setting("rois").isGiven();
    if ((drawn ? 1 : 0) + (trace.isEmpty() ? 0 : 1) + (inputIsTrace() ? 1 : 0) > 1) {
      throw new BadInputException("The rods are given twice. Give one trace, or rois.");
    }
    if (inputIsTrace() || !trace.isEmpty()) {
      String key = trace.isEmpty() ? "input" : "trace";
      return Tracing.ofFile(key, setting(key).text(), image(), reading(), job);
    }
    return drawn
        ? Tracing.ofRois(image(), reading(), job)
        : Tracing.ofTubes(segmentation(job), job);
  }

  @Override
  public Overlay preview(Job job) {
    boolean tubes = !setting("rois").isGiven() && trace.isEmpty() && !inputIsTrace();
    return tubes ? super.preview(job) : RodOverlay.of(tracing(job));
  }

  @Override
  protected Result solve(Job job) {
    Tracing tracing = tracing(job);
    double asked = width == null ? tracing.radius() : width;
    double pixel = tracing.pixel(asked);
    double radius = Math.max(asked / 2, asked + variation().shift() * pixel);
    double[] size = tracing.box(box);
    Grid pixels = tracing.pixels(size, asked);
    RodBox room =
        new RodBox(
            size,
            periodicAxes(),
            radius,
            pixel / cellsPerPixel(),
            tracing.length(),
            levels == null ? 0 : levels);
    if (room.width() > radius) {
      job.monitor()
          .warn(
              "The rods are much thinner than a cell, so they act as one cell wide. Raise refine.");
    }
    ToDoubleFunction<Grid> bytes =
        grid -> room.bytesNeeded(cellsPerPixel() * pixels.size(0) / grid.size(0));
    new MemoryNeed(pixels, 0, bytes).require(cellsPerPixel());
    ValueContext context = tracing.context(pixels, job);
    Grid base = room.base(tracing.centre());
    FluidUnits units = new FluidUnits(tracing.unit(), base);
    FlowProblem problem =
        withFluid(FlowProblem.in(base), base, FlowCondition.PERIODIC, units, context).build();
    RodFlow flow =
        new RodFlow(
            problem,
            room.levels(),
            rods(tracing, room, units, context, job),
            room.width(),
            job.quiet());
    TimeLoop loop = timeLoop(() -> USUAL_STEPS * flow.nextStep(), job);
    job.monitor()
        .note(
            "The rods' width is "
                + Decimals.format(room.width(), 3)
                + " "
                + tracing.unit()
                + ", and they allow steps of about "
                + Decimals.format(flow.nextStep(), 2)
                + " s.");
    Report report =
        report(
            pixels,
            tracing.unit(),
            loop.frameCount(),
            loop.interval(),
            RodResults.CHANNELS,
            grid -> 0,
            () -> 1,
            job);
    RodResults results = new RodResults(report, flow, room, tracing, units, job);
    loop.saving("results", results);
    loop.run(
        flow,
        job,
        () -> {
          results.addFrame();
          if (variation().isNone()) {
            keepIfStopped(results::toResult);
          }
        });
    results.warn(job.monitor());
    return results.toResult();
  }

  private List<Rod> rods(
      Tracing tracing, RodBox room, FluidUnits units, ValueContext context, Job job) {
    ObjectSettings table = objectSettings(job, RodKeys.OWN);
    table.warnOfUnused(tracing.traces().keySet(), job.monitor());
    RodKeys keys = new RodKeys(this::setting, table, units, context, room.width());
    List<Rod> rods = new ArrayList<>();
    tracing
        .traces()
        .forEach(
            (label, line) ->
                rods.add(keys.rod(label, line.nodes(room.nodeSpacing(), room.width()))));
    return rods;
  }
}
