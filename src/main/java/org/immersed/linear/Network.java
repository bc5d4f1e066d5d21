package org.immersed.linear;

import org.immersed.grid.Job;

/**
 * A network of conductances: (A u)ᵢ = groundᵢ uᵢ + Σⱼ conductanceᵢⱼ (uᵢ − uⱼ). No entry is negative
 * and every link is listed from both ends with the same value, so A is a symmetric M-matrix. In
 * this form constants are exact, although conductances have single precision.
 */
public final class Network {
  final int[] start;
  final int[] neighbour;
  final float[] conductance;
  final double[] ground;

  /**
   * Takes over the arrays. Node i's links are {@code start[i]} up to {@code start[i + 1]}, in any
   * order; a pair may be linked more than once, but no node to itself. Nodes that are near in space
   * should be near in number.
   */
  public Network(int[] start, int[] neighbour, float[] conductance, double[] ground) {
    this.start = start;
    this.neighbour = neighbour;
    this.conductance = conductance;
    this.ground = ground;
  }

  public int size() {
    return ground.length;
  }

  public int firstLink(int node) {
    return start[node];
  }

  public int neighbour(int link) {
    return neighbour[link];
  }

  public double conductance(int link) {
    return conductance[link];
  }

  public double ground(int node) {
    return ground[node];
  }

  /** Aᵢᵢ. */
  public double diagonal(int node) {
    double sum = ground[node];
    for (int link = start[node]; link < start[node + 1]; link++) {
      sum += conductance[link];
    }
    return sum;
  }

  /** The same links with other conductances to ground. */
  public Network withGround(double[] other) {
    return new Network(start, neighbour, conductance, other);
  }

  /** A link's conductance, which must be the same from both its ends. */
  @FunctionalInterface
  public interface Conductances {
    double of(int node, int link);
  }

  /** The same links and grounds with other conductances. */
  public Network withConductances(Conductances other) {
    float[] values = new float[conductance.length];
    for (int node = 0; node < size(); node++) {
      for (int link = start[node]; link < start[node + 1]; link++) {
        values[link] = (float) other.of(node, link);
      }
    }
    return new Network(start, neighbour, values, ground);
  }

  /** The product with A, in parallel, for one caller at a time. */
  public LinearOperator operator(Job job) {
    return new VectorLoop(
        job, size(), 1 << 13, (x, y, worker, from, to) -> multiply(x, y, from, to));
  }

  private void multiply(double[] x, double[] y, int from, int to) {
    for (int node = from; node < to; node++) {
      double own = x[node];
      double sum = ground[node] * own;
      for (int link = start[node]; link < start[node + 1]; link++) {
        sum += conductance[link] * (own - x[neighbour[link]]);
      }
      y[node] = sum;
    }
  }

  /**
   * Each node's connected component, counted from 0 in the order of their first nodes. A link of
   * conductance 0 connects nothing.
   */
  public int[] components() {
    int[] parent = new int[size()];
    for (int node = 0; node < parent.length; node++) {
      int own = node;
      parent[node] = node;
      for (int link = start[node]; link < start[node + 1]; link++) {
        if (neighbour[link] < node && conductance[link] > 0) {
          int other = root(parent, neighbour[link]);
          parent[Math.max(own, other)] = Math.min(own, other);
          own = Math.min(own, other);
        }
      }
    }
    // A parent precedes its children, so it already holds its component.
    int count = 0;
    for (int node = 0; node < parent.length; node++) {
      parent[node] = parent[node] == node ? count++ : parent[parent[node]];
    }
    return parent;
  }

  private static int root(int[] parent, int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
