package org.immersed.command.flow;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.command.FluidUnits;
import org.immersed.command.Frame;
import org.immersed.command.ObjectSettings;
import org.immersed.command.RegionCommand;
import org.immersed.command.Setting;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.motion.Pose;
import org.immersed.flow.solve.Permeability;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.Paths;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;

/** Reads the keys of the command {@code flow} into a problem, and fills in what they leave open. */
public final class FlowKeys {
  private final FlowCommand command;
  private final Grid grid;
  private final FlowProblem.Builder problem;
  private final Map<Integer, FlowCondition> openings;
  private final IntFunction<Pose> poses;
  private final boolean rigid;

  /** Whether a formula in t sets the pace, which is then taken to be about a second. */
  private final boolean changes;

  /** Whether any key sets the fluid in motion, and whether any does so differently in time. */
  private boolean driven;

  private boolean timed;
  private boolean stressed;

  /** Bad keys are refused here, before any wall is found. */
  FlowKeys(
      FlowCommand command,
      Segmentation segmentation,
      boolean filmed,
      ObjectSettings table,
      Job job) {
    this.command = command;
    grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    openings = command.setting("openings").numberedConditions(context);
    FlowCondition auto =
        filmed || !openings.isEmpty() ? FlowCondition.OUTFLOW : FlowCondition.NO_SLIP;
    FluidUnits units = new FluidUnits(segmentation.unit(), grid);
    problem = command.withFluid(standIn(grid, command.region()), grid, auto, units, context);
    problem.depth(command.depth());
    Function<Setting, FlowCondition> reader =
        wall ->
            noted(
                wall.is(RegionCommand.AUTO) ? FlowCondition.NO_SLIP : wall.wallCondition(context));
    problem.wall(reader.apply(command.setting("wall")));
    table.column("wall", reader).forEach(problem::wall);
    FlowProblem posed = problem.build();
    Side.of(grid).forEach(side -> noted(posed.edge(side)));
    openings.values().forEach(this::noted);
    for (int axis = 0; axis < 3; axis++) {
      driven |= !posed.force(axis).isZero();
      timed |= posed.force(axis).variesInTime();
    }
    Map<Integer, Quantity[]> shifts = table.column("motion", own -> vector(own, context));
    Map<Integer, Quantity[]> turns = table.column("rotation", own -> rotation(own, context));
    Quantity[] shift = vector(command.setting("motion"), context);
    Quantity[] turn = rotation(command.setting("rotation"), context);
    Pose shared = new Pose(shift, turn);
    Map<Integer, Pose> own = new HashMap<>();
    for (int label : table.labels()) {
      if (shifts.containsKey(label) || turns.containsKey(label)) {
        own.put(
            label, new Pose(shifts.getOrDefault(label, shift), turns.getOrDefault(label, turn)));
      }
    }
    poses = label -> own.getOrDefault(label, shared);
    rigid = shift.length + turn.length + own.size() > 0;
    changes = timed || rigid;
    timed |= rigid || filmed || command.setting("initial").isGiven();
    driven |= timed;
    if (stressed && (rigid || filmed || !openings.isEmpty())) {
      throw new BadInputException(
          "Open and traction walls stay in place, and go with conditions on whole edges. Give one frame, and leave out motion, rotation and openings.");
    }
  }

  /** A problem on a few cells, so that the builder can check its parts. */
  public static FlowProblem.Builder standIn(Grid grid, Region region) {
    int[] cells = new int[3];
    Arrays.setAll(cells, axis -> Math.min(2, grid.size(axis)));
    return FlowProblem.in(Geometry.of(grid.window(new int[3], cells), (x, y, z) -> 1), region);
  }

  private FlowCondition noted(FlowCondition condition) {
    driven |= !condition.isZero();
    stressed |= condition.isStress();
    timed |= condition.variesInTime();
    return condition;
  }

  private static Quantity[] vector(Setting setting, ValueContext context) {
    return setting.isGiven() ? setting.vector(context).toArray(new Quantity[0]) : new Quantity[0];
  }

  private Quantity[] rotation(Setting setting, ValueContext context) {
    return setting.isGiven() && grid.dimensions() == 2
        ? new Quantity[] {setting.value(context)}
        : vector(setting, context);
  }

  /** Whether the keys ask for a flow that changes. */
  boolean isTimed() {
    return timed;
  }

  /** Whether any wall is open or carries a traction. */
  boolean isStressed() {
    return stressed;
  }

  /** Whether objects move by formulas. */
  boolean isRigid() {
    return rigid;
  }

  IntFunction<Pose> poses() {
    return poses;
  }

  /** The time for the given velocities to cross the image, or for viscosity to, if that is less. */
  double naturalDuration() {
    FlowProblem posed = problem.build();
    double length = IntStream.range(0, grid.dimensions()).mapToDouble(grid::length).min().orElse(1);
    double rate =
        posed.density() > 0 ? 4 * posed.viscosity() / (posed.density() * length * length) : 0;
    for (Side side : Side.of(grid)) {
      FlowCondition edge = posed.edge(side);
      for (int axis = 0; axis < 3 && edge.kind() == FlowCondition.Kind.VELOCITY; axis++) {
        double[] middle = new double[3];
        Arrays.setAll(middle, each -> grid.origin(each) + grid.length(each) / 2);
        rate = Math.max(rate, edge.value(axis).at(middle).abs() / grid.length(axis));
      }
    }
    return rate > 0 && !changes ? 1 / rate : 1;
  }

  /** The problem on a frame's walls. With nothing to drive it, a pressure drop of 1 does. */
  FlowProblem.Builder on(Frame frame) {
    FlowProblem.Builder posed = problem.geometry(frame.geometry()).build().toBuilder();
    openings.forEach(posed::opening);
    if (driven) {
      return posed;
    }
    Monitor monitor = frame.job().monitor();
    FlowProblem still = posed.build();
    CutMesh mesh =
        CutMesh.facesOnly(still.wetted(), still.region(), CutMesh.Style.VOLUMES, frame.job());
    for (int axis = 0; axis < grid.dimensions() && openings.isEmpty(); axis++) {
      Side low = Side.of(axis, false);
      boolean free =
          !command.setting(low.key()).isGiven() && !command.setting(low.opposite().key()).isGiven();
      if (free && new Paths(mesh, axis).connectedShare() > 0) {
        monitor.note(
            "No key drives the flow, so the pressure falls by 1 from "
                + low.key()
                + " to "
                + low.opposite().key()
                + ".");
        return Permeability.driven(still, axis);
      }
    }
    monitor.warn(
        "Nothing drives the flow, and there is no connected path across the image for a pressure"
            + " drop to act on, so the fluid is at rest. Give an edge or an opening a pressure or a"
            + " velocity, or check region.");
    return posed;
  }
}
