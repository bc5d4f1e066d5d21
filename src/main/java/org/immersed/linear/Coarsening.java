package org.immersed.linear;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * Builds a level: its blocks, their aggregates, and the Galerkin network Pᵀ A P on those, where P
 * copies each aggregate's value to its nodes. No aggregate leaves its block, and coarse blocks are
 * pairs of fine ones.
 */
final class Coarsening {
  final Block[] blocks;

  /** Each node's aggregate; the number of aggregates for a node in none. */
  final int[] parent;

  /** Block k's aggregates are {@code first[k]} up to {@code first[k + 1]}. */
  final int[] first;

  final Graph coarse;

  /** The rows of each block's aggregates. */
  private final Graph[] parts;

  /** Takes a workspace for each thread. */
  Coarsening(Graph fine, double minimumTie, Aggregation[] work, Job job) {
    int count = fine.blocks();
    blocks = new Block[count];
    parts = new Graph[count];
    parent = new int[fine.size()];
    first = new int[count + 1];
    job.forEach(count, 1, (worker, k, end) -> aggregate(fine, k, minimumTie, work[worker]));
    Links.accumulate(first, count);
    job.forEach(count, 1, (worker, k, end) -> renumber(k));
    job.forEach(count, 1, (worker, k, end) -> addBorder(k, work[worker]));
    coarse = join();
  }

  private void aggregate(Graph fine, int k, double minimumTie, Aggregation work) {
    blocks[k] = new Block(fine, k, work);
    work.run(minimumTie, parent, blocks[k].from);
    first[k + 1] = work.size;
    parts[k] = copy(work.links, Arrays.copyOf(work.ground, work.size));
  }

  private static Graph copy(Links links, double[] ground) {
    float[] conductance = new float[links.count];
    for (int link = 0; link < links.count; link++) {
      conductance[link] = (float) links.conductance[link];
    }
    return new Graph(
        Arrays.copyOf(links.start, ground.length + 1),
        Arrays.copyOf(links.neighbour, links.count),
        conductance,
        ground,
        new int[] {0, ground.length});
  }

  private void renumber(int k) {
    int none = first[blocks.length];
    for (int node = blocks[k].from; node < blocks[k].from + blocks[k].size; node++) {
      parent[node] = parent[node] == Aggregation.NONE ? none : first[k] + parent[node];
    }
  }

  private void addBorder(int k, Aggregation work) {
    Graph part = parts[k];
    Border border = blocks[k].border;
    int none = first[blocks.length];
    Links list = work.spare;
    list.reset(0, part.neighbour.length + border.node.length);
    for (int own = 0; own < part.size(); own++) {
      for (int link = part.start[own]; link < part.start[own + 1]; link++) {
        list.add(own, first[k] + part.neighbour[link], part.conductance[link]);
      }
    }
    for (int link = 0; link < border.node.length; link++) {
      int own = parent[border.node[link]];
      int other = parent[border.neighbour[link]];
      if (own != none && other != none) {
        list.add(own - first[k], other, border.conductance[link]);
      } else if (own != none) {
        part.ground[own - first[k]] += border.conductance[link];
      }
    }
    work.links.merge(list, part.size(), none);
    parts[k] = copy(work.links, part.ground);
  }

  private Graph join() {
    int size = first[parts.length];
    int[] bounds = new int[size < Level.SERIAL_SIZE ? 2 : Math.max(1, parts.length / 2) + 1];
    Arrays.setAll(bounds, k -> first[k * parts.length / (bounds.length - 1)]);
    int links = Arrays.stream(parts).mapToInt(part -> part.neighbour.length).sum();
    Graph whole =
        new Graph(new int[size + 1], new int[links], new float[links], new double[size], bounds);
    for (int k = 0; k < parts.length; k++) {
      Graph part = parts[k];
      int at = whole.start[first[k]];
      System.arraycopy(part.neighbour, 0, whole.neighbour, at, part.neighbour.length);
      System.arraycopy(part.conductance, 0, whole.conductance, at, part.neighbour.length);
      System.arraycopy(part.ground, 0, whole.ground, first[k], part.size());
      for (int own = 1; own <= part.size(); own++) {
        whole.start[first[k] + own] = at + part.start[own];
      }
      parts[k] = null;
    }
    return whole;
  }
}
