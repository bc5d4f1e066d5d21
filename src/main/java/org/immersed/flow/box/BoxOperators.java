package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.FluidOperators;
import org.immersed.flow.step.FluidGrid;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.State;

/**
 * The parts of a step in a box. The problem's objects are ignored: the fluid fills them too. The
 * divergence is always zero to rounding, and between periodic or slippery sides all else is exact.
 */
public class BoxOperators implements FluidOperators, FluidGrid<FaceField> {
  /** The slip along the sides, over the greatest speed, that is lost in a time step's own error. */
  public static final double STEP_TOLERANCE = 1e-4;

  private static final double EXACT = 1e-9;

  private final FlowProblem problem;
  private final Grid grid;
  private final Job job;
  private final double tolerance;
  private final BoxEdges edges;
  private final BoxStokes stokes;
  private final Field pressure;

  /** The problem's own force; null if it has none. */
  private final FaceField bodyForce;

  /** Null unless the box is a periodic plane. */
  private final PeriodicPlane plane;

  /** Whether the pressure still holds only the source that the plane left. */
  private boolean pending;

  private double forceTime = Double.NaN;
  private Field scratch;
  private BoxAdvection advection;

  /** Solves to nine digits. */
  public BoxOperators(FlowProblem problem, Job job) {
    this(problem, EXACT, job);
  }

  /** {@link #solve} leaves a slip along the sides of about this share of the greatest speed. */
  public BoxOperators(FlowProblem problem, double tolerance, Job job) {
    if (!fits(problem)) {
      throw new BadInputException(
          "This method needs two cells along each axis, and takes no flow rate on an edge."
              + " Give a pressure or a velocity there.");
    }
    this.problem = problem;
    this.tolerance = tolerance;
    this.job = job;
    grid = problem.grid();
    FaceField shape = new FaceField(problem.geometry());
    edges = new BoxEdges(problem, shape);
    stokes = new BoxStokes(problem, edges, job);
    boolean flat = grid.dimensions() == 2 && shape.isPeriodic(0) && shape.isPeriodic(1);
    plane = flat ? new PeriodicPlane(grid, problem.viscosity(), job) : null;
    pressure = new Field(grid);
    boolean forced = false;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      forced |= !problem.force(axis).isZero();
    }
    bodyForce = forced ? shape : null;
    setTime(0);
  }

  /** Whether transforms can take the problem's edges. Its objects are not looked at. */
  public static boolean fits(FlowProblem problem) {
    for (Side side : Side.of(problem.grid())) {
      if (BoxEdges.conditionOn(problem, side).kind() == Kind.RATE
          || problem.grid().size(side.axis()) < 2) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final FlowProblem problem() {
    return problem;
  }

  @Override
  public final void solve(double inertia, double time, FaceField load, FaceField velocity) {
    solve(inertia, time, tolerance, load, velocity);
  }

  @Override
  public final void solveStep(double inertia, double time, FaceField field) {
    solve(inertia, time, STEP_TOLERANCE, field, field);
  }

  private void solve(double inertia, double time, double slip, FaceField load, FaceField velocity) {
    setTime(time);
    if (bodyForce != null) {
      velocity.combine(1, load, 1, bodyForce);
    }
    FaceField whole = bodyForce == null ? load : velocity;
    if (plane != null) {
      plane.solve(inertia + problem.drag(), whole, velocity, pressure);
      pending = true;
      return;
    }
    if (velocity != whole) {
      velocity.copyFrom(whole);
    }
    stokes.solve(inertia + problem.drag(), true, slip, velocity, pressure);
  }

  @Override
  public final void respond(double inertia, FaceField load, FaceField velocity) {
    if (plane != null) {
      plane.solve(inertia + problem.drag(), load, velocity, null);
      return;
    }
    if (scratch == null) {
      scratch = new Field(grid);
    }
    if (velocity != load) {
      velocity.copyFrom(load);
    }
    stokes.solve(inertia + problem.drag(), false, EXACT, velocity, scratch.fill(0));
  }

  @Override
  public final void addAdvection(FaceField velocity, double factor, FaceField sum) {
    if (advection == null) {
      advection = new BoxAdvection(grid, edges, job);
    }
    advection.add(velocity, factor, sum);
  }

  @Override
  public final Field pressure() {
    return solvedPressure().copy();
  }

  @Override
  public final double pressure(int i, int j, int k) {
    return solvedPressure().get(i, j, k);
  }

  private synchronized Field solvedPressure() {
    if (pending) {
      plane.toPressure(pressure);
      pending = false;
    }
    return pressure;
  }

  @Override
  public final FaceField newField() {
    return new FaceField(problem.geometry());
  }

  @Override
  public final FaceField initialVelocity() {
    FaceField velocity = new FaceField(problem.geometry());
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Field faces = velocity.component(axis);
      Faces.sample(problem.initialVelocity(axis), 0, faces, "initial");
    }
    setTime(0);
    fit(velocity);
    return velocity;
  }

  /** Gives a velocity the sides' normal components, and removes its divergence. */
  public final void fit(FaceField velocity) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      stokes.close(axis, velocity.component(axis));
    }
    edges.impose(velocity);
    stokes.project(velocity);
  }

  @Override
  public final double crossingRate(FaceField velocity) {
    double rate = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      rate += Faces.largest(velocity.component(axis)) / grid.spacing(axis);
    }
    return Math.max(rate, edges.largestSpeed() / grid.minSpacing());
  }

  @Override
  public final double drive() {
    return (bodyForce == null ? 0 : Faces.largest(bodyForce)) + edges.largestGradient();
  }

  @Override
  public void checkpoint(State state) {
    state.field("pressure", solvedPressure());
    setTime(state.number("boundary_time", forceTime));
  }

  @Override
  public final void setTime(double time) {
    edges.setTime(time);
    for (int axis = 0; bodyForce != null && axis < grid.dimensions(); axis++) {
      if (Double.isNaN(forceTime) || time != forceTime && problem.force(axis).variesInTime()) {
        Faces.sample(problem.force(axis), time, bodyForce.component(axis), "force");
      }
    }
    forceTime = time;
  }
}
