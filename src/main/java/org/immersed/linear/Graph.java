package org.immersed.linear;

import java.util.Arrays;

/** Weighted links among nodes 0 up to {@code size}, each listed once, at its lower end. */
final class Graph {
  final int size;
  final int[] start;
  final int[] neighbour;
  final float[] conductance;

  Graph(int[] start, int[] neighbour, float[] conductance) {
    size = start.length - 1;
    this.start = start;
    this.neighbour = neighbour;
    this.conductance = conductance;
  }

  /** The links between groups of nodes, summed. Nodes of group −1 are left out. */
  Graph contract(int[] group, int groups) {
    int[] first = new int[groups + 1];
    int[] lower = new int[start[size]];
    int[] upper = new int[lower.length];
    float[] value = new float[lower.length];
    int count = 0;
    for (int node = 0; node < size; node++) {
      count = collect(node, group, lower, upper, value, count);
    }
    for (int link = 0; link < count; link++) {
      first[lower[link]]++;
    }
    for (int g = 0; g < groups; g++) {
      first[g + 1] += first[g];
    }
    Graph result = new Graph(first, new int[count], new float[count]);
    for (int link = count - 1; link >= 0; link--) {
      int at = --first[lower[link]];
      result.neighbour[at] = upper[link];
      result.conductance[at] = value[link];
    }
    result.mergeRepeats();
    return result;
  }

  private int collect(int node, int[] group, int[] lower, int[] upper, float[] value, int from) {
    int count = from;
    int own = group[node];
    for (int link = start[node]; link < start[node + 1]; link++) {
      int other = group[neighbour[link]];
      lower[count] = Math.min(own, other);
      upper[count] = Math.max(own, other);
      value[count] = conductance[link];
      count += own != other && (own | other) >= 0 ? 1 : 0;
    }
    return count;
  }

  private void mergeRepeats() {
    int[] place = new int[size];
    Arrays.fill(place, -1);
    int count = 0;
    for (int node = 0; node < size; node++) {
      int link = start[node];
      start[node] = count;
      for (; link < start[node + 1]; link++) {
        int other = neighbour[link];
        if (place[other] >= start[node]) {
          conductance[place[other]] += conductance[link];
        } else {
          place[other] = count;
          neighbour[count] = other;
          conductance[count++] = conductance[link];
        }
      }
    }
    start[size] = count;
  }
}
