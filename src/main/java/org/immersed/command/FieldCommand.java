package org.immersed.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.immersed.command.option.Key;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.solve.FieldMethod;
import org.immersed.elliptic.solve.FieldSolver;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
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
  protected List<String> headlines() {
    return Arrays.asList(
        "mean", "min", "max", "wall_flux", "mean_imaginary", "wall_flux_imaginary");
  }

  @Override
  protected Result solve(Job job) {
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

  private FieldProblem pose(Segmentation segmentation, ObjectSettings table, Job job) {
    ValueContext context = segmentation.context(job);
    FieldProblem problem =
        ScalarKeys.pose(
                this,
                "conductivity",
                Condition.value(Quantity.ZERO),
                segmentation.grid(),
                table,
                context)
            .withTolerance(tolerance);
    return setting("incident").isGiven()
        ? problem.withIncident(setting("incident").value(context))
        : problem;
  }

  private static boolean isEverComplex(FieldProblem problem, Segmentation segmentation) {
    return IntStream.range(0, segmentation.frameCount())
        .anyMatch(frame -> problem.atTime(frame * segmentation.frameInterval()).isComplex());
  }
}
