package org.immersed.elliptic;

import org.apache.commons.math3.complex.Complex;

/** The solution on a small piece of wall, seen from one solved side. */
public final class WallSample {
  private final int label;
  private final int other;
  private final double x;
  private final double y;
  private final double z;
  private final double area;
  private final double valueReal;
  private final double valueImaginary;
  private final double fluxReal;
  private final double fluxImaginary;

  public WallSample(
      int label, int other, double[] position, double area, Complex value, Complex flux) {
    this.label = label;
    this.other = other;
    x = position[0];
    y = position[1];
    z = position[2];
    this.area = area;
    valueReal = value.getReal();
    valueImaginary = value.getImaginary();
    fluxReal = flux.getReal();
    fluxImaginary = flux.getImaginary();
  }

  /** The solved side; 0 is the outside. */
  public int label() {
    return label;
  }

  /** The label behind the wall. */
  public int other() {
    return other;
  }

  public double position(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The share of the wall that this sample stands for; a length in 2D. */
  public double area() {
    return area;
  }

  public Complex value() {
    return new Complex(valueReal, valueImaginary);
  }

  /** The flux per unit area that leaves the solved side through the wall. */
  public Complex flux() {
    return new Complex(fluxReal, fluxImaginary);
  }
}
