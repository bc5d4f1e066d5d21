package org.immersed.flow.box;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.ConjugateGradients;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * Solves σ u − μ Δu + ∇p = f with ∇·u = 0 in a box.
 *
 * <p>A viscous solve and a projection are exact between periodic or slippery sides. Other sides are
 * left with a slip as large as the projection's correction. If that is too much, conjugate
 * gradients find the pressure, with Cahouet and Chabard's preconditioner μ − σ Δ⁻¹.
 */
final class BoxStokes {
  private static final int MOST_ITERATIONS = 500;

  private final FlowProblem problem;
  private final Grid grid;
  private final BoxEdges edges;
  private final Job job;
  private final double viscosity;
  private final ViscousSolver[] viscous;
  private final BoxSolver poisson;
  private final Field divergence;
  private final Field potential;

  /** The right-hand side, kept for a second pass. Null if one is never needed. */
  private final FaceField kept;

  private FaceField trial;
  private ConjugateGradients iteration;
  private double[] residual;
  private double[] change;
  private double inertia;

  BoxStokes(FlowProblem problem, BoxEdges edges, Job job) {
    this.problem = problem;
    this.edges = edges;
    this.job = job;
    grid = problem.grid();
    viscosity = problem.viscosity();
    divergence = new Field(grid);
    potential = new Field(grid);
    viscous = new ViscousSolver[grid.dimensions()];
    Arrays.setAll(viscous, axis -> new ViscousSolver(axis, edges, potential, job));
    Edge[] sides = new Edge[2 * grid.dimensions()];
    for (int side = 0; side < sides.length; side++) {
      Kind kind = edges.kind(side / 2, side % 2 == 1);
      sides[side] =
          kind == Kind.PERIODIC ? Edge.PERIODIC : kind == Kind.PRESSURE ? Edge.FIXED : Edge.SEALED;
    }
    poisson = new BoxSolver(grid, sides, 0, job);
    kept = edges.commutes() ? null : new FaceField(problem.geometry());
  }

  /**
   * Replaces f by u, and a guess of the pressure by the pressure. The tolerance bounds the slip,
   * relative to the greatest speed. Unless {@code driven}, all boundary values are zero.
   */
  void solve(double sigma, boolean driven, double tolerance, FaceField field, Field pressure) {
    inertia = sigma;
    if (kept == null) {
      pass(false, field, pressure.fill(0));
      return;
    }
    if (driven) {
      edges.addTo(field, viscosity);
    }
    kept.copyFrom(field);
    Faces.addGradient(pressure, -1, edges, field);
    pass(driven, field, pressure);
    double slip = slip();
    double allowed = tolerance * Math.max(Faces.largest(field), tolerance * slip);
    if (slip > allowed) {
      iterate(Math.max(1e-11, 0.3 * allowed / slip), pressure);
      field.copyFrom(kept);
      Faces.addGradient(pressure, -1, edges, field);
      pass(driven, field, pressure);
    }
  }

  /** Zeroes a component on the closed sides that it crosses. */
  void close(int axis, Field faces) {
    viscous[axis].close(faces);
  }

  /** Removes the divergence, and leaves closed faces as they are. */
  void project(FaceField velocity) {
    Faces.divergence(velocity, divergence);
    poisson.solve(potential.copyFrom(divergence));
    Faces.addGradient(potential, 1, edges, velocity);
  }

  private void pass(boolean driven, FaceField field, Field pressure) {
    diffuse(field);
    if (driven) {
      edges.impose(field);
    }
    project(field);
    for (int row = 0; row < grid.rowCount(); row++) {
      Faces.add(-inertia, potential.row(row), pressure.row(row));
      Faces.add(-viscosity, divergence.row(row), pressure.row(row));
    }
  }

  private void diffuse(FaceField field) {
    field.combine(1 / viscosity, field, 0, field);
    for (int axis = 0; axis < viscous.length; axis++) {
      viscous[axis].solve(inertia / viscosity, field.component(axis));
    }
  }

  /** The largest error in velocity that the last projection left along the sides. */
  private double slip() {
    double largest = 0;
    for (int side = 0; side < 2 * grid.dimensions(); side++) {
      int across = side / 2;
      Kind kind = edges.kind(across, side % 2 == 1);
      if (kind == Kind.VELOCITY || kind == Kind.PRESSURE) {
        double friction = 2 * viscosity / (grid.spacing(across) * grid.spacing(across));
        double slope = slopeAlong(across, side % 2 * (grid.size(across) - 1));
        largest = Math.max(largest, slope * friction / (friction + inertia));
      }
    }
    return largest;
  }

  private double slopeAlong(int across, int at) {
    int first = across == 0 ? 1 : 0;
    int second = across == 2 ? 1 : 2;
    double largest = 0;
    for (int b = 0; b < grid.size(second); b++) {
      for (int a = 0; a < grid.size(first); a++) {
        int cell = at * grid.stride(across) + a * grid.stride(first) + b * grid.stride(second);
        double here = potential.get(cell);
        if (a > 0) {
          double gap = here - potential.get(cell - grid.stride(first));
          largest = Math.max(largest, Math.abs(gap) / grid.spacing(first));
        }
        if (b > 0) {
          double gap = here - potential.get(cell - grid.stride(second));
          largest = Math.max(largest, Math.abs(gap) / grid.spacing(second));
        }
      }
    }
    return largest;
  }

  /** Takes back the last pass' correction of the pressure, and solves for the right one. */
  private void iterate(double reduction, Field pressure) {
    if (iteration == null) {
      trial = new FaceField(problem.geometry());
      residual = new double[grid.cellCount()];
      change = new double[residual.length];
      iteration =
          new ConjugateGradients(residual.length, this::schur, this::precondition, job.quiet());
    }
    int width = grid.size(0);
    for (int row = 0; row < grid.rowCount(); row++) {
      Faces.add(inertia, potential.row(row), pressure.row(row));
      Faces.add(viscosity, divergence.row(row), pressure.row(row));
    }
    flatten(divergence, residual);
    Arrays.fill(change, 0);
    iteration.solve(residual, change, reduction, MOST_ITERATIONS);
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] p = pressure.row(row);
      for (int i = 0; i < width; i++) {
        p[i] -= change[row * width + i];
      }
    }
  }

  private void schur(double[] pressure, double[] result) {
    trial.clear();
    Faces.addGradient(unflatten(pressure, divergence), -1, edges, trial);
    diffuse(trial);
    Faces.divergence(trial, divergence);
    flatten(divergence, result);
  }

  private void precondition(double[] source, double[] result) {
    if (inertia > 0) {
      poisson.solve(unflatten(source, potential));
      flatten(potential, result);
    }
    for (int cell = 0; cell < result.length; cell++) {
      result[cell] = (inertia > 0 ? inertia * result[cell] : 0) + viscosity * source[cell];
    }
  }

  /** In a closed box the mean is dropped, lest rounding feed the constant pressure. */
  private void flatten(Field field, double[] values) {
    for (int row = 0; row < grid.rowCount(); row++) {
      System.arraycopy(field.row(row), 0, values, row * grid.size(0), grid.size(0));
    }
    if (!edges.hasOpenSide()) {
      double sum = 0;
      for (double value : values) {
        sum += value;
      }
      double mean = sum / values.length;
      for (int cell = 0; cell < values.length; cell++) {
        values[cell] -= mean;
      }
    }
  }

  private Field unflatten(double[] values, Field field) {
    for (int row = 0; row < grid.rowCount(); row++) {
      System.arraycopy(values, row * grid.size(0), field.row(row), 0, grid.size(0));
    }
    return field;
  }
}
