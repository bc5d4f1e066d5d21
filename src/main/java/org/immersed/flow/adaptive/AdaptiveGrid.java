package org.immersed.flow.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.step.FluidGrid;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.State;

/**
 * A fluid grid that is fine only round a structure. A {@link org.immersed.flow.step.BackwardFluid}
 * on it is a {@link org.immersed.flow.Fluid} like any other, once {@link #cover} is called before
 * each step. Its fields follow it from one regridding to the next.
 */
public final class AdaptiveGrid implements FluidGrid<CompositeField> {
  /** The relative residual at which a solve stops. */
  public static final double TOLERANCE = 1e-6;

  /** The finest cells that a structure can cross before the next regridding. */
  private static final double SLACK = 1.5;

  private final FlowProblem problem;
  private final Grid finest;
  private final int levels;
  private final Job job;
  private final LevelCycle cycle;
  private final List<CompositeField> fields = new ArrayList<>();
  private final int[] box = new int[6];

  /** The last solve's velocity, which the next starts from. */
  private final CompositeField latest;

  /** Null if the problem has no force. */
  private final CompositeField bodyForce;

  private Hierarchy hierarchy;
  private CompositeStokes stokes;
  private double[][] pressure;
  private double forceTime = Double.NaN;
  private long iterations;
  private int regriddings;

  /** The problem is posed on the base grid, of even sizes. The rest is as for {@link #cover}. */
  public AdaptiveGrid(FlowProblem problem, int levels, double[] points, double reach, Job job) {
    Grid base = problem.grid();
    boolean forced = false;
    for (int axis = 0; axis < 3; axis++) {
      if (!problem.geometry().isPeriodic(axis) || base.size(axis) % 2 == 1) {
        throw new BadInputException("An adaptive grid is periodic. With other edges set levels=1.");
      }
      forced |= !problem.force(axis).isZero();
    }
    this.problem = problem;
    this.levels = levels;
    this.job = job;
    finest = base.refined(1 << levels - 1);
    cycle = new LevelCycle(base, job);
    hierarchy = hierarchyOver(points, points.length / 3, reach);
    pressure = hierarchy.newValues();
    latest = newField();
    bodyForce = forced ? newField() : null;
    setTime(0);
  }

  /** The cells of all levels, covered ones included. */
  public long cellCount() {
    return Arrays.stream(hierarchy.levels).mapToLong(each -> each.owned[Level.CENTRE].length).sum();
  }

  public long iterations() {
    return iterations;
  }

  public int regriddings() {
    return regriddings;
  }

  /** ‖h ∇·u‖ / ‖u‖, in the norm that the tolerance bounds. */
  public double relativeDivergence(CompositeField velocity) {
    return stokes().relativeDivergence(velocity);
  }

  private double largest(CompositeField field) {
    double largest = 0;
    for (int at = 0; at < 3 * levels; at++) {
      largest = Math.max(largest, field.largest(at % 3, at / 3));
    }
    return largest;
  }

  @Override
  public FlowProblem problem() {
    return problem;
  }

  @Override
  public CompositeField newField() {
    fields.add(new CompositeField(hierarchy));
    return fields.get(fields.size() - 1);
  }

  @Override
  public CompositeField initialVelocity() {
    CompositeField velocity = newField();
    sample(problem::initialVelocity, 0, velocity, "initial");
    // With this much inertia, a solve is a projection.
    double inertia = 1e9 * problem.viscosity() / (finest.minSpacing() * finest.minSpacing());
    velocity.combine(inertia, velocity, 0, velocity);
    stokes().solve(inertia, null, velocity, latest, pressure);
    pressure = hierarchy.newValues();
    velocity.combine(1, latest, 0, latest);
    return velocity;
  }

  @Override
  public void setTime(double time) {
    boolean stale = Double.isNaN(forceTime);
    for (int axis = 0; axis < 3; axis++) {
      stale |= time != forceTime && problem.force(axis).variesInTime();
    }
    if (bodyForce != null && stale) {
      sample(problem::force, time, bodyForce, "force");
    }
    forceTime = time;
  }

  private void sample(IntFunction<Quantity> parts, double time, CompositeField field, String key) {
    for (int at = 0; at < 3 * levels; at++) {
      int axis = at % 3;
      Quantity part = parts.apply(axis);
      Grid grid = hierarchy.levels[at / 3].grid;
      double[] values = field.values[axis][at / 3];
      double back = grid.spacing(axis) / 2;
      hierarchy.levels[at / 3].forEach(
          (cell, i, j, k) ->
              values[cell] =
                  part.realAt(
                      grid.centre(0, i) - (axis == 0 ? back : 0),
                      grid.centre(1, j) - (axis == 1 ? back : 0),
                      grid.centre(2, k) - (axis == 2 ? back : 0),
                      time));
    }
    if (!Double.isFinite(largest(field))) {
      throw new BadInputException(key + " is not a finite number everywhere. Check its formula.");
    }
  }

