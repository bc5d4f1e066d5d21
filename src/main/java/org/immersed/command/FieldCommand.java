package org.immersed.command;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.command.option.Key;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.solve.FieldMethod;
import org.immersed.elliptic.solve.FieldSolver;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Report;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Solves −∇·(conductivity ∇u) + absorption u = source among the objects' walls. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "field",
    label = "Solve Steady Field...",
    description =
        "Solves for a steady concentration, temperature, potential or wave in or around the objects.")
public final class FieldCommand extends RegionCommand {
  private static final String[] COEFFICIENTS = {"conductivity", "absorption", "source"};
  private static final String OUTSIDE = "_outside";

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
      label = "Conductivity",
      description = "The diffusivity or conductivity, above 0: a number, a formula or @IMAGE.")
  @Key(main = true, unit = "{length}²/s")
  private String conductivity = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Absorption",
      description = "The rate of decay or uptake. For a wave of wave number k, give -k^2.")
  @Key(main = true, unit = "1/s")
  private String absorption = "0";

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
      label = "Conductivity outside",
      description = "With region=both: the conductivity outside the objects.")
  @Key(unit = "{length}²/s")
  private String conductivity_outside = "1";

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
          "The condition between touching labels, such as continuous or membrane:P. By default"
              + " that of wall.")
  private String contact = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Incident field",
      description =
          "A field that comes in through open edges, such as the wave exp(i*0.3*x). The result is"
              + " the total field.")
  private String incident = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {"auto", "jump", "cut"},
      description = "jump suits smooth, well resolved shapes and waves; cut takes any shape.")
  private String method = "auto";

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-14",
      max = "0.1",
      description = "The relative residual at which the iterations stop.")
  private double tolerance = FieldProblem.DEFAULT_TOLERANCE;

  public FieldCommand() {
    super("flux:0");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("field.tif", "flux.tif");
  }

  @Override
  protected Result compute(Job job) {
    Segmentation segmentation = segmentation(job);
    ObjectSettings table = objectSettings(job, "conductivity", "absorption", "source", "wall");
    FieldProblem posed = pose(segmentation, table, job);
    boolean complex = isEverComplex(posed, segmentation);
    Frames frames =
        frames(
            segmentation,
            FieldResults.channels(segmentation.grid(), complex),
            grid -> FieldSolver.bytesNeeded(grid, complex),
            job);
    FieldMethod engine = FieldMethod.valueOf(method.toUpperCase(Locale.ROOT));
    Report report = frames.report();
    FieldResults results = new FieldResults(report, complex);
    frames.forEach(
        region(),
        job,
        frame -> {
          FieldProblem problem = posed.withGeometry(frame.geometry()).atTime(frame.time());
          if (frame.has(region())) {
            FieldSolution solution = FieldSolver.solve(problem, engine, frame.job());
            results.add(frame, problem, solution);
          } else {
            results.addEmpty(frame, problem);
          }
        });
    table.warnOfUnused(frames.labels(), job.monitor());
    if (results.isZero()) {
      job.monitor()
          .warn(
              "The field is 0 everywhere, because nothing drives it. Give a source, such as source=1,"
                  + " or a value at the walls or an edge, such as left=value:1.");
    }
    return report.toResult();
  }

  /** The problem on a stand-in geometry of one cell, so that bad keys are refused at once. */
  private FieldProblem pose(Segmentation segmentation, ObjectSettings table, Job job) {
    ValueContext context = segmentation.context(job);
    Grid cell = segmentation.grid().window(new int[3], new int[] {1, 1, 1});
    FieldProblem problem =
        new FieldProblem(Geometry.of(cell, (x, y, z) -> 1), region()).withTolerance(tolerance);
    problem = withMaterials(problem, table, context);
    if (!setting("wall").is(AUTO)) {
      problem = problem.withWall(wallOf(setting("wall"), context));
    }
    problem = problem.withWalls(table.column("wall", own -> wallOf(own, context)));
    if (setting("contact").isGiven()) {
      problem = problem.withContact(setting("contact").condition(context));
    }
    for (Map.Entry<Side, Condition> edge :
        edges(cell, setting -> setting.condition(context)).entrySet()) {
      problem = problem.withEdge(edge.getKey(), edge.getValue());
    }
    if (setting("incident").isGiven()) {
      problem = problem.withIncident(setting("incident").value(context));
    }
    problem.validate();
    return problem;
  }

  private Condition wallOf(Setting setting, ValueContext context) {
    Condition wall = setting.condition(context);
    if (wall.isTwoSided() && region() == Region.OUTSIDE) {
      throw new BadInputException(
          "wall="
              + setting.text()
              + " joins two sides. Set region=both, or use value, flux or robin.");
    }
    return wall;
  }

  /** The plain keys describe whichever one side is solved; with both, they are the inside's. */
  private FieldProblem withMaterials(
      FieldProblem problem, ObjectSettings table, ValueContext context) {
    Quantity[] inside = new Quantity[COEFFICIENTS.length];
    Quantity[] outside = new Quantity[COEFFICIENTS.length];
    for (int n = 0; n < COEFFICIENTS.length; n++) {
      String twin = COEFFICIENTS[n] + OUTSIDE;
      if (region() != Region.BOTH && !options().get(twin).isDefault()) {
        throw new BadInputException(
            twin + " needs region=both. With one region, give " + COEFFICIENTS[n] + ".");
      }
      inside[n] = setting(COEFFICIENTS[n]).value(context);
      outside[n] = region() == Region.BOTH ? setting(twin).value(context) : inside[n];
    }
    Map<Integer, Quantity[]> rows = new HashMap<>();
    for (int n = 0; n < COEFFICIENTS.length; n++) {
      for (Map.Entry<Integer, Quantity> cell :
          table.column(COEFFICIENTS[n], own -> own.value(context)).entrySet()) {
        rows.computeIfAbsent(cell.getKey(), label -> (label == 0 ? outside : inside).clone())[n] =
            cell.getValue();
      }
    }
    Map<Integer, Material> materials = new HashMap<>();
    rows.forEach((label, row) -> materials.put(label, material(row)));
    return problem
        .withInside(material(inside))
        .withOutside(material(outside))
        .withMaterials(materials);
  }

  private static Material material(Quantity[] coefficients) {
    Quantity conductivity = coefficients[0];
    if (conductivity.isComplex() || conductivity.isUniform() && !(conductivity.real(0, 0, 0) > 0)) {
      throw new BadInputException(
          "Each conductivity must be real and above 0. For an insulator, leave it out of the"
              + " region and set wall=flux:0.");
    }
    return new Material(conductivity, coefficients[1], coefficients[2]);
  }

  private static boolean isEverComplex(FieldProblem problem, Segmentation segmentation) {
    return IntStream.range(0, segmentation.frameCount())
        .anyMatch(frame -> problem.atTime(frame * segmentation.frameInterval()).isComplex());
  }
}
