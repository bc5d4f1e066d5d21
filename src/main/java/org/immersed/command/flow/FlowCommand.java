package org.immersed.command.flow;

import java.util.List;
import java.util.function.Supplier;
import org.immersed.command.FluidCommand;
import org.immersed.command.FluidStacks;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frames;
import org.immersed.command.ObjectSettings;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.forcing.ForcedFlow;
import org.immersed.flow.jump.StressedFlow;
import org.immersed.flow.report.FlowRun;
import org.immersed.flow.report.Snapshot;
import org.immersed.flow.solve.CutFluid;
import org.immersed.flow.solve.SteadyFlow;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.Segmentation;
import org.immersed.output.Result;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Incompressible flow in or round the objects, steady or in time. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "flow",
    label = "Simulate Flow...",
    description =
        "Finds the velocity, the pressure, the wall shear stress and the forces of a flow in or round the objects.")
@Reworded({
  @Reworded.As(
      key = "region",
      label = "Fluid is",
      description = "Where the fluid is: inside the objects, or outside them."),
  @Reworded.As(
      key = "wall",
      main = false,
      description =
          "noslip, as auto is, slip, velocity:VX,VY for a wall that slides in place, or open:GX,GY or traction:GX,GY for a given stress on a boundary that the fluid may cross."),
  @Reworded.As(
      key = "edges",
      description =
          "noslip, slip, velocity:VX,VY, pressure:P, rate:Q, outflow or periodic. auto is noslip, or outflow with openings or a time-lapse. If nothing drives the flow, the pressure falls by 1 across the image."),
  @Reworded.As(
      key = "left",
      main = true,
      description =
          "The condition at low x, in place of edges, such as pressure:10 or velocity:100,0."),
  @Reworded.As(
      key = "right",
      main = true,
      description = "The condition at high x, in place of edges, such as outflow."),
  @Reworded.As(
      key = "density",
      description =
          "0 gives Stokes flow, as is the default for a steady flow. In time the default is that of water, 1000, or 1 in an uncalibrated image."),
  @Reworded.As(
      key = "duration",
      description =
          "The simulated time. Leave it out for a steady flow, or for the length of a time-lapse."),
  @Reworded.As(key = "frames", main = false),
  @Reworded.As(key = "check", main = false)
})
public final class FlowCommand extends FluidCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Openings",
      description =
          "Conditions for single openings on the image's border, by their numbers in the table openings: 1:pressure:100;4:rate:500.")
  @Key(main = true)
  private String openings = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Depth of a chip",
      min = "1e-300",
      description =
          "For a 2D image of a shallow chip: the gap between its floor and its lid, which then drag on the flow.")
  @Key(main = true, unit = "{length}")
  private Double depth;

  @Parameter(
      persist = false,
      required = false,
      label = "Steady",
      choices = {"auto", "true", "false"},
      description =
          "Whether to solve for the flow that no longer changes. auto does, unless a duration, a formula in t, a motion or a time-lapse is given.")
  private String steady = AUTO;

  @Parameter(
      persist = false,
      required = false,
      label = "Motion of the objects",
      description = "Their displacement: a formula in t for each axis, such as 5*sin(t),0.")
  @Key(unit = "{length}")
  private String motion = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Rotation of the objects",
      description =
          "The angle of each about its centroid, from x towards y, as a formula in t. In 3D, three components along the axis of the turn.")
  @Key(unit = "rad")
  private String rotation = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Average from",
      min = "0",
      description = "The time from which frames count in the time averages.")
  @Key(unit = "s")
  private double average_from;

  @Parameter(
      persist = false,
      required = false,
      label = "Draw",
      choices = {"streamlines", "arrows", "none"},
      description = "What the overlay shows of the flow; in a stack, in its middle slice.")
  private String draw = "streamlines";

  @Parameter(
      persist = false,
      required = false,
      label = "Method",
      choices = {"auto", "sharp", "feedback", "target"},
      description =
          "auto is sharp, which follows the smooth boundary to second order. feedback and target hold the fluid with forces at markers, in time and to first order.")
  private String method = AUTO;

  @Parameter(
      persist = false,
      required = false,
      label = "Feedback scheme",
      choices = {"euler", "ab2", "ab3", "midpoint", "heun", "rk3"},
      description =
          "With method=feedback: forward Euler, Adams-Bashforth of order 2 or 3, modified Euler, Heun's, or Runge-Kutta of order 3.")
  private String scheme = "rk3";

  @Parameter(
      persist = false,
      required = false,
      label = "Stiffness of the markers",
      min = "0",
      max = "1e100",
      description =
          "With method=target the springs' stiffness, in N/m³, and with feedback the gain α, in 1/s². By default what the step allows.")
  private Double stiffness;

  @Parameter(
      persist = false,
      required = false,
      label = "Feedback damping",
      min = "0",
      max = "1e100",
      description = "With method=feedback: the gain β. By default the optimal one.")
  @Key(unit = "1/s")
  private Double damping;

  @Parameter(
      persist = false,
      required = false,
      label = "Force inside solids",
      description = "With method=feedback: also hold the fluid that fills the solids.")
  private boolean interior = true;

  @Parameter(
      persist = false,
      required = false,
      label = "Tolerance",
      min = "1e-12",
      max = "0.1",
      description =
          "The relative error of the flow at which the iterations stop. By default 1e-6 in time; for a steady flow 1e-5, 1e-4 with inertia, and 0.001 above a million pixels.")
  private Double tolerance;

  public FlowCommand() {
    super(AUTO);
  }

  double depth() {
    return depth == null ? Double.POSITIVE_INFINITY : depth;
  }

  @Override
  protected List<String> ownFiles() {
    return FlowResults.files();
  }

  @Override
  protected List<String> headlines() {
    return FlowTables.HEADLINES;
  }

  @Override
  protected double order() {
    return new MarkerKeys(options()).areUsed() ? 1 : super.order();
  }

  @Override
  protected Result solve(Job job) {
    MarkerKeys markers = new MarkerKeys(options());
    Segmentation segmentation = segmentation(job);
    ObjectSettings table = objectSettings(job, "wall", "motion", "rotation");
    boolean filmed = segmentation.frameCount() > 1 && !steady.equals("true");
    FlowKeys keys = new FlowKeys(this, segmentation, filmed, table, job);
    if (keys.isRigid() && (filmed || steady.equals("true"))) {
      throw new BadInputException(
          "motion and rotation move the objects of a still image in time. Leave out steady, and give"
              + " one frame. For a steady flow round a wall that slides, use wall=velocity:VX,VY.");
    }
    boolean timed =
        keys.isTimed()
            || markers.areUsed()
            || !options().get("duration").isDefault()
            || !options().get("dt").isDefault();
    return steady.equals("true") || steady.equals(AUTO) && !timed
        ? settle(segmentation, keys, table, job)
        : follow(segmentation, keys, markers, table, job);
  }

  private Result settle(Segmentation segmentation, FlowKeys keys, ObjectSettings table, Job job) {
    warnOfIdle("in a steady flow", job, "duration", "dt", "initial", "average_from");
    Grid grid = segmentation.grid();
    FluidUnits units = new FluidUnits(segmentation.unit(), grid);
    double density = hasGivenDensity() ? density(units) : 0;
    double accuracy =
        tolerance != null ? tolerance : grid.cellCount() > 1e6 ? 1e-3 : density > 0 ? 1e-4 : 1e-5;
    Frames frames =
        frames(
            segmentation,
            FluidStacks.channels(grid),
            cells -> SteadyFlow.bytesNeeded(cells, density > 0),
            job);
    FlowResults results = new FlowResults(frames.report(), units, density(units), draw);
    frames.forEach(
        region(),
        job,
        frame -> {
          if (frame.has(region())) {
            FlowProblem problem = keys.on(frame).density(density).build();
            if (keys.isStressed()) {
              FlowRun flow = StressedFlow.steady(problem, frame.time(), accuracy, frame.job());
              results.addSteady(
                  frame, flow.snapshot(frame.job()), StressedFlow.METHOD, (int) flow.iterations());
              return;
            }
            SteadyFlow flow = new SteadyFlow(problem, frame.time(), accuracy, frame.job());
            results.addSteady(frame, flow);
          } else {
            results.addDry(frame, FlowProblem.in(frame.geometry(), region()).build());
          }
        });
    table.warnOfUnused(frames.labels(), job.monitor());
    results.warn(!hasGivenDensity() && units.isCalibrated(), job.monitor());
    return frames.report().toResult();
  }

  private Result follow(
      Segmentation segmentation, FlowKeys keys, MarkerKeys markers, ObjectSettings table, Job job) {
    Grid grid = segmentation.grid();
    FluidUnits units = new FluidUnits(segmentation.unit(), grid);
    int filmed = segmentation.frameCount();
    TimeLoop loop =
        filmed > 1
            ? timeLoop(filmed, segmentation.frameInterval())
            : timeLoop(keys::naturalDuration, job);
    double duration = loop.interval() * (loop.frameCount() - 1);
    if (average_from > duration * (1 + 1e-9)) {
      throw new BadInputException(
          "average_from is after the end. Lower it, or raise the duration.");
    }
    Frames frames =
        frames(
            segmentation,
            loop.frameCount(),
            loop.interval(),
            FluidStacks.channels(grid),
            markers.areUsed() ? ForcedFlow::bytesNeeded : CutFluid::bytesNeeded,
            job);
    FlowWalls walls =
        filmed > 1
            ? FlowWalls.filmed(frames, segmentation, region(), job)
            : keys.isRigid()
                ? FlowWalls.rigid(frames, keys.poses(), duration, region(), job)
                : FlowWalls.fixed(frames, region(), job);
    table.warnOfUnused(frames.labels(), job.monitor());
    FlowProblem problem = walls.moving(keys.on(walls.first())).build();
    double accuracy = tolerance != null ? tolerance : CutFluid.USUAL_TOLERANCE;
    String name = keys.isStressed() ? StressedFlow.METHOD : FlowResults.SHARP;
    FlowRun run =
        markers.areUsed()
            ? markers.start(problem, units, loop, job)
            : keys.isStressed()
                ? StressedFlow.inTime(problem, loop.interval() / loop.fineness(), accuracy, job)
                : new CutFluid(problem, loop.interval(), loop.fineness(), accuracy, job);
    FlowResults results = new FlowResults(frames.report(), units, density(units), draw);
    Supplier<Result> finished = () -> results.toResult(average_from);
    loop.run(
        run,
        job,
        () -> {
          Snapshot now = run.snapshot(job.quiet());
          results.addMoment(
              walls.frameOf(now.fields()), now, markers.areUsed() ? method : name, run);
          frames.keep(finished);
        });
    return finished.get();
  }
}
