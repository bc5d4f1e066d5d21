package org.immersed.linear;

import java.util.Arrays;

/** One thread's list of links while a level is built. Its arrays are used again for each block. */
final class Links {
  int count;
  int[] owner = new int[0];
  int[] neighbour = new int[0];
  double[] conductance = new double[0];

  /** After {@link #merge}, node i owns the links {@code start[i]} up to {@code start[i + 1]}. */
  int[] start = new int[0];

  private int[] order = new int[0];
  private int[] place = new int[0];

  /** Empties the list, and makes room. */
  void reset(int nodes, int links) {
    count = 0;
    if (start.length <= nodes) {
      start = new int[nodes + nodes / 8 + 1];
    }
    reserve(links);
  }

  /** Makes room for so many more links. */
  void reserve(int links) {
    if (owner.length <= count + links) {
      owner = Arrays.copyOf(owner, count + count / 2 + links + links / 8 + 1);
      neighbour = Arrays.copyOf(neighbour, owner.length);
      conductance = Arrays.copyOf(conductance, owner.length);
    }
  }

  void add(int node, int other, double value) {
    addIf(1, node, other, value);
  }

  /** Adds a link if {@code wanted} is 1 and not if it is 0, with no branch to mispredict. */
  void addIf(int wanted, int node, int other, double value) {
    owner[count] = node;
    neighbour[count] = other;
    conductance[count] = value;
    count += wanted;
  }

  /**
   * Becomes the other list, sorted by owner and with repeats summed. Owners are below {@code nodes}
   * and neighbours below {@code range}.
   */
  void merge(Links list, int nodes, int range) {
    reset(nodes, list.count);
    if (order.length < list.count) {
      order = new int[owner.length];
    }
    if (place.length < range) {
      place = new int[range + range / 8];
    }
    Arrays.fill(place, 0, range, -1);
    Arrays.fill(start, 0, nodes + 1, 0);
    tally(list);
    accumulate(start, nodes);
    sort(list);
    sumRepeats(list);
    Arrays.fill(start, 0, nodes + 1, 0);
    findRows();
    accumulate(start, nodes);
  }

  /** Turns the counts at 0 to {@code last} into their running sums. */
  static void accumulate(int[] counts, int last) {
    int sum = 0;
    for (int i = 0; i <= last; i++) {
      sum += counts[i];
      counts[i] = sum;
    }
  }

  private void tally(Links list) {
    for (int link = 0; link < list.count; link++) {
      start[list.owner[link] + 1]++;
    }
  }

  private void sort(Links list) {
    for (int link = 0; link < list.count; link++) {
      order[start[list.owner[link]]++] = link;
    }
  }

  private void sumRepeats(Links list) {
    int kept = 0;
    int row = -1;
    int rowStart = 0;
    for (int i = 0; i < list.count; i++) {
      int link = order[i];
      int node = list.owner[link];
      int other = list.neighbour[link];
      // Masks of all ones or all zeros stand for tests that no processor could predict.
      rowStart += kept - rowStart & row - node >> 31;
      row = node;
      int fresh = place[other] - rowStart >> 31;
      int at = place[other] & ~fresh | kept & fresh;
      place[other] = at;
      owner[kept] = node;
      neighbour[kept] = other;
      conductance[kept] = 0;
      conductance[at] += list.conductance[link];
      kept -= fresh;
    }
    count = kept;
  }

  private void findRows() {
    for (int link = 0; link < count; link++) {
      start[owner[link] + 1]++;
    }
  }
}
