package org.immersed.wave.yee;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The symmetric links that cut squares add between nodes. They act on w = ∫ u dτ, whose gradient is
 * −d, and pull a node by Σ strength × (w of the other − its own w).
 */
final class WallLinks {
  /** Each linked node's position. */
  final int[] x;

  final int[] y;
  private final int[] start;
  private final int[] other;
  private final double[] strength;

  /** Gathers the entries of a matrix whose rows add up to zero. */
  static final class Builder {
    private static final int REACH = WallValue.SPAN - 1;
    private static final int SPAN = 2 * REACH + 1;

    private final Medium medium;
    private final Map<Integer, double[]> rows = new HashMap<>();

    Builder(Medium medium) {
      this.medium = medium;
    }

    /** Between a node and the one so many steps on. */
    void add(int i, int j, int stepX, int stepY, double entry) {
      if (entry != 0) {
        double[] row = rows.computeIfAbsent(node(i, j), key -> new double[SPAN * SPAN]);
        row[stepX + REACH + SPAN * (stepY + REACH)] += stepX == 0 && stepY == 0 ? 0 : entry;
      }
    }

    private int node(int i, int j) {
      return medium.wrap(0, i) + medium.size(0) * medium.wrap(1, j);
    }

    WallLinks build() {
      int[] nodes = rows.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
      long entries =
          rows.values().stream().flatMapToDouble(Arrays::stream).filter(a -> a != 0).count();
      WallLinks links = new WallLinks(nodes.length, Math.toIntExact(entries));
      int count = 0;
      for (int n = 0; n < nodes.length; n++) {
        links.x[n] = nodes[n] % medium.size(0);
        links.y[n] = nodes[n] / medium.size(0);
        double[] row = rows.remove(nodes[n]);
        for (int at = 0; at < row.length; at++) {
          if (row[at] != 0) {
            int node = node(links.x[n] + at % SPAN - REACH, links.y[n] + at / SPAN - REACH);
            links.other[count] = Arrays.binarySearch(nodes, node);
            links.strength[count++] = -row[at];
          }
        }
        links.start[n + 1] = count;
      }
      return links;
    }
  }

  private WallLinks(int nodes, int entries) {
    x = new int[nodes];
    y = new int[nodes];
    start = new int[nodes + 1];
    other = new int[entries];
    strength = new double[entries];
  }

  int count() {
    return x.length;
  }

  double pull(int node, double[] w) {
    double own = w[node];
    double sum = 0;
    for (int link = start[node]; link < start[node + 1]; link++) {
      sum += strength[link] * (w[other[link]] - own);
    }
    return sum;
  }

  /** The energy's symmetric form, for two states. */
  double product(double[] w, double[] v) {
    double sum = 0;
    for (int node = 0; node < count(); node++) {
      for (int link = start[node]; link < start[node + 1]; link++) {
        sum += strength[link] * (w[other[link]] - w[node]) * (v[other[link]] - v[node]) / 2;
      }
    }
    return sum;
  }

  /** Adds the sum of each row's magnitudes to its node. */
  void addRowSums(double[][] sums) {
    for (int node = 0; node < count(); node++) {
      double diagonal = 0;
      for (int link = start[node]; link < start[node + 1]; link++) {
        diagonal += strength[link];
        sums[y[node]][x[node]] += Math.abs(strength[link]);
      }
      sums[y[node]][x[node]] += Math.abs(diagonal);
    }
  }
}
