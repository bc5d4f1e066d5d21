package org.immersed.membrane.element.fluid;

import java.util.Arrays;
import org.ejml.sparse.csc.mult.MatrixVectorMult_DSCC;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.membrane.element.mesh.Spot;

/**
 * One backward Euler step of a flow on triangles: α (u − u₀) + ρ u·∇u − μ Δu + ∇p = f with ∇·u = 0
 * and α = ρ / dt. Vectors may be longer than {@link #size}; the rest is left alone.
 *
 * <p>Only the Stokes part is factorised, and its factors serve until the work that a changed α
 * wastes would pay for new ones.
 */
public final class FlowEquations implements Resumable {
  /** A factorisation costs about as much as so many solves with its factors. */
  private static final double SOLVES_PER_FACTORISATION = 300;

  /** Factors whose α is off by more than this factor are never used. */
  private static final double STALE = 10;

  final Assembly assembly;
  final Boundary boundary;

  private final FlowProblem problem;
  private final Elements elements;
  private final Job job;
  private final int count;
  private final double[] right;
  private final double[] product;
  private final double[] steadyForce;

  /** By node, the mean of its shape over the fluid. */
  private final double[] shares;

  /** By axis, whether nothing holds the mean velocity, which is then zero. */
  private final boolean[] adrift = new boolean[2];

  /** About the least eigenvalue of the viscous term. An α far below it changes nothing. */
  private final double slowest;

  private double alpha;
  private double inertia;
  private StokesInverse inverse;

  /** The solves that the present factors have wasted by being for another α. */
  private double wasted;

  private double[] gradients;
  private double[] trialGradients;

  FlowEquations(FlowProblem problem, Elements elements, Sides sides, Job job) {
    this.problem = problem;
    this.elements = elements;
    this.job = job;
    count = elements.nodeCount;
    boundary = new Boundary(elements, sides);
    assembly = new Assembly(elements, boundary, problem.viscosity(), job);
    right = new double[size()];
    product = new double[size()];
    steadyForce = new double[size()];
    shares = new double[size()];
    Arrays.fill(product, 1);
    assembly.multiplyMass(product, shares);
    double area = Arrays.stream(shares, 0, count).sum();
    Arrays.setAll(shares, node -> shares[node] / area);
    for (int axis = 0; axis < 2; axis++) {
      if (!problem.force(axis).variesInTime()) {
        assembly.addLoad(1, problem.force(axis), axis, 0, steadyForce);
      }
      int component = axis;
      adrift[axis] =
          problem.density() + problem.drag() == 0
              && Arrays.stream(boundary.fixed).noneMatch(unknown -> unknown / count == component);
    }
    Grid grid = problem.grid();
    slowest = 30 * problem.viscosity() / Math.pow(Math.min(grid.length(0), grid.length(1)), 2);
  }

  public int size() {
    return boundary.unknownCount;
  }

  /** The unknowns up to here are velocities. */
  public int velocityCount() {
    return 2 * count;
  }

  /** Whether the equations have no convection. */
  boolean isLinear() {
    return inertia == 0;
  }

  /** Poses the step that ends at a time, and gives the guess its boundary values. */
  void pose(double time, double step, double[] last, double[] guess) {
    double memory = problem.density() == 0 ? 0 : problem.density() / step;
    assembly.multiplyMass(last, product);
    for (int n = 0; n < right.length; n++) {
      right[n] = n < 2 * count ? steadyForce[n] + memory * product[n] : 0;
    }
    for (int axis = 0; axis < 2; axis++) {
      if (problem.force(axis).variesInTime()) {
        assembly.addLoad(1, problem.force(axis), axis, time, right);
      }
    }
    inertia = problem.hasAdvection() ? problem.density() : 0;
    finishPosing(time, memory + problem.drag(), guess);
  }

  /** Poses a step so short that it only frees the initial velocity of divergence. */
  void poseProjection(double[] guess) {
    double memory = 1e6 * problem.viscosity() / Math.pow(elements.mesh.size(), 2);
    Arrays.fill(right, 0);
    for (int axis = 0; axis < 2; axis++) {
      assembly.addLoad(memory, problem.initialVelocity(axis), axis, 0, right);
    }
    inertia = 0;
    finishPosing(0, memory, guess);
  }

  /** Factorises for exactly this step, so that {@link #precondition} gives its response. */
  public void factoriseFor(double step) {
    alpha = problem.density() / step + problem.drag();
    if (inverse == null || inverse.alpha != regular(alpha)) {
      factorise(regular(alpha));
    }
  }

  /** At most how many times stronger the response at a step is than that of the present factors. */
  public double softening(double step) {
    double atStep = problem.density() / step + problem.drag();
    return Math.max(1, (inverse.alpha + slowest) / (atStep + slowest));
  }

  private void finishPosing(double time, double newAlpha, double[] guess) {
    alpha = newAlpha;
    boundary.impose(time, guess, right);
  }

  /** Makes sure of factors that suit the step that is posed. */
  void prepare() {
    if (inverse == null || mismatch() > STALE || wasted > SOLVES_PER_FACTORISATION) {
      factorise(regular(alpha));
    }
  }

