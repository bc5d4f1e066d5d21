package org.immersed.command.wave;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.Setting;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowCondition;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.immersed.wave.gas.Gas;
import org.immersed.wave.gas.GasFlow;
import org.immersed.wave.gas.GasProblem;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Follows the compressible Euler or Navier-Stokes equations in or round a flat image's objects. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "gas",
    label = "Simulate Gas Flow...",
    description =
        "Follows sound and fast flow of a gas, free of strong shocks, in or around the objects of a 2D image.")
@Reworded({
  @Reworded.As(
      key = "region",
      description = "Where the gas is: inside the objects or outside them."),
  @Reworded.As(
      key = "wall",
      main = false,
      description =
          "On the objects' boundaries: noslip, slip or velocity:VX,VY. auto is noslip, and a gas with no viscosity always slips."),
  @Reworded.As(
      key = "edges",
      description =
          "On all edges of the image: open, beyond which the gas keeps its initial state, outflow, noslip, slip, velocity:VX,VY, pressure:P or periodic."),
  @Reworded.As(
      key = "dt",
      main = false,
      description =
          "The longest step. By default, and with auto, the longest that is safely stable."),
  @Reworded.As(key = "check", main = false)
})
public final class GasCommand extends PlaneCommand {
  private static final String DENSITY = "density";
  private static final String PRESSURE = "pressure";

  /** Dry air at 20 °C and one atmosphere, in SI units. */
  private static final double AIR_DENSITY = 1.204;

  private static final double AIR_PRESSURE = 101_325;

  @Parameter(
      persist = false,
      required = false,
      label = "Initial velocity",
      description =
          "At time 0 and beyond open edges: a number or a formula for each axis, such as 1,0, or @STACK.")
  @Key(main = true, unit = "{length}/s")
  private String velocity = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial pressure",
      description =
          "Absolute: a number, a formula or @IMAGE. By default 101325, or in an uncalibrated image 1 over gas_exponent, so that sound has the speed 1.")
  @Key(main = true, unit = "Pa")
  private String pressure = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Initial density",
      description =
          "A number, a formula or @IMAGE. By default that of air, 1.204, or 1 in an uncalibrated image.")
  @Key(main = true, unit = "kg/m³")
  private String density = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Viscosity",
      min = "0",
      description =
          "0 gives Euler's equations, with no friction and no conduction of heat. Air has 1.8e-5.")
  @Key(main = true, unit = "Pa·s")
  private double viscosity;

  @Parameter(
      persist = false,
      required = false,
      label = "Ratio of specific heats",
      min = "1.01",
      max = "3",
      description = "1.4 for air, and 1.667 for a noble gas.")
  private double gas_exponent = 1.4;

  @Parameter(
      persist = false,
      required = false,
      label = "Prandtl number",
      min = "0.01",
      max = "1000000",
      description = "The diffusivity of momentum over that of heat.")
  private double prandtl = 0.71;

  @Parameter(
      persist = false,
      required = false,
      label = "Heat at the walls",
      choices = {"insulated", "isothermal"},
      description = "Walls pass no heat, or keep the temperature that the gas has there at time 0.")
  private String heat = "insulated";

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList(
        "pressure.tif", "velocity.tif", "density.tif", GasResults.COURSES + ".csv");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList(
        "mass", "energy", "max_mach", "min_pressure", "max_pressure", "force_x", "force_y");
  }

  /** The gas's arrays span the grid. */
  @Override
  protected double solvedShare(Segmentation segmentation, Job job) {
    return 1;
  }

  @Override
  protected Result solve(Job job) {
    if (region() == Region.BOTH) {
      throw new BadInputException(
          "A gas fills one side of the walls. Use region=inside or outside.");
    }
    Segmentation segmentation = plane(job);
    ValueContext context = segmentation.context(job);
    FluidUnits units = new FluidUnits(segmentation.unit(), segmentation.grid());
    ObjectSettings table = objectSettings(job, DENSITY, PRESSURE, "wall");
    Map<Side, FlowCondition> conditions =
        planeEdges(
            segmentation.grid(),
            edge -> edge.is(OPEN) ? GasProblem.OPEN : edge.flowCondition(context),
            FlowCondition.PERIODIC);
    IntFunction<Quantity> densities =
        start(DENSITY, units.isCalibrated() ? AIR_DENSITY : 1, units.density(1), table, context);
    IntFunction<Quantity> pressures =
        start(PRESSURE, units.isCalibrated() ? AIR_PRESSURE : 1 / gas_exponent, 1, table, context);
    List<Quantity> flow =
        velocity.isEmpty()
            ? Arrays.asList(Quantity.ZERO, Quantity.ZERO)
            : setting("velocity").vector(context);
    FlowCondition usual = wall(setting("wall"), context);
    Map<Integer, FlowCondition> walls = table.column("wall", own -> wall(own, context));
    Gas gas = new Gas(gas_exponent, viscosity, prandtl);
    Function<Geometry, GasProblem> posed =
        geometry ->
            new GasProblem(geometry, region(), gas, conditions)
                .withInitial(densities, pressures, flow.get(0), flow.get(1))
                .withWalls(label -> walls.getOrDefault(label, usual), heat.equals("isothermal"));
    TimeLoop loop = timeLoop(() -> posed.apply(segmentation.geometry(0, job)).crossingTime(), job);
    Frames frames =
        frames(segmentation, loop.frameCount(), loop.interval(), 4, GasFlow::bytesNeeded, job);
    Frame frame = frames.first(region(), job);
    table.warnOfUnused(frames.labels(), job.monitor());
    if (!gas.isViscous() && (setting("wall").is("noslip") || heat.equals("isothermal"))) {
      job.monitor()
          .warn(
              "With viscosity=0 the gas slips along the walls and takes no heat from them. Give a viscosity.");
    }
    GasFlow state = new GasFlow(posed.apply(frame.geometry()), job.quiet());
    loop.evenStep(state.nextStep());
    GasResults results = new GasResults(frames.report(), frame, state, units);
    loop.saving("results", results);
    loop.run(
        state,
        job,
        () -> {
          results.addFrame();
          frames.keep(results::toResult);
        });
    results.warn(job.monitor());
    return results.toResult();
  }

  /** A key's value at time 0 by label, times a factor. */
  private IntFunction<Quantity> start(
      String key, double usual, double factor, ObjectSettings table, ValueContext context) {
    Quantity shared =
        (setting(key).isGiven() ? fixedValue(setting(key), context) : Quantity.of(usual))
            .times(factor);
    Map<Integer, Quantity> own = table.column(key, cell -> fixedValue(cell, context).times(factor));
    return label -> own.getOrDefault(label, shared);
  }

  private static FlowCondition wall(Setting wall, ValueContext context) {
    FlowCondition condition = wall.is(AUTO) ? FlowCondition.NO_SLIP : wall.flowCondition(context);
    if (condition.isOpen() || condition == FlowCondition.PERIODIC) {
      throw wall.refusal("noslip, slip or velocity:VX,VY");
    }
    return condition;
  }
}
