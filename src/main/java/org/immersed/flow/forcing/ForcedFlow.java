package org.immersed.flow.forcing;

import java.util.HashMap;
import java.util.Map;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.box.BoxOperators;
import org.immersed.flow.marker.Delta;
import org.immersed.flow.marker.Kernel;
import org.immersed.flow.report.FlowRun;
import org.immersed.flow.report.Snapshot;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/** A flow whose walls are markers. The viscosity is stepped by Crank and Nicolson's rule. */
public abstract class ForcedFlow implements FlowRun {
  /** The largest ν Δt / h². Beyond it, forces that the inertia limits yield to the viscosity. */
  private static final double VISCOUS_NUMBER = 1;

  /** Gains that change faster than this in a step pump the walls' own oscillation. */
  private static final double DRIFT = 1.02;

  final FlowProblem problem;
  final Grid grid;
  final BoxOperators box;
  final Markers markers;
  final Delta delta;
  final FaceField velocity;

  /** By marker and axis: the fluid's velocity less the wall's, when last read. */
  final double[] slip;

  double time;

  /** The step that automatic gains are made for: no shorter than the present one. */
  double tunedStep;

  private final FlowCondition[] walls;
  private long steps;
  private double heldStep = Double.POSITIVE_INFINITY;

  ForcedFlow(FlowProblem problem, Markers markers, Kernel kernel, Job job) {
    this.problem = problem;
    this.markers = markers;
    grid = problem.grid();
    box = new BoxOperators(FilledBox.of(problem), BoxOperators.STEP_TOLERANCE, job);
    delta = new Delta(kernel, grid);
    velocity = box.initialVelocity();
    slip = new double[3 * markers.count];
    walls = new FlowCondition[markers.count];
    for (int marker = 0; marker < markers.count; marker++) {
      FlowCondition wall = problem.wall(markers.labels[marker]);
      walls[marker] = wall.isZero() ? null : wall;
    }
  }

  /** The longest step that the advection allows, given the cells crossed per time. */
  abstract double carryingStep(double rate);

  /** The longest step that a stiffness or gain of the user's allows; else infinite. */
  abstract double forcingStep();

  abstract void step(double step);

  /** A component of the whole force of one marker on the fluid. */
  abstract double push(int marker, int axis);

  /** The live velocity, also inside the solids. */
  public final FaceField velocity() {
    return velocity;
  }

  public final double time() {
    return time;
  }

  @Override
  public final long steps() {
    return steps;
  }

  /** The root mean square over the walls' markers of the speed relative to the wall. */
  public final double slip() {
    readSlip(velocity, time);
    double sum = 0;
    int count = 0;
    for (int at = 0; at < slip.length; at++) {
      if (markers.areas[at / 3] > 0) {
        sum += 3 * slip[at] * slip[at];
        count++;
      }
    }
    return count == 0 ? 0 : Math.sqrt(sum / count);
  }

  /** The present force of the fluid on each object's markers. */
  public final Snapshot.Forces forces() {
    Map<Integer, double[]> sums = new HashMap<>();
    for (int marker = 0; marker < markers.count; marker++) {
      double[] sum = sums.computeIfAbsent(markers.labels[marker], label -> new double[3]);
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        sum[axis] -= push(marker, axis);
      }
    }
    return (label, axis) -> sums.containsKey(label) ? sums.get(label)[axis] : 0;
  }

  /** Its pressure is half a step, or half a stage, behind its velocity. */
  @Override
  public final Snapshot snapshot(Job job) {
    return BoxSnapshots.of(problem, time, velocity, box.pressure(), forces());
  }

  /** Transforms solve directly. */
  @Override
  public final long iterations() {
    return 0;
  }

  /** With a marker in every cell. */
  public static double bytesNeeded(Grid grid) {
    return (200.0 + 100 * grid.dimensions()) * grid.cellCount();
  }

  @Override
  public final double nextStep() {
    return Math.min(longestStep(), DRIFT * heldStep);
  }

  private double longestStep() {
    double rate = box.crossingRate(velocity);
    if (!(rate * tunedStep < 1e6)) {
      throw new SolverException(
          "The flow blew up. Leave dt and the wall's gains at auto, or see the command stability.");
    }
    double h = grid.minSpacing();
    double viscous = VISCOUS_NUMBER * problem.density() * h * h / problem.viscosity();
    double falling = Math.sqrt(problem.density() * h / box.drive());
    double carrying = problem.hasAdvection() ? carryingStep(rate) : 1 / rate;
    return Math.min(Math.min(viscous, falling), Math.min(carrying, forcingStep()));
  }

  @Override
  public final void advance(double step) {
    heldStep = nextStep();
    tunedStep = Math.max(step, tunedStep / DRIFT);
    step(step);
    time += step;
    steps++;
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    steps = state.count("steps", steps);
    heldStep = state.number("held_step", heldStep);
    tunedStep = state.number("tuned_step", tunedStep);
    velocity.checkpoint(state.part("velocity"));
    box.checkpoint(state.part("box"));
  }

  final double cellReynolds(double rate) {
    return problem.density() * rate * Math.pow(grid.minSpacing(), 2) / problem.viscosity();
  }

  final void readSlip(FaceField field, double when) {
    double[] points = markers.points;
    delta.interpolate(field, points, markers.count, slip);
    for (int marker = 0; marker < walls.length; marker++) {
      int at = 3 * marker;
      for (int axis = 0; walls[marker] != null && axis < grid.dimensions(); axis++) {
        slip[at + axis] -=
            walls[marker].value(axis).realAt(points[at], points[at + 1], points[at + 2], when);
      }
    }
  }

  /** Replaces a force by the mean of a velocity and the one that it becomes over a span of time. */
  final void solveToMiddle(FaceField from, double start, double span, FaceField force) {
    double inertia = 2 * problem.density() / span;
    force.combine(1, force, inertia, from);
    box.solve(inertia, start + span / 2, force, force);
  }
}
