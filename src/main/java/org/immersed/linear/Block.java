package org.immersed.linear;

/**
 * A run of nodes that one thread smooths by Gauss-Seidel. Each inner link is held once, at its
 * lower end. A sweep gathers along the links and scatters back, which gives the residual for
 * nothing.
 *
 * <p>The link to the very next node is kept apart, so that its value can wait in a register. Any
 * other takes four bytes: a float whose lowest bits are the distance to the neighbour. That moves a
 * conductance by a percent or less, and the cycle is exact for the network so rounded. Links come
 * in pairs, at least one pair a node; the sign bit of the second says that another pair follows.
 */
final class Block {
  private static final int MORE = Integer.MIN_VALUE;

  final int from;
  final int size;
  final Border border;

  private final float[] toNext;
  private final int[] links;
  private final int mask;
  private final double[] inverseDiagonal;

  /** Leaves its inner links, as rounded, and its diagonal in the aggregation. */
  Block(Graph graph, int index, Aggregation work) {
    from = graph.bounds[index];
    size = graph.bounds[index + 1] - from;
    work.reset(graph, from, size);
    Links inner = work.links;
    int reach = 0;
    int slots = 0;
    for (int node = 0; node < size; node++) {
      reach |= split(graph, node, inner, work.spare);
      slots += slots(inner, node);
    }
    border = new Border(work.spare);
    mask = 2 * Integer.highestOneBit(reach | 1) - 1;
    toNext = new float[size];
    links = new int[slots];
    inverseDiagonal = new double[size];
    double[] diagonal = work.weight;
    for (int link = 0; link < border.node.length; link++) {
      diagonal[border.node[link] - from] += (1 + Border.DAMPING) * border.conductance[link];
    }
    int at = 0;
    for (int node = 0; node < size; node++) {
      at = pack(inner, node, at, diagonal);
    }
  }

  /** Lists a node's links upward and outward, and returns all bits of the former's lengths. */
  private int split(Graph graph, int node, Links inner, Links outer) {
    int reach = 0;
    int listed = graph.start[from + node + 1] - graph.start[from + node];
    inner.reserve(listed);
    outer.reserve(listed);
    for (int link = graph.start[from + node]; link < graph.start[from + node + 1]; link++) {
      int other = graph.neighbour[link] - from;
      float value = graph.conductance[link];
      if (value > 0) {
        if (other < 0 || other >= size) {
          outer.add(from + node, from + other, value);
        } else {
          int upward = node - other >> 31;
          inner.addIf(-upward, node, other, value);
          reach |= other - node & upward;
        }
      }
    }
    inner.start[node + 1] = inner.count;
    return reach;
  }

  private static int slots(Links inner, int node) {
    int far = 0;
    for (int link = inner.start[node]; link < inner.start[node + 1]; link++) {
      far += node + 1 - inner.neighbour[link] >>> 31;
    }
    return Math.max(2, far + 1 & ~1);
  }

  private int pack(Links inner, int node, int first, double[] diagonal) {
    int at = first;
    double sum = diagonal[node];
    float next = 0;
    for (int link = inner.start[node]; link < inner.start[node + 1]; link++) {
      int distance = inner.neighbour[link] - node;
      float value = (float) inner.conductance[link];
      if (distance == 1) {
        next += value;
      } else {
        int bits = Float.floatToRawIntBits(value) + mask / 2 - distance;
        links[at] = Math.max(bits, mask + 1) & ~mask | distance;
        double rounded = conductance(links[at++]);
        inner.conductance[link] = rounded;
        diagonal[node + distance] += rounded;
        sum += rounded;
      }
    }
    toNext[node] = next;
    diagonal[node + 1] += next;
    diagonal[node] = sum + next;
    inverseDiagonal[node] = sum + next > 0 ? 1 / (sum + next) : 0;
    int end = Math.max(first + 2, at + 1 & ~1);
    for (int second = first + 1; second < end - 1; second += 2) {
      links[second] |= MORE;
    }
    return end;
  }

  private static double conductance(int link) {
    return Float.intBitsToFloat(link & ~MORE);
  }

  /** Whether the level's node has neither links nor ground. */
  boolean isLoose(int node) {
    return inverseDiagonal[node - from] == 0;
  }

  /** Sweeps backward from x = 0, and leaves the inner links' part of the residual. */
  void presmooth(double[] b, double[] x, double[] residual) {
    int at = links.length;
    double value = 0;
    for (int node = size - 1; node >= 0; node--) {
      int own = from + node;
      x[own] = 0;
      int end = at;
      double sum = b[own];
      while (at > 2 && links[at - 3] < 0) {
        at -= 2;
        sum += gather(x, own, links[at], links[at + 1]);
      }
      at -= 2;
      int first = links[at];
      int second = links[at + 1];
      double next = toNext[node];
      value = (sum + gather(x, own, first, second) + next * value) * inverseDiagonal[node];
      x[own] = value;
      residual[node] = 0;
      residual[node + 1] += next * value;
      scatter(value, residual, node, first, second);
      for (int pair = at + 2; pair != end; pair += 2) {
        scatter(value, residual, node, links[pair], links[pair + 1]);
      }
    }
  }

  /** Sweeps forward, after {@link Border#read}. */
  void postsmooth(double[] b, double[] x, double[] inflow) {
    System.arraycopy(b, from, inflow, 0, size);
    border.addInflow(inflow, from);
    int at = 0;
    int last = from + size - 1;
    double carried = 0;
    for (int node = 0; node < size; node++) {
      int own = from + node;
      int first = links[at];
      int second = links[at + 1];
      double next = toNext[node];
      double sum = next * x[Math.min(own + 1, last)] + gather(x, own, first, second);
      int end = at + 2;
      for (; links[end - 1] < 0; end += 2) {
        sum += gather(x, own, links[end], links[end + 1]);
      }
      double value = (sum + inflow[node] + carried) * inverseDiagonal[node];
      x[own] = value;
      carried = next * value;
      scatter(value, inflow, node, first, second);
      for (at += 2; at != end; at += 2) {
        scatter(value, inflow, node, links[at], links[at + 1]);
      }
    }
  }

  /** The block's part of y = keep y − factor A x. */
  void residual(double keep, double[] y, double factor, double[] x) {
    Vectors.combine(0, y, keep, y, from, from + size);
    int at = 0;
    int last = from + size - 1;
    double carried = 0;
    for (int own = from; own <= last; own++) {
      double value = factor * x[own];
      double next = toNext[own - from];
      double sum = next * x[Math.min(own + 1, last)];
      do {
        sum += gather(x, own, links[at], links[at + 1]);
        scatter(value, y, own, links[at], links[at + 1]);
        at += 2;
      } while (links[at - 1] < 0);
      double inverse = inverseDiagonal[own - from];
      y[own] += inverse > 0 ? carried + factor * sum - value / inverse : 0;
      carried = next * value;
    }
    border.addNeighbours(factor, x, y);
  }

  private double gather(double[] x, int node, int first, int second) {
    return conductance(first) * x[node + (first & mask)]
        + conductance(second) * x[node + (second & mask)];
  }

  private void scatter(double value, double[] sums, int node, int first, int second) {
    sums[node + (first & mask)] += conductance(first) * value;
    sums[node + (second & mask)] += conductance(second) * value;
  }
}
