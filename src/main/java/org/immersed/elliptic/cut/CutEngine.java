package org.immersed.elliptic.cut;

import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Job;

/** Solves a steady field on any geometry. */
public final class CutEngine {
  private CutEngine() {}

  /**
   * A region that nothing holds to a level gets mean zero.
   *
   * @throws BadInputException if such a region has a net source
   */
  public static FieldSolution solve(FieldProblem problem, Job job) {
    CutModel model = model(problem, job);
    double[] u = new double[(problem.isComplex() ? 2 : 1) * model.mesh.size()];
    int iterations = solveNodes(model, u, job);
    return model.solution("cut", iterations, u, job);
  }

  /** Throws what {@link #solve} would for a problem that has no solution. */
  public static void requireSolution(FieldProblem problem, Job job) {
    CutModel model = model(problem, job);
    balance(model, model.assemble(job), job);
  }

  private static CutModel model(FieldProblem problem, Job job) {
    boolean fixed = problem.everyWall(wall -> wall.kind() == Condition.Kind.VALUE);
    return CutModel.of(problem, fixed ? CutMesh.Style.POINTS : CutMesh.Style.VOLUMES, job);
  }

  /** A method of its own, so that the system is garbage by the time the fields are made. */
  private static int solveNodes(CutModel model, double[] u, Job job) {
    if (u.length == 0) {
      return 0;
    }
    job.progress("Assembling", 0);
    CutSystem system = model.assemble(job);
    FloatingRegions floating = balance(model, system, job);
    int iterations =
        new SystemSolver(system, job).solve(system.rightSide, u, model.problem.tolerance());
    floating.level(u);
    return iterations;
  }

  private static FloatingRegions balance(CutModel model, CutSystem system, Job job) {
    FloatingRegions floating = new FloatingRegions(model.mesh, system.network);
    if (model.mesh.size() > 0) {
      floating.balance(system.rightSide, system.turnover);
    }
    if (floating.count() > 0) {
      job.monitor()
          .note(
              "Nothing fixes the level of the field in "
                  + (floating.count() == 1
                      ? "one sealed region"
                      : floating.count() + " sealed regions")
                  + ", so the mean is set to 0 there.");
    }
    return floating;
  }
}
