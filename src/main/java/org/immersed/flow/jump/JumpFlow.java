package org.immersed.flow.jump;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.report.CellFields;
import org.immersed.flow.report.OpeningFlows;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Pieces;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.Side;
import org.immersed.grid.State;

/** A liquid on its way through time, whose walls and their load are given anew for each step. */
public final class JumpFlow implements Resumable {
  /** The cells that the liquid may cross in a step, summed over the axes. */
  public static final double COURANT = 0.45;

  /** Along each axis. */
  public static final int FEWEST_CELLS = 4;

  private final FlowProblem problem;
  private final Grid grid;
  private final double tolerance;
  private final Job job;
  private final Rims rims;
  private final Extension extension;
  private final Forcing forcing;
  private final Response response;
  private final Past past;
  private final WarmStart start;
  private Wall wall;
  private StressSystem system;
  private long iterations;

  /**
   * @param yielding slip sides that move out and in together, so that the mean pressure on them is
   *     zero and the gas is free to change its volume
   * @param tolerance the error in the walls' conditions, relative to the stresses there
   */
  public JumpFlow(FlowProblem problem, Set<Side> yielding, double tolerance, Job job) {
    this.problem = problem;
    this.tolerance = tolerance;
    this.job = job;
    grid = problem.grid();
    for (Side side : Side.of(grid)) {
      if (grid.size(side.axis()) < FEWEST_CELLS) {
        throw new BadInputException(
            "Free and open walls need at least "
                + FEWEST_CELLS
                + " cells along each axis. Enlarge the image or raise refine.");
      }
      if (problem.edge(side).kind() == FlowCondition.Kind.RATE) {
        throw new BadInputException(
            side.key()
                + " cannot take a rate beside free or open walls. Give a velocity or a pressure.");
      }
    }
    rims = new Rims(problem, yielding);
    extension = new Extension(grid, job);
    forcing = new Forcing(problem, rims, extension);
    response = new Response(grid, problem.viscosity(), rims, forcing, extension, job);
    past = new Past(grid);
    start = new WarmStart(grid.dimensions() + 1, StressSystem.boxUnknowns(rims));
    moveTo(problem.geometry());
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      past.now[axis].copyFrom(Field.of(grid, problem.initialVelocity(axis)::real));
      extension.extend(past.now[axis]);
    }
  }

  /** About the memory that a flow takes. */
  public static double bytesNeeded(Grid grid) {
    return grid.cellCount() * (48.0 * grid.dimensions() + 120);
  }

  /** Puts the walls where they are at the end of the next step, less than a cell away. */
  public void moveTo(Geometry geometry) {
    int[] size = {grid.size(0), grid.size(1), grid.size(2)};
    wall =
        new Wall(
            new Patch(
                geometry,
                cell -> problem.region().contains(geometry.label(cell)),
                new int[3],
                size));
    extension.moveTo(wall);
    response.moveTo(wall);
    start.moveTo(wall);
    system = new StressSystem(wall, problem.viscosity(), rims, forcing, response, extension, job);
  }

  /**
   * Finds the pressure at time 0, and the velocity that the initial one becomes at once. {@code
   * instant} is a step in which nothing else happens.
   */
  public void begin(double instant, WallLoad load) {
    if (problem.density() == 0) {
      requireHold();
    }
    relax(instant, 0, load);
    relax(instant, 0, load);
  }

  /** A step of backward Euler during which the clock stands at {@code time}. */
  void relax(double step, double time, WallLoad load) {
    past.time = time;
    solve(step, time, load);
    past.time = time;
    past.lastStep = 0;
  }

  /** Refuses liquid that no side holds, since without inertia nothing says how it drifts. */
  void requireHold() {
    Geometry geometry = wall.patch().geometry();
    int[] pieces =
        Pieces.number(geometry.relabelled(label -> problem.region().contains(label) ? 0 : 1));
    BitSet held = new BitSet();
    for (Rim rim : rims.all) {
      Arrays.stream(rim.cells).forEach(cell -> held.set(pieces[cell]));
    }
    for (int cell = 0; cell < pieces.length && problem.drag() == 0; cell++) {
      if (isLiquid(cell) && !held.get(pieces[cell])) {
        throw new BadInputException(
            "Some of the fluid meets no edge that holds it, so without inertia it has no steady solution. Give a density and a duration.");
      }
    }
  }

  boolean isLiquid(int cell) {
    return extension.isLiquid(cell);
  }

  public void advance(double step, WallLoad load) {
    solve(step, past.time + step, load);
  }

  private void solve(double step, double end, WallLoad load) {
    forcing.prepare(past, step, end);
    response.beginStep();
    iterations += system.solve(load, start.foresee(past.ratio(step)), tolerance);
    for (Field part : response.velocity) {
      extension.extend(part);
    }
    response.velocity = past.push(response.velocity, forcing.retreat + system.retreat, step);
  }

  /** The step over the last one, as the backward differences take it; 0 if they start afresh. */
  public double ratio(double step) {
    return past.ratio(step);
  }

  public double time() {
    return past.time;
  }

  public Wall wall() {
    return wall;
  }

  /** A component of the present velocity, continued into the gas. It is to be read only. */
  public Field velocity(int axis) {
    return past.now[axis];
  }

  /** A new field of the last step's pressure, continued into the gas. */
  public Field pressure() {
    Field pressure = response.pressure.copy();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      pressure.add(cell, system.level);
    }
    extension.extend(pressure);
    return pressure;
  }

  /** A copy of the velocity with a pressure, which is taken over, both NaN in the gas. */
  public CellFields fields(FlowProblem walls, double time, Field pressure) {
    Field[] velocity = new Field[grid.dimensions()];
    Arrays.setAll(velocity, axis -> past.now[axis].copy());
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      for (int axis = 0; !isLiquid(cell) && axis <= velocity.length; axis++) {
        (axis < velocity.length ? velocity[axis] : pressure).set(cell, Double.NaN);
      }
    }
    return new CellFields(walls, time, velocity, pressure);
  }

  /** What crosses the liquid's faces on the border. */
  OpeningFlows openings(Field pressure) {
    OpeningFlows flows = new OpeningFlows(problem);
    for (Rim rim : rims.all) {
      Side side = Side.of(rim.axis, rim.sign > 0);
      for (int face = 0; face < rim.cells.length; face++) {
        int cell = rim.cells[face];
        if (isLiquid(cell)) {
          double speed =
              rim.open ? past.now[rim.axis].get(cell) : rim.given(rim.axis, face, past.time);
          double onFace = 1.5 * pressure.get(cell) - 0.5 * pressure.get(rim.second(face));
          flows.add(
              problem.openings().nearest(side, cell),
              grid.faceArea(rim.axis),
              -rim.sign * speed,
              onFace);
        }
      }
    }
    return flows;
  }

  /** A component of the stress that the wall puts on the liquid at a crossing, in the last step. */
  double traction(int node, int axis) {
    return system.traction(node, axis);
  }

  /** Of the last step, by crossing: the velocity out of the liquid. It is to be read only. */
  public double[] wallSpeeds() {
    return system.speeds;
  }

  /** The volume per time that left the box in the last step; NaN if a side is open. */
  public double outflow() {
    return system.outflow;
  }

  /** The most cells that the liquid crosses per time, summed over the axes. */
  public double crossingRate() {
    double[] most = new double[1];
    wall.patch()
        .forRuns(
            (row, from, to) -> {
              for (int i = from; i < to; i++) {
                double sum = 0;
                for (int axis = 0; axis < past.now.length; axis++) {
                  sum += Math.abs(past.now[axis].row(row)[i]) / grid.spacing(axis);
                }
                most[0] = Math.max(most[0], sum);
              }
            });
    return most[0];
  }

  public long iterations() {
    return iterations;
  }

  public long boxSolves() {
    return response.boxSolves;
  }

  /** After restoring, moving walls must be put back with {@link #moveTo}. */
  @Override
  public void checkpoint(State state) {
    past.checkpoint(state);
    start.checkpoint(state.part("start"));
    iterations = state.count("iterations", iterations);
    response.boxSolves = state.count("box solves", response.boxSolves);
  }
}
