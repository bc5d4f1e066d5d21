package org.immersed.wave.gas;

/** A first difference along a grid line of unit spacing, which may use the walls at its ends. */
final class Stencil {
  /** The offset of the cell that has the first weight. */
  final int first;

  final double[] weights;

  /** The weights of the values at the low and the high wall. */
  final double low;

  final double high;

  Stencil(int first, double[] weights, double low, double high) {
    this.first = first;
    this.weights = weights;
    this.low = low;
    this.high = high;
  }

  double weight(int offset) {
    return offset < first || offset >= first + weights.length ? 0 : weights[offset - first];
  }

  /** The same difference for a line that runs the other way. */
  Stencil mirrored() {
    double[] turned = new double[weights.length];
    for (int n = 0; n < turned.length; n++) {
      turned[n] = -weights[turned.length - 1 - n];
    }
    return new Stencil(1 - first - turned.length, turned, -high, -low);
  }

  Stencil meanWith(Stencil other) {
    return mixed(0.5, other, 0.5);
  }

  /** This one times a factor, plus another times its own. */
  Stencil mixed(double factor, Stencil other, double otherFactor) {
    int start = Math.min(first, other.first);
    double[] sum =
        new double[Math.max(first + weights.length, other.first + other.weights.length) - start];
    for (int n = 0; n < sum.length; n++) {
      sum[n] = factor * weight(start + n) + otherFactor * other.weight(start + n);
    }
    return new Stencil(
        start,
        sum,
        factor * low + otherFactor * other.low,
        factor * high + otherFactor * other.high);
  }
}
