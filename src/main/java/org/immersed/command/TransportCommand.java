package org.immersed.command;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.transport.Transport;
import org.immersed.elliptic.transport.TransportProblem;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The effective diffusivity or conductivity of a structure, and its tortuosity. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "transport",
    label = "Tortuosity and Conductivity...",
    description =
        "Measures the effective diffusivity or conductivity of a structure, its tortuosity and its formation factor.")
@Reworded({
  @Reworded.As(
      key = "region",
      label = "What conducts",
      description = "The objects, the space outside them, or both."),
  @Reworded.As(
      key = "wall",
      main = false,
      description =
          "Where two conducting phases meet: continuous, as auto is, or membrane:P for a resistance of 1/P."),
  @Reworded.As(
      key = "edges",
      description =
          "sealed holds the two end faces at fixed values and seals the rest; periodic repeats the image, and gives the full tensor.")
})
public final class TransportCommand extends RegionCommand {
  private static final String CONDUCTIVITY = "conductivity";

  @Parameter(
      persist = false,
      required = false,
      label = "Along",
      choices = {"all", "x", "y", "z"},
      description = "The axis to measure along.")
  @Key(main = true)
  private String axis = "all";

  @Parameter(
      persist = false,
      required = false,
      label = "Conductivity",
      description =
          "The diffusivity or conductivity of the region, or with region=both of the objects: a number, a formula or @IMAGE. With 1 the result is relative.")
  @Key(main = true)
  private String conductivity = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Conductivity outside",
      description = "With region=both: the conductivity outside the objects.")
  @Key(main = true)
  private String conductivity_outside = "1";

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {"auto", "cut", "voxel"},
      description =
          "auto is cut, which follows the smooth boundary. voxel takes the staircase of pixels, as most published numbers do.")
  private String method = "auto";

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-12",
      max = "0.1",
      description =
          "The flux_mismatch at which the iterations stop. By default 1e-8, or 1e-4 above a million pixels.")
  private Double tolerance;

  public TransportCommand() {
    super("sealed");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("field.tif", "flux.tif");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("porosity", "effective", "tortuosity", "formation_factor");
  }

  @Override
  protected double order() {
    return isStaircase() ? 1 : 1.5;
  }

  private boolean isStaircase() {
    return method.equals("voxel");
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = segmentation(job);
    Grid grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    int[] axes = Axes.chosen(axis, grid);
    requirePlainEdges(grid, context);
    ObjectSettings table = objectSettings(job, CONDUCTIVITY);
    IntFunction<Quantity> conductivities = conductivities(table, context);
    Condition contact = contact(context);
    double mismatch = tolerance != null ? tolerance : grid.cellCount() > 1e6 ? 1e-4 : 1e-8;
    Frames frames =
        frames(segmentation, axes.length * (1 + grid.dimensions()), Transport::bytesNeeded, job);
    boolean counted = isStaircase() || !segmentation.isSubPixel() && variation().shift() == 0;
    TransportResults results =
        new TransportResults(frames.report(), axes, counted, isStaircase() ? "voxel" : "cut");
    frames.forEach(
        region(),
        job,
        frame -> {
          Map<Quantity, Quantity> now = new HashMap<>();
          IntFunction<Quantity> ofLabel =
              label ->
                  now.computeIfAbsent(
                      conductivities.apply(label), value -> value.atTime(frame.time()));
          TransportProblem problem =
              new TransportProblem(
                  frame.geometry(), ofLabel, contact.atTime(frame.time()), isStaircase(), mismatch);
          results.add(frame, problem, label -> !ofLabel.apply(label).isZero());
        });
    table.warnOfUnused(frames.labels(), job.monitor());
    results.warn(job.monitor());
    return frames.report().toResult();
  }

  private void requirePlainEdges(Grid grid, ValueContext context) {
    Map<Side, Condition> edges =
        edges(
            grid,
            setting -> {
              Condition edge = setting.condition(context);
              if (edge != Condition.PERIODIC && !edge.isSealed()) {
                throw new BadInputException(
                    "transport sets the values on the end faces itself, so edges can only be sealed or periodic, not "
                        + setting.text()
                        + ". For other conditions, use field.");
              }
              return edge;
            });
    FieldProblem.requirePeriodicPairs(edges);
  }

  private Condition contact(ValueContext context) {
    Condition wall =
        setting("wall").is(AUTO) ? Condition.CONTINUOUS : setting("wall").condition(context);
    if (wall.isSealed()) {
      return Condition.membrane(Quantity.ZERO);
    }
    boolean membrane =
        wall.kind() == Condition.Kind.MEMBRANE
            && !wall.isComplex()
            && wall.transfer().real(0, 0, 0) >= 0;
    if (wall != Condition.CONTINUOUS && !membrane) {
      throw new BadInputException(
          "In transport a wall can only be continuous, sealed, or membrane:P with P from 0 up. For other conditions, use field.");
    }
    return wall;
  }

  /** Zero for the labels that are not in the region. */
  private IntFunction<Quantity> conductivities(ObjectSettings table, ValueContext context) {
    Function<Setting, Quantity> reader =
        setting -> {
          Quantity value = setting.value(context);
          if (value.isComplex() || value.isUniform() && value.real(0, 0, 0) < 0) {
            throw new BadInputException(
                "Each conductivity must be real and at least 0, not " + setting.text() + ".");
          }
          return value;
        };
    IntFunction<Quantity> values = byLabel(CONDUCTIVITY, table, reader);
    Region region = region();
    return label -> region.contains(label) ? values.apply(label) : Quantity.ZERO;
  }
}
