package org.immersed.membrane.scheme;

import java.util.Arrays;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.box.BoxOperators;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.grid.SolverException;
import org.immersed.linear.Gmres;
import org.immersed.linear.Norms;
import org.immersed.membrane.force.Stiffness;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Structure;

/**
 * Second-order backward differences for markers and fluid. The kernels sit at extrapolated
 * positions X*, and the forces are linearised there, so the correction δ = X − X* solves
 *
 * <pre>(I + τ M K) δ = base + τ U(X*) − X*.</pre>
 *
 * <p>δ is of second order, so the mobility M may be that of an empty box with slippery walls, which
 * transforms give exactly. That is no less mobile than the real fluid, which keeps the step stable.
 */
final class ImplicitStepper implements Stepper {
  private static final double TOLERANCE = 2e-3;
  private static final int MOST_ITERATIONS = 300;

  /** A step is taken again if markers swerve this many times more than is allowed. */
  private static final double REJECTION = 6;

  private static final double LARGEST_RATIO = 4;

  private final Motion motion;
  private final BoxOperators box;
  private final FaceField response;

  /** Holds a flow that slippery walls would leave free, more weakly than rough ones do. */
  private final double friction;

  private final RippleFilter filter;
  private Gmres solver;
  private int solverSize;
  private Stiffness stiffness;
  private double span;

  ImplicitStepper(Motion motion) {
    this.motion = motion;
    Grid grid = motion.flow.grid();
    FlowProblem.Builder empty = FlowProblem.in(grid).viscosity(motion.flow.viscosity());
    boolean rough = motion.fluid.isRough();
    double size = 0;
    for (Side side : Side.of(grid)) {
      boolean through =
          motion.flow.geometry().isPeriodic(side.axis())
              || motion.flow.edge(side).isOpen() && motion.flow.edge(side.opposite()).isOpen();
      empty.edge(side, through ? FlowCondition.PERIODIC : FlowCondition.SLIP);

      size = Math.max(size, grid.length(side.axis()));
    }
    box = new BoxOperators(empty.build(), motion.job);
    response = new FaceField(box.problem().geometry());
    friction = motion.flow.drag() + (rough ? 2 * motion.flow.viscosity() / (size * size) : 0);
    filter = new RippleFilter(motion);
  }

  @Override
  public double proposal() {
    return motion.accurateStep();
  }

  @Override
  public boolean step(double step) {
    Structure structure = motion.structure;
    StagedFluid fluid = motion.fluid;
    double ratio = step > LARGEST_RATIO * motion.lastStep() ? 0 : step / motion.lastStep();
    double memory = ratio * ratio / (1 + 2 * ratio);
    span = step * (1 + ratio) / (1 + 2 * ratio);
    double end = motion.time() + step;
    double[] base = structure.beginStage(span, memory * motion.lastStep());
    double[] guess =
        Sums.of(
            structure.positions(),
            ratio * motion.lastStep(),
            structure.layer(Layer.RATE),
            motion.vector(1));
    double[] residual = motion.vector(2);
    double[] correction = motion.vector(3);
    fluid.begin(span, memory, ratio);
    motion.coupling.interpolate(motion.push(guess, span, end), guess, residual);
    Sums.of(Sums.of(base, span, residual, residual), -1, guess, residual);
    boolean adaptive = motion.settings.isAdaptive();
    try {
      correct(guess, residual, correction);
    } catch (SolverException stalled) {
      if (!adaptive || step < motion.safeStep()) {
        throw stalled;
      }
      return false;
    }
    if (adaptive && ratio > 0 && Norms.largest(correction) > REJECTION * motion.allowedSwerve()) {
      if (step > motion.safeStep() / 4) {
        return false;
      }
    }
    if (!fluid.isSteady()) {
      stiffness.apply(correction, residual);
      motion.coupling.spread(guess, residual, -1, fluid.load());
      fluid.solve(span, end);
    }
    Sums.of(guess, 1, correction, correction);
    motion.finish(correction, correction, false, step);
    return true;
  }

  private void correct(double[] guess, double[] residual, double[] correction) {
    stiffness = motion.structure.stiffness(guess);
    filter.aim(guess, span, motion.fluid.inertia(span) + friction);
    if (solver == null || solverSize != guess.length) {
      solverSize = guess.length;
      solver = new Gmres(solverSize, this::apply, filter, motion.job.quiet());
    }
    Arrays.fill(correction, 0);
    motion.countIterations(solver.solve(residual, correction, TOLERANCE, MOST_ITERATIONS));
  }

  private void apply(double[] move, double[] result) {
    double[] guess = motion.vector(1);
    stiffness.apply(move, result);
    response.clear();
    motion.coupling.spread(guess, result, 1, response);
    box.respond(motion.fluid.inertia(span) + friction, response, response);
    motion.coupling.interpolate(response, guess, result);
    Sums.of(move, span, result, result);
  }

  @Override
  public Method method() {
    return Method.IMPLICIT;
  }
}
