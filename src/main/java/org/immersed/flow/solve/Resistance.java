package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.LinearOperator;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/**
 * B = A + (σ + drag) M / μ, what holds the fluid back at inertia σ, and an approximate inverse. The
 * inverse is kept while σ stays near the one that it was made for.
 */
final class Resistance implements LinearOperator {
  private static final double KEPT_RATIO = 1.25;
  private static final double MOBILITY_TOLERANCE = 0.02;

  private final Discretisation space;
  private final Faces faces;
  private final Job job;
  private final double[] ground;
  private final double[] masses;
  private final Network network;
  private final LinearOperator product;
  private final ConjugateGradients solver;

  /** One over the squared size of the box. It keeps the inverse regular where no wall holds. */
  private final double leastShift;

  private double inertia = Double.NaN;
  private double preparedInertia = Double.NaN;
  private Multigrid multigrid;

  Resistance(Discretisation space, Job job) {
    this.space = space;
    this.job = job;
    faces = space.faces();
    ground = new double[faces.freeCount()];
    masses = new double[ground.length];
    Arrays.setAll(masses, faces::volume);
    network = space.viscous().withGround(ground);
    product = network.operator(job);
    solver = new ConjugateGradients(ground.length, product, (b, x) -> multigrid.apply(b, x), job);
    Grid grid = space.problem().grid();
    double size = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      size = Math.max(size, grid.length(axis));
    }
    leastShift = 1 / (size * size);
  }

  /** M, which the caller may change before the first {@link #setInertia}. */
  double[] masses() {
    return masses;
  }

  Network network() {
    return network;
  }

  Multigrid inverse() {
    return multigrid;
  }

  double preparedInertia() {
    return preparedInertia;
  }

  /** The factor of M in the B that the inverse was made for. */
  double preparedShift() {
    return shift(preparedInertia) + leastShift;
  }

  /** How much slower than at the prepared inertia the fluid yields, away from walls. */
  double stiffening() {
    return (shift(inertia) + leastShift) / preparedShift();
  }

  /** Whether {@link #prepare} is due before work at an inertia. */
  boolean isStaleFor(double value) {
    double ratio = (shift(value) + leastShift) / preparedShift();
    return !(ratio < KEPT_RATIO && ratio > 1 / KEPT_RATIO);
  }

  void setInertia(double value) {
    if (value != inertia) {
      inertia = value;
      fillGround(shift(value));
    }
  }

  /**
   * Makes the inverse for an inertia. Returns the mobility K = w / M, where B w = M: how fast each
   * face moves under a uniform force. As B is a symmetric M-matrix, B⁻¹ ≤ K.
   */
  double[] prepare(double value) {
    preparedInertia = value;
    inertia = Double.NaN;
    fillGround(preparedShift());
    multigrid = null;
    multigrid = new Multigrid(network, job);
    double[] mobility = new double[ground.length];
    solver.solve(masses, mobility, MOBILITY_TOLERANCE, StokesSolver.MOST_ITERATIONS);
    for (int face = 0; face < mobility.length; face++) {
      mobility[face] = Math.max(mobility[face] / masses[face], 1 / network.diagonal(face));
    }
    return mobility;
  }

  @Override
  public void apply(double[] x, double[] y) {
    product.apply(x, y);
  }

  /** Improves x in B x = b, and returns the iterations. */
  int solve(double[] b, double[] x, double tolerance) {
    return solver.solve(b, x, tolerance, StokesSolver.MOST_ITERATIONS);
  }

  private double shift(double value) {
    FlowProblem problem = space.problem();
    return (value + problem.drag()) / problem.viscosity();
  }

  private void fillGround(double shift) {
    Network viscous = space.viscous();
    for (int face = 0; face < ground.length; face++) {
      ground[face] = viscous.ground(face) + shift * masses[face];
    }
  }
}
