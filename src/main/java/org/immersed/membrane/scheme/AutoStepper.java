package org.immersed.membrane.scheme;

import org.immersed.grid.State;

/** Steps explicitly, except while accuracy allows steps long enough to pay for implicit ones. */
final class AutoStepper implements Stepper {
  /** The solves in an empty box that an implicit step takes, and that one between walls costs. */
  private static final double ITERATIONS = 4;

  private static final double WALLED = 4;

  /** Above this ν Δt / h² the trapezoid rule rings, and only backward differences are accurate. */
  private static final double RINGING = 4;

  private final Motion motion;
  private final ExplicitStepper explicit;

  /** What an implicit step costs, in explicit ones. */
  private final double cost;

  private ImplicitStepper implicit;
  private boolean stiff;

  /** The time that implicit steps have covered, less that of explicit ones. */
  private double balance;

  AutoStepper(Motion motion) {
    this.motion = motion;
    explicit = new ExplicitStepper(motion);
    boolean steady = motion.fluid.isSteady();
    double solve = motion.fluid.isRough() ? WALLED : 1;
    int explicitSolves = steady || motion.flow.hasAdvection() ? 2 : 1;
    cost = ((steady ? 1 : 2) * solve + ITERATIONS) / (explicitSolves * solve);
    choose();
  }

  private void choose() {
    double given = motion.settings.givenStep();
    double longest = Double.isNaN(given) ? Double.POSITIVE_INFINITY : given;
    double step = Math.min(longest, explicit.fullStep());
    double cell = motion.flow.grid().minSpacing();
    double inertia = motion.flow.density() * cell * cell;
    boolean rings = inertia > 0 && motion.flow.viscosity() * step > RINGING * inertia;
    // The margin keeps the choice from flickering.
    double gain = Math.min(longest, motion.freeStep()) / step * (stiff ? 1.5 : 1);
    stiff = rings || gain > cost && motion.time() > 4 * step;
  }

  private Stepper present() {
    if (stiff && implicit == null) {
      implicit = new ImplicitStepper(motion);
    }
    return stiff ? implicit : explicit;
  }

  @Override
  public double proposal() {
    return present().proposal();
  }

  @Override
  public boolean step(double step) {
    if (!present().step(step)) {
      return false;
    }
    balance += stiff ? step : -step;
    choose();
    return true;
  }

  /** The one that has covered more time. */
  @Override
  public Method method() {
    return balance > 0 ? Method.IMPLICIT : Method.EXPLICIT;
  }

  @Override
  public void checkpoint(State state) {
    stiff = state.flag("stiff", stiff);
    balance = state.number("balance", balance);
  }
}
