package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.linear.Minres;
import org.immersed.linear.Network;

/**
 * Solves μ B u − Dᵀp = load, D u = source, with B as in {@link Resistance}. The pressure's Schur
 * complement D B⁻¹ Dᵀ is like the cell volumes V on short waves and like Darcy's D K Dᵀ on long
 * ones, so V⁻¹ + (D K Dᵀ)⁻¹ inverts it in wide channels and tight pores alike, at any inertia.
 */
final class StokesSolver implements Resumable {
  static final int MOST_ITERATIONS = 3000;

  /** A flow that is slower than this share of what the load alone would drive counts as none. */
  private static final double STILL = 1e-6;

  /** Of the Schur complement's two parts. On rock, these save a quarter of the iterations. */
  private static final double DARCY_WEIGHT = 1.3;

  private static final double VOLUME_WEIGHT = 0.3;

  private static final double DARCY_TOLERANCE = 1e-3;

  /** Of a projection, relative to its own correction. */
  private static final double STEP_PROJECTION = 1e-2;

  /**
   * Each solve of a split step ends with one more correction than it counts, which gains this much.
   */
  private static final double SPLIT_SLACK = 20;

  final Resistance resistance;

  /** V⁻¹, with V = diag(D diag(A)⁻¹ Dᵀ), which is small in cells that walls hold tight. */
  final double[] inverseVolumes;

  private final Discretisation space;
  private final Job job;
  private final int free;
  private final int nodes;
  private final double viscosity;
  private final double[] faceWork;
  private final double[] nodeWork;
  private final double[] potential;
  private Projection projection;
  private double leastSize;
  private long iterations;

  /** These three are made when first needed. The vectors hold u, then p / μ. */
  private Minres minres;

  private double[] rightSide;
  private double[] solution;

  StokesSolver(Discretisation space, Job job) {
    this.space = space;
    this.job = job;
    Faces faces = space.faces();
    free = faces.freeCount();
    nodes = faces.nodeCount();
    viscosity = space.problem().viscosity();
    resistance = new Resistance(space, job.quiet());
    faceWork = new double[free];
    nodeWork = new double[nodes];
    potential = new double[nodes];
    inverseVolumes = new double[nodes];
    Network viscous = space.viscous();
    for (int face = 0; face < free; face++) {
      // Between slippery walls a face may have no links at all.
      double least = faces.area(face) / space.problem().grid().spacing(faces.axis(face));
      double share = faces.area(face) * faces.area(face) / Math.max(viscous.diagonal(face), least);
      if (faces.low(face) >= 0) {
        inverseVolumes[faces.low(face)] += share;
      }
      if (faces.high(face) >= 0) {
        inverseVolumes[faces.high(face)] += share;
      }
    }
    Arrays.setAll(inverseVolumes, node -> inverseVolumes[node] > 0 ? 1 / inverseVolumes[node] : 0);
  }

  long iterations() {
    return iterations;
  }

  Projection projection() {
    return projection;
  }

  /** Before any solve. */
  void setInertia(double inertia) {
    if (resistance.isStaleFor(inertia)) {
      prepare(inertia);
    }
    resistance.setInertia(inertia);
  }

  private void prepare(double inertia) {
    projection = null;
    projection = new Projection(space, resistance.prepare(inertia), job.quiet());
  }

  /** A first guess from nothing: no velocity, and the pressure of Darcy's law. */
  void guess(double[] load, double[] source, double[] velocity, double[] pressure) {
    for (int face = 0; face < free; face++) {
      velocity[face] = projection.mobility[face] * load[face] / viscosity;
    }
    Arrays.fill(pressure, 0);
    projection.project(velocity, source, pressure, DARCY_TOLERANCE);
    Arrays.fill(velocity, 0, free, 0);
    for (int node = 0; node < nodes; node++) {
      pressure[node] *= viscosity;
    }
  }

  /** Improves a guess until the error's energy norm is about {@code tolerance} of the flow's. */
  void solve(
      double[] load, double[] source, double[] velocity, double[] pressure, double tolerance) {
    if (minres == null) {
      minres = new Minres(free + nodes, this::multiply, this::precondition, this::size, job);
      rightSide = new double[free + nodes];
      solution = new double[free + nodes];
    }
    double driven = 0;
    for (int face = 0; face < free; face++) {
      rightSide[face] = load[face] / viscosity;
      solution[face] = velocity[face];
      driven += projection.mobility[face] * rightSide[face] * rightSide[face];
    }
    leastSize = STILL * Math.sqrt(driven);
    System.arraycopy(source, 0, nodeWork, 0, nodes);
    projection.multigrid.removeFloatingMeans(nodeWork);
    for (int node = 0; node < nodes; node++) {
      rightSide[free + node] = -nodeWork[node];
      solution[free + node] = pressure[node] / viscosity;
    }
    iterations += minres.solve(rightSide, solution, tolerance, MOST_ITERATIONS);
    System.arraycopy(solution, 0, velocity, 0, free);
    for (int node = 0; node < nodes; node++) {
      pressure[node] = viscosity * solution[free + node];
    }
    Arrays.fill(potential, 0);
    projection.project(velocity, source, potential, STEP_PROJECTION);
  }

  /**
   * One incremental projection in rotational form, from the last step's pressure: second order in
   * time. Its mobility vanishes at the walls, so it leaves no slip there.
   */
  void split(
      double[] load, double[] source, double[] velocity, double[] pressure, double tolerance) {
    for (int face = 0; face < free; face++) {
      faceWork[face] = load[face] / viscosity;
    }
    space.addPush(pressure, 0, 1 / viscosity, null, faceWork);
    resistance.solve(faceWork, velocity, SPLIT_SLACK * tolerance);
    // The potential is a small change already, and what one step leaves of it the next removes.
    double share = Math.min(0.1, SPLIT_SLACK * Math.sqrt(tolerance));
    iterations += projection.project(velocity, source, potential, share);
    double stiffening = resistance.stiffening();
    for (int node = 0; node < nodes; node++) {
      pressure[node] +=
          viscosity * (stiffening * potential[node] + inverseVolumes[node] * projection.lack(node));
    }
  }

  @Override
  public void checkpoint(State state) {
    double prepared = state.number("inertia", resistance.preparedInertia());
    if (state.isRestoring() && !Double.isNaN(prepared)) {
      prepare(prepared);
    }
    state.array("potential", potential);
    iterations = state.count("iterations", iterations);
  }

  /** [B u − Dᵀp; −D u]. */
  void multiply(double[] x, double[] y) {
    resistance.apply(x, y);
    space.addPush(x, free, -1, null, y);
    Arrays.fill(y, free, free + nodes, 0);
    space.addOutflow(x, -1, y, free);
  }

  private void precondition(double[] b, double[] x) {
    resistance.inverse().apply(b, x);
    System.arraycopy(b, free, nodeWork, 0, nodes);
    projection.multigrid.apply(nodeWork, potential);
    for (int node = 0; node < nodes; node++) {
      x[free + node] =
          DARCY_WEIGHT * potential[node] + VOLUME_WEIGHT * inverseVolumes[node] * nodeWork[node];
    }
  }

  private double size(double[] x) {
    resistance.apply(x, faceWork);
    double energy = 0;
    for (int face = 0; face < free; face++) {
      energy += x[face] * faceWork[face];
    }
    return Math.max(leastSize, Math.sqrt(Math.max(0, energy)));
  }
}
