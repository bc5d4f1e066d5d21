package org.immersed.command.wave;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.Setting;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.LengthUnit;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Decimals;
import org.immersed.output.Result;
import org.immersed.wave.Light;
import org.immersed.wave.Optics;
import org.immersed.wave.WaveProblem;
import org.immersed.wave.Waves;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Follows Maxwell's equations through and round the objects of a flat image. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "waves",
    label = "Simulate Waves...",
    description = "Follows light as the objects of a 2D image reflect, focus and scatter it.")
@Reworded({
  @Reworded.As(
      key = "region",
      description = "Where there is a field. With inside or outside, the other side is metal."),
  @Reworded.As(
      key = "wall",
      main = false,
      description =
          "metal makes the objects perfect conductors. With auto or continuous, light enters them."),
  @Reworded.As(
      key = "edges",
      description = "On all edges of the image: open, which absorbs, metal or periodic."),
  @Reworded.As(
      key = "dt",
      main = false,
      description =
          "The longest step. By default, and with auto, just below the limit of stability."),
  @Reworded.As(key = "check", main = false)
})
public final class WavesCommand extends PlaneCommand {
  private static final String PERMITTIVITY = "permittivity";
  private static final String INDEX = "index";
  private static final String INITIAL = "initial";
  private static final String METAL = "metal";

  /** In metres a second. */
  private static final double LIGHT_SPEED = 299_792_458;

  /** Pixels to a wavelength in the densest material, if no wavelength is given. */
  private static final double USUAL_PIXELS = 20;

