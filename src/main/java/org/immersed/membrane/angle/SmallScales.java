package org.immersed.membrane.angle;

import java.util.function.DoubleUnaryOperator;
import org.immersed.membrane.scheme.Spectra;
import org.immersed.membrane.structure.Structure;

/**
 * The leading terms of the rates at high wave numbers: the symbols −T̂ and −Ŝ of the paper's (155)
 * and (163), which without inertia are those of its (73) and (74). They are written through the
 * mobilities of a flat sheet, which lose no digits as the inertia vanishes.
 */
final class SmallScales {
  /** Which symbol. */
  enum Term {
    STRETCH,
    ANGLE,
    /** The normal velocity per force on a unit of α. */
    MOBILITY,
    /** The normal velocity per θ'. */
    SPEED
  }

  private final Structure structure;
  private final Spectra spectra;
  private final double viscosity;

  /** For each curve: the least s, the greatest dT/ds, and the tension that counts. */
  private final double[][] bounds;

  private final DoubleUnaryOperator smoothing;
  private double inertia;

  /** The symbols are multiplied by {@code smoothing}, a function of the wave number. */
  SmallScales(
      Structure structure, Spectra spectra, double viscosity, DoubleUnaryOperator smoothing) {
    this.smoothing = smoothing;
    this.structure = structure;
    this.spectra = spectra;
    this.viscosity = viscosity;
    bounds = new double[structure.bodyCount()][3];
  }

  void aim(double[] stretches, Frame frame, double sigma) {
    inertia = sigma;
    for (int body = 0; body < bounds.length; body++) {
      double least = Double.POSITIVE_INFINITY;
      double slope = 0;
      double tension = 0;
      double share = 0;
      for (int n = structure.first(body); n < structure.first(body + 1); n++) {
        least = Math.min(least, stretches[n]);
        slope = Math.max(slope, frame.slopes[n]);
        tension = Math.max(tension, frame.tensions[n]);
        share = Math.max(share, frame.tensions[n] / stretches[n]);
      }
      bounds[body][0] = least;
      bounds[body][1] = slope;
      bounds[body][2] = sigma > 0 ? tension : share * least;
    }
  }

  /** Multiplies the transform of each curve's values by a function of a symbol. */
  void filter(Term term, DoubleUnaryOperator function, double[] values, double[] result) {
    for (int body = 0; body < bounds.length; body++) {
      int first = structure.first(body);
      int count = structure.first(body + 1) - first;
      double[] own = bounds[body];
      spectra.filter(
          values, first, count, wave -> function.applyAsDouble(symbol(term, own, wave)), result);
    }
  }

  private double symbol(Term term, double[] own, double wave) {
    if (wave == 0) {
      return 0;
    }
    double s = own[0];
    double k = wave / s;
    double root = Math.sqrt(inertia / viscosity + k * k);
    double along = smoothing.applyAsDouble(k) / (2 * viscosity * (root + k));
    double across = along * k / root;
    if (term == Term.MOBILITY || term == Term.SPEED) {
      return across / s * (term == Term.SPEED ? own[2] : 1);
    }
    return term == Term.STRETCH ? k * k * own[1] * s * along : k * k * own[2] * across;
  }
}
