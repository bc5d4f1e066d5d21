package org.immersed.membrane.scheme;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.SolverException;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.ConjugateGradientsSquared;
import org.immersed.linear.Norms;
import org.immersed.membrane.force.Stiffness;
import org.immersed.membrane.structure.Structure;

/**
 * The schemes of Mayo and Peskin, "An implicit numerical method for fluid dynamics problems with
 * immersed elastic boundaries". The fluid first takes a step to w without the membranes, whose
 * force then enters the projection P:
 *
 * <pre>X = Xⁿ + Δt S (w + (Δt / ρ) P S* F(X)).</pre>
 *
 * <p>Every scheme uses the local model I + (Δt² / ρ) λ K of this equation, with λ = S S* 1.
 */
final class MayoPeskinStepper implements Stepper {
  private static final int MOST_ITERATIONS = 5000;
  private static final double LOCAL_TOLERANCE = 1e-9;

  /** Aitken's step is taken once, from this iterate and the two before it. */
  private static final int AITKEN_AT = 6;

  private final Motion motion;
  private final Structure structure;
  private final StagedFluid fluid;
  private final Method method;
  private final double tolerance;

  private final double rigid;

  private final FaceField field;
  private ConjugateGradients local;
  private ConjugateGradientsSquared squared;
  private double[] masses = new double[0];
  private double[] momenta;
  private double[] product;
  private Stiffness stiffness;
  private double step;

  MayoPeskinStepper(Motion motion) {
    this.motion = motion;
    structure = motion.structure;
    fluid = motion.fluid;
    method = motion.settings.method();
    if (fluid.isSteady()) {
      throw new BadInputException(
          "method=" + method.key() + " needs inertia. Give a density, or use method=auto.");
    }
    Grid grid = motion.flow.grid();
    tolerance = motion.settings.tolerance() * Math.max(grid.length(0), grid.length(1));
    rigid = fluid.rigidInertia();
    field = new FaceField(motion.flow.geometry());
  }

  /** The force meets no viscosity within a step, which is only accurate while that is short. */
  @Override
  public double proposal() {
    double cell = motion.flow.grid().minSpacing();
    double viscous = motion.flow.density() * cell * cell / motion.flow.viscosity();
    double longest = method == Method.APPROXIMATE ? motion.safeStep() : viscous;
    return Math.min(motion.accurateStep(), Math.min(longest, motion.travelStep(0.5)));
  }

  @Override
  public boolean step(double length) {
    step = length;
    double[] start = structure.positions();
    structure.beginStage(step, 0);
    prepare(start);
    double[] points = motion.vector(1);
    double[] move = motion.vector(2);
    double end = motion.time() + step;
    if (method == Method.APPROXIMATE) {
      solveLocal(structure.loads(start).forces(), move);
      double[] forces = structure.loads(Sums.of(start, 1, move, points)).forces();
      motion.coupling.spread(start, forces, 1, fluid.begin(step, fluid.velocity()));
      motion.coupling.interpolate(fluid.solve(step, end), start, move);
      motion.finish(points, Sums.of(start, step, move, move), false, step);
      return true;
    }
    fluid.begin(step, fluid.velocity());
    fluid.solve(step, end);
    System.arraycopy(start, 0, points, 0, start.length);
    if (method == Method.CGS) {
      solveSquared(points, move);
    } else {
      iterate(points, move);
    }
    kick(method == Method.UPDATED ? points : start, structure.loads(points).forces());
    fluid.stage().combine(1, fluid.stage(), 1, field);
    motion.finish(points, points, false, step);
    return true;
  }

  /** Finds K, and the mass ρ / (λ Δt²) that each marker drags along. */
  private void prepare(double[] start) {
    if (masses.length != start.length) {
      masses = new double[start.length];
      momenta = new double[start.length];
      product = new double[start.length];
      local = new ConjugateGradients(start.length, this::applyLocal, null, motion.job.quiet());
      squared = new ConjugateGradientsSquared(start.length, this::apply, motion.job.quiet());
    }
    stiffness = structure.stiffness(start);
    Arrays.fill(masses, 1);
    field.clear();
    motion.coupling.spread(start, masses, 1, field);
    motion.coupling.interpolate(field, start, masses);
    double largest = Norms.largest(masses);
    for (int at = 0; at < masses.length; at++) {
      masses[at] = fluid.inertia(step) / step / Math.max(masses[at], 1e-3 * largest);
    }
  }

  private void applyLocal(double[] move, double[] force) {
    stiffness.apply(move, force);
    for (int at = 0; at < force.length; at++) {
      force[at] = structure.isPinned(at / 3) ? 0 : force[at] + masses[at] * move[at];
    }
  }

  private void solveLocal(double[] forces, double[] move) {
    for (int at = 0; at < momenta.length; at++) {
      momenta[at] = structure.isPinned(at / 3) ? 0 : forces[at];
    }
    Arrays.fill(move, 0);
    local.solve(momenta, move, LOCAL_TOLERANCE, 20 * move.length + 1000);
  }

  /** Replaces a residual by the local model's answer to it. */
  private void precondition(double[] residual) {
    for (int at = 0; at < residual.length; at++) {
      residual[at] *= masses[at];
    }
    solveLocal(residual, residual);
  }

  /** Leaves (Δt / ρ) P S* F in the field. */
  private void kick(double[] kernels, double[] forces) {
    field.clear();
    motion.coupling.spread(kernels, forces, rigid / fluid.inertia(step), field);
    fluid.operators().respond(rigid, field, field);
  }

  /** The preconditioned residual at trial positions. */
  private void correction(double[] points, double[] move) {
    double[] kernels = method == Method.UPDATED ? points : structure.positions();
    kick(kernels, structure.loads(points).forces());
    field.combine(1, field, 1, fluid.stage());
    motion.coupling.interpolate(field, kernels, move);
    Sums.of(Sums.of(structure.positions(), step, move, move), -1, points, move);
    precondition(move);
  }

  private void iterate(double[] points, double[] move) {
    double[] before = motion.vector(3);
    for (int count = 1; count <= MOST_ITERATIONS; count++) {
      motion.job.checkCancelled();
      correction(points, move);
      motion.countIterations(1);
      Sums.of(points, 1, move, points);
      if (!(Norms.largest(move) > tolerance)) {
        return;
      }
      if (count == AITKEN_AT && motion.settings.isAccelerated()) {
        // One ratio serves all components, whose own ratios are erratic where they change sign.
        double ratio = Norms.dot(move, before) / Norms.dot(before, before);
        Sums.of(points, ratio < 1 ? ratio / (1 - ratio) : 0, move, points);
      }
      System.arraycopy(move, 0, before, 0, move.length);
    }
    throw new SolverException(
        "The iteration of method=" + method.key() + " did not settle. Lower dt, or use cgs.");
  }

  private void solveSquared(double[] points, double[] move) {
    double[] residual = motion.vector(3);
    correction(points, residual);
    Arrays.fill(move, 0);
    double share = Math.min(0.5, tolerance / Norms.largest(residual));
    motion.countIterations(squared.solve(residual, move, share, MOST_ITERATIONS));
    Sums.of(points, 1, move, points);
  }

  private void apply(double[] move, double[] result) {
    stiffness.apply(move, product);
    kick(structure.positions(), product);
    motion.coupling.interpolate(field, structure.positions(), result);
    precondition(Sums.of(move, step, result, result));
  }

  @Override
  public Method method() {
    return method;
  }
}
