package org.immersed.linear;

/**
 * What a multigrid level is built from: a network cut into runs of nodes, the blocks. A link inside
 * a block need be listed only at its lower end; a link between blocks is listed at both.
 */
final class Graph {
  final int[] start;
  final int[] neighbour;
  final float[] conductance;
  final double[] ground;

  /** Block k is the nodes {@code bounds[k]} up to {@code bounds[k + 1]}. */
  final int[] bounds;

  Graph(int[] start, int[] neighbour, float[] conductance, double[] ground, int[] bounds) {
    this.start = start;
    this.neighbour = neighbour;
    this.conductance = conductance;
    this.ground = ground;
    this.bounds = bounds;
  }

  /** Cuts a network into a power of two of blocks, each about ten slices of a cube thick. */
  static Graph of(Network network) {
    int size = network.size();
    int count = size < Level.SERIAL_SIZE ? 1 : Integer.highestOneBit((int) Math.cbrt(size) / 8);
    int[] bounds = new int[count + 1];
    for (int k = 0; k <= count; k++) {
      bounds[k] = (int) ((long) size * k / count);
    }
    return new Graph(network.start, network.neighbour, network.conductance, network.ground, bounds);
  }

  int size() {
    return ground.length;
  }

  int blocks() {
    return bounds.length - 1;
  }
}
