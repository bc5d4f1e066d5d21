package org.immersed.linear;

import java.util.Arrays;

/**
 * The links that leave a block. The smoother sees their far ends as they were before its sweep, so
 * blocks need not wait for each other. They also add to the diagonal, or a strong one would swing
 * undamped.
 */
final class Border {
  static final double DAMPING = 0.2;

  final int[] node;
  final int[] neighbour;
  final double[] conductance;
  private final double[] inflow;

  /** Takes a copy of the list, whose numbers are those of the whole level. */
  Border(Links list) {
    node = Arrays.copyOf(list.owner, list.count);
    neighbour = Arrays.copyOf(list.neighbour, list.count);
    conductance = Arrays.copyOf(list.conductance, list.count);
    inflow = new double[list.count];
  }

  /** Adds these links' part of the residual after the first sweep to the coarse right side. */
  void restrict(double[] x, int[] parent, double[] coarse) {
    for (int link = 0; link < node.length; link++) {
      int own = node[link];
      if (parent[own] < coarse.length) {
        coarse[parent[own]] += conductance[link] * (x[neighbour[link]] + DAMPING * x[own]);
      }
    }
  }

  /** Notes what the links will give once x has its coarse correction. */
  void read(double[] x, int[] parent, double[] coarse) {
    for (int link = 0; link < node.length; link++) {
      int other = neighbour[link];
      double own = x[node[link]] + coarse[parent[node[link]]];
      inflow[link] = conductance[link] * (x[other] + coarse[parent[other]] + DAMPING * own);
    }
  }

  /** Adds what was read to a vector that starts at node {@code from}. */
  void addInflow(double[] sums, int from) {
    for (int link = 0; link < node.length; link++) {
      sums[node[link] - from] += inflow[link];
    }
  }

  /** Adds to y what the links bring in, and what the damping took out, times a factor. */
  void addNeighbours(double factor, double[] x, double[] y) {
    for (int link = 0; link < node.length; link++) {
      int own = node[link];
      y[own] += factor * conductance[link] * (x[neighbour[link]] + DAMPING * x[own]);
    }
  }
}
