package org.immersed.linear;

import java.util.Arrays;

/**
 * Groups linked nodes by rounds of pairing (after Napov and Notay, "An algebraic multigrid method
 * with guaranteed convergence rate"). Two groups with summed diagonals d and e, and a conductance c
 * between them, may join only if their tie c (1/d + 1/e) is strong. Then a jump between them has
 * enough energy for the smoother to see it, so neither a wall nor a narrow neck is ever bridged.
 */
final class Aggregation {
  /** The group of a node that the smoother solves alone, since its ground holds it. */
  static final int NONE = -1;

  private static final int FREE = -2;
  private static final int ROUNDS = 3;

  /** The share of the diagonal from which a ground holds its node. */
  private static final double GROUNDED = 0.4;

  /** A later neighbour must be this much better, which keeps uniform regions regular. */
  private static final double PREFERENCE = 1.1;

  /** A third member needs a tie this much stronger. */
  private static final double THIRD = 3;

  private final double minimumTie;
  private final int[] aggregate;
  private Graph graph;
  private double[] weight;
  private int[] group;
  private double[] groupWeight;
  private int count;

  /** The group that each node has its strongest link to, and that link's conductance. */
  private int[] host;

  private float[] hostLink;

  /** Node i of the graph has the ground {@code ground[offset + i]}. */
  Aggregation(Graph links, double[] diagonal, double[] ground, int offset, double minimumTie) {
    this.minimumTie = minimumTie;
    graph = links;
    weight = diagonal;
    aggregate = new int[links.size];
    Arrays.setAll(aggregate, i -> ground[offset + i] < GROUNDED * diagonal[i] ? FREE : NONE);
    group = aggregate;
    pair();
    for (int round = 1; round < ROUNDS; round++) {
      graph = graph.contract(group, count);
      weight = groupWeight;
      group = new int[count];
      Arrays.fill(group, FREE);
      pair();
      Arrays.setAll(aggregate, i -> aggregate[i] == NONE ? NONE : group[aggregate[i]]);
    }
  }

  int count() {
    return count;
  }

  /** Each node's aggregate, or {@link #NONE}. */
  int[] aggregates() {
    return aggregate;
  }

  private void pair() {
    count = 0;
    groupWeight = new double[graph.size];
    host = new int[graph.size];
    hostLink = new float[graph.size];
    for (int node = 0; node < graph.size; node++) {
      visit(node);
    }
  }

  private void visit(int node) {
    if (group[node] == FREE) {
      place(node);
    }
    if (group[node] != NONE) {
      for (int link = graph.start[node]; link < graph.start[node + 1]; link++) {
        offer(graph.neighbour[link], group[node], graph.conductance[link]);
      }
    }
  }

  private void offer(int node, int offered, float conductance) {
    if (conductance > hostLink[node]) {
      hostLink[node] = conductance;
      host[node] = offered;
    }
  }

  /** Pairs a node with a free neighbour, or else adds it to a group, or else leaves it single. */
  private void place(int node) {
    int partner = NONE;
    double toBeat = minimumTie;
    for (int link = graph.start[node]; link < graph.start[node + 1]; link++) {
      int other = graph.neighbour[link];
      if (group[other] == FREE) {
        double tie = tie(graph.conductance[link], weight[node], weight[other]);
        if (tie > toBeat) {
          toBeat = PREFERENCE * tie;
          partner = other;
        }
      } else if (group[other] != NONE) {
        offer(node, group[other], graph.conductance[link]);
      }
    }
    if (partner != NONE) {
      join(node, count);
      join(partner, count++);
    } else if (hostLink[node] > 0
        && tie(hostLink[node], weight[node], groupWeight[host[node]]) > THIRD * minimumTie) {
      join(node, host[node]);
    } else {
      join(node, count++);
    }
  }

  private void join(int node, int joined) {
    group[node] = joined;
    groupWeight[joined] += weight[node];
  }

  private static double tie(double conductance, double first, double second) {
    return conductance * (first + second) / (first * second);
  }
}
