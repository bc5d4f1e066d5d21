package org.immersed.membrane.element;

/**
 * Newton's method with the damping and the monotonicity test of Deuflhard's NLEQ-ERR. Each ordinary
 * correction is followed by a simplified one, with the same Jacobian. Their ratio is the
 * contraction Θ, which must stay below 1.
 */
final class Corrector {
  /** Equations G(z) = 0. */
  interface Equations {
    /** Fixes the Jacobian J at z. */
    void linearise(double[] z);

    /** Improves a guess of −J⁻¹G(z). False if that fails. */
    boolean correction(double[] z, double[] change);

    /** Picks the units of {@link #norm} for one solve, given its first correction. */
    void calibrate(double[] z, double[] change);

    /** A change of size 1 is as large as the solution. */
    double norm(double[] change);
  }

  private static final double RELATIVE_TOLERANCE = 1e-3;
  private static final double ABSOLUTE_TOLERANCE = 1e-8;
  private static final double LEAST_DAMPING = 0.2;
  private static final int MOST_ITERATIONS = 12;

  private final Equations equations;
  private final double[] start;
  private final double[] ordinary;
  private final double[] simplified;
  private final double[] trial;
  private final double[] difference;
  private double firstSize;
  private double firstContraction;
  private double contraction;
  private double distance;
  private int iterations;

  Corrector(Equations equations, int size) {
    this.equations = equations;
    start = new double[size];
    ordinary = new double[size];
    simplified = new double[size];
    trial = new double[size];
    difference = new double[size];
  }

  /** Takes z to the root, or returns false. {@code guess} is one of the first correction. */
  boolean solve(double[] z, double[] guess) {
    System.arraycopy(z, 0, start, 0, z.length);
    System.arraycopy(guess, 0, simplified, 0, z.length);
    firstContraction = 0;
    contraction = 1;
    double damping = 1;
    double lastSize = 0;
    for (iterations = 1; iterations <= MOST_ITERATIONS; iterations++) {
      equations.linearise(z);
      System.arraycopy(simplified, 0, ordinary, 0, z.length);
      if (!equations.correction(z, ordinary)) {
        return false;
      }
      if (iterations == 1) {
        equations.calibrate(z, ordinary);
        firstSize = equations.norm(ordinary);
      }
      double size = equations.norm(ordinary);
      if (isSmall(size)) {
        return finish(z, ordinary);
      }
      if (iterations > 1) {
        double bend = apart(simplified, 1, ordinary) * size;
        damping = Math.min(1, damping * lastSize * equations.norm(simplified) / bend);
      }
      damping = monotoneStep(z, size, damping);
      if (!(damping >= LEAST_DAMPING)) {
        return false;
      }
      System.arraycopy(trial, 0, z, 0, z.length);
      if (damping == 1 && isSmall(contraction * size)) {
        return finish(z, simplified);
      }
      lastSize = size;
    }
    return false;
  }

  /** Damps the ordinary correction until the trial contracts, and returns the damping. */
  private double monotoneStep(double[] z, double size, double firstDamping) {
    double damping = firstDamping;
    while (damping >= LEAST_DAMPING) {
      for (int n = 0; n < z.length; n++) {
        trial[n] = z[n] + damping * ordinary[n];
        simplified[n] = (1 - damping) * ordinary[n];
      }
      if (!equations.correction(trial, simplified)) {
        return 0;
      }
      contraction = equations.norm(simplified) / size;
      if (iterations == 1 && damping == 1) {
        firstContraction = contraction;
      }
      if (contraction < 1) {
        return damping;
      }
      double best = size * damping * damping / (2 * apart(simplified, 1 - damping, ordinary));
      damping = Math.min(best, damping / 2);
    }
    return 0;
  }

  private boolean isSmall(double size) {
    return size <= RELATIVE_TOLERANCE * firstSize + ABSOLUTE_TOLERANCE;
  }

  private boolean finish(double[] z, double[] change) {
    for (int n = 0; n < z.length; n++) {
      z[n] += change[n];
    }
    distance = apart(z, 1, start);
    return true;
  }

  /** ‖a − factor × b‖. */
  private double apart(double[] a, double factor, double[] b) {
    for (int n = 0; n < a.length; n++) {
      difference[n] = a[n] - factor * b[n];
    }
    return equations.norm(difference);
  }

  /** Θ₀, of the first full correction. */
  double firstContraction() {
    return firstContraction;
  }

  double lastContraction() {
    return contraction;
  }

  /** The first correction over the whole way from the guess to the root. */
  double firstShare() {
    return distance > 0 ? firstSize / distance : 1;
  }

  int iterations() {
    return Math.min(iterations, MOST_ITERATIONS);
  }
}
