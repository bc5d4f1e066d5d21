package org.immersed.flow.solve;

import org.immersed.flow.FaceField;
import org.immersed.flow.FaceValues;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Fluid;
import org.immersed.flow.WallMotion;
import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.FacePlaces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.flow.report.FlowRun;
import org.immersed.flow.report.Snapshot;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;

/**
 * A flow in time between sharp walls, which may move. A step takes second-order backward
 * differences, with viscosity implicit and u·∇u from the extrapolated velocity. It is one
 * projection where inertia rules on the grid's scale, and a coupled solve elsewhere.
 */
public final class CutFluid implements Fluid, FlowRun {
  public static final double USUAL_TOLERANCE = 1e-6;

  /** The μ / (σ h²) above which a projection leaves too much of the pressure's change undone. */
  private static final double MOST_SPLIT = 3;

  /** A step that turns out this many times longer than is stable has lost the flow. */
  private static final double RUNAWAY = 100;

  private final FlowProblem problem;
  private final double tolerance;
  private final Job job;
  private final StepChoice choice;

  /** Both are null if the walls are fixed. */
  private final WallMotion motion;

  private final Handover handover;
  private Equations equations;
  private Advection advection;
  private Past past;
  private double[] expected;
  private double[] carried;
  private double time;
  private long steps;

  /** The Courant number of a unit step. */
  private double rate;

  /** Those on walls that are gone. */
  private long earlierIterations;

  private boolean warned;

  /** What structures see; each is made when first asked for. */
  private FacePlaces places;

  private FaceField force;
  private FaceField shown;
  private boolean shownIsFresh;

