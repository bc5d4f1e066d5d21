package org.immersed.flow;

import org.immersed.grid.Field;

/**
 * The parts of a step, for schemes with a time discretisation of their own. With inertia σ,
 *
 * <pre>σ u − μ Δu + drag u + ∇p = load,  ∇·u = 0.</pre>
 *
 * <p>A backward Euler step has σ = ρ/Δt and load = σ uⁿ + force; σ = 0 is steady Stokes flow. For
 * Crank-Nicolson, take such a step of Δt/2 to v, and then uⁿ⁺¹ = 2v − uⁿ. A periodic box with
 * neither inertia nor drag drops the mean of the load. Walls stay where they are at time 0.
 */
public interface FluidOperators {
  FlowProblem problem();

  /**
   * Solves with the problem's own force and boundary values at a time. The velocity may be the same
   * field as the load.
   */
  void solve(double inertia, double time, FaceField load, FaceField velocity);

  /** The linear part of {@link #solve}: no force but the load, and boundary values of zero. */
  void respond(double inertia, FaceField load, FaceField velocity);

  /** Adds factor × u·∇u, in a form that conserves energy, to another field. */
  void addAdvection(FaceField velocity, double factor, FaceField sum);

  /** A new field of the pressure of the last {@link #solve}. */
  Field pressure();
}
