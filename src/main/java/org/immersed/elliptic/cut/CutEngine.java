package org.immersed.elliptic.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Solves a steady field on any geometry. */
public final class CutEngine {
  private static final int PATCH_GRAIN = 1 << 13;

  private final Grid image;
  private final boolean complex;
  private final OpenMargin margin;
  private final FieldProblem problem;
  private final CutMesh mesh;
  private final Conductivities conductivity;
  private final Job job;
  private int iterations;

  private CutEngine(FieldProblem given, Job job) {
    given.validate();
    this.job = job;
    image = given.geometry().grid();
    complex = given.isComplex();
    margin =
        new OpenMargin(given.withGeometry(given.geometry().withPeriodic(given.periodicAxes())));
    problem = margin.padded();
    CutMesh.Style style =
        given.everyWall(wall -> wall.kind() == Condition.Kind.VALUE)
            ? CutMesh.Style.POINTS
            : CutMesh.Style.VOLUMES;
    mesh = CutMesh.of(problem.geometry(), problem.region(), style, job);
    conductivity = new Conductivities(problem, mesh, job);
  }

  /**
   * A region that nothing holds to a level gets mean zero.
   *
   * @throws BadInputException if such a region has a net source
   */
  public static FieldSolution solve(FieldProblem problem, Job job) {
    CutEngine engine = new CutEngine(problem, job);
    return engine.report(engine.solveNodes());
  }

  /** Throws what {@link #solve} would for a problem that has no solution. */
  public static void requireSolution(FieldProblem problem, Job job) {
    CutEngine engine = new CutEngine(problem, job);
    engine.balance(engine.assemble());
  }

  private CutSystem assemble() {
    job.progress("Assembling", 0);
    return new CutSystem(problem, complex, mesh, conductivity, margin, job);
  }

  private FloatingRegions balance(CutSystem system) {
    FloatingRegions floating = new FloatingRegions(mesh, system.network);
    if (mesh.size() > 0) {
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

  private double[] solveNodes() {
    CutSystem system = assemble();
    FloatingRegions floating = balance(system);
    double[] u = new double[system.rightSide.length];
    if (mesh.size() > 0) {
      iterations = new SystemSolver(system, job).solve(system.rightSide, u, problem.tolerance());
      floating.level(u);
    }
    return u;
  }

  private FieldSolution report(double[] u) {
    int patches = mesh.walls().count();
    WallReport[] parts = new WallReport[(patches + PATCH_GRAIN - 1) / PATCH_GRAIN];
    job.forEach(
        patches,
        PATCH_GRAIN,
        (worker, from, to) -> {
          parts[from / PATCH_GRAIN] = new WallReport(problem, mesh, conductivity, margin, u);
          parts[from / PATCH_GRAIN].addPatches(from, to);
        });
    List<WallSample> samples = new ArrayList<>();
    Map<Integer, Complex> totals = new HashMap<>();
    for (WallReport part : parts) {
      samples.addAll(part.samples);
      part.totals.forEach((label, flux) -> totals.merge(label, flux, Complex::add));
    }
    Field imaginary = complex ? pixels(u, mesh.size()) : null;
    return new FieldSolution("cut", iterations, pixels(u, 0), imaginary, samples, totals);
  }

  private Field pixels(double[] u, int first) {
    Field field = new Field(image).fill(Double.NaN);
    job.forEach(
        mesh.size(),
        1 << 15,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            int cell = mesh.host(node) == mesh.cell(node) ? margin.imageCell(mesh.cell(node)) : -1;
            if (cell >= 0) {
              field.set(cell, u[first + node]);
            }
          }
        });
    return field;
  }
}
