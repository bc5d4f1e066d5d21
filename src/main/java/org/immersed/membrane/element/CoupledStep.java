package org.immersed.membrane.element;

import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.linear.Gmres;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.element.fluid.FlowEquations;
import org.immersed.membrane.element.fluid.QuadraticField;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Structure;

/**
 * One backward Euler step of fluid and membrane together, as equations for z = (u, p, X): the
 * fluid's under the forces at X, and X = X₀ + dt u(X). The Jacobian is applied but never stored.
 * GMRES inverts it with the fluid's factors, so its work grows only with the membrane's stiffness.
 */
final class CoupledStep implements Corrector.Equations {
  private static final double LINEAR_TOLERANCE = 1e-3;

  /** Later corrections are small, and need no more digits than the first. */
  private static final double LOOSEST = 0.1;

  private static final int MOST_PRODUCTS = 300;

  /** The forces' derivative is a difference over this part of a triangle's size. */
  private static final double NUDGE = 1e-7;

  private final Structure structure;
  private final ElementFlow flow;
  private final FlowEquations fluid;
  private final Gmres gmres;
  private final int first;

  /** Makes the markers' rows, which are velocities, as large as the fluid's scaled ones. */
  private final double rowScale;

  /** Where the Jacobian is taken. */
  private final Coupling fixed;

  private final QuadraticField fixedVelocity;
  private final double[] fixedPositions;
  private final double[] fixedForces;

  private final Coupling moving;
  private final QuadraticField field;
  private final double[] positions;
  private final double[] markerWork;
  private final double[] rows;
  private double step;
  private double speedScale;
  private double firstResidual;

  CoupledStep(ElementScheme scheme, double viscosity, Job job) {
    structure = scheme.structure();
    flow = scheme.flow();
    fluid = flow.equations();
    first = fluid.size();
    rowScale = Math.sqrt(viscosity);
    fixed = scheme.newCoupling();
    moving = scheme.newCoupling();
    fixedVelocity = fluid.newField();
    field = fluid.newField();
    positions = new double[3 * structure.markerCount()];
    fixedPositions = new double[positions.length];
    fixedForces = new double[positions.length];
    markerWork = new double[positions.length];
    rows = new double[size()];
    gmres = new Gmres(size(), this::multiply, this::precondition, job.subtask());
  }

  int size() {
    return first + positions.length;
  }

  /**
   * Poses a step, and predicts that z does not change. The linear solver's first guess is that the
   * markers go on as they did.
   */
  void pose(double newStep, double[] z, double[] guess) {
    step = newStep;
    firstResidual = 0;
    double[] rates = structure.layer(Layer.RATE);
    for (int n = 0; n < guess.length; n++) {
      guess[n] = n < first ? 0 : step * rates[n - first];
    }
    flow.pose(step, z);
    System.arraycopy(structure.beginStage(step, 0), 0, z, first, positions.length);
  }

  /** The markers' part of a vector, until the next call. */
  double[] positions(double[] z) {
    System.arraycopy(z, first, positions, 0, positions.length);
    return positions;
  }

  @Override
  public void linearise(double[] z) {
    System.arraycopy(z, first, fixedPositions, 0, positions.length);
    System.arraycopy(structure.loads(fixedPositions).forces(), 0, fixedForces, 0, positions.length);
    fixed.place(fixedPositions);
    fixed.spread(fixedForces, rows);
    fluid.carry(z, fixedVelocity);
    fluid.linearise(fixedVelocity);
  }

  @Override
  public boolean correction(double[] z, double[] change) {
    moving.place(positions(z));
    fluid.carry(z, field);
    fluid.residual(z, field, rows);
    moving.spread(structure.loads(positions).forces(), rows);
    fluid.scale(rows);
    moving.interpolate(field, markerWork);
    double[] before = structure.positions();
    for (int n = 0; n < positions.length; n++) {
      rows[first + n] = rowScale * (markerWork[n] - (positions[n] - before[n]) / step);
    }
    double residual = Math.sqrt(squares(rows, 0, size()));
    firstResidual = firstResidual > 0 ? firstResidual : residual;
    double tolerance =
        Math.min(LOOSEST, LINEAR_TOLERANCE * Math.max(1, firstResidual / residual / 4));
    try {
      gmres.solve(rows, change, tolerance, MOST_PRODUCTS);
      return true;
    } catch (SolverException stalled) {
      return false;
    }
  }

  private void multiply(double[] change, double[] result) {
    double[] moves = positions(change);
    double largest = 0;
    for (double move : moves) {
      largest = Math.max(largest, Math.abs(move));
    }
    double nudge = largest > 0 ? NUDGE * flow.mesh().size() / largest : 1;
    for (int n = 0; n < moves.length; n++) {
      markerWork[n] = fixedPositions[n] + nudge * moves[n];
    }
    double[] forces = structure.loads(markerWork).forces();
    for (int n = 0; n < moves.length; n++) {
      markerWork[n] = (forces[n] - fixedForces[n]) / nudge;
    }
    // The load is on the right side, so the fluid's rows are turned round while it is added.
    fluid.derivative(change, result);
    negate(result);
    fixed.spreadChange(moves, markerWork, result);
    negate(result);
    fluid.scale(result);
    fluid.carry(change, field);
    fixed.interpolateChange(fixedVelocity, field, markerWork);
    for (int n = 0; n < moves.length; n++) {
      result[first + n] = rowScale * (moves[n] / step - markerWork[n]);
    }
  }

  private void negate(double[] vector) {
    for (int n = 0; n < first; n++) {
      vector[n] = -vector[n];
    }
  }

  /** The step of a membrane without stiffness: first the fluid, then the markers. */
  private void precondition(double[] residual, double[] change) {
    fluid.precondition(residual, change);
    fluid.carry(change, field);
    fixed.interpolate(field, markerWork);
    for (int n = 0; n < positions.length; n++) {
      change[first + n] = step * (markerWork[n] + residual[first + n] / rowScale);
    }
  }

  /** Speeds count against the greatest, but at rest against one that moves nothing in a step. */
  @Override
  public void calibrate(double[] z, double[] change) {
    speedScale = 1e-4 * flow.mesh().size() / step;
    for (int n = 0; n < fluid.velocityCount(); n++) {
      speedScale = Math.max(speedScale, Math.max(Math.abs(z[n]), Math.abs(change[n])));
    }
  }

  /** Of velocities, and of moves as velocities. Pressures follow from those, and are left out. */
  @Override
  public double norm(double[] change) {
    double speeds = squares(change, 0, fluid.velocityCount());
    double moves = squares(change, first, size()) / (step * step);
    return Math.sqrt((speeds + moves) / fluid.velocityCount()) / speedScale;
  }

  private static double squares(double[] vector, int from, int to) {
    double sum = 0;
    for (int n = from; n < to; n++) {
      sum += vector[n] * vector[n];
    }
    return sum;
  }
}
