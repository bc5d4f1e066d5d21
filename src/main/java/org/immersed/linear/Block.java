package org.immersed.linear;

import java.util.Arrays;

/**
 * A run of nodes that one thread smooths by Gauss-Seidel. Links across its border see the values
 * from before the sweep. They also add to the diagonal, or a strong one would swing undamped.
 *
 * <p>Inner links are held once. A sweep gathers along them and scatters back, which gives the
 * residual of the first sweep for nothing.
 */
final class Block {
  private static final double BORDER_DAMPING = 0.5;

  final int from;
  final int size;
  private final Graph inner;
  private final double[] inverseDiagonal;
  private final int[] borderNode;
  private final int[] borderNeighbour;
  private final float[] borderConductance;
  private final double[] borderInflow;
  private int borderCount;

  Block(Network network, int from, int to) {
    this.from = from;
    size = to - from;
    int border = 0;
    int links = 0;
    for (int node = from; node < to; node++) {
      for (int link = network.start[node]; link < network.start[node + 1]; link++) {
        int other = network.neighbour[link];
        border += (other - from | to - 1 - other) >>> 31;
        links += (node - other & other - to) >>> 31;
      }
    }
    inner = new Graph(new int[size + 1], new int[links], new float[links]);
    inverseDiagonal = new double[size];
    borderNode = new int[border];
    borderNeighbour = new int[border];
    borderConductance = new float[border];
    borderInflow = new double[border];
    for (int node = 0; node < size; node++) {
      copyRow(network, node);
    }
  }

  private void copyRow(Network network, int node) {
    int links = inner.start[node];
    double diagonal = network.ground[from + node];
    for (int link = network.start[from + node]; link < network.start[from + node + 1]; link++) {
      int other = network.neighbour[link] - from;
      float conductance = network.conductance[link];
      diagonal += conductance;
      if (other < 0 || other >= size) {
        diagonal += BORDER_DAMPING * conductance;
        borderNode[borderCount] = from + node;
        borderNeighbour[borderCount] = from + other;
        borderConductance[borderCount++] = conductance;
      } else if (other > node) {
        inner.neighbour[links] = other;
        inner.conductance[links++] = conductance;
      }
    }
    inner.start[node + 1] = links;
    inverseDiagonal[node] = diagonal > 0 ? 1 / diagonal : 0;
  }

  /** Whether the network's node has neither links nor ground. */
  boolean isLoose(int node) {
    return inverseDiagonal[node - from] == 0;
  }

  Aggregation aggregate(double[] ground, double minimumTie) {
    double[] diagonal = new double[size];
    Arrays.setAll(diagonal, i -> inverseDiagonal[i] > 0 ? 1 / inverseDiagonal[i] : 0);
    return new Aggregation(inner, diagonal, ground, from, minimumTie);
  }

  /** Sweeps backward from x = 0, and leaves the inner links' part of the residual. */
  void presmooth(double[] b, double[] x, double[] residual) {
    int[] start = inner.start;
    int[] neighbour = inner.neighbour;
    float[] conductance = inner.conductance;
    for (int node = size - 1; node >= 0; node--) {
      double sum = b[from + node];
      for (int link = start[node + 1] - 1; link >= start[node]; link--) {
        sum += conductance[link] * x[from + neighbour[link]];
      }
      double value = sum * inverseDiagonal[node];
      x[from + node] = value;
      residual[node] = 0;
      for (int link = start[node]; link < start[node + 1]; link++) {
        residual[neighbour[link]] += conductance[link] * value;
      }
    }
  }

  /** Adds the border's part of the residual to the coarse right side. */
  void restrictBorder(double[] x, int[] parent, double[] coarse) {
    for (int link = 0; link < borderCount; link++) {
      int node = borderNode[link];
      if (parent[node] < coarse.length) {
        coarse[parent[node]] +=
            borderConductance[link] * (x[borderNeighbour[link]] + BORDER_DAMPING * x[node]);
      }
    }
  }

  /** Notes what the border will give once x has its coarse correction. */
  void readBorder(double[] x, int[] parent, double[] coarse) {
    for (int link = 0; link < borderCount; link++) {
      int node = borderNode[link];
      int other = borderNeighbour[link];
      double own = x[node] + coarse[parent[node]];
      borderInflow[link] =
          borderConductance[link] * (x[other] + coarse[parent[other]] + BORDER_DAMPING * own);
    }
  }

  /** Sweeps forward, after {@link #readBorder}. */
  void postsmooth(double[] b, double[] x, double[] inflow) {
    int[] start = inner.start;
    int[] neighbour = inner.neighbour;
    float[] conductance = inner.conductance;
    System.arraycopy(b, from, inflow, 0, size);
    for (int link = 0; link < borderCount; link++) {
      inflow[borderNode[link] - from] += borderInflow[link];
    }
    for (int node = 0; node < size; node++) {
      double sum = 0;
      for (int link = start[node]; link < start[node + 1]; link++) {
        sum += conductance[link] * x[from + neighbour[link]];
      }
      double value = (sum + inflow[node]) * inverseDiagonal[node];
      x[from + node] = value;
      for (int link = start[node]; link < start[node + 1]; link++) {
        inflow[neighbour[link]] += conductance[link] * value;
      }
    }
  }
}
