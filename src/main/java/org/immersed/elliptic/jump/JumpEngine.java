package org.immersed.elliptic.jump;

import java.util.List;
import java.util.Optional;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.cut.CutEngine;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/** Solves steady fields by jump corrections, box transforms and GMRES on the wall. */
public final class JumpEngine {
  private JumpEngine() {}

  /**
   * A region that nothing holds to a level gets mean zero.
   *
   * @throws BadInputException if such a region has a net source, or there is an {@link #obstacle}
   */
  public static FieldSolution solve(FieldProblem problem, Job job) {
    problem.validate();
    Obstacles.first(problem).ifPresent(JumpEngine::refuse);
    FineDetail detail = new FineDetail(problem);
    detail.obstacle().ifPresent(JumpEngine::refuse);
    detail.warn(job.monitor());
    job.progress("Finding the walls", 0);
    List<List<Body>> groups = groups(problem);
    Results results = new Results(problem);
    Tasks.run(
        groups.size(),
        group -> groups.get(group).stream().mapToLong(body -> body.box.cellCount()).sum(),
        job,
        (task, group) ->
            new SchurSystem(groups.get(group), task).solve(problem.tolerance(), results));
    if (results.hasFloatingGroup()) {
      CutEngine.requireSolution(problem, job);
    }
    return results.solution();
  }

  /** Why this engine cannot take a problem, as a clause that can follow "because". */
  public static Optional<String> obstacle(FieldProblem problem) {
    Optional<String> obstacle = Obstacles.first(problem);
    return obstacle.isPresent() ? obstacle : new FineDetail(problem).obstacle();
  }

  private static void refuse(String reason) {
    throw new BadInputException(
        "method=jump cannot solve this, because " + reason + ". Change that, or try method=cut.");
  }

  /** An estimate of the peak memory beyond the geometry. It takes a few passes over the image. */
  public static long bytesNeeded(FieldProblem problem) {
    long largest = 0;
    long total = 0;
    for (List<Body> group : groups(problem)) {
      int parts = SchurSystem.parts(group);
      long bytes = group.stream().mapToLong(body -> body.bytesNeeded(parts)).sum();
      largest = Math.max(largest, bytes);
      total += bytes;
    }
    long perCell = Integer.BYTES + Double.BYTES * (problem.isComplex() ? 2 : 1);
    return perCell * problem.geometry().grid().cellCount() + Math.max(largest, total / 2);
  }

  private static List<List<Body>> groups(FieldProblem problem) {
    Geometry wrapped = problem.geometry().withPeriodic(problem.periodicAxes());
    return new Bodies(problem.withGeometry(wrapped)).groups();
  }
}
