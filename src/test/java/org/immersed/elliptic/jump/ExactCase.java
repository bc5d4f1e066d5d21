package org.immersed.elliptic.jump;

import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.solve.FieldMethod;
import org.immersed.elliptic.solve.FieldSolver;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/** A problem with its exact solution inside the objects and outside. */
public record ExactCase(FieldProblem problem, Quantity inside, Quantity outside) {
  /** The largest error at any solved cell, and the iterations that it took. */
  public record Outcome(double error, int iterations, FieldSolution solution) {}

  public Outcome solve() {
    return solve(FieldMethod.JUMP);
  }

  public Outcome solve(FieldMethod engine) {
    FieldSolution solution = FieldSolver.solve(problem, engine, Job.SERIAL);
    return new Outcome(error(solution), solution.iterations(), solution);
  }

  /** The largest error at any solved cell, of any engine's solution. */
  public double error(FieldSolution solution) {
    Geometry geometry = problem.geometry();
    Grid grid = geometry.grid();
    Field imaginary = solution.isComplex() ? solution.imaginary() : new Field(grid);
    double error = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (problem.region().contains(geometry.label(cell))) {
        Quantity exact = geometry.label(cell) == 0 ? outside : inside;
        double x = grid.centre(0, grid.position(cell, 0));
        double y = grid.centre(1, grid.position(cell, 1));
        double z = grid.centre(2, grid.position(cell, 2));
        double re = solution.real().get(cell) - exact.real(x, y, z);
        error = Math.max(error, Math.hypot(re, imaginary.get(cell) - exact.imaginary(x, y, z)));
      }
    }
    return error;
  }
}
