package org.immersed.flow.jump;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.FlowRun;
import org.immersed.flow.report.Snapshot;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/** A flow whose walls stay in place and carry a given stress, so that the fluid may cross them. */
public final class StressedFlow implements FlowRun {
  public static final String METHOD = "jump";

  /** Steps in the horizon, at least. */
  private static final int STEPS = 8;

  private static final int MOST_SETTLING = 20_000;

  private final FlowProblem problem;
  private final Grid grid;
  private final JumpFlow flow;
  private final double tolerance;
  private final Job job;
  private double longest = Double.POSITIVE_INFINITY;
  private double time;
  private double lastStep;
  private long steps;

  /** Every wall must be of a kind that {@link FlowCondition#isStress}. */
  private StressedFlow(FlowProblem problem, double tolerance, Job job) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.job = job;
    grid = problem.grid();
    for (int label : problem.geometry().objects()) {
      if (!problem.wall(label).isStress()) {
        throw new BadInputException(
            "Open and traction walls cannot be mixed with others, as at label "
                + label
                + ". Give wall one of the two.");
      }
    }
    flow = new JumpFlow(problem, Collections.emptySet(), tolerance, job.quiet());
  }

  /** At time 0. No step is longer than a small share of {@code horizon}. */
  public static StressedFlow inTime(
      FlowProblem problem, double horizon, double tolerance, Job job) {
    StressedFlow run = new StressedFlow(problem, tolerance, job);
    run.longest = horizon / STEPS;
    run.lastStep = run.longest / 100;
    run.flow.begin(run.lastStep / 100, run::stress);
    return run;
  }

  /** The flow that no longer changes, with the formulas as they are at a time. */
  public static StressedFlow steady(FlowProblem problem, double time, double tolerance, Job job) {
    StressedFlow run = new StressedFlow(problem, tolerance / 10, job);
    run.flow.requireHold();
    run.time = time;
    run.settle();
    return run;
  }

  /** Steps until the change in the time that the flow takes to forget its past is small. */
  private void settle() {
    double length =
        Math.max(Math.max(grid.length(0), grid.length(1)), grid.size(2) * grid.minSpacing());
    double diffusion = problem.density() * length * length / problem.viscosity();
    Field[] before = Forcing.vector(grid);
    for (double step = diffusion / 1e4; steps < MOST_SETTLING; steps++) {
      flow.relax(problem.density() == 0 ? 1 : step, time, this::stress);
      double change = 0;
      double size = 0;
      for (int axis = 0; axis < before.length; axis++) {
        for (int cell = 0; cell < grid.cellCount(); cell++) {
          double value = flow.isLiquid(cell) ? flow.velocity(axis).get(cell) : 0;
          change = Math.max(change, Math.abs(value - before[axis].get(cell)));
          size = Math.max(size, Math.abs(value));
          before[axis].set(cell, value);
        }
      }
      double memory = problem.density() == 0 ? 0 : Math.min(diffusion / 10, length / size) / step;
      if (change * Math.max(1, memory) <= 10 * tolerance * size) {
        return;
      }
      job.progress(
          "Solving", Math.max(0, Math.min(1, Math.log(change / size) / Math.log(tolerance))));
      step = Math.min(Math.min(2 * step, diffusion), stableStep());
    }
    throw new SolverException(
        "The flow does not settle. Give a duration to follow it in time, or raise the tolerance.");
  }

  /** Viscosity steadies steps far beyond Courant's limit, up to about ν / u². */
  private double stableStep() {
    if (!problem.hasAdvection()) {
      return Double.POSITIVE_INFINITY;
    }
    double rate = flow.crossingRate();
    double speed = rate * grid.maxSpacing();
    return Math.max(
        JumpFlow.COURANT / rate, problem.viscosity() / (2 * problem.density() * speed * speed));
  }

  private FlowCondition condition(Wall wall, Crossing crossing) {
    return problem.wall(owner(wall, crossing));
  }

  private static int owner(Wall wall, Crossing crossing) {
    Geometry geometry = wall.patch().geometry();
    return Math.max(geometry.label(crossing.cellBefore()), wall.labelBehind(crossing));
  }

  private boolean stress(Wall wall, Crossing crossing, double[] stress) {
    FlowCondition condition = condition(wall, crossing);
    double[] at = crossing.coordinates();
    for (int axis = 0; axis < 3; axis++) {
      stress[axis] = condition.stress(axis, crossing.normal(axis), at, time);
    }
    return condition.kind() == FlowCondition.Kind.TRACTION;
  }

  @Override
  public double nextStep() {
    return Math.min(Math.min(longest, 1.5 * lastStep), stableStep());
  }

  @Override
  public void advance(double step) {
    time += step;
    flow.advance(step, this::stress);
    lastStep = step;
    steps++;
  }

  @Override
  public Snapshot snapshot(Job unused) {
    Map<Integer, double[]> forces = new HashMap<>();
    Wall wall = flow.wall();
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      double[] force = forces.computeIfAbsent(owner(wall, crossing), label -> new double[3]);
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        force[axis] -= flow.traction(node, axis) * crossing.area();
      }
    }
    Field pressure = flow.pressure();
    return new Snapshot(
        flow.fields(problem, time, pressure.copy()),
        (label, axis) -> forces.containsKey(label) ? forces.get(label)[axis] : 0,
        flow.openings(pressure));
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public long iterations() {
    return flow.iterations();
  }

  @Override
  public void checkpoint(State state) {
    flow.checkpoint(state.part("flow"));
    time = state.number("time", time);
    lastStep = state.number("last step", lastStep);
    steps = state.count("steps", steps);
  }
}
