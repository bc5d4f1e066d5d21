package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * The aggregates of a network, and the Galerkin network Pᵀ A P on them, where P copies each
 * aggregate's value to its nodes. No aggregate leaves its block.
 */
final class Coarsening {
  /** Each node's aggregate; the number of aggregates for a node in none. */
  final int[] parent;

  /** Block k's aggregates are {@code first[k]} up to {@code first[k + 1]}. */
  final int[] first;

  final Network coarse;

  private final Network fine;
  private final int size;
  private final int[] start;
  private final double[] ground;

  Coarsening(Network fine, Block[] blocks, double minimumTie, Job job) {
    this.fine = fine;
    parent = new int[fine.size()];
    first = new int[blocks.length + 1];
    job.forEach(
        blocks.length,
        1,
        (worker, k, next) -> {
          Aggregation aggregation = blocks[k].aggregate(fine.ground, minimumTie);
          System.arraycopy(aggregation.aggregates(), 0, parent, blocks[k].from, blocks[k].size);
          first[next] = aggregation.count();
        });
    accumulate(first);
    size = first[blocks.length];
    job.forEach(blocks.length, 1, (worker, k, next) -> renumber(blocks[k], first[k]));
    start = new int[size + 1];
    ground = new double[size];
    Rows[] rows = new Rows[blocks.length];
    job.forEach(
        blocks.length,
        1,
        (worker, k, next) -> rows[k] = new Rows(blocks[k], first[k], first[next]));
    accumulate(start);
    coarse = new Network(start, new int[start[size]], new float[start[size]], ground);
    for (int k = 0; k < blocks.length; k++) {
      System.arraycopy(rows[k].neighbour, 0, coarse.neighbour, start[first[k]], rows[k].count);
      System.arraycopy(rows[k].conductance, 0, coarse.conductance, start[first[k]], rows[k].count);
    }
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }

  private void renumber(Block block, int offset) {
    for (int node = block.from; node < block.from + block.size; node++) {
      parent[node] = parent[node] == Aggregation.NONE ? size : offset + parent[node];
    }
  }

  /** The coarse links of one block's aggregates. */
  private final class Rows {
    private static final int SLOTS = 1 << 12;

    /** Where a neighbour was last put, by hash. A collision merely lists a link twice. */
    private final int[] place = new int[SLOTS];

    private int[] neighbour;
    private float[] conductance;
    private int count;

    Rows(Block block, int from, int to) {
      neighbour = new int[8 * (to - from) + 1];
      conductance = new float[neighbour.length];
      int[] head = new int[to - from];
      int[] following = new int[block.size];
      Arrays.fill(head, -1);
      for (int i = block.size - 1; i >= 0; i--) {
        int aggregate = parent[block.from + i];
        if (aggregate < size) {
          following[i] = head[aggregate - from];
          head[aggregate - from] = i;
        }
      }
      for (int aggregate = from; aggregate < to; aggregate++) {
        int rowStart = count;
        for (int i = head[aggregate - from]; i >= 0; i = following[i]) {
          add(block.from + i, aggregate, rowStart);
        }
        start[aggregate + 1] = count - rowStart;
      }
    }

    private void add(int node, int aggregate, int rowStart) {
      ground[aggregate] += fine.ground[node];
      for (int link = fine.start[node]; link < fine.start[node + 1]; link++) {
        int other = parent[fine.neighbour[link]];
        if (other == size) {
          ground[aggregate] += fine.conductance[link];
        } else if (other != aggregate) {
          int at = place[other & SLOTS - 1];
          if (at < rowStart || at >= count || neighbour[at] != other) {
            at = append(other);
          }
          conductance[at] += fine.conductance[link];
        }
      }
    }

    private int append(int other) {
      if (count == neighbour.length) {
        neighbour = Arrays.copyOf(neighbour, count + count / 2 + 1);
        conductance = Arrays.copyOf(conductance, neighbour.length);
      }
      place[other & SLOTS - 1] = count;
      neighbour[count] = other;
      return count++;
    }
  }
}
