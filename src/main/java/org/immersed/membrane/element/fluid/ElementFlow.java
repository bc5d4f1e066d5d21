package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.SolverException;
import org.immersed.grid.State;
import org.immersed.linear.Gmres;
import org.immersed.linear.Norms;
import org.immersed.membrane.element.mesh.Locator;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.element.mesh.Triangulation;

/** A flow on triangles, which moves on by backward Euler steps under loads at points. */
public final class ElementFlow implements Resumable {
  private static final double PICARD_TOLERANCE = 1e-6;
  private static final double INNER_TOLERANCE = 0.01;
  private static final double LINEAR_TOLERANCE = 1e-8;
  private static final int MOST_PICARD = 100;

  private final FlowProblem problem;
  private final Elements elements;
  private final Locator locator;
  private final FlowEquations equations;
  private final Gmres gmres;
  private final double[] unknowns;
  private final double[] residual;
  private final double[] change;
  private final QuadraticField velocity;
  private final Job job;
  private double time;

  private ElementFlow(FlowProblem problem, Elements elements, Sides sides, Job job) {
    this.problem = problem;
    this.elements = elements;
    this.job = job;
    locator = new Locator(elements.mesh);
    equations = new FlowEquations(problem, elements, sides, job);
    unknowns = new double[equations.size()];
    residual = new double[unknowns.length];
    change = new double[unknowns.length];
    velocity = equations.newField();
    gmres =
        new Gmres(
            unknowns.length,
            (x, rows) -> {
              equations.multiply(x, rows);
              equations.scale(rows);
            },
            equations::precondition,
            job.subtask());
  }

  /** With quadratic velocities and linear pressures, both continuous. */
  public static ElementFlow taylorHood(FlowProblem problem, Triangulation mesh, Job job) {
    return new ElementFlow(problem, new TaylorHood(mesh), new Sides(problem, mesh), job);
  }

  /** With the staggered discontinuous Galerkin method of degree 1. */
  public static ElementFlow staggered(FlowProblem problem, Triangulation mesh, Job job) {
    Sides sides = new Sides(problem, mesh);
    return new ElementFlow(problem, new Staggered(mesh, sides), sides, job);
  }

  public Triangulation mesh() {
    return elements.mesh;
  }

  public Locator locator() {
    return locator;
  }

  public FlowEquations equations() {
    return equations;
  }

  public double time() {
    return time;
  }

  /** The live velocity that moves markers. For the staggered method it is post-processed. */
  public QuadraticField velocity() {
    return velocity;
  }

  /** Finds the flow at time 0. The load counts only in creeping flow, which has no memory. */
  public void start(double[] load) {
    if (problem.density() == 0) {
      advance(0, load);
    } else {
      equations.poseProjection(unknowns);
      equations.residual(unknowns, residual);
      if (Norms.norm(residual) > 0) {
        iterate(new double[unknowns.length]);
        Arrays.fill(unknowns, equations.velocityCount(), unknowns.length, 0);
      }
    }
  }

  /** Gives the flow at time 0 the pressure that a first step under a load starts with. */
  public void feel(double step, double[] load) {
    double[] guess = new double[unknowns.length];
    pose(step, guess);
    findResidual(guess, load);
    equations.precondition(residual, change);
    for (int n = equations.velocityCount(); n < unknowns.length; n++) {
      unknowns[n] += change[n];
    }
  }

  /** A step under a vector of point loads. Returns the number of Picard iterations. */
  public int advance(double step, double[] load) {
    equations.pose(time + step, step, unknowns, unknowns);
    time += step;
    return iterate(load);
  }

  /** Poses a step for another solver, and fills its first guess with the present state. */
  public void pose(double step, double[] guess) {
    System.arraycopy(unknowns, 0, guess, 0, unknowns.length);
    equations.pose(time + step, step, unknowns, guess);
    equations.prepare();
  }