  /** Adds a force at a place to a vector of rows. */
  public void addPointLoad(Spot spot, double forceX, double forceY, double[] rows) {
    assembly.addPointLoad(spot, forceX, forceY, rows);
  }

  /** Adds the change of that load when its place moves by (dx, dy). */
  public void addMovedLoad(
      Spot spot, double forceX, double forceY, double dx, double dy, double[] rows) {
    assembly.addMovedLoad(spot, forceX, forceY, dx, dy, rows);
  }

  /** The velocity that carries markers and momentum, for given unknowns. */
  public void carry(double[] unknowns, QuadraticField carrier) {
    elements.carry(unknowns, carrier);
  }

  public QuadraticField newField() {
    return new QuadraticField(elements.mesh);
  }

  /** Fixes the field V in the convection V·∇u. */
  void convectWith(QuadraticField carrier) {
    if (!isLinear()) {
      assembly.convectWith(carrier);
    }
  }

  /** Overwrites the rows with the left sides. */
  void multiply(double[] unknowns, double[] rows) {
    multiplyStokes(unknowns, rows);
    if (!isLinear()) {
      assembly.addConvection(inertia, unknowns, rows);
    }
  }

  private void multiplyStokes(double[] unknowns, double[] rows) {
    MatrixVectorMult_DSCC.mult(unknowns, 0, assembly.stokes, rows, 0);
    if (alpha != 0) {
      assembly.multiplyMass(unknowns, product);
      for (int n = 0; n < 2 * count; n++) {
        rows[n] += alpha * product[n];
      }
    }
  }

  /** Overwrites the rows with the right sides less the left. */
  void residual(double[] unknowns, double[] rows) {
    multiply(unknowns, rows);
    takeFromRight(rows);
  }

  /** The same for continuous elements that carry themselves. It leaves V as it is. */
  public void residual(double[] unknowns, QuadraticField velocity, double[] rows) {
    multiplyStokes(unknowns, rows);
    if (!isLinear()) {
      trialGradients = assembly.weightedGradients(velocity, trialGradients);
      assembly.addStretching(inertia, trialGradients, unknowns, rows);
    }
    takeFromRight(rows);
  }

  private void takeFromRight(double[] rows) {
    for (int n = 0; n < right.length; n++) {
      rows[n] = right[n] - rows[n];
    }
  }

  /** Fixes the state at which {@link #derivative} is taken. */
  public void linearise(QuadraticField velocity) {
    convectWith(velocity);
    if (!isLinear()) {
      gradients = assembly.weightedGradients(velocity, gradients);
    }
  }

  /** As {@link #multiply}, with the whole derivative of u·∇u. */
  public void derivative(double[] change, double[] rows) {
    multiply(change, rows);
    if (!isLinear()) {
      assembly.addStretching(inertia, gradients, change, rows);
    }
  }

  /** Brings the rows to like size, and clears those of the fixed unknowns. */
  public void scale(double[] rows) {
    for (int axis = 0; axis < 2; axis++) {
      if (adrift[axis]) {
        removeNetForce(rows, axis * count);
      }
    }
    double[] scales = inverse.scales;
    for (int n = 0; n < scales.length; n++) {
      rows[n] *= scales[n];
    }
  }

  /** The size of the velocities, in the norm that suits scaled rows. */
  double magnitude(double[] unknowns) {
    double[] scales = inverse.scales;
    double sum = 0;
    for (int n = 0; n < 2 * count; n++) {
      double scaled = scales[n] > 0 ? unknowns[n] / scales[n] : 0;
      sum += scaled * scaled;
    }
    return Math.sqrt(sum);
  }

  /** Solves the Stokes part for scaled rows. */
  public void precondition(double[] rows, double[] change) {
    inverse.apply(rows, change);
    wasted += Math.max(0, 1 - 1.1 / mismatch());
    for (int axis = 0; axis < 2; axis++) {
      if (adrift[axis]) {
        removeDrift(change, axis * count);
      }
    }
  }

  private double mismatch() {
    double ratio = (alpha + slowest) / (inverse.alpha + slowest);
    return Math.max(ratio, 1 / ratio);
  }

  private double regular(double anyAlpha) {
    return adrift[0] || adrift[1] ? 1e-7 * slowest : anyAlpha;
  }

  private void factorise(double forAlpha) {
    // The old factors go first, so that both need not fit.
    inverse = null;
    wasted = 0;
    inverse = new StokesInverse(assembly, boundary.fixed, forAlpha, job);
  }

  private void removeNetForce(double[] rows, int first) {
    double total = 0;
    for (int n = 0; n < count; n++) {
      total += rows[first + n];
    }
    for (int n = 0; n < count; n++) {
      rows[first + n] -= total * shares[n];
    }
  }

  private void removeDrift(double[] change, int first) {
    double mean = 0;
    for (int n = 0; n < count; n++) {
      mean += shares[n] * change[first + n];
    }
    for (int n = 0; n < count; n++) {
      change[first + n] -= mean;
    }
  }

  @Override
  public void checkpoint(State state) {
    alpha = state.number("alpha", alpha);
    double factorised = state.number("factorised", inverse == null ? -1 : inverse.alpha);
    if (state.isRestoring() && factorised >= 0) {
      factorise(factorised);
    }
    wasted = state.number("wasted", wasted);
  }
}
