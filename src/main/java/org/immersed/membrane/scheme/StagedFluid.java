package org.immersed.membrane.scheme;

import java.util.stream.IntStream;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.FluidOperators;
import org.immersed.flow.box.BoxOperators;
import org.immersed.flow.solve.CutOperators;
import org.immersed.flow.step.GridFluid;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.linear.Norms;

/** The fluid's last two velocities, and the solves that all schemes make their steps of. */
public final class StagedFluid implements Resumable {
  private static final double CUT_TOLERANCE = 1e-4;

  private final boolean hasObstacles;
  private final FlowProblem problem;
  private final FluidOperators operators;
  private final FaceField load;
  private FaceField velocity;
  private FaceField older;
  private FaceField stage;

  StagedFluid(FlowProblem problem, Job job) {
    this.problem = problem;
    older = new FaceField(problem.geometry());
    stage = new FaceField(problem.geometry());
    load = new FaceField(problem.geometry());
    hasObstacles = problem.geometry().objects().length > 0;
    if (!hasObstacles && BoxOperators.fits(problem)) {
      BoxOperators box = new BoxOperators(problem, BoxOperators.STEP_TOLERANCE, job);
      operators = box;
      velocity = box.initialVelocity();
      return;
    }
    operators = new CutOperators(problem, CUT_TOLERANCE, job);
    velocity = new FaceField(problem.geometry());
    for (int axis = 0; axis < problem.grid().dimensions(); axis++) {
      Field faces = load.component(axis);
      faces.copyFrom(Field.of(faces.grid(), problem.initialVelocity(axis)::real));
    }
    load.combine(rigidInertia(), load, 0, load);
    operators.solve(rigidInertia(), 0, load, velocity);
  }

  /** An inertia so great that the fluid's response is its projection. */
  double rigidInertia() {
    return 1e8 * problem.viscosity() / Math.pow(problem.grid().minSpacing(), 2);
  }

  /** Whether the fluid meets obstacles or edges. */
  boolean isRough() {
    return hasObstacles
        || IntStream.range(0, problem.grid().dimensions()).anyMatch(axis -> !load.isPeriodic(axis));
  }

  boolean hasObstacles() {
    return hasObstacles;
  }

  public FluidOperators operators() {
    return operators;
  }

  public boolean isSteady() {
    return problem.density() == 0;
  }

  public FaceField velocity() {
    return velocity;
  }

  /** Work space, and the right-hand side of {@link #solve}. */
  public FaceField load() {
    return load;
  }

  /** The result of the last {@link #solve}. */
  public FaceField stage() {
    return stage;
  }

  /** The σ of a stage. */
  public double inertia(double span) {
    return problem.density() / span;
  }

  /**
   * Starts the load of a backward Euler stage, to which the caller adds its forces.
   *
   * @param carrying the velocity whose advection counts
   */
  public FaceField begin(double span, FaceField carrying) {
    load.combine(inertia(span), velocity, 0, velocity);
    return advect(carrying);
  }

  /**
   * As above, from u + memory × (u − older), with the advection of u + lead × (u − older). This
   * overwrites the stage.
   */
  FaceField begin(double span, double memory, double lead) {
    load.combine(inertia(span) * (1 + memory), velocity, -inertia(span) * memory, older);
    if (problem.hasAdvection()) {
      stage.combine(1 + lead, velocity, -lead, older);
    }
    return advect(stage);
  }

  /** Adds the force −ρ u·∇u to the load. */
  private FaceField advect(FaceField carrying) {
    if (problem.hasAdvection()) {
      operators.addAdvection(carrying, -problem.density(), load);
    }
    return load;
  }

  /** Leaves the load as it is, and returns the stage. */
  public FaceField solve(double span, double time) {
    operators.solve(inertia(span), time, load, stage);
    return stage;
  }

  /** Ends a step with the stage as the velocity at its end, or else at its middle. */
  public void finish(boolean midpoint) {
    if (midpoint && !isSteady()) {
      stage.combine(2, stage, -1, velocity);
    }
    FaceField free = older;
    older = velocity;
    velocity = stage;
    stage = free;
  }

  /** The longest step that explicit advection bears: viscosity steadies a slow flow. */
  double advectionLimit() {
    if (!problem.hasAdvection()) {
      return Double.POSITIVE_INFINITY;
    }
    Grid grid = problem.grid();
    double rate = 0;
    double squares = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double speed = 0;
      Field faces = velocity.component(axis);
      for (int row = 0; row < faces.grid().rowCount(); row++) {
        speed = Math.max(speed, Norms.largest(faces.row(row)));
      }
      rate += speed / grid.spacing(axis);
      squares += speed * speed;
    }
    double diffusivity = problem.viscosity() / problem.density();
    double reynolds = rate * grid.minSpacing() * grid.minSpacing() / diffusivity;
    return Math.max(GridFluid.courant(reynolds) / rate, 0.2 * diffusivity / squares);
  }

  /** A new field of a component at the cell centres. */
  Field centred(int axis) {
    Grid grid = problem.grid();
    Field field = new Field(grid);
    for (int row = 0; row < grid.rowCount(); row++) {
      int j = row % grid.size(1);
      int k = row / grid.size(1);
      double[] values = field.row(row);
      for (int i = 0; i < values.length; i++) {
        double high =
            velocity.get(axis, axis == 0 ? i + 1 : i, axis == 1 ? j + 1 : j, k + axis / 2);
        values[i] = (velocity.get(axis, i, j, k) + high) / 2;
      }
    }
    return masked(field);
  }

  Field masked(Field field) {
    Geometry geometry = problem.geometry();
    int cells = geometry.objects().length == 0 ? 0 : geometry.grid().cellCount();
    for (int cell = 0; cell < cells; cell++) {
      if (!problem.region().contains(geometry.label(cell))) {
        field.set(cell, Double.NaN);
      }
    }
    return field;
  }

  @Override
  public void checkpoint(State state) {
    velocity.checkpoint(state.part("velocity"));
    older.checkpoint(state.part("older"));
    if (operators instanceof Resumable) {
      ((Resumable) operators).checkpoint(state.part("operators"));
    }
  }
}
