package org.immersed.membrane.force;

import java.util.Arrays;
import org.immersed.linear.LinearOperator;

/**
 * The matrix K = Σ c g gᵀ with c ≥ 0: the energy's second derivative, less the terms that soften a
 * structure. A small move δ changes the forces by about −K δ.
 */
public final class Stiffness implements LinearOperator {
  private double[] coefficients = new double[64];
  private int[] ends = new int[64];
  private int[] markers = new int[64];
  private double[] gradients = new double[3 * 64];
  private int terms;
  private int entries;
  private final double[] across = new double[3];

  public void clear() {
    terms = 0;
    entries = 0;
  }

  /** Adds factor × direction, at a marker, to the g that is being built. */
  Stiffness entry(int marker, double factor, double[] direction) {
    if (entries == markers.length) {
      markers = Arrays.copyOf(markers, 2 * entries);
      gradients = Arrays.copyOf(gradients, 6 * entries);
    }
    for (int axis = 0; axis < 3; axis++) {
      gradients[3 * entries + axis] = factor * direction[axis];
    }
    markers[entries++] = 3 * marker;
    return this;
  }

  /** Ends a term, which is dropped unless c is positive. */
  void close(double coefficient) {
    if (!(coefficient > 0)) {
      entries = terms == 0 ? 0 : ends[terms - 1];
      return;
    }
    if (terms == ends.length) {
      ends = Arrays.copyOf(ends, 2 * terms);
      coefficients = Arrays.copyOf(coefficients, 2 * terms);
    }
    coefficients[terms] = coefficient;
    ends[terms++] = entries;
  }

  /** A link in the plane, with a spring constant along it and a tension. */
  void addLink(int from, int to, double[] link, double length, double constant, double tension) {
    entry(from, -1 / length, link).entry(to, 1 / length, link).close(constant);
    across[0] = -link[1] / length;
    across[1] = link[0] / length;
    across[2] = 0;
    entry(from, -1, across).entry(to, 1, across).close(tension / length);
  }

  /** A spring from a marker to a fixed place. */
  void addAnchor(int marker, double constant) {
    for (int axis = 0; axis < 3 && constant > 0; axis++) {
      Arrays.fill(across, 0);
      across[axis] = 1;
      entry(marker, 1, across).close(constant);
    }
  }

  @Override
  public void apply(double[] move, double[] product) {
    Arrays.fill(product, 0);
    for (int term = 0, first = 0; term < terms; first = ends[term++]) {
      double sum = 0;
      for (int entry = first; entry < ends[term]; entry++) {
        int at = markers[entry];
        sum +=
            gradients[3 * entry] * move[at]
                + gradients[3 * entry + 1] * move[at + 1]
                + gradients[3 * entry + 2] * move[at + 2];
      }
      sum *= coefficients[term];
      for (int entry = first; entry < ends[term]; entry++) {
        int at = markers[entry];
        product[at] += sum * gradients[3 * entry];
        product[at + 1] += sum * gradients[3 * entry + 1];
        product[at + 2] += sum * gradients[3 * entry + 2];
      }
    }
  }
}
