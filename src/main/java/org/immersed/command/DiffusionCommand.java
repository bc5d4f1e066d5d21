package org.immersed.command;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.diffusion.Diffusion;
import org.immersed.diffusion.DiffusionMethod;
import org.immersed.diffusion.DiffusionProblem;
import org.immersed.diffusion.StepControl;
import org.immersed.diffusion.Stepping;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Follows ∂u/∂t + v·∇u = ∇·(diffusivity ∇u) − absorption u + source among the objects' walls. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "diffusion",
    label = "Simulate Diffusion...",
    description =
        "Follows a concentration in time as it diffuses, reacts and is carried in or around the objects.")
@Reworded({
  @Reworded.As(
      key = "wall",
      description =
          "The condition on the objects' boundaries, such as flux:0, value:0, robin:H,V or membrane:P. auto is sealed, or continuous with region=both."),
  @Reworded.As(key = "check", main = false)
})
public final class DiffusionCommand extends TimeCommand {
  private static final String DIFFUSIVITY = "diffusivity";
  private static final String INITIAL = "initial";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial concentration",
      description = "At time 0: a number, a formula in x, y and z, or @IMAGE.")
  @Key(main = true, unit = "u")
  private String initial = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Diffusivity",
      description = "Above 0: a number, a formula or @IMAGE.")
  @Key(main = true, unit = "{length}²/s")
  private String diffusivity = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Source",
      description =
          "What is made per unit volume and time: a number, a formula in x, y, z and t, or @IMAGE.")
  @Key(main = true, unit = "u/s")
  private String source = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Absorption",
      description = "The rate of first-order decay or uptake; negative for growth.")
  @Key(main = true, unit = "1/s")
  private String absorption = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Velocity",
      description =
          "A flow that carries the concentration: @STACK with a channel for each axis, or values such as 2,0.")
  @Key(unit = "{length}/s")
  private String velocity = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial outside",
      description =
          "With region=both: the concentration outside the objects at time 0. By default 0, or initial itself if that is a formula in space or an image.")
  @Key(unit = "u")
  private String initial_outside = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Diffusivity outside",
      description = "With region=both: the diffusivity outside the objects.")
  @Key(unit = "{length}²/s")
  private String diffusivity_outside = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Source outside",
      description = "With region=both: the source outside the objects.")
  @Key(unit = "u/s")
  private String source_outside = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Absorption outside",
      description = "With region=both: the absorption outside the objects.")
  @Key(unit = "1/s")
  private String absorption_outside = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Where objects touch",
      description =
          "The condition between touching labels, such as continuous or membrane:P. By default that of wall.")
  private String contact = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {"auto", "cut", "eja", "ghost1", "ghost2", "stable2", "stable4"},
      description =
          "cut takes any wall and conserves the total. The others need wall=value:V: the explicit jump approximation, two ghost-cell schemes, and stabilised stencils for a velocity.")
  private String method = "auto";

  @Parameter(
      persist = false,
      required = false,
      label = "Stepping",
      choices = {"tga", "crank_nicolson"},
      description = "The time scheme. Crank-Nicolson rings after a sharp start.")
  private String stepping = "tga";

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-14",
      max = "0.1",
      description = "The relative error at which each step's iterations stop.")
  private double tolerance = 1e-7;

  public DiffusionCommand() {
    super("flux:0");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("concentration.tif", DiffusionResults.COURSES + ".csv");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("total", "mean", "min", "max", "wall_flux");
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = segmentation(job);
    ValueContext context = segmentation.context(job);
    ObjectSettings table =
        objectSettings(job, INITIAL, DIFFUSIVITY, "absorption", "source", "wall");
    FieldProblem field =
        ScalarKeys.pose(this, DIFFUSIVITY, Condition.SEALED, segmentation.grid(), table, context)
            .withTolerance(tolerance);
    List<Quantity> flow =
        setting("velocity").isGiven()
            ? setting("velocity").vector(context)
            : Collections.emptyList();
    DiffusionProblem posed =
        new DiffusionProblem(field, initial(table, context)).withVelocity(flow);
    posed.validate();
    TimeLoop loop = timeLoop(() -> naturalDuration(segmentation.grid(), field, flow), job);
    Frames frames =
        frames(segmentation, loop.frameCount(), loop.interval(), 1, Diffusion::bytesNeeded, job);
    Frame frame = frames.first(region(), job);
    table.warnOfUnused(frames.labels(), job.monitor());
    Diffusion diffusion =
        new Diffusion(
            posed.withGeometry(frame.geometry()),
            DiffusionMethod.valueOf(method.toUpperCase(Locale.ROOT)),
            Stepping.valueOf(stepping.toUpperCase(Locale.ROOT)),
            loop.hasGivenStep()
                ? StepControl.GIVEN
                : new StepControl(loop.interval(), loop.fineness()),
            job.quiet());
    DiffusionResults results = new DiffusionResults(frames.report(), frame, diffusion);
    loop.saving("results", results);
    loop.run(
        diffusion,
        job,
        () -> {
          results.addFrame();
          frames.keep(results::toResult);
        });
    results.warn(job.monitor());
    return results.toResult();
  }

  private IntFunction<Quantity> initial(ObjectSettings table, ValueContext context) {
    IntFunction<Quantity> values = byLabel(INITIAL, table, setting -> setting.value(context));
    boolean emptyOutside =
        region() == Region.BOTH
            && initial_outside.isEmpty()
            && values.apply(0) == values.apply(ANY_OBJECT)
            && values.apply(0).isUniform();
    return label -> label == 0 && emptyOutside ? Quantity.ZERO : values.apply(label);
  }

  /** A tenth of the time to diffuse across the image, or less if flow or decay is faster. */
  private double naturalDuration(Grid grid, FieldProblem field, List<Quantity> flow) {
    Material material = field.material(region() == Region.OUTSIDE ? 0 : ANY_OBJECT);
    double length = IntStream.range(0, grid.dimensions()).mapToDouble(grid::length).max().orElse(1);
    double rate = 0;
    double[] at = new double[3];
    for (int cell = 0; cell < grid.cellCount(); cell += 1 + grid.cellCount() / 1009) {
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = grid.centre(axis, grid.position(cell, axis));
      }
      rate = Math.max(rate, 10 * material.conductivity().at(at).abs() / (length * length));
      rate = Math.max(rate, material.absorption().at(at).abs() / 5);
      for (Quantity part : flow) {
        rate = Math.max(rate, part.at(at).abs() / length);
      }
    }
    return rate > 0 ? 1 / rate : 1;
  }
}
