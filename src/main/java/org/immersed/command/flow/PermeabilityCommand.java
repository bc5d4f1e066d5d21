package org.immersed.command.flow;

import java.util.Arrays;
import java.util.List;
import org.immersed.command.Axes;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.RegionCommand;
import org.immersed.command.Setting;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.solve.SteadyFlow;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The permeability of a porous sample, from Stokes flow through its pores. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "permeability",
    label = "Measure Permeability...",
    description =
        "Measures the permeability of a porous sample, from the slow flow through its pores.")
@Reworded({
  @Reworded.As(
      key = "region",
      label = "Pores are",
      description = "Where the fluid is: inside the objects, or outside them."),
  @Reworded.As(key = "wall", main = false, description = "noslip, as auto is, or slip."),
  @Reworded.As(
      key = "edges",
      description =
          "noslip or slip on the edges along the flow, with a pressure drop between the two ends; periodic repeats the image, and gives the full tensor.")
})
public final class PermeabilityCommand extends RegionCommand {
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
      label = "Depth of a chip",
      min = "1e-300",
      description = "For a 2D image of a shallow chip: the gap between its floor and its lid.")
  @Key(unit = "{length}")
  private Double depth;

  @Parameter(
      persist = false,
      required = false,
      label = "Viscosity",
      min = "1e-300",
      description =
          "It scales only the velocity stack. By default that of water, or 1 in an uncalibrated image.")
  @Key(unit = "Pa·s")
  private Double viscosity;

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-12",
      max = "0.1",
      description =
          "The relative error of the flow at which the iterations stop. That of the permeability is about ten times its square. By default 1e-5, or 0.003 above a million pixels.")
  private Double tolerance;

  public PermeabilityCommand() {
    super("noslip");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("velocity.tif", "pressure.tif");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("porosity", "permeability", "permeability_darcy");
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = segmentation(job);
    Grid grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    int[] axes = Axes.chosen(axis, grid);
    ObjectSettings table = objectSettings(job, "wall");
    FlowProblem.Builder sample = FlowKeys.standIn(grid, region());
    sample.viscosity(
        viscosity != null ? viscosity : new FluidUnits(segmentation.unit(), grid).usualViscosity());
    sample.depth(depth != null ? depth : Double.POSITIVE_INFINITY);
    edges(grid, setting -> still(setting, context)).forEach(sample::edge);
    sample.wall(still(setting("wall"), context));
    table.column("wall", setting -> still(setting, context)).forEach(sample::wall);
    sample.build();
    Frames frames =
        frames(
            segmentation,
            axes.length * (1 + grid.dimensions()),
            cells -> SteadyFlow.bytesNeeded(cells, false),
            job);
    PermeabilityResults results =
        new PermeabilityResults(
            frames.report(),
            axes,
            !segmentation.isSubPixel() && variation().shift() == 0,
            segmentation.unit(),
            tolerance != null ? tolerance : grid.cellCount() > 1e6 ? 3e-3 : 1e-5);
    frames.forEach(
        region(), job, frame -> results.add(frame, sample.geometry(frame.geometry()).build()));
    table.warnOfUnused(frames.labels(), job.monitor());
    results.warn(job.monitor());
    return frames.report().toResult();
  }

  private static FlowCondition still(Setting setting, ValueContext context) {
    FlowCondition condition =
        setting.is(AUTO) ? FlowCondition.NO_SLIP : setting.flowCondition(context);
    if (condition.isOpen() || !condition.isZero()) {
      throw new BadInputException(
          "permeability drives the flow itself, so it takes only noslip, slip and periodic, not "
              + setting.text()
              + ". For other conditions, use flow.");
    }
    return condition;
  }
}