  /**
   * @param horizon the time between two looks at the flow, which sets the first step
   * @param fineness how many times shorter than usual the steps should be
   */
  public CutFluid(FlowProblem problem, double horizon, double fineness, double tolerance, Job job) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.job = job.quiet();
    choice = new StepChoice(problem, horizon, fineness);
    motion = problem.motion().orElse(null);
    handover = motion == null ? null : new Handover(problem, motion);
    build();
    past = new Past(carried.length);
    pose();
    if (problem.density() == 0) {
      equations.solvability.requireBrakes(equations.load);
      equations.solve(0, true, tolerance);
      past.push(equations.velocity, 0);
    } else {
      start(horizon);
    }
  }

  /** About the most memory that it takes beyond its geometry, if the fluid fills the grid. */
  public static long bytesNeeded(Grid grid) {
    return SteadyFlow.bytesNeeded(grid, false) + 48L * grid.dimensions() * grid.cellCount();
  }

  private void build() {
    equations = new Equations(problem.frozenAt(time), job);
    advection = new Advection(equations.space, job);
    expected = new double[equations.velocity.length];
    carried = new double[equations.load.length];
    places = null;
  }

  /** Takes the initial velocity's part that is free of divergence, and a trial step's pressure. */
  private void start(double horizon) {
    double[] velocity = equations.velocity;
    double[] point = new double[3];
    for (int face = 0; face < carried.length; face++) {
      equations.faces.centre(face, point);
      velocity[face] =
          problem.initialVelocity(equations.faces.axis(face)).real(point[0], point[1], point[2]);
      carried[face] = 1 / equations.faces.volume(face);
    }
    new Projection(equations.space, carried.clone(), job)
        .project(velocity, equations.source, new double[equations.source.length], tolerance);
    past.push(velocity, 0);
    if (motion != null) {
      handover.begin(equations);
    }
    rate = advection.rate(velocity);
    double step = Math.min(nextStep(), horizon);
    equations.pose(motion == null ? step : 0);
    addInertia(step);
    equations.solve(problem.density() / step, false, tolerance);
    choice.foresee(step, advection.rate(velocity));
    System.arraycopy(past.levels[0], 0, velocity, 0, carried.length);
    equations.space.setGiven(0, velocity);
  }

  public FlowState state() {
    return equations.state(time);
  }

  /** The last of a projection's error is removed, so that what flows in flows out. */
  @Override
  public Snapshot snapshot(Job watcher) {
    return Snapshot.of(equations.conservedState(time), watcher);
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public long iterations() {
    return earlierIterations + equations.stokes.iterations();
  }

  @Override
  public double nextStep() {
    if (problem.density() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double step = choice.next(rate);
    return motion == null ? step : Math.min(step, motion.stepAt(time));
  }

  @Override
  public void advance(double step) {
    time += step;
    steps++;
    shownIsFresh = false;
    if (motion != null) {
      Equations old = equations;
      earlierIterations += old.stokes.iterations();
      build();
      past = handover.carry(old, past, equations, time, step);
    }
    pose();
    if (force != null) {
      places().addLoad(force, equations.load);
      force.clear();
    }
    if (problem.density() == 0) {
      System.arraycopy(past.levels[0], 0, equations.velocity, 0, carried.length);
      equations.solve(0, false, tolerance);
    } else {
      addInertia(step);
      if (motion != null) {
        handover.correct(equations, time, step, advection);
      }
      solveStep(step);
    }
    past.push(equations.velocity, step);
  }

  private void pose() {
    equations.pose(time);
    if (motion == null) {
      if (steps == 0 || equations.space.variesInTime()) {
        equations.solvability.requireOutlets(equations.velocity);
      }
      return;
    }
    int node = warned ? -1 : equations.solvability.overfilledNode(equations.velocity);
    if (node >= 0) {
      warned = true;
      job.monitor()
          .warn(
              "The walls change the volume of the sealed region at "
                  + equations.solvability.place(node)
                  + ". The difference is taken out of the fluid evenly, as if it left the image."
                  + " If it has an outlet on an edge, make that edge outflow.");
    }
  }

  /** Adds the past and the advection to the load, and guesses the new velocity. */
  private void addInertia(double step) {
    int free = carried.length;
    past.extrapolate(step, equations.velocity);
    System.arraycopy(equations.velocity, 0, expected, 0, expected.length);
    double[] masses = equations.stokes.resistance.masses();
    past.addMemory(step, problem.density(), masses, equations.load);
    if (problem.hasAdvection()) {
      advection.apply(expected, expected, expected, carried);
      double[] load = equations.load;
      double density = problem.density();
      for (int face = 0; face < free; face++) {
        load[face] -= density * masses[face] * carried[face];
      }
    }
  }

  private void solveStep(double step) {
    double inertia = problem.density() * past.leading(step);
    double spacing = problem.grid().minSpacing();
    if (motion != null
        || past.known() < Past.LEVELS
        || problem.viscosity() > MOST_SPLIT * (inertia + problem.drag()) * spacing * spacing) {
      equations.solve(inertia, false, tolerance);
    } else {
      equations.stokes.setInertia(inertia);
      equations.stokes.split(
          equations.load, equations.source, equations.velocity, equations.pressure, tolerance);
    }
    if (motion != null || past.known() < Past.LEVELS) {
      choice.took(step);
    } else {
      choice.took(step, equations.stokes.resistance.masses(), expected, equations.velocity);
    }
    rate = advection.rate(equations.velocity);
    if (!(step < RUNAWAY * choice.stable(rate)) && past.known() > 1) {
      throw new SolverException(
          "The flow blew up at "
              + (float) time
              + " s. Leave dt out so that the step is chosen, or raise refine or the viscosity.");
    }
  }

  @Override
  public FaceValues velocity() {
    if (shown == null) {
      shown = new FaceField(problem.geometry());
    }
    if (!shownIsFresh) {
      shown.clear();
      places().addFlows(equations.velocity, equations.faces.count(), 1, shown);
      shownIsFresh = true;
    }
    return shown;
  }

  @Override
  public FaceValues force() {
    if (force == null) {
      force = new FaceField(problem.geometry());
    }
    return force;
  }

  private FacePlaces places() {
    if (places == null) {
      places = new FacePlaces(equations.faces, force == null ? shown : force);
    }
    return places;
  }

  @Override
  public Field pressure() {
    return state().cellPressure(Double.NaN);
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    steps = state.count("steps", steps);
    earlierIterations = state.count("iterations", earlierIterations);
    warned = state.flag("warned", warned);
    if (state.isRestoring() && motion != null) {
      build();
      past = new Past(carried.length);
    }
    state.array("velocity", equations.velocity);
    state.array("pressure", equations.pressure);
    past.checkpoint(state.part("past"));
    if (motion != null && problem.density() > 0) {
      handover.checkpoint(state.part("walls"), carried.length);
    }
    choice.checkpoint(state.part("choice"));
    equations.stokes.checkpoint(state.part("solver"));
    rate = state.number("rate", rate);
    shownIsFresh = false;
  }
}
