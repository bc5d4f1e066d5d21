package org.immersed.membrane.scheme;

import org.immersed.flow.FaceField;
import org.immersed.membrane.structure.Structure;

/**
 * The Runge-Kutta scheme of Hua and Peskin, "An analysis of the numerical stability of the immersed
 * boundary method". Markers go half a step and push from there. A half step of the fluid carries
 * them the whole step, and gives the advection of the fluid's own trapezoid step.
 */
final class ExplicitStepper implements Stepper {
  private final Motion motion;

  ExplicitStepper(Motion motion) {
    this.motion = motion;
  }

  @Override
  public double proposal() {
    return Math.min(motion.grownStep(), fullStep());
  }

  double fullStep() {
    return Math.min(motion.safeStep(), motion.travelStep(1));
  }

  @Override
  public boolean step(double step) {
    Structure structure = motion.structure;
    StagedFluid fluid = motion.fluid;
    double[] points = structure.positions();
    double[] velocities = motion.vector(1);
    double half = step / 2;
    FaceField start = fluid.velocity();
    if (fluid.isSteady()) {
      structure.beginStage(0, 0);
      fluid.begin(half, start);
      start = motion.push(points, half, motion.time());
    }
    motion.coupling.interpolate(start, points, velocities);
    double[] middle = Sums.of(points, half, velocities, motion.vector(2));
    structure.beginStage(half, 0);
    double[] forces = structure.loads(middle).forces();
    motion.coupling.spread(middle, forces, 1, fluid.begin(half, fluid.velocity()));
    motion.coupling.interpolate(fluid.solve(half, motion.time() + half), middle, velocities);
    if (motion.flow.hasAdvection()) {
      motion.coupling.spread(middle, forces, 1, fluid.begin(half, fluid.stage()));
      fluid.solve(half, motion.time() + half);
    }
    motion.finish(middle, Sums.of(points, step, velocities, velocities), true, step);
    return true;
  }

  @Override
  public Method method() {
    return Method.EXPLICIT;
  }
}
