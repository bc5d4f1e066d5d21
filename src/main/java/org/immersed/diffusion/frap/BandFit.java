package org.immersed.diffusion.frap;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.util.MathArrays;
import org.immersed.grid.Job;

/** The least-squares fit of one diffusivity and one mobile fraction to all the bands. */
final class BandFit {
  private static final double SCAN_STEP = 0.25;
  private static final double DIFFERENCE = 1e-5;
  private static final int MOST_STEPS = 60;
  private static final double CONFIDENCE = 0.95;

  private final List<Band> bands;
  private final int size;

  /** ln D and m, and their bounds. The fit may pass m = 1, so that its interval is honest there. */
  private final double[] best = new double[2];

  private final double[] least;
  private final double[] most;
  private double[] residuals;
  private double[][] slopes;
  private int iterations;

  /** Takes for each band how many of the compartment's modes it holds. */
  BandFit(List<Band> bands, double[] bandSizes, double interval, Job job) {
    this.bands = bands;
    size = bands.get(0).size();
    least =
        new double[] {Math.log(1e-3 / (bands.get(bands.size() - 1).rate * interval * size)), 1e-3};
    most = new double[] {Math.log(30 / (bands.get(0).rate * interval)), 1.5};
    scan(job);
    descend();
    for (int band = 0; band < bandSizes.length; band++) {
      bands.get(band).admitFirstFrame(bandSizes[band]);
    }
    scan(job);
    descend();
  }

  int iterations() {
    return iterations;
  }

  Estimate diffusivity() {
    return estimate(0).map(Math::exp);
  }

  Estimate mobileFraction() {
    return estimate(1);
  }

  /** The modes' amplitudes at a time from the first frame after the bleach. */
  double[] amplitudes(double time) {
    return bands.stream()
        .mapToDouble(band -> band.amplitude(Math.exp(best[0]), best[1], time))
        .toArray();
  }

  /** The residuals' variance over what their changes from frame to frame show: 1 for pure noise. */
  double lackOfFit() {
    double squares = 0;
    double changes = 0;
    for (int at = 0; at < residuals.length; at++) {
      if (at % size > 2) {
        squares += residuals[at] * residuals[at];
        changes += Math.pow(residuals[at] - residuals[at - 1], 2) / 2;
      }
    }
    return squares / changes;
  }

  /** The rms amplitude that the fit misses in a frame. */
  double misfit() {
    return Math.sqrt(dot(residuals, residuals) / size);
  }

  private void scan(Job job) {
    double lowest = Double.POSITIVE_INFINITY;
    for (double log = least[0]; log < most[0]; log += SCAN_STEP) {
      job.checkCancelled();
      for (double mobile : new double[] {0.2, 0.6, 0.95}) {
        double[] misses = residualsAt(log, mobile);
        if (dot(misses, misses) < lowest) {
          lowest = dot(misses, misses);
          best[0] = log;
          best[1] = mobile;
        }
      }
    }
  }

  /** Gauss-Newton steps, halved until they gain. Ends with each band's noise measured. */
  private void descend() {
    linearise();
    for (int step = 0; step < MOST_STEPS && improve(); step++) {
      linearise();
      iterations++;
    }
    linearise();
    for (int band = 0; band < bands.size(); band++) {
      double[] own = Arrays.copyOfRange(residuals, band * size, (band + 1) * size);
      bands.get(band).variance = dot(own, own) / Math.max(1, bands.get(band).freedom());
    }
  }

  private boolean improve() {
    double[] move = {-dot(influence(0), residuals), -dot(influence(1), residuals)};
    for (double share = 1; share > 1e-3; share /= 2) {
      double log = Math.max(least[0], Math.min(most[0], best[0] + share * move[0]));
      double mobile = Math.max(least[1], Math.min(most[1], best[1] + share * move[1]));
      double[] misses = residualsAt(log, mobile);
      if (dot(misses, misses) < dot(residuals, residuals)) {
        boolean moved = Math.abs(log - best[0]) + Math.abs(mobile - best[1]) > 1e-8;
        best[0] = log;
        best[1] = mobile;
        return moved;
      }
    }
    return false;
  }

  private void linearise() {
    slopes =
        new double[][] {
          residualsAt(best[0] + DIFFERENCE, best[1]), residualsAt(best[0], best[1] + DIFFERENCE)
        };
    residuals = residualsAt(best[0], best[1]);
    for (double[] slope : slopes) {
      Arrays.setAll(slope, at -> (slope[at] - residuals[at]) / DIFFERENCE);
    }
  }

  /** How a parameter follows each residual: its row of (Jᵀ J)⁻¹ Jᵀ. */
  private double[] influence(int parameter) {
    double[] own = slopes[parameter];
    double[] other = slopes[1 - parameter];
    double overlap = dot(own, other) / dot(other, other);
    double[] rest = new double[own.length];
    Arrays.setAll(rest, at -> own[at] - overlap * other[at]);
    return MathArrays.scale(1 / dot(rest, rest), rest);
  }

  /** Each band brings its own noise, so noise that is correlated between pixels is allowed for. */
  private Estimate estimate(int parameter) {
    double[] influence = influence(parameter);
    double variance = 0;
    double doubt = 0;
    for (int band = 0; band < bands.size(); band++) {
      double[] own = Arrays.copyOfRange(influence, band * size, (band + 1) * size);
      double part = bands.get(band).variance * dot(own, own);
      variance += part;
      doubt += part * part / Math.max(1, bands.get(band).freedom());
    }
    if (!(doubt > 0 && Double.isFinite(doubt))) {
      double reach = variance == 0 ? 0 : Double.POSITIVE_INFINITY;
      return new Estimate(best[parameter], best[parameter] - reach, best[parameter] + reach);
    }
    // Welch and Satterthwaite's degrees of freedom.
    double reach =
        Math.sqrt(variance)
            * new TDistribution(null, variance * variance / doubt)
                .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return new Estimate(best[parameter], best[parameter] - reach, best[parameter] + reach);
  }

  private double[] residualsAt(double logDiffusivity, double mobile) {
    double[] misses = new double[size * bands.size()];
    for (int band = 0; band < bands.size(); band++) {
      bands.get(band).residuals(Math.exp(logDiffusivity), mobile, misses, band * size);
    }
    return misses;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int at = 0; at < a.length; at++) {
      sum += a[at] * b[at];
    }
    return sum;
  }
}