  @Override
  public void solveStep(double inertia, double time, CompositeField field) {
    solveMean(inertia, time, null, field);
  }

  @Override
  public void solveMean(double inertia, double time, CompositeField first, CompositeField field) {
    setTime(time);
    if (bodyForce != null) {
      field.combine(1, field, 1, bodyForce);
    }
    iterations += stokes().solve(inertia, first, field, latest, pressure);
    field.combine(1, latest, 0, latest);
  }

  private CompositeStokes stokes() {
    if (stokes == null) {
      stokes = new CompositeStokes(hierarchy, cycle, problem.viscosity(), job);
    }
    return stokes;
  }

  @Override
  public void addAdvection(CompositeField velocity, double factor, CompositeField sum) {
    for (int axis = 0; axis < 3; axis++) {
      hierarchy.complete(axis, velocity.values[axis]);
    }
    stokes().differences.addAdvection(velocity.values, factor, sum.values);
  }

  @Override
  public Field pressure() {
    Field field = new Field(finest);
    for (int row = 0; row < finest.rowCount(); row++) {
      int j = row % finest.size(1);
      int k = row / finest.size(1);
      Arrays.setAll(field.row(row), i -> pressure(i, j, k));
    }
    return field;
  }

  @Override
  public double pressure(int i, int j, int k) {
    int level = hierarchy.levelAt(i, j, k);
    int shift = levels - 1 - level;
    return pressure[level][hierarchy.levels[level].cell(i >> shift, j >> shift, k >> shift)];
  }

  @Override
  public double crossingRate(CompositeField velocity) {
    double largest = 0;
    for (int level = 0; level < levels; level++) {
      double rate = 0;
      for (int axis = 0; axis < 3; axis++) {
        rate += velocity.largest(axis, level) / hierarchy.levels[level].grid.spacing(axis);
      }
      largest = Math.max(largest, rate);
    }
    return largest;
  }

  @Override
  public double drive() {
    return bodyForce == null ? 0 : largest(bodyForce);
  }

  @Override
  public void cover(double[] points, int count, double reach) {
    boolean held = true;
    for (int point = 0; held && point < count; point++) {
      held = hierarchy.holds(boxAround(points, point, reach));
    }
    if (held) {
      return;
    }
    stokes = null;
    Hierarchy next = hierarchyOver(points, count, reach);
    Regridding regridding = new Regridding(hierarchy, next);
    fields.forEach(regridding::move);
    pressure = regridding.centres(pressure);
    hierarchy = next;
    regriddings++;
    resample(forceTime);
  }

  private void resample(double time) {
    forceTime = Double.NaN;
    setTime(time);
  }

  private Hierarchy hierarchyOver(double[] points, int count, double reach) {
    List<int[]> boxes = new ArrayList<>();
    for (int point = 0; point < count; point++) {
      boxes.add(boxAround(points, point, reach + SLACK * finest.minSpacing()).clone());
    }
    return new Hierarchy(problem.grid(), Hierarchy.patchesOver(problem.grid(), levels, boxes));
  }

  private int[] boxAround(double[] points, int point, double reach) {
    for (int axis = 0; axis < 3; axis++) {
      double centre = points[3 * point + axis];
      box[axis] = (int) Math.round(finest.positionOf(axis, centre - reach));
      box[3 + axis] = (int) Math.round(finest.positionOf(axis, centre + reach)) + 1;
    }
    return box;
  }

  @Override
  public void checkpoint(State state) {
    List<List<int[]>> patches = new ArrayList<>();
    for (int level = 1; level < levels; level++) {
      int[] own = hierarchy.levels[level].patches.stream().flatMapToInt(Arrays::stream).toArray();
      int[] corners = state.integers("patches." + level, own);
      patches.add(new ArrayList<>());
      for (int at = 0; at < corners.length; at += 6) {
        patches.get(level - 1).add(Arrays.copyOfRange(corners, at, at + 6));
      }
    }
    double time = state.number("force_time", forceTime);
    if (state.isRestoring()) {
      stokes = null;
      hierarchy = new Hierarchy(problem.grid(), patches);
      fields.forEach(field -> field.moveTo(hierarchy));
      pressure = hierarchy.newValues();
      resample(time);
    }
    state.rows("pressure", pressure);
    latest.checkpoint(state.part("latest"));
    iterations = state.count("iterations", iterations);
    regriddings = state.count("regriddings", regriddings);
  }
}
