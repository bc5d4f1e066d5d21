package org.immersed.command.membrane;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.immersed.command.FluidStacks;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.marker.Kernel;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.ObjectChoice;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.input.ib2d.Ib2dModel;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.TimeScales;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Tracing;
import org.immersed.output.Decimals;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Follows the objects' outlines, and drawn lines, as elastic membranes in a fluid. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "membrane",
    label = "Simulate Membranes...",
    description = "Turns outlines and drawn lines into elastic membranes that move with a fluid.")
@Reworded(
    without = "region",
    value = {
      @Reworded.As(
          key = "wall",
          main = false,
          description =
              "The condition on rigid obstacles: noslip, which is auto, slip or velocity:VX,VY."),
      @Reworded.As(
          key = "edges",
          description =
              "The condition on all edges of the image: periodic, noslip, slip, velocity:VX,VY, pressure:P or outflow."),
      @Reworded.As(
          key = "rois",
          main = false,
          description =
              "Take the objects from a .roi or .zip file, or from selection, overlay or manager. Lines become fibres."),
      @Reworded.As(key = "check", main = false)
    })
public final class MembraneCommand extends ElasticCommand {
  /** A warning is due if more than this share of a volume had to be put back. */
  private static final double DOUBTFUL_LEAK = 0.05;

