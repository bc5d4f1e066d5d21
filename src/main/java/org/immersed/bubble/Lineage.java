package org.immersed.bubble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Pieces;

/**
 * Finds the bubbles after a move, and which of the earlier ones each has its gas from. The largest
 * overlap keeps a label; other pieces get new ones. A speck that the grid cannot hold changes
 * sides.
 */
final class Lineage {
  /** By cell. */
  final int[] labels;

  final SortedMap<Integer, Bubble> bubbles = new TreeMap<>();

  /** By earlier label: the bubble that takes most of its gas. */
  final Map<Integer, Integer> heirs = new HashMap<>();

  int lastLabel;

  /** How many cells of an earlier bubble lie in a piece. */
  private static final class Overlap {
    final int piece;
    final int label;
    int cells;

    Overlap(int piece, int label) {
      this.piece = piece;
      this.label = label;
    }
  }

  /** {@code before} has the labels of {@code earlier}; no label so far is above {@code last}. */
  Lineage(Geometry gas, Geometry before, Map<Integer, Bubble> earlier, int last) {
    lastLabel = last;
    int[] pieces = Pieces.number(gas);
    int[] sizes = new int[Arrays.stream(pieces).max().orElse(0) + 1];
    for (int piece : pieces) {
      sizes[piece]++;
    }
    int fewest = 1 << gas.grid().dimensions();
    List<Overlap> overlaps = overlaps(gas, before, pieces);
    overlaps.removeIf(overlap -> sizes[overlap.piece] < fewest);
    overlaps.sort(Comparator.comparingInt(overlap -> -overlap.cells));
    Map<Integer, Integer> totals = new HashMap<>();
    overlaps.forEach(overlap -> totals.merge(overlap.label, overlap.cells, Integer::sum));
    int[] names = new int[sizes.length];
    for (Overlap overlap : overlaps) {
      if (names[overlap.piece] == 0) {
        names[overlap.piece] = bubbles.containsKey(overlap.label) ? ++lastLabel : overlap.label;
        bubbles.put(names[overlap.piece], new Bubble(names[overlap.piece]));
      }
      heirs.putIfAbsent(overlap.label, names[overlap.piece]);
      double fraction = (double) overlap.cells / totals.get(overlap.label);
      bubbles.get(names[overlap.piece]).take(earlier.get(overlap.label), fraction);
    }
    labels = new int[pieces.length];
    Arrays.setAll(labels, cell -> names[pieces[cell]]);
    for (int cell = 0; cell < pieces.length; cell++) {
      boolean droplet = gas.label(cell) == 0 && sizes[pieces[cell]] < fewest;
      for (int side = 0; droplet && side < 2 * gas.grid().dimensions(); side++) {
        int next = gas.neighbour(cell, side / 2, 2 * (side % 2) - 1);
        labels[cell] = labels[cell] == 0 && next >= 0 ? labels[next] : labels[cell];
      }
    }
  }

  private static List<Overlap> overlaps(Geometry gas, Geometry before, int[] pieces) {
    Map<Long, Overlap> found = new TreeMap<>();
    Overlap last = null;
    for (int cell = 0; cell < pieces.length; cell++) {
      int piece = pieces[cell];
      int label = before.label(cell);
      if (label != 0 && gas.label(cell) != 0) {
        if (last == null || last.piece != piece || last.label != label) {
          long key = (long) piece << 32 | Integer.toUnsignedLong(label);
          last = found.computeIfAbsent(key, absent -> new Overlap(piece, label));
        }
        last.cells++;
      }
    }
    return new ArrayList<>(found.values());
  }
}
