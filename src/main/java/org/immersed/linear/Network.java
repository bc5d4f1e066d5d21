package org.immersed.linear;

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

  /** The same links with other conductances to ground. */
  public Network withGround(double[] other) {
    return new Network(start, neighbour, conductance, other);
  }
}
