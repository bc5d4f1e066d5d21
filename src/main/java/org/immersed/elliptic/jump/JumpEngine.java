package org.immersed.elliptic.jump;

import java.util.List;
import java.util.Optional;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Side;

/** Solves steady fields by jump corrections, box transforms and GMRES on the wall. */
public final class JumpEngine {
  private JumpEngine() {}

  /**
   * A sealed region without absorption gets the solution of zero mean; the caller checks that its
   * sources balance.
   *
   * @throws BadInputException if there is an {@link #obstacle}
   */
  public static FieldSolution solve(FieldProblem problem, Job job) {
    problem.validate();
    Optional<String> obstacle = obstacle(problem);
    if (obstacle.isPresent()) {
      throw new BadInputException(
          "method=jump cannot solve this, because "
              + obstacle.get()
              + ". Change that, or try method=cut.");
    }
    List<List<Body>> groups = new Bodies(prepared(problem)).groups();
    Results results = new Results(problem);
    Tasks.run(
        groups.size(),
        group -> groups.get(group).stream().mapToLong(body -> body.box.cellCount()).sum(),
        job,
        (task, group) ->
            new SchurSystem(groups.get(group), task).solve(problem.tolerance(), results));
    return results.solution();
  }

  /** Why this engine cannot take a problem, as a clause that can follow "because". */
  public static Optional<String> obstacle(FieldProblem problem) {
    return Obstacles.first(problem);
  }

  /** An estimate of the peak memory beyond the geometry. It takes a few passes over the image. */
  public static long bytesNeeded(FieldProblem problem) {
    long largest = 0;
    long total = 0;
    for (List<Body> group : new Bodies(prepared(problem)).groups()) {
      int parts = SchurSystem.parts(group);
      long bytes = group.stream().mapToLong(body -> body.bytesNeeded(parts)).sum();
      largest = Math.max(largest, bytes);
      total += bytes;
    }
    long perCell = Integer.BYTES + Double.BYTES * (problem.isComplex() ? 2 : 1);
    return perCell * problem.geometry().grid().cellCount() + Math.max(largest, total / 2);
  }

  /** The problem on a geometry that wraps where the edges do. */
  private static FieldProblem prepared(FieldProblem problem) {
    boolean[] periodic = new boolean[3];
    for (Side side : Side.of(problem.geometry().grid())) {
      periodic[side.axis()] = problem.edge(side).kind() == Condition.Kind.PERIODIC;
    }
    return problem.withGeometry(problem.geometry().withPeriodic(periodic));
  }
}