  @Parameter(
      persist = false,
      required = false,
      label = "Refractive index",
      description =
          "Of the objects, such as 1.37 for a cell: a number, a formula or @IMAGE. By default the root of permittivity.")
  @Key(main = true)
  private String index = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Refractive index outside",
      description =
          "Of the medium, such as 1.335 for water. By default the root of permittivity_outside.")
  @Key(main = true)
  private String index_outside = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Wavelength",
      min = "1e-300",
      description = "In vacuum. By default, one that spans 20 pixels in the densest material.")
  @Key(main = true, unit = "{length}")
  private Double wavelength;

  @Parameter(
      persist = false,
      required = false,
      label = "Source",
      choices = {"auto", "steady", "pulse", "none"},
      description = "A plane wave of amplitude 1. auto is steady, or none if initial is given.")
  @Key(main = true)
  private String source = AUTO;

  @Parameter(
      persist = false,
      required = false,
      label = "Polarisation",
      choices = {"ez", "hz"},
      description = "The field that points out of the image: the electric one or the magnetic one.")
  @Key(main = true)
  private String polarisation = "ez";

  @Parameter(
      persist = false,
      required = false,
      label = "Light comes from",
      choices = {"auto", "left", "right", "top", "bottom"},
      description =
          "The edge that the plane wave enters by. auto is left, or top in an image of one column.")
  private String incidence = AUTO;

  @Parameter(
      persist = false,
      required = false,
      label = "Periods in a pulse",
      min = "0.5",
      max = "10000",
      description = "For how many periods a pulse has more than half of its amplitude.")
  private double periods = 2;

  @Parameter(
      persist = false,
      required = false,
      label = "Permittivity",
      description =
          "Relative, so the square of the refractive index: a number, a formula such as 1.38^2, or @IMAGE.")
  private String permittivity = "2";

  @Parameter(
      persist = false,
      required = false,
      label = "Permittivity outside",
      description = "That of the medium round the objects. Water has 1.33^2.")
  private String permittivity_outside = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial field",
      description =
          "The field out of the image at time 0: a formula in x and y, or @IMAGE. The other field starts at 0.")
  private String initial = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {"auto", "jump", "stable2", "staircase"},
      description =
          "jump, which auto takes, corrects the stencils at the walls. stable2 optimises them locally, in one row or column. staircase keeps the cells' own edges.")
  private String method = AUTO;

  public WavesCommand() {
    solveByDefault(Region.BOTH);
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("electric.tif", "magnetic.tif", WavesResults.INTENSITY + ".tif");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList(
        "energy",
        "reflectance",
        "transmittance",
        "scattering_width",
        "mean_intensity",
        "max_intensity");
  }

  /** The field's arrays span the grid. */
  @Override
  protected double solvedShare(Segmentation segmentation, Job job) {
    return 1;
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = plane(job);
    Grid pixels = segmentation.grid();
    ValueContext context = segmentation.context(job);
    ObjectSettings table = objectSettings(job, PERMITTIVITY, INDEX, INITIAL, "wall");
    IntFunction<Quantity> materials = materials(table, context);
    Map<Side, WaveEdge> conditions = planeEdges(pixels, WavesCommand::edge, WaveEdge.PERIODIC);
    Map<Integer, Quantity> starts = table.column(INITIAL, own -> fixedValue(own, context));
    Quantity start = initial.isEmpty() ? Quantity.ZERO : fixedValue(setting(INITIAL), context);
    Stream<Integer> labels = Stream.concat(Stream.of(0, ANY_OBJECT), table.labels().stream());
    double densest = WaveProblem.largestIndex(labels.map(materials::apply), pixels);
    Light light = light(pixels, densest, !initial.isEmpty() || !starts.isEmpty(), job);
    LengthUnit unit = segmentation.unit();
    double speed = unit.isCalibrated() ? LIGHT_SPEED / unit.metres() : 1;
    TimeLoop loop = timeLoop(() -> Optics.naturalDuration(pixels, light, densest) / speed, job);
    Frames frames =
        frames(segmentation, loop.frameCount(), loop.interval(), 3, Optics::bytesNeeded, job);
    Frame frame = frames.first(region(), job);
    table.warnOfUnused(frames.labels(), job.monitor());
    Polarisation field = Polarisation.valueOf(polarisation.toUpperCase(Locale.ROOT));
    WaveProblem problem =
        new WaveProblem(frame.geometry(), materials, field, conditions)
            .withInitial(label -> starts.getOrDefault(label, start));
    problem = light == null ? problem : problem.withLight(light);
    if (!method.equals(AUTO)) {
      problem = problem.withMethod(WallMethod.valueOf(method.toUpperCase(Locale.ROOT)));
    }
    Optics optics = new Optics(problem, job);
    double step = loop.evenStep(Waves.SAFETY * optics.stepLimit() / speed);
    Waves waves =
        new Waves(optics, speed, step, loop.interval() * (loop.frameCount() - 1), job.quiet());
    WavesResults results = new WavesResults(frames.report(), frame, problem, optics, waves);
    loop.saving("results", results);
    loop.run(
        waves,
        job,
        () -> {
          results.addFrame();
          frames.keep(results::toResult);
        });
    results.warn(job.monitor());
    return results.toResult();
  }

  private static WaveEdge edge(Setting setting) {
    for (WaveEdge edge : WaveEdge.values()) {
      if (setting.is(edge.name())) {
        return edge;
      }
    }
    throw setting.refusal("open, metal or periodic");
  }

  /** Null if there is no source. */
  private Light light(Grid pixels, double densest, boolean hasInitial, Job job) {
    if (source.equals("none") || source.equals(AUTO) && hasInitial) {
      for (String key : Arrays.asList("wavelength", "incidence", "periods")) {
        if (!options().get(key).isDefault()) {
          job.monitor().warn(key + " is not used, as no light enters. Set source=steady or pulse.");
        }
      }
      return null;
    }
    double length =
        wavelength == null ? USUAL_PIXELS * densest * Optics.coarsest(pixels) : wavelength;
    if (wavelength == null) {
      job.monitor()
          .note(
              "No wavelength is given, so it is "
                  + Decimals.format(length, 4)
                  + " in the image's unit.");
    }
    Side usual = pixels.varies(0) ? Side.LEFT : Side.TOP;
    Side side = incidence.equals(AUTO) ? usual : Side.valueOf(incidence.toUpperCase(Locale.ROOT));
    return source.equals("pulse") ? Light.pulse(side, length, periods) : Light.steady(side, length);
  }

  /** Each label's permittivity, or {@link WaveProblem#METAL}. */
  private IntFunction<Quantity> materials(ObjectSettings table, ValueContext context) {
    Region region = region();
    // As in other commands, the plain keys may describe the outside when only it is solved.
    boolean plain =
        region == Region.INSIDE
            || region == Region.OUTSIDE
                && (options().get(PERMITTIVITY).wasSet() || options().get(INDEX).wasSet());
    for (String twin : Arrays.asList("permittivity_outside", "index_outside")) {
      if (plain && !options().get(twin).isDefault()) {
        throw new BadInputException(
            twin + " needs region=both. With one region, give permittivity or index.");
      }
    }
    Quantity inside = material("", context);
    Quantity outside = plain ? inside : material("_outside", context);
    Map<Integer, Quantity> own = table.column(PERMITTIVITY, cell -> fixedValue(cell, context));
    table
        .column(INDEX, cell -> squared(fixedValue(cell, context)))
        .forEach(
            (label, value) -> {
              if (own.put(label, value) != null) {
                throw new BadInputException(
                    "properties: label " + label + " has both permittivity and index. Give one.");
              }
            });
    boolean allMetal = isMetal(setting("wall")) && region == Region.BOTH;
    Map<Integer, Boolean> metal = table.column("wall", WavesCommand::isMetal);
    return label ->
        !region.contains(label) || metal.getOrDefault(label, label != 0 && allMetal)
            ? WaveProblem.METAL
            : own.getOrDefault(label, label == 0 ? outside : inside);
  }

  private Quantity material(String suffix, ValueContext context) {
    if (!setting(INDEX + suffix).isGiven()) {
      return fixedValue(setting(PERMITTIVITY + suffix), context);
    }
    if (!options().get(PERMITTIVITY + suffix).isDefault()) {
      throw new BadInputException(
          "Give " + PERMITTIVITY + suffix + " or " + INDEX + suffix + ", not both.");
    }
    return squared(fixedValue(setting(INDEX + suffix), context));
  }

  /** A negative index stays negative, and is refused with the permittivities. */
  private static Quantity squared(Quantity index) {
    return Quantity.of((x, y, z) -> index.real(x, y, z) * Math.abs(index.real(x, y, z)));
  }

  private static boolean isMetal(Setting wall) {
    if (!wall.is(METAL) && !wall.is(AUTO) && !wall.is("continuous")) {
      throw wall.refusal("metal or continuous");
    }
    return wall.is(METAL);
  }
}