  @Parameter(
      persist = false,
      required = false,
      label = "Rigid obstacles",
      description = "The labels that are fixed solids and no membranes, such as 1 or 1,4-7.")
  private String obstacles = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Advection",
      description =
          "Whether the fluid carries its own momentum. Without it the flow is unsteady Stokes flow.")
  private boolean advection = true;

  @Parameter(
      persist = false,
      required = false,
      label = "IB2d model",
      description = "A folder with input2d and its structure files, in place of a segmentation.")
  @Key(path = Key.Path.FOLDER)
  private String ib2d = "";

  @Parameter(
      persist = false,
      required = false,
      label = "IB2d's first index",
      min = "0",
      max = "1",
      description = "1 for the MATLAB version and 0 for the Python one. By default it is inferred.")
  private Integer first_index;

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {
        "auto",
        "explicit",
        "implicit",
        "approximate",
        "lagged",
        "updated",
        "cgs",
        "first_kind",
        "second_kind",
        "integrating_factor",
        "stable",
        "second_order",
        "sdg",
        "newton",
        "newton_semi"
      },
      description =
          "auto takes explicit or implicit steps, whichever are cheaper. The manual compares the others.")
  private String method = "auto";

  @Parameter(
      persist = false,
      required = false,
      label = "Kernel",
      choices = {"spline", "four_point", "cosine"},
      description =
          "How markers and fluid meet. spline conserves volume; the two classical kernels leak.")
  private String kernel = "spline";

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-12",
      max = "0.1",
      description =
          "For lagged, updated and cgs: the move, over the image's size, at which a step's iterations stop.")
  private double tolerance = 1e-6;

  @Parameter(
      persist = false,
      required = false,
      label = "Aitken acceleration",
      description = "For lagged and updated: extrapolate once in each step.")
  private boolean aitken = true;

  @Parameter(
      persist = false,
      required = false,
      label = "Element size",
      min = "1e-300",
      description =
          "For sdg, newton and newton_semi: the short side of the largest triangles, which refine divides. By default it suits the image.")
  @Key(unit = "{length}")
  private Double element_size;

  @Parameter(
      persist = false,
      required = false,
      label = "Transit gates",
      description =
          "Time each object between two planes, such as x:17.5,32.5. auto takes the obstacles' constriction, if any; none times nothing.")
  @Key(unit = "{length}")
  private String gates = AUTO;

  public MembraneCommand() {
    super("periodic");
  }

  @Override
  protected List<String> ownFiles() {
    return MembraneResults.FILES;
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList(
        "perimeter",
        "surface_area",
        "width",
        "height",
        "depth",
        "deformation",
        "transit_time",
        "energy",
        "max_speed");
  }

  /** A smoothed delta function is of first order beside a membrane. */
  @Override
  protected double order() {
    return 1;
  }

  @Override
  protected boolean takesLines() {
    return true;
  }

  @Override
  protected double solvedShare(Segmentation segmentation, Job job) {
    return 1;
  }

  @Override
  protected Result solve(Job job) {
    if (!ib2d.isEmpty()) {
      return solveModel(job);
    }
    warnOfIdle("without ib2d", job, "first_index");
    Segmentation segmentation = segmentation(job);
    // The duration depends on the bodies, which must not be made if the grid is too large.
    Frame frame = frames(segmentation, 1, 1, 0, Schemes::bytesNeeded, job).start(job);
    ValueContext context = segmentation.context(job);
    FluidUnits units = new FluidUnits(segmentation.unit(), segmentation.grid());
    IntPredicate rigid = rigid(frame);
    Geometry solids = frame.geometry().relabelled(label -> rigid.test(label) ? label : 0);
    FlowProblem flow = fluid(solids, units, context).build();
    ObjectSettings table = objectSettings(job, MembraneMaterials.KEYS);
    MembraneMaterials materials = new MembraneMaterials(this::setting, table, units, context);
    boolean coarser = flow.grid().cellCount() < segmentation.grid().cellCount();
    Geometry shapes = coarser && variation().shift() == 0 ? frame.pixels() : frame.geometry();
    Tracing tracing = new Tracing(flow);
    List<Body> bodies =
        tracing.objects(
            shapes.relabelled(label -> rigid.test(label) ? 0 : label),
            label -> materials.of(label, false),
            job);
    for (Map.Entry<Integer, List<double[]>> line : segmentation.lines().entrySet()) {
      int label = line.getKey();
      bodies.add(
          tracing.fibre(
              label,
              line.getValue(),
              materials.of(label, true),
              materials.isClamped(label, "start"),
              materials.isClamped(label, "end")));
    }
    review(bodies, materials, table, job);
    double[] pull = gravity(units, context);
    TimeLoop loop = timeLoop(() -> TimeScales.natural(new MembraneProblem(flow, bodies)), job);
    double cell = flow.grid().minSpacing();
    double strength = Math.sqrt(Arrays.stream(pull).map(part -> part * part).sum());
    bodies.replaceAll(
        body ->
            body.withElasticity(
                MembraneMaterials.sprung(body.elasticity(), cell, strength, loop.interval())));
    // An object that a periodic edge cuts is flagged too.
    Geometry plain = frame.pixels().withPeriodic();
    Frame cut = new Frame(0, plain, plain, segmentation.names(), job);
    return follow(
        new MembraneProblem(flow, bodies).withGravity(pull),
        segmentation,
        frame.pixels().relabelled(label -> rigid.test(label) ? label : 0),
        loop,
        (row, label) -> cut.describe(label, row),
        job);
  }

  private IntPredicate rigid(Frame frame) {
    if (obstacles.isEmpty()) {
      return label -> false;
    }
    ObjectChoice choice = new ObjectChoice("obstacles", obstacles);
    if (choice.includes(0) || Arrays.stream(frame.pixels().objects()).noneMatch(choice::includes)) {
      throw new BadInputException(
          "obstacles must name labels of objects, and 0 is the fluid. Give the solid a label.");
    }
    return choice::includes;
  }

  private static void review(
      List<Body> bodies, MembraneMaterials materials, ObjectSettings table, Job job) {
    if (bodies.isEmpty()) {
      throw new BadInputException(
          "The image has no objects with an outline to move. Check objects, threshold and obstacles.");
    }
    Set<Integer> labels = new TreeSet<>();
    bodies.forEach(body -> labels.add(body.label()));
    table.warnOfUnused(labels, job.monitor());
    if (labels.stream().anyMatch(materials::isUnset)) {
      job.monitor()
          .note(
              "Where no tension, stretch or bending is given, outlines have a tension and fibres a stretch of "
                  + Decimals.format(materials.usualModulus(), 3)
                  + ".");
    }
  }

  /** An image of one row gets two, which the fluid needs. */
  private FlowProblem.Builder fluid(Geometry solids, FluidUnits units, ValueContext context) {
    Grid grid = solids.grid();
    FlowProblem.Builder builder =
        solids.objects().length > 0
            ? FlowProblem.in(solids, Region.OUTSIDE)
            : FlowProblem.in(grid.withAtLeast(2));
    if (!setting("wall").is(AUTO)) {
      builder.wall(setting("wall").flowCondition(context));
    }
    return withFluid(builder.advection(advection), grid, FlowCondition.PERIODIC, units, context);
  }

  private Result solveModel(Job job) {
    Stream<String> foreign =
        Stream.of("rois", "properties", "obstacles", "gravity", "pixel", "unit");
    Stream.concat(Arrays.stream(MembraneMaterials.KEYS), foreign)
        .filter(key -> !options().get(key).isDefault())
        .forEach(
            key -> {
              throw new BadInputException(
                  "An IB2d model has its own points and forces. Leave out " + key + ".");
            });
    Ib2dModel model = new Ib2dModel(ib2d, first_index, job.monitor());
    Segmentation canvas = Segmentation.blank(model.grid(), "m");
    frames(canvas, 1, 1, 0, Schemes::bytesNeeded, job);
    Geometry empty = FlowProblem.in(model.grid()).build().geometry();
    Geometry refined = FlowProblem.in(model.grid().refined(cellsPerPixel())).build().geometry();
    FlowProblem.Builder fluid =
        fluid(refined, new FluidUnits(canvas.unit(), model.grid()), canvas.context(job));
    if (!setting("viscosity").isGiven()) {
      fluid.viscosity(model.viscosity());
    }
    if (!hasGivenDensity()) {
      fluid.density(model.density());
    }
    TimeLoop loop = modelLoop(model.duration(), model.frameInterval());
    return follow(model.problem(fluid.build()), canvas, empty, loop, (row, label) -> {}, job);
  }

  private Result follow(
      MembraneProblem problem,
      Segmentation segmentation,
      Geometry solids,
      TimeLoop loop,
      ObjIntConsumer<Table> describe,
      Job job) {
    Grid pixels = segmentation.grid();
    Frames frames =
        frames(
            segmentation,
            loop.frameCount(),
            loop.interval(),
            FluidStacks.channels(pixels),
            Schemes::bytesNeeded,
            job);
    boolean triangles = method.equals("sdg") || method.startsWith("newton");
    warnOfIdle("with method=" + method, job, triangles ? "kernel" : "element_size");
    Settings settings =
        new Settings(Method.valueOf(method.toUpperCase(Locale.ROOT)))
            .withKernel(
                kernel.equals("spline")
                    ? Kernel.DIVERGENCE_FREE
                    : Kernel.valueOf(kernel.toUpperCase(Locale.ROOT)))
            .withFrames(loop.interval(), loop.fineness())
            .withStep(loop.givenStep())
            .withIterations(tolerance, aitken)
            .withElements(element_size == null ? Double.NaN : element_size, cellsPerPixel());
    MembraneTransit transit = new MembraneTransit(gates, solids, job);
    MembraneScheme scheme = Schemes.start(problem, settings, job.quiet());
    Evolution timed = transit.watching(scheme, problem.grid());
    FluidUnits units = new FluidUnits(segmentation.unit(), pixels);
    MembraneResults results =
        new MembraneResults(
            frames.report(), scheme, problem.flow(), solids, units, transit.before(describe));
    loop.run(
        timed,
        job,
        () -> {
          results.addFrame(job.quiet());
          frames.keep(results::toResult);
        });
    if (scheme.restoredVolume() > DOUBTFUL_LEAK) {
      job.monitor()
          .warn(
              "To keep its size, an object had to be moved by "
                  + Decimals.format(100 * scheme.restoredVolume(), 2)
                  + " % of it, so its shape is rough. Raise refine, or lower dt.");
    }
    return results.toResult();
  }
}
