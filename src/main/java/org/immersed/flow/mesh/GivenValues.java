package org.immersed.flow.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.grid.Quantity;

/** The tail of a velocity vector: boundary values, each a quantity at a point. */
final class GivenValues {
  private final int first;
  private final List<Quantity> quantities = new ArrayList<>();
  private double[] points = new double[48];
  private int zero = -1;

  GivenValues(int first) {
    this.first = first;
  }

  /** The length of a velocity vector. */
  int end() {
    return first + quantities.size();
  }

  /** Takes the next slot. */
  int append(Quantity quantity, double[] point) {
    int at = 3 * quantities.size();
    if (at == points.length) {
      points = Arrays.copyOf(points, 2 * at);
    }
    System.arraycopy(point, 0, points, at, 3);
    quantities.add(quantity);
    return end() - 1;
  }

  /** A slot with this value; all zeros share one. */
  int slot(Quantity quantity, double[] point) {
    return quantity.isZero() ? zero() : append(quantity, point);
  }

  int zero() {
    if (zero < 0) {
      zero = append(Quantity.ZERO, new double[3]);
    }
    return zero;
  }

  boolean variesInTime() {
    return quantities.stream().anyMatch(Quantity::variesInTime);
  }

  void evaluate(double time, double[] vector) {
    for (int index = 0, at = 0; index < quantities.size(); index++, at += 3) {
      vector[first + index] =
          quantities.get(index).realAt(points[at], points[at + 1], points[at + 2], time);
    }
  }
}
