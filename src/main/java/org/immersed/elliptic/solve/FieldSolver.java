package org.immersed.elliptic.solve;

import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.cut.CutEngine;
import org.immersed.elliptic.jump.JumpEngine;
import org.immersed.geometry.Resolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;

/** Solves a steady field with the engine that suits it. */
public final class FieldSolver {
  private FieldSolver() {}

  public static FieldSolution solve(FieldProblem problem, FieldMethod method, Job job) {
    problem.validate();
    if (!problem.incident().isZero()) {
      Scattering scattering = new Scattering(problem);
      return scattering.total(solve(scattering.scattered(), method, job), job);
    }
    if (method == FieldMethod.JUMP) {
      return JumpEngine.solve(problem, job);
    }
    if (method == FieldMethod.AUTO && suitsJump(problem, job)) {
      try {
        return JumpEngine.solve(problem, job);
      } catch (SolverException stalled) {
        job.monitor().note("The jump engine did not converge, so the cut engine takes over.");
      }
    }
    return CutEngine.solve(problem, job);
  }

  /** Transforms win where multigrid is weak: on waves, and in open space round smooth objects. */
  private static boolean suitsJump(FieldProblem problem, Job job) {
    boolean wave =
        problem
            .solvedLabels()
            .anyMatch(label -> problem.material(label).absorption().real(0, 0, 0) < 0);
    return (wave || problem.hasOpenEdge() && Resolution.isSmooth(problem.geometry(), job))
        && !JumpEngine.obstacle(problem).isPresent();
  }

  /** About the most memory that a solve takes beyond its geometry, if every cell is solved. */
  public static long bytesNeeded(Grid grid, boolean complex) {
    return (long) grid.cellCount() * ((grid.dimensions() == 2 ? 170 : 220) + (complex ? 200 : 0));
  }
}
