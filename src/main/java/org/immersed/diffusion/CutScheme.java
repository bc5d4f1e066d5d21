package org.immersed.diffusion;

import org.immersed.diffusion.advection.Advection;
import org.immersed.diffusion.advection.Flows;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.elliptic.cut.CutSystem;
import org.immersed.elliptic.cut.Drift;
import org.immersed.grid.Job;
import org.immersed.grid.State;
import org.immersed.linear.LinearOperator;
import org.immersed.linear.Network;

/** The cut engine's finite volumes, with bounded advection if there is a velocity. */
final class CutScheme implements Scheme {
  private final DiffusionProblem problem;
  private final CutModel model;
  private final double[] volumes;
  private final Job job;
  private Flows flows;
  private Advection advection;

  CutScheme(DiffusionProblem problem, CutModel model, double[] volumes, Job job) {
    this.problem = problem;
    this.model = model;
    this.volumes = volumes;
    this.job = job;
  }

  @Override
  public Balance at(double time) {
    CutModel now = model.atTime(time, job);
    if (problem.flows() && (flows == null || problem.velocityVaries())) {
      flows = new Flows(now, problem.velocityAt(time), flows, job);
    }
    CutSystem system = now.assemble(flows == null ? Drift.NONE : flows, job);
    if (flows != null && (advection == null || problem.coefficientsVary())) {
      advection = new Advection(now, flows, volumes);
    }
    Advection carried = advection;
    Network network = carried == null ? system.network() : carried.addDiffusionTo(system.network());
    LinearOperator symmetricPart = network.operator(job);
    LinearOperator loss =
        (x, y) -> {
          symmetricPart.apply(x, y);
          system.addCouplings(x, y);
          if (carried != null) {
            carried.addProduct(x, y, job);
          }
        };
    return new Balance(loss, network, carried == null && system.isSymmetric(), system.rightSide());
  }

  @Override
  public double longestStep() {
    return advection == null ? Double.POSITIVE_INFINITY : advection.longestStep();
  }

  @Override
  public void finishStep(double[] u, double step) {
    if (advection != null) {
      advection.sharpen(u, step, job);
    }
  }

  @Override
  public void checkpoint(State state) {
    if (flows != null) {
      flows.checkpoint(state);
    }
  }

  @Override
  public boolean conserves() {
    return true;
  }
}
