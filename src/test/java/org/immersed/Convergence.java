package org.immersed;

import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Measures orders of convergence. */
public final class Convergence {
  private Convergence() {}

  /** The least-squares slope of −log error against log size. */
  public static double order(IntToDoubleFunction errorAtSize, int... sizes) {
    SimpleRegression line = new SimpleRegression();
    for (int size : sizes) {
      line.addData(Math.log(size), Math.log(errorAtSize.applyAsDouble(size)));
    }
    return -line.getSlope();
  }
}
