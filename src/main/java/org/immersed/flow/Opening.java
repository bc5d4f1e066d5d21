package org.immersed.flow;

import org.immersed.grid.Side;

/** A connected piece of one image edge that the fluid reaches. */
public final class Opening {
  private final int number;
  private final Side side;
  private final int label;
  private final double area;
  private final double[] centre;

  Opening(int number, Side side, int label, double area, double[] centre) {
    this.number = number;
    this.side = side;
    this.label = label;
    this.area = area;
    this.centre = centre;
  }

  /** Counted from 1. */
  public int number() {
    return number;
  }

  public Side side() {
    return side;
  }

  /** The label that the fluid has here; 0 outside the objects. */
  public int label() {
    return label;
  }

  /** The area of its pixels' outer faces; a width in 2D. */
  public double area() {
    return area;
  }

  public double centre(int axis) {
    return centre[axis];
  }
}
