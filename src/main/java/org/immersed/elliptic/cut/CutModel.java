package org.immersed.elliptic.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.WallSample;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Job;

/**
 * A problem on its cut mesh: what the steady engine, and the solvers that build on it, assemble
 * their equations from and read their results through. Beyond an open edge the mesh has a margin.
 */
public final class CutModel {
  private static final int PATCH_GRAIN = 1 << 13;

  final FieldProblem problem;
  final CutMesh mesh;
  final OpenMargin margin;
  final Conductivities conductivity;

  private final FieldProblem given;

  /** Hears of the flux from one node to another through a wall that joins two solved sides. */
  @FunctionalInterface
  public interface ContactFlux {
    void accept(int patch, int from, int to, double flux);
  }

  private CutModel(FieldProblem given, Function<Geometry, CutMesh> mesher, Job job) {
    given.validate();
    this.given = given;
    margin =
        new OpenMargin(given.withGeometry(given.geometry().withPeriodic(given.periodicAxes())));
    problem = margin.padded();
    mesh = mesher.apply(problem.geometry());
    conductivity = new Conductivities(problem, mesh, job);
  }

  private CutModel(CutModel earlier, double time, Job job) {
    given = earlier.given;
    margin = earlier.margin;
    mesh = earlier.mesh;
    problem = earlier.problem.atTime(time);
    conductivity = new Conductivities(problem, mesh, job);
  }

  public static CutModel of(FieldProblem problem, CutMesh.Style style, Job job) {
    return new CutModel(problem, walls -> CutMesh.of(walls, problem.region(), style, job), job);
  }

  /** On a mesh made earlier, for a problem with the same periodic edges and no open one. */
  public static CutModel on(CutMesh mesh, FieldProblem problem, Job job) {
    return new CutModel(problem, walls -> mesh, job);
  }

  /** The same mesh with every quantity taken at a time. */
  public CutModel atTime(double time, Job job) {
    return new CutModel(this, time, job);
  }

  public CutMesh mesh() {
    return mesh;
  }

  /** The problem on the mesh's own geometry. */
  public FieldProblem problem() {
    return problem;
  }

  public double conductivity(int node) {
    return conductivity.at(node);
  }

  /** Area times conductivity over distance, for one of a node's links within the image. */
  public double conductance(int node, int link) {
    return conductivity.ofLink(node, link);
  }

  /** A node's volume, which grows outwards in the margin. */
  public double volume(int node) {
    return mesh.volume(node) * margin.volumeFactor(mesh.cell(node)).getReal();
  }

  public boolean isInImage(int node) {
    return margin.imageCell(mesh.cell(node)) >= 0;
  }

  public CutSystem assemble(Job job) {
    return assemble(Drift.NONE, job);
  }

  /** The equations with what a flow adds to v·∇u between the nodes and their one-sided walls. */
  public CutSystem assemble(Drift drift, Job job) {
    return new CutSystem(this, given.isComplex(), new double[3], drift, job);
  }

  /**
   * The equations for w in u = gradient · x + w. Given values at walls and edges are those of w.
   */
  public CutSystem assemble(double[] gradient, Job job) {
    return new CutSystem(this, given.isComplex(), gradient, Drift.NONE, job);
  }

  /** Goes through the walls that conduct between two nodes, for a real solution w. */
  public void forEachContact(double[] gradient, double[] w, ContactFlux listener) {
    WallLaw law = new WallLaw(this, gradient);
    for (int patch = 0; patch < mesh.walls().count(); patch++) {
      if (law.moveToPatch(patch) && law.far.count > 0 && law.transfer.getReal() != 0) {
        listener.accept(patch, law.near.node[0], law.far.node[0], law.area * law.flux(w).getReal());
      }
    }
  }

  /** Nodal values, with any imaginary parts after the real ones, as fields and wall samples. */
  public FieldSolution solution(String method, int iterations, double[] u, Job job) {
    int patches = mesh.walls().count();
    WallReport[] parts = new WallReport[(patches + PATCH_GRAIN - 1) / PATCH_GRAIN];
    job.forEach(
        patches,
        PATCH_GRAIN,
        (worker, from, to) -> {
          parts[from / PATCH_GRAIN] = new WallReport(this, u);
          parts[from / PATCH_GRAIN].addPatches(from, to);
        });
    List<WallSample> samples = new ArrayList<>();
    Map<Integer, Complex> totals = new HashMap<>();
    for (WallReport part : parts) {
      samples.addAll(part.samples);
      part.totals.forEach((label, flux) -> totals.merge(label, flux, Complex::add));
    }
    Field imaginary = given.isComplex() ? pixels(node -> u[mesh.size() + node], job) : null;
    return new FieldSolution(
        method, iterations, pixels(node -> u[node], job), imaginary, samples, totals);
  }

  /** The values of the nodes that hold the image's pixel centres; NaN elsewhere. */
  public Field pixels(IntToDoubleFunction value, Job job) {
    Field field = Field.filled(given.geometry().grid(), Double.NaN, job);
    job.forEach(
        mesh.size(),
        1 << 15,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            int cell = mesh.holdsCentre(node) ? margin.imageCell(mesh.cell(node)) : -1;
            if (cell >= 0) {
              field.set(cell, value.applyAsDouble(node));
            }
          }
        });
    return field;
  }
}
