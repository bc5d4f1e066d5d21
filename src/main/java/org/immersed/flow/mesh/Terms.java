package org.immersed.flow.mesh;

import java.util.Arrays;

/** A sparse list of weighted given values: each adds weight × value[slot] to one row. */
public final class Terms {
  /** The owner of a term that comes from the image border. */
  public static final int EDGE = -1;

  private int[] entries = new int[48];
  private double[] weights = new double[16];
  private int count;

  void add(int row, int slot, double weight, int owner) {
    if (count == weights.length) {
      entries = Arrays.copyOf(entries, 6 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    entries[3 * count] = row;
    entries[3 * count + 1] = slot;
    entries[3 * count + 2] = owner;
    weights[count++] = weight;
  }

  public int count() {
    return count;
  }

  public int row(int term) {
    return entries[3 * term];
  }

  /** The given value's place in a velocity vector. */
  public int slot(int term) {
    return entries[3 * term + 1];
  }

  /** The label of the wall's object, or {@link #EDGE}. */
  public int owner(int term) {
    return entries[3 * term + 2];
  }

  public double weight(int term) {
    return weights[term];
  }

  void addTo(double[] rows, double factor, double[] values) {
    for (int term = 0; term < count; term++) {
      rows[row(term)] += factor * weights[term] * values[slot(term)];
    }
  }
}
