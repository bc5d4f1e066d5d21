package org.immersed.flow.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.immersed.grid.Grid;

/** Berger and Rigoutsos, "An algorithm for point clustering and grid generation". */
final class Clustering {
  /** The least share of a box that is tagged. */
  static final double EFFICIENCY = 0.85;

  private final Grid lattice;
  private final List<int[]> boxes = new ArrayList<>();

  private Clustering(Grid lattice) {
    this.lattice = lattice;
  }

  /** Disjoint boxes over the tagged cells: three low positions, then three just past the end. */
  static List<int[]> boxes(Grid lattice, BitSet tagged) {
    Clustering clustering = new Clustering(lattice);
    clustering.split(tagged.stream().toArray());
    return clustering.boxes;
  }

  private void split(int[] cells) {
    if (cells.length == 0) {
      return;
    }
    int[] box = new int[6];
    int[][] signatures = new int[3][];
    double volume = 1;
    for (int axis = 0; axis < 3; axis++) {
      box[axis] = Integer.MAX_VALUE;
      for (int cell : cells) {
        box[axis] = Math.min(box[axis], lattice.position(cell, axis));
        box[3 + axis] = Math.max(box[3 + axis], lattice.position(cell, axis) + 1);
      }
      signatures[axis] = new int[box[3 + axis] - box[axis]];
      for (int cell : cells) {
        signatures[axis][lattice.position(cell, axis) - box[axis]]++;
      }
      volume *= signatures[axis].length;
    }
    if (cells.length >= EFFICIENCY * volume) {
      boxes.add(box);
      return;
    }
    int[] cut = bestCut(signatures);
    int plane = box[cut[0]] + cut[1];
    split(Arrays.stream(cells).filter(cell -> lattice.position(cell, cut[0]) < plane).toArray());
    split(Arrays.stream(cells).filter(cell -> lattice.position(cell, cut[0]) >= plane).toArray());
  }

  /** An axis and a place: a hole, else the strongest inflection, else the longest side's middle. */
  private static int[] bestCut(int[][] signatures) {
    int[] best = new int[2];
    double bestScore = -1;
    for (int axis = 0; axis < 3; axis++) {
      int[] tags = signatures[axis];
      for (int at = 1; at < tags.length; at++) {
        double score = Math.min(at, tags.length - at) / 1e6;
        if (tags[at] == 0) {
          score += Integer.MAX_VALUE;
        } else if (at > 1 && at < tags.length - 1) {
          double before = tags[at - 2] - 2 * tags[at - 1] + tags[at];
          double after = tags[at - 1] - 2 * tags[at] + tags[at + 1];
          score += before * after < 0 ? Math.abs(after - before) : 0;
        }
        if (score > bestScore) {
          bestScore = score;
          best = new int[] {axis, at};
        }
      }
    }
    return best;
  }
}
