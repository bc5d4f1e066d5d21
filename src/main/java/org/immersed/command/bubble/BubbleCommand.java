package org.immersed.command.bubble;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.immersed.bubble.BubbleProblem;
import org.immersed.bubble.Bubbles;
import org.immersed.command.FluidCommand;
import org.immersed.command.FluidStacks;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.TimeLoop;
import org.immersed.command.flow.FlowKeys;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.jump.JumpFlow;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Decimals;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The objects as gas bubbles that round off, ring, rise, merge and split in a viscous liquid. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "bubble",
    label = "Simulate Bubbles...",
    description =
        "Follows the objects as gas bubbles that grow, shrink, oscillate and rise in a viscous liquid.")
@Reworded(
    without = "wall",
    value = {
      @Reworded.As(
          key = "region",
          main = false,
          label = "Gas is",
          description =
              "Where the gas is: inside the objects, or outside them, which makes them drops."),
      @Reworded.As(
          key = "edges",
          description =
              "noslip, slip, velocity:VX,VY, pressure:P, outflow or periodic. auto is slip, but lets out as much liquid as the gas grows, at the ambient pressure."),
      @Reworded.As(
          key = "duration",
          description =
              "The simulated time. By default, one in which a middling bubble rounds off or rises by its diameter."),
      @Reworded.As(key = "check", main = false)
    })
public final class BubbleCommand extends FluidCommand {
  private static final String GAS_PRESSURE = "gas_pressure";
  private static final double WATER_TENSION = 0.072;
  private static final double ATMOSPHERE = 101_325;

  /** Above this many steps, the log says so before they are taken. */
  private static final double MANY_STEPS = 20_000;

  @Parameter(
      persist = false,
      required = false,
      label = "Surface tension",
      min = "0",
      description = "By default that of water, 0.072, or 1 in an uncalibrated image.")
  @Key(main = true, unit = "N/m")
  private Double tension;

