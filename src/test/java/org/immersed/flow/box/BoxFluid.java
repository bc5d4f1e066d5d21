package org.immersed.flow.box;

import org.immersed.flow.FaceField;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Fluid;
import org.immersed.flow.step.BackwardFluid;
import org.immersed.grid.Job;
import org.immersed.grid.State;

/** A box's operators, and a {@link BackwardFluid} that is stepped with them. */
public final class BoxFluid extends BoxOperators implements Fluid {
  private final BackwardFluid<FaceField> steps;

  public BoxFluid(FlowProblem problem, Job job) {
    super(problem, job);
    steps = new BackwardFluid<>(this);
    if (problem.density() == 0) {
      solve(0, 0, force(), velocity());
    }
  }

  @Override
  public FaceField velocity() {
    return steps.velocity();
  }

  @Override
  public FaceField force() {
    return steps.force();
  }

  @Override
  public double nextStep() {
    return steps.nextStep();
  }

  @Override
  public void advance(double step) {
    steps.advance(step);
  }

  @Override
  public void checkpoint(State state) {
    super.checkpoint(state);
    steps.checkpoint(state);
  }
}
