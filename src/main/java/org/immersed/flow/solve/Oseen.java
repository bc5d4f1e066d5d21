package org.immersed.flow.solve;

import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.grid.Job;
import org.immersed.linear.DriftMultigrid;
import org.immersed.linear.LinearOperator;

/**
 * An approximate inverse of the steady equations over μ, linearised round a carrier c. It is block
 * triangular. The Schur complement is that of Stokes flow with the drift of Kay, Loghin and
 * Wathen's pressure convection-diffusion: V⁻¹ + (D K Dᵀ)⁻¹ (1 + ∇·(w c / ν) V⁻¹), where w = K M.
 */
final class Oseen implements LinearOperator {
  /**
   * The cycles invert less than all, so the Schur complement's parts weigh more than 1. These
   * weights about halve the iterations on a cylinder, a cavity and a porous sample.
   */
  private static final double WEIGHT = 2.5;

  private static final double DARCY_WEIGHT = 2.5;

  private final Discretisation space;
  private final Faces faces;
  private final StokesSolver stokes;
  private final Advection advection;
  private final DriftMultigrid momentum;
  private final int free;

  /** 1 / ν. */
  private final double fluidity;

  /** By face, the flow of w c / ν. */
  private final double[] drift;

  private final double[] faceWork;
  private final double[] nodeWork;
  private final double[] potential;

  Oseen(Discretisation space, StokesSolver stokes, Advection advection, Job job) {
    this.space = space;
    this.stokes = stokes;
    this.advection = advection;
    faces = space.faces();
    free = faces.freeCount();
    fluidity = space.problem().density() / space.problem().viscosity();
    momentum = new DriftMultigrid(space.viscous(), stokes.resistance.inverse(), job);
    drift = new double[free];
    faceWork = new double[free];
    nodeWork = new double[faces.nodeCount()];
    potential = new double[nodeWork.length];
  }

  void setCarrier(double[] carrier) {
    double[] inflows = momentum.inflows();
    double[] holds = momentum.holds();
    double[] masses = stokes.resistance.masses();
    double[] mobility = stokes.projection().mobility;
    double shift = stokes.resistance.preparedShift();
    int sides = 2 * space.problem().grid().dimensions();
    int link = 0;
    for (int face = 0; face < free; face++) {
      double weight = fluidity * masses[face];
      holds[face] = shift * masses[face];
      for (int side = 0; side < sides; side++) {
        int other = space.neighbour(face, side);
        double inflow = other == face ? 0 : weight * advection.inflow(carrier, face, side);
        if (other >= free) {
          holds[face] += Math.max(inflow, 0);
        } else if (other != face) {
          inflows[link++] = inflow;
        }
      }
      drift[face] = weight * mobility[face] * faces.area(face) * carrier[face];
    }
    momentum.update();
  }

  @Override
  public void apply(double[] b, double[] x) {
    int nodes = nodeWork.length;
    for (int node = 0; node < nodes; node++) {
      x[free + node] = -WEIGHT * stokes.inverseVolumes[node] * b[free + node];
      nodeWork[node] = -WEIGHT * DARCY_WEIGHT * b[free + node];
    }
    addDrift(x);
    stokes.projection().multigrid.apply(nodeWork, potential);
    for (int node = 0; node < nodes; node++) {
      x[free + node] += potential[node];
    }
    System.arraycopy(b, 0, faceWork, 0, free);
    space.addPush(x, free, 1, null, faceWork);
    momentum.apply(faceWork, x);
  }

  private void addDrift(double[] x) {
    for (int face = 0; face < faces.first(3); face++) {
      int low = faces.low(face);
      int high = faces.high(face);
      double flow = drift[face] * x[free + (drift[face] > 0 ? low : high)];
      nodeWork[low] += flow;
      nodeWork[high] -= flow;
    }
  }
}
