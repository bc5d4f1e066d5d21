package org.immersed.linear;

import java.util.Arrays;

/**
 * Groups a block's nodes by rounds of pairing (after Napov and Notay, "An algebraic multigrid
 * method with guaranteed convergence rate"). Two groups with summed diagonals d and e, and a
 * conductance c between them, may join only if their tie c (1/d + 1/e) is strong. Then a jump
 * between them has enough energy for the smoother to see it, so neither a wall nor a narrow neck is
 * ever bridged. One instance serves one thread, block after block.
 */
final class Aggregation {
  /** The group of a node that the smoother solves alone, since its ground holds it. */
  static final int NONE = -1;

  private static final int FREE = -2;
  private static final int SINGLE = -3;

  /** The share of the diagonal from which a ground holds its node. */
  private static final double GROUNDED = 0.4;

  /** A later neighbour must be this much better, which keeps uniform regions regular. */
  private static final double PREFERENCE = 1.1;

  /** A third member needs a tie this much stronger. */
  private static final double THIRD = 4;

  /** With fewer links a group than this, aggregates of eight would be long and slack chains. */
  private static final double CHAIN = 1.3;

  /** The links among the groups, each at its lower end. */
  final Links links = new Links();

  final Links spare = new Links();

  /** Each group's sum of diagonals. */
  double[] weight = new double[0];

  double[] ground = new double[0];

  /** The number of groups. */
  int size;

  /** For each group, a member of the larger group that it joins; then that group's number. */
  private int[] group = new int[0];

  private int[] host = new int[0];
  private double[] hostTie = new double[0];
  private double[] inverseWeight = new double[0];

  /** Starts a block with a group for each node, its ground, and as yet no links. */
  void reset(Graph graph, int from, int nodes) {
    size = nodes;
    if (weight.length <= nodes) {
      int room = nodes + nodes / 8 + 1;
      weight = new double[room];
      ground = new double[room];
      group = new int[room];
      host = new int[room];
      hostTie = new double[room];
      inverseWeight = new double[room];
    }
    System.arraycopy(graph.ground, from, ground, 0, nodes);
    System.arraycopy(graph.ground, from, weight, 0, nodes);
    int listed = graph.start[from + nodes] - graph.start[from];
    links.reset(nodes, listed / 2);
    spare.reset(0, listed / 2);
  }

  /** Writes each node's aggregate, or {@link #NONE}, into {@code parent} at {@code from}. */
  void run(double minimumTie, int[] parent, int from) {
    int nodes = size;
    for (int round = 0; round < 2 || round == 2 && links.count > CHAIN * size; round++) {
      begin(round == 0 ? GROUNDED : Double.POSITIVE_INFINITY);
      for (int node = 0; node < size; node++) {
        if (group[node] == FREE) {
          pair(node, minimumTie);
        }
      }
      findHosts();
      adopt(THIRD * minimumTie);
      int groups = number();
      if (round == 0) {
        System.arraycopy(group, 0, parent, from, nodes);
      } else {
        follow(parent, from, from + nodes);
      }
      contract(groups);
    }
  }

  private void begin(double grounded) {
    for (int node = 0; node < size; node++) {
      group[node] = ground[node] < grounded * weight[node] ? FREE : NONE;
      inverseWeight[node] = 1 / weight[node];
      hostTie[node] = 0;
    }
  }

  private void pair(int node, double minimumTie) {
    int partner = NONE;
    double toBeat = minimumTie;
    for (int link = links.start[node]; link < links.start[node + 1]; link++) {
      int other = links.neighbour[link];
      double tie = links.conductance[link] * (inverseWeight[node] + inverseWeight[other]);
      if (tie > toBeat && group[other] == FREE) {
        toBeat = PREFERENCE * tie;
        partner = other;
      }
    }
    if (partner == NONE) {
      group[node] = SINGLE;
    } else {
      group[node] = node;
      group[partner] = node;
      inverseWeight[node] = 1 / (weight[node] + weight[partner]);
    }
  }

  /** Finds the pair that each node left single is most strongly tied to. */
  private void findHosts() {
    for (int link = 0; link < links.count; link++) {
      int lower = links.owner[link];
      int upper = links.neighbour[link];
      if (group[lower] == SINGLE) {
        offer(lower, group[upper], links.conductance[link]);
      } else if (group[upper] == SINGLE) {
        offer(upper, group[lower], links.conductance[link]);
      }
    }
  }

  private void offer(int node, int pair, double conductance) {
    if (pair >= 0) {
      double tie = conductance * (inverseWeight[node] + inverseWeight[pair]);
      if (tie > hostTie[node]) {
        hostTie[node] = tie;
        host[node] = pair;
      }
    }
  }

  private void adopt(double minimumTie) {
    for (int node = 0; node < size; node++) {
      if (group[node] == SINGLE) {
        group[node] = hostTie[node] > minimumTie ? host[node] : node;
      }
    }
  }

  /** Numbers the new groups in the order of their first members, and sums over them. */
  private int number() {
    int[] numbers = host;
    Arrays.fill(numbers, 0, size, NONE);
    int count = 0;
    for (int node = 0; node < size; node++) {
      int leader = group[node];
      double ownWeight = weight[node];
      double ownGround = ground[node];
      weight[node] = 0;
      ground[node] = 0;
      if (leader != NONE) {
        int fresh = numbers[leader] >> 31;
        int number = numbers[leader] & ~fresh | count & fresh;
        count -= fresh;
        numbers[leader] = number;
        group[node] = number;
        weight[number] += ownWeight;
        ground[number] += ownGround;
      }
    }
    return count;
  }

  private void follow(int[] parent, int from, int to) {
    for (int node = from; node < to; node++) {
      if (parent[node] != NONE) {
        parent[node] = group[parent[node]];
      }
    }
  }

  /** Sums the links between groups. A link to a node of no group becomes ground. */
  private void contract(int groups) {
    spare.reset(0, links.count);
    for (int link = 0; link < links.count; link++) {
      int own = group[links.owner[link]];
      int other = group[links.neighbour[link]];
      int excess = own - other & own - other >> 31;
      int lower = other + excess;
      int upper = own - excess;
      if (lower != NONE) {
        spare.addIf(lower - upper >>> 31, lower, upper, links.conductance[link]);
      } else if (upper != NONE) {
        ground[upper] += links.conductance[link];
      }
    }
    links.merge(spare, groups, groups);
    size = groups;
  }
}
