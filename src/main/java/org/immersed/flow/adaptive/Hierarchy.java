package org.immersed.flow.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.immersed.grid.Grid;

/** Nested levels, from the whole box at 0 to the finest. Values are held by level and cell. */
final class Hierarchy {
  /** The coarse cells round a level, from which its ghosts are interpolated. */
  private static final int NESTING = 3;

  final Level[] levels;

  /** Entry l joins level l to the one below; the first is null. */
  final Transfer[] transfers;

  /** With the patches of each level above the base. */
  Hierarchy(Grid base, List<List<int[]>> patches) {
    levels = new Level[patches.size() + 1];
    transfers = new Transfer[levels.length];
    int[] whole = {0, 0, 0, base.size(0), base.size(1), base.size(2)};
    levels[0] = new Level(base, Collections.singletonList(whole));
    for (int level = 1; level < levels.length; level++) {
      levels[level] = new Level(base.refined(1 << level), patches.get(level - 1));
      transfers[level] = new Transfer(levels[level], levels[level - 1]);
    }
    Arrays.stream(levels).forEach(Level::finish);
  }

  /** The patches of so many levels, whose finest holds some boxes of its cells. */
  static List<List<int[]>> patchesOver(Grid base, int count, List<int[]> boxes) {
    List<List<int[]>> patches = new ArrayList<>();
    List<int[]> wanted = boxes;
    for (int level = count - 1; level > 0; level--) {
      Grid tiles = base.refined((double) (1 << level) / Level.TILE);
      BitSet tagged = new BitSet();
      wanted.forEach(box -> tag(tiles, box, tagged));
      patches.add(0, Clustering.boxes(tiles, tagged));
      wanted = new ArrayList<>();
      for (int[] patch : patches.get(0)) {
        Arrays.setAll(patch, at -> patch[at] * Level.TILE);
        int[] nest = new int[6];
        Arrays.setAll(nest, at -> patch[at] / 2 + (at < 3 ? -NESTING : NESTING));
        wanted.add(nest);
      }
    }
    return patches;
  }

  private static void tag(Grid tiles, int[] box, BitSet tagged) {
    for (int k = tile(box[2]); k <= tile(box[5] - 1); k++) {
      for (int j = tile(box[1]); j <= tile(box[4] - 1); j++) {
        for (int i = tile(box[0]); i <= tile(box[3] - 1); i++) {
          tagged.set(
              tiles.cell(
                  Math.floorMod(i, tiles.size(0)),
                  Math.floorMod(j, tiles.size(1)),
                  Math.floorMod(k, tiles.size(2))));
        }
      }
    }
  }

  private static int tile(int position) {
    return Math.floorDiv(position, Level.TILE);
  }

  Level finest() {
    return levels[levels.length - 1];
  }

  /** Whether the finest level has all of a box of its cells. */
  boolean holds(int[] box) {
    Level level = finest();
    for (int k = tile(box[2]) * Level.TILE; k < box[5]; k += Level.TILE) {
      for (int j = tile(box[1]) * Level.TILE; j < box[4]; j += Level.TILE) {
        for (int i = tile(box[0]) * Level.TILE; i < box[3]; i += Level.TILE) {
          if (!level.owns(Level.CENTRE, level.cell(i, j, k))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The finest level that has a cell of the finest lattice. */
  int levelAt(int i, int j, int k) {
    int level = levels.length - 1;
    for (int shift = 0; level > 0; level--, shift++) {
      if (levels[level].owns(
          Level.CENTRE, levels[level].cell(i >> shift, j >> shift, k >> shift))) {
        break;
      }
    }
    return level;
  }

  double[][] newValues() {
    double[][] values = new double[levels.length][];
    Arrays.setAll(values, level -> new double[levels[level].size]);
    return values;
  }

  /** Gives what is covered the means of the valid values. */
  void average(int kind, double[][] values) {
    for (int level = levels.length - 1; level > 0; level--) {
      transfers[level].average(kind, values[level], values[level - 1]);
    }
  }

  /** Gives what is covered, and the ghosts, the point values that differences need. */
  void complete(int kind, double[][] values) {
    for (int level = levels.length - 1; level > 0; level--) {
      transfers[level].average(kind, values[level], values[level - 1]);
      transfers[level].sharpen(kind, values[level], values[level - 1]);
    }
    for (int level = 1; level < levels.length; level++) {
      transfers[level].ghosts[kind].read(values[level - 1]);
      transfers[level].ghosts[kind].fill(values[level]);
    }
  }

  /** The mean of a component over the box. A face on a rim stands for half a coarse cell too. */
  double mean(int axis, double[][] values) {
    double total = 0;
    for (int level = 0; level < levels.length; level++) {
      double sum = 0;
      for (int cell : levels[level].valid[axis]) {
        sum += values[level][cell];
      }
      for (int cell : levels[level].rim[axis]) {
        sum += values[level][cell] / 2;
      }
      total += sum / levels[level].grid.cellCount();
    }
    return total;
  }
}
