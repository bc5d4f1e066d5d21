package org.immersed.diffusion.frap;

import java.util.function.DoubleUnaryOperator;

/** A fitted number with its 95 % confidence interval. */
public final class Estimate {
  private final double value;
  private final double low;
  private final double high;

  Estimate(double value, double low, double high) {
    this.value = value;
    this.low = low;
    this.high = high;
  }

  public double value() {
    return value;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  Estimate map(DoubleUnaryOperator rising) {
    return new Estimate(
        rising.applyAsDouble(value), rising.applyAsDouble(low), rising.applyAsDouble(high));
  }
}
