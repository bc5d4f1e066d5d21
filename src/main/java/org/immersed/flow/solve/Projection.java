package org.immersed.flow.solve;

import org.immersed.flow.mesh.Discretisation;
import org.immersed.grid.Job;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/** Darcy's law for a mobility K: the potential φ for which u + K Dᵀφ has a given divergence. */
final class Projection {
  final double[] mobility;
  final Multigrid multigrid;

  private final Discretisation space;
  private final ConjugateGradients solver;
  private final double[] lack;

  Projection(Discretisation space, double[] mobility, Job job) {
    this.space = space;
    this.mobility = mobility;
    Network network = space.pressureNetwork(mobility);
    multigrid = new Multigrid(network, job);
    solver = new ConjugateGradients(network.size(), network.operator(job), multigrid, job);
    lack = new double[network.size()];
  }

  /** Improves φ, which is a guess, then corrects the velocity. Returns the iterations. */
  int project(double[] velocity, double[] source, double[] potential, double tolerance) {
    System.arraycopy(source, 0, lack, 0, lack.length);
    space.addOutflow(velocity, -1, lack, 0);
    multigrid.removeFloatingMeans(lack);
    multigrid.removeFloatingMeans(potential);
    int iterations = solver.solve(lack, potential, tolerance, StokesSolver.MOST_ITERATIONS);
    space.addPush(potential, 0, 1, mobility, velocity);
    return iterations;
  }

  /** Source − D u before the last projection. */
  double lack(int node) {
    return lack[node];
  }
}
