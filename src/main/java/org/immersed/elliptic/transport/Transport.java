package org.immersed.elliptic.transport;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.elliptic.cut.CutSystem;
import org.immersed.elliptic.cut.SystemSolver;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.Paths;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.SolverException;

/**
 * Solves ∇·(k ∇u) = 0 for u = 1 − x / L + w, where w is periodic or vanishes on the end faces. The
 * axes share one mesh. The iterations go on until every cross-section carries the same flux.
 */
public final class Transport {
  /** Rounding errors in w, relative to its size. */
  private static final double LEAST_TOLERANCE = 1e-13;

  /** Errors in w mostly cancel across a section, so the first round may stop this much sooner. */
  private static final double FIRST_SLACK = 20;

  private static final int MOST_ROUNDS = 6;
  private static final double DOUBTFUL_MISMATCH = 1e-3;

  private final TransportProblem problem;
  private final Grid grid;
  private final CutMesh mesh;
  private final Job job;
  private final DoubleSummaryStatistics conductivities = new DoubleSummaryStatistics();

  public Transport(TransportProblem problem, Job job) {
    this.problem = problem;
    this.job = job;
    Geometry geometry = problem.phases.geometry();
    grid = geometry.grid();
    CutMesh.Style style = problem.staircase ? CutMesh.Style.STAIRCASE : CutMesh.Style.VOLUMES;
    mesh =
        problem.single
            ? CutMesh.facesOnly(geometry, Region.INSIDE, style, job)
            : CutMesh.of(geometry, Region.INSIDE, style, job);
    CutModel model = CutModel.on(mesh, problem.phases, job);
    for (int node = 0; node < mesh.size(); node++) {
      if (mesh.holdsCentre(node)) {
        conductivities.accept(model.conductivity(node));
      }
    }
  }

  /** About the most memory that a solve takes beyond its geometry, if every cell conducts. */
  public static long bytesNeeded(Grid grid) {
    return (long) grid.cellCount() * (grid.dimensions() == 2 ? 130 : 115);
  }

  /** Over the pixels that conduct; 0 if there are none. */
  public double meanConductivity() {
    return conductivities.getAverage();
  }

  public TransportSolution along(int axis) {
    job.progress("Assembling", 0);
    CutModel model = CutModel.on(mesh, problem.along(axis), job);
    double[] gradient = new double[3];
    gradient[axis] = -1 / grid.length(axis);
    Paths paths = new Paths(mesh, axis, contact -> contacts(model, contact));
    double[] w = new double[mesh.size()];
    if (paths.connectedShare() == 0) {
      return new TransportSolution(
          new double[3],
          0,
          0,
          0,
          () -> field(model, paths, axis, w),
          each -> flux(model, paths, gradient, w, each));
    }
    CrossSections sections = new CrossSections(model, paths, gradient, axis);
    int iterations = balance(model.assemble(gradient, job), sections, w);
    if (sections.mismatch() > Math.max(DOUBTFUL_MISMATCH, problem.tolerance)) {
      job.monitor()
          .warn(
              String.format(
                  Locale.ROOT,
                  "Along %c the flux differs by %.2g %% between cross-sections, because rounding limits the solver."
                      + " Bring the conductivities closer together, or give the least the value 0.",
                  "xyz".charAt(axis),
                  100 * sections.mismatch()));
    }
    double[] effective = new double[3];
    Arrays.setAll(effective, each -> sections.meanFlux(each) * grid.length(axis));
    return new TransportSolution(
        effective,
        sections.mismatch(),
        paths.connectedShare(),
        iterations,
        () -> field(model, paths, axis, w),
        each -> flux(model, paths, gradient, w, each));
  }

  private void contacts(CutModel model, Paths.Contact contact) {
    if (mesh.walls().count() > 0) {
      model.forEachContact(
          new double[3],
          new double[mesh.size()],
          (patch, from, to, flux) -> contact.join(patch, from, to));
    }
  }

  private int balance(CutSystem system, CrossSections sections, double[] w) {
    SystemSolver solver = new SystemSolver(system, job);
    double[] rightSide = system.rightSide();
    solver.makeSolvable(rightSide);
    double tolerance = Math.min(FIRST_SLACK * problem.tolerance, 0.1);
    int iterations = solver.solve(rightSide, w, tolerance);
    sections.measure(w, job);
    for (int round = 1;
        round < MOST_ROUNDS
            && sections.mismatch() > problem.tolerance
            && tolerance > LEAST_TOLERANCE;
        round++) {
      tolerance =
          Math.max(LEAST_TOLERANCE, 0.2 * tolerance * problem.tolerance / sections.mismatch());
      double[] before = w.clone();
      try {
        iterations += solver.solve(rightSide, w, tolerance);
      } catch (SolverException atRoundingLevel) {
        System.arraycopy(before, 0, w, 0, w.length);
        break;
      }
      sections.measure(w, job);
    }
    return iterations;
  }

  /** The mean over a node's open faces across the axis, by their areas. */
  private Field flux(CutModel model, Paths paths, double[] gradient, double[] w, int axis) {
    double h = grid.spacing(axis);
    return model.pixels(
        node -> {
          double sum = 0;
          double weights = 0;
          for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
            Side side = mesh.side(link);
            if (side.axis() == axis) {
              double drop = w[node] - w[mesh.neighbour(link)];
              sum +=
                  model.conductance(node, link)
                      * ((side.isHigh() ? drop : -drop) / h - gradient[axis]);
              weights += mesh.weight(link);
            }
          }
          if (!paths.conducts(node)) {
            return 0 * paths.stillValue(node);
          }
          return weights > 0
              ? sum / weights
              : grid.size(axis) == 1 ? -model.conductivity(node) * gradient[axis] : 0;
        },
        job);
  }

  private Field field(CutModel model, Paths paths, int axis, double[] w) {
    int size = grid.size(axis);
    return model.pixels(
        node ->
            paths.conducts(node)
                ? 1 - (grid.position(mesh.cell(node), axis) + 0.5) / size + w[node]
                : paths.stillValue(node),
        job);
  }
}