  /** Takes that solver's result. */
  public void accept(double step, double[] solution) {
    System.arraycopy(solution, 0, unknowns, 0, unknowns.length);
    equations.carry(unknowns, velocity);
    time += step;
  }

  /** Each round solves the linear equations in which the last velocity carries the momentum. */
  private int iterate(double[] load) {
    equations.prepare();
    double first = 0;
    for (int round = 0; round < MOST_PICARD; round++) {
      job.checkCancelled();
      findResidual(unknowns, load);
      first = round == 0 ? Norms.norm(residual) : first;
      equations.precondition(residual, change);
      double error = equations.magnitude(change);
      if (!Double.isFinite(error)) {
        break;
      }
      // The last correction is a plain one, which leaves no residual in the divergence's rows.
      boolean done = error <= PICARD_TOLERANCE * Math.max(first, equations.magnitude(unknowns));
      if (!done) {
        gmres.solve(
            residual, change, equations.isLinear() ? LINEAR_TOLERANCE : INNER_TOLERANCE, 999);
      }
      for (int n = 0; n < change.length; n++) {
        unknowns[n] += change[n];
      }
      equations.carry(unknowns, velocity);
      if (done) {
        return round + 1;
      }
    }
    throw new SolverException(
        "The flow's Picard iteration did not converge. Lower dt, or check the values for NaN.");
  }

  private void findResidual(double[] state, double[] load) {
    equations.convectWith(velocity);
    equations.residual(state, residual);
    for (int n = 0; n < residual.length; n++) {
      residual[n] += load[n];
    }
    equations.scale(residual);
  }

  /** A component of the velocity as the elements hold it, before any post-processing. */
  public double rawVelocity(Spot spot, int axis) {
    int[] nodes = elements.nodes[spot.triangle()];
    double sum = 0;
    for (int n = 0; n < nodes.length; n++) {
      sum += elements.shape(n, spot.weights) * unknowns[axis * elements.nodeCount + nodes[n]];
    }
    return sum;
  }

  /** Up to a constant, unless a pressure is given somewhere. */
  public double pressure(Spot spot) {
    int[] nodes = elements.pressures[spot.triangle()];
    double sum = 0;
    for (int n = 0; n < nodes.length; n++) {
      sum += elements.pressureShape(n, spot.weights) * unknowns[2 * elements.nodeCount + nodes[n]];
    }
    return sum;
  }

  /** At the cell centres of the problem's grid; NaN outside the fluid. */
  public Field velocityField(int axis) {
    return sampled(spot -> velocity.at(spot, axis));
  }

  /** As {@link #velocityField}. Its mean is zero unless a pressure is given somewhere. */
  public Field pressureField() {
    Field field = sampled(this::pressure);
    if (!equations.boundary.having(Kind.PRESSURE).findAny().isPresent()) {
      double mean =
          IntStream.range(0, field.grid().cellCount())
              .mapToDouble(field::get)
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      for (int cell = 0; cell < field.grid().cellCount(); cell++) {
        field.add(cell, -mean);
      }
    }
    return field;
  }

  private Field sampled(ToDoubleFunction<Spot> value) {
    Grid grid = problem.grid();
    Field field = new Field(grid);
    job.forRows(
        grid,
        (worker, from, to) -> {
          Spot spot = new Spot();
          for (int j = from; j < to; j++) {
            for (int i = 0; i < grid.size(0); i++) {
              boolean wet = problem.region().contains(problem.geometry().label(grid.cell(i, j, 0)));
              if (wet) {
                locator.find(grid.centre(0, i), grid.centre(1, j), spot);
              }
              field.row(j)[i] = wet ? value.applyAsDouble(spot) : Double.NaN;
            }
          }
        });
    return field;
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    state.array("unknowns", unknowns);
    equations.checkpoint(state);
    if (state.isRestoring()) {
      equations.carry(unknowns, velocity);
    }
  }
}
