package org.immersed.elliptic.solve;

import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.cut.CutEngine;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Solves a steady field with the engine that suits it. */
public final class FieldSolver {
  private FieldSolver() {}

  public static FieldSolution solve(FieldProblem problem, FieldMethod method, Job job) {
    return CutEngine.solve(problem, job);
  }

  /** About the most memory that a solve takes beyond its geometry, if every cell is solved. */
  public static long bytesNeeded(Grid grid, boolean complex) {
    return (long) grid.cellCount() * ((grid.dimensions() == 2 ? 170 : 220) + (complex ? 200 : 0));
  }
}
