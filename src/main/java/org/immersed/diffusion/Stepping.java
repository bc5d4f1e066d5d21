package org.immersed.diffusion;

/**
 * A rational approximation of the exponential, as backward Euler stages. With B(χ) = I − χ Δt A,
 * equation (44) of Zhang and Liu is
 *
 * <pre>B(r₂) B(r₁) u′ = B(α − 1) u + Δt/2 (Ψ + B(2α − 1) Ψ′)</pre>
 *
 * <p>By partial fractions that is a step of r₁ Δt from u to v, then one of r₂ Δt from u + p (v −
 * u). In this form A is never applied explicitly, which would magnify errors in small cut cells.
 */
public enum Stepping {
  /** Twizell, Gumel and Arigu's L-stable scheme. */
  TGA(0.58),
  CRANK_NICOLSON(0.5);

  /** r₁, r₂ and p. Crank-Nicolson has r₂ = 0, and so no second stage. */
  final double first;

  final double second;
  final double reach;

  /** The local error is this times Δt³ ∂³u/∂t³. */
  final double errorConstant;

  Stepping(double alpha) {
    double root = Math.sqrt(alpha * alpha - 4 * alpha + 2);
    first = alpha == 0.5 ? alpha : (alpha - root) / 2;
    second = alpha - first;
    reach = 1 + (1 - alpha) / first;
    errorConstant = alpha / 2 - first * second - 1.0 / 6;
  }
}