  @Parameter(
      persist = false,
      required = false,
      label = "Gas pressure",
      description =
          "Absolute, at time 0: a number, or a formula that is read at each bubble's centre. By default, that at which a round bubble of the same size is at rest.")
  @Key(main = true, unit = "Pa")
  private String gas_pressure = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Ambient pressure",
      description =
          "Absolute, in the liquid at rest at the top of the image: a number or a formula in t. By default 101325, or 0 in an uncalibrated image.")
  @Key(main = true, unit = "Pa")
  private String ambient_pressure = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Gravity",
      description = "One number for down the image, along y, such as 9.81; or one for each axis.")
  @Key(main = true, unit = "m/s²")
  private String gravity = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Gas exponent",
      min = "0.01",
      max = "100",
      description =
          "Each bubble keeps pressure × volume^exponent: 1.4 for air that exchanges no heat, 1 for a constant temperature.")
  private double gas_exponent = 1.4;

  @Parameter(
      persist = false,
      required = false,
      label = "Source",
      description =
          "A formula in t for a volume, or in 2D an area, that is added to each bubble's in the gas law. As it falls, gas is pumped in.")
  @Key(unit = "{length}³")
  private String source = "0";

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-10",
      max = "0.01",
      description =
          "The relative error of the surfaces' stresses at which each step's iterations stop.")
  private double tolerance = 1e-4;

  public BubbleCommand() {
    super(AUTO);
  }

  @Override
  protected List<String> ownFiles() {
    return BubbleResults.FILES;
  }

  @Override
  protected List<String> headlines() {
    return BubbleResults.HEADLINES;
  }

  /** The liquid's share does not matter: the whole box is solved. */
  @Override
  protected double solvedShare(Segmentation segmentation, Job job) {
    return 1;
  }

  @Override
  protected Result solve(Job job) {
    if (region() == Region.BOTH) {
      throw new BadInputException(
          "Gas lies on one side of free surfaces. Use region=inside or outside.");
    }
    Segmentation segmentation = segmentation(job);
    ObjectSettings table = objectSettings(job, GAS_PRESSURE);
    FluidUnits units = new FluidUnits(segmentation.unit(), segmentation.grid());
    Function<Geometry, BubbleProblem> posing = read(segmentation, table, units, job);
    TimeLoop loop =
        timeLoop(() -> posing.apply(segmentation.geometry(0, job)).naturalDuration(), job);
    int channels = FluidStacks.channels(segmentation.grid());
    Frames frames =
        frames(
            segmentation,
            loop.frameCount(),
            loop.interval(),
            channels,
            grid -> Bubbles.bytesNeeded(grid) * Math.pow(finer(grid), grid.dimensions()),
            job);
    Frame first = frames.start(region(), job);
    frames.warnOfLaterFrames(job);
    table.warnOfUnused(frames.labels(), job.monitor());
    BubbleProblem problem = posing.apply(gas(first.geometry(), job));
    Bubbles bubbles = new Bubbles(problem, job.quiet());
    checkSteps(loop, bubbles.stableStep(), job);
    BubbleResults results = new BubbleResults(frames, first, problem, bubbles, region());
    loop.run(
        bubbles,
        job,
        () -> {
          results.addFrame(job.quiet());
          frames.keep(results::toResult);
        });
    return results.toResult();
  }

  /** Refuses bad keys before any wall is found. */
  private Function<Geometry, BubbleProblem> read(
      Segmentation segmentation, ObjectSettings table, FluidUnits units, Job job) {
    Grid grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    FlowProblem.Builder liquid =
        withFluid(FlowKeys.standIn(grid, Region.OUTSIDE), grid, FlowCondition.SLIP, units, context);
    Set<Side> yielding = EnumSet.noneOf(Side.class);
    Map<Side, Boolean> automatic = edges(grid, edge -> edge.is(AUTO));
    automatic.keySet().stream().filter(automatic::get).forEach(yielding::add);
    Quantity shared = gas_pressure.isEmpty() ? null : setting(GAS_PRESSURE).value(context);
    Map<Integer, Quantity> own = table.column(GAS_PRESSURE, setting -> setting.value(context));
    Quantity ambient =
        ambient_pressure.isEmpty()
            ? Quantity.of(units.isCalibrated() ? ATMOSPHERE : 0)
            : setting("ambient_pressure").value(context);
    Quantity added = setting("source").value(context);
    double[] acceleration = gravity(units, context);
    if (density(units) == 0 && IntStream.range(0, 3).anyMatch(axis -> acceleration[axis] != 0)) {
      job.monitor().warn("With density=0 the liquid has no weight, so gravity does nothing.");
    }
    double pull = tension != null ? tension : units.isCalibrated() ? WATER_TENSION : 1;
    return geometry ->
        new BubbleProblem(liquid.geometry(geometry).build())
            .withYielding(yielding)
            .withTension(pull / units.toSi(1))
            .withGas(
                label -> own.getOrDefault(region() == Region.INSIDE ? label : 0, shared),
                gas_exponent)
            .withAmbient(ambient)
            .withSource(added)
            .withGravity(acceleration)
            .withTolerance(tolerance);
  }

  /** The factor that gives a thin image enough cells along each axis. */
  private static double finer(Grid grid) {
    int fewest = IntStream.range(0, grid.dimensions()).map(grid::size).min().orElse(1);
    return Math.ceil((double) JumpFlow.FEWEST_CELLS / fewest);
  }

  private Geometry gas(Geometry objects, Job job) {
    Geometry fine = Geometries.refined(objects, finer(objects.grid()), job);
    return region() == Region.INSIDE ? fine : fine.relabelled(label -> label == 0 ? 1 : 0);
  }

  private void checkSteps(TimeLoop loop, double stable, Job job) {
    if (variation().isNone()) {
      loop.evenStep(stable);
    }

    double steps = loop.interval() * (loop.frameCount() - 1) / stable;
    if (steps > MANY_STEPS) {
      job.monitor()
          .warn(
              "The tension allows steps of "
                  + Decimals.format(stable, 2)
                  + " s, so this takes at least "
                  + Decimals.format(steps, 2)
                  + " of them. Shorten duration or lower refine to take fewer.");
    }
  }
}
