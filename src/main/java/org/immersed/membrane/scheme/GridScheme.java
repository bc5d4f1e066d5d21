package org.immersed.membrane.scheme;

import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Field;
import org.immersed.grid.State;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.structure.Structure;
import org.immersed.membrane.structure.Upkeep;

/** Runs a stepper: splits the steps that are too long for it, and tidies the markers after each. */
final class GridScheme implements MembraneScheme {
  private final Motion motion;
  private final Stepper stepper;
  private final Upkeep upkeep;
  private long steps;

  /** The present one, once it has been asked for. */
  private Field pressure;

  GridScheme(Motion motion, Stepper stepper) {
    this.motion = motion;
    this.stepper = stepper;
    boolean keepsVolume = motion.settings.kernel() == Kernel.DIVERGENCE_FREE;
    upkeep = new Upkeep(motion.structure, motion.flow, keepsVolume);
  }

  @Override
  public double nextStep() {
    return stepper.proposal();
  }

  @Override
  public void advance(double step) {
    pressure = null;
    double left = step;
    double longest = Double.POSITIVE_INFINITY;
    while (left > 0) {
      motion.job.checkCancelled();
      double wanted = motion.settings.isAdaptive() ? Math.min(longest, nextStep()) : left;
      double parts = Math.max(1, Math.ceil(left / wanted * (1 - 1e-6)));
      if (stepper.step(left / parts)) {
        left = parts == 1 ? 0 : left - left / parts;
        longest = Double.POSITIVE_INFINITY;
        steps++;
        if (motion.settings.hasUpkeep()) {
          upkeep.apply();
        }
      } else {
        longest = left / parts / 2;
      }
    }
  }

  /** Solves with the present forces. That also gives a fluid without inertia its velocity. */
  private void look() {
    if (pressure == null) {
      StagedFluid fluid = motion.fluid;
      double span = Math.min(motion.grownStep() / 2, 1e30);
      motion.structure.beginStage(0, 0);
      fluid.begin(span, fluid.velocity());
      motion.push(structure().positions(), span, motion.time() + (fluid.isSteady() ? 0 : span));
      pressure = fluid.masked(fluid.operators().pressure());
      if (fluid.isSteady()) {
        fluid.finish(false);
      }
    }
  }

  @Override
  public Structure structure() {
    return motion.structure;
  }

  @Override
  public Field velocity(int axis) {
    look();
    return motion.fluid.centred(axis);
  }

  @Override
  public Field pressure() {
    look();
    return pressure.copy();
  }

  @Override
  public String method() {
    return stepper.method().key();
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public long iterations() {
    return motion.iterations();
  }

  @Override
  public double restoredVolume() {
    return upkeep.restoredVolume();
  }

  @Override
  public void checkpoint(State state) {
    motion.checkpoint(state.part("motion"));
    stepper.checkpoint(state.part("stepper"));
    upkeep.checkpoint(state.part("upkeep"));
    steps = state.count("steps", steps);
  }
}
