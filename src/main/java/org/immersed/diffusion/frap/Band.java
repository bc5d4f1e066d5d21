package org.immersed.diffusion.frap;

/**
 * One mode's amplitude in every frame, and the fit y = s + b (1 − m + m exp(−D θ t)) to it. Before
 * the bleach y = s. Both s and b are fitted, so the first frame's noise is not taken for a pattern
 * that stays.
 */
final class Band {
  final double rate;

  /** After the bleach; entry 0 is the mean before it. */
  private final double[] amplitudes;

  private final double[] weights;
  private final double interval;
  private final double weightBefore;
  private double still;
  private double bleached;

  /** The noise's variance at a weight of 1. */
  double variance;

  /** The weights are the frames' inverse variances up to a factor. The first frame is left out. */
  Band(double rate, double[] amplitudes, double[] weights, double interval) {
    this.rate = rate;
    this.amplitudes = amplitudes;
    this.weights = weights.clone();
    this.interval = interval;
    weightBefore = weights[0];
    this.weights[1] = 0;
  }

  int size() {
    return amplitudes.length;
  }

  /**
   * The mode was shaped by the first frame, whose noise in the band's other modes therefore adds to
   * its amplitude there. That excess is taken off, and counted as a further uncertainty. The frames
   * before the bleach shaped it too, if less.
   */
  void admitFirstFrame(double modesInBand) {
    if (variance > 0) {
      double first = amplitudes[1];
      double excess =
          Math.copySign(
              Math.min(
                  Math.abs(first),
                  variance * (modesInBand - 1) / Math.max(Math.abs(first), Double.MIN_NORMAL)),
              first);
      amplitudes[1] = first - excess;
      weights[1] = variance / (variance + excess * excess);
      weights[0] =
          weightBefore == 0
              ? 0
              : weightBefore * variance / (variance + excess * excess / weightBefore);
    }
  }

  /** Fits s and b, and writes the weighted residuals from {@code at} on. */
  void residuals(double diffusivity, double mobile, double[] into, int at) {
    double decay = Math.exp(-diffusivity * rate * interval);
    double sum = weights[0];
    double sumShape = 0;
    double sumSquares = 0;
    double sumData = weights[0] * amplitudes[0];
    double sumProducts = 0;
    double left = 1;
    for (int n = 1; n < size(); n++) {
      double shape = 1 - mobile + mobile * left;
      into[at + n] = shape;
      left = left < 1e-30 ? 0 : left * decay;
      sum += weights[n];
      sumShape += weights[n] * shape;
      sumSquares += weights[n] * shape * shape;
      sumData += weights[n] * amplitudes[n];
      sumProducts += weights[n] * shape * amplitudes[n];
    }
    double spread = weightBefore == 0 ? sumSquares : sumSquares - sumShape * sumShape / sum;
    double covariance = weightBefore == 0 ? sumProducts : sumProducts - sumShape * sumData / sum;
    bleached = spread > 1e-12 * sum ? covariance / spread : 0;
    still = weightBefore == 0 ? 0 : (sumData - bleached * sumShape) / sum;
    into[at] = 0;
    for (int n = 0; n < size(); n++) {
      into[at + n] = Math.sqrt(weights[n]) * (amplitudes[n] - still - bleached * into[at + n]);
    }
  }

  /** Of the last fit, at a time from the first frame after the bleach; negative before it. */
  double amplitude(double diffusivity, double mobile, double time) {
    return time < 0
        ? still
        : still + bleached * (1 - mobile + mobile * Math.exp(-diffusivity * rate * time));
  }

  /** How many residuals are free to show the noise. */
  int freedom() {
    return size() - 2 - (weights[1] == 0 ? 1 : 0);
  }
}
