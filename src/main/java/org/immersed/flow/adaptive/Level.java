package org.immersed.flow.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.immersed.grid.Grid;

/**
 * The patches of one spacing. Their cells and a rim of ghosts are numbered together, so patches
 * that touch share their values and copy nothing. A level <em>owns</em> its cells and all their
 * faces. What it owns and no finer level covers is <em>valid</em>: an unknown of the whole grid.
 */
final class Level {
  static final int CENTRE = 3;
  static final int KINDS = 4;

  /** Patches are made of cubes of so many cells along each edge. */
  static final int TILE = 4;

  static final int NONE = -1;

  /** A visitor of cells, ghosts included. */
  @FunctionalInterface
  interface Visitor {
    void visit(int cell, int i, int j, int k);
  }

  /** The whole box at this spacing. */
  final Grid grid;

  /** In cells, as {@link Clustering} gives them. */
  final List<int[]> patches;

  final int size;

  /** By axis and cell; a cell with no such neighbour names itself. */
  final int[][] before;

  final int[][] after;

  /** By kind, those of one colour of the chequerboard and then the others. */
  final int[][] owned = new int[KINDS][];

  final int[] firstBlack = new int[KINDS];

  /** By kind; made by {@link #finish}. */
  final int[][] valid = new int[KINDS][];

  /** By axis, the faces between this level and the coarser one. */
  final int[][] rim = new int[3][];

  /** By cell, two bits for each axis: its position within its tile. */
  final byte[] places;

  /** By cell, a bit for each kind that is owned, then one for each that is covered. */
  private final byte[] flags;

  /** By row of the grid, null or the cells' numbers. */
  private final int[][] numbers;

  Level(Grid grid, List<int[]> patches) {
    this.grid = grid;
    this.patches = patches;
    numbers = new int[grid.rowCount()][];
    patches.forEach(this::reserve);
    int count = 0;
    for (int[] row : numbers) {
      for (int i = 0; row != null && i < row.length; i++) {
        row[i] = row[i] == 0 ? NONE : count++;
      }
    }
    size = count;
    flags = new byte[size];
    places = new byte[size];
    before = new int[3][size];
    after = new int[3][size];
    forEach(this::link);
    patches.forEach(this::own);
    for (int kind = 0; kind < KINDS; kind++) {
      int[] red = owned(kind, 0);
      int[] black = owned(kind, 1);
      firstBlack[kind] = red.length;
      owned[kind] = Arrays.copyOf(red, red.length + black.length);
      System.arraycopy(black, 0, owned[kind], red.length, black.length);
    }
  }

  /** The faces on a patch's high sides belong to ghosts, which need neighbours of their own. */
  private void reserve(int[] patch) {
    for (int k = patch[2] - 1; k < patch[5] + 2; k++) {
      for (int j = patch[1] - 1; j < patch[4] + 2; j++) {
        int row = wrap(1, j) + grid.size(1) * wrap(2, k);
        if (numbers[row] == null) {
          numbers[row] = new int[grid.size(0)];
        }
        for (int i = patch[0] - 1; i < patch[3] + 2; i++) {
          numbers[row][wrap(0, i)] = 1;
        }
      }
    }
  }

  private void link(int cell, int i, int j, int k) {
    places[cell] = (byte) (i % TILE | j % TILE << 2 | k % TILE << 4);
    for (int axis = 0; axis < 3; axis++) {
      int next = cell(axis == 0 ? i + 1 : i, axis == 1 ? j + 1 : j, axis == 2 ? k + 1 : k);
      after[axis][cell] = next == NONE ? cell : next;
      int previous = cell(axis == 0 ? i - 1 : i, axis == 1 ? j - 1 : j, axis == 2 ? k - 1 : k);
      before[axis][cell] = previous == NONE ? cell : previous;
    }
  }

  private void own(int[] patch) {
    for (int k = patch[2]; k < patch[5]; k++) {
      for (int j = patch[1]; j < patch[4]; j++) {
        for (int i = patch[0]; i < patch[3]; i++) {
          mark(cell(i, j, k), 0);
        }
      }
    }
  }

  private void mark(int cell, int shift) {
    flags[cell] |= (byte) (0b1111 << shift);
    for (int axis = 0; axis < 3; axis++) {
      flags[after[axis][cell]] |= (byte) (1 << axis << shift);
    }
  }

  private int[] owned(int kind, int colour) {
    return IntStream.range(0, size)
        .filter(cell -> owns(kind, cell) && Integer.bitCount(places[cell] & 0b10101) % 2 == colour)
        .toArray();
  }

  /** Says that a finer level lies over a cell. */
  void cover(int cell) {
    mark(cell, KINDS);
  }

  /** Once the finer level has covered its cells. */
  void finish() {
    for (int each = 0; each < KINDS; each++) {
      int kind = each;
      valid[kind] =
          IntStream.range(0, size).filter(cell -> (flags[cell] >> kind & 0x11) == 1).toArray();
      if (kind < CENTRE) {
        rim[kind] =
            Arrays.stream(valid[kind])
                .filter(cell -> owns(CENTRE, cell) != owns(CENTRE, before[kind][cell]))
                .toArray();
      }
    }
  }

  /** False for {@link #NONE}. */
  boolean owns(int kind, int cell) {
    return cell != NONE && (flags[cell] >> kind & 1) == 1;
  }

  /** 1 if a cell is the upper of its parent's two along an axis, else 0. */
  int half(int cell, int axis) {
    return places[cell] >> 2 * axis & 1;
  }

  /** The number of the cell at a position, which wraps round; or {@link #NONE}. */
  int cell(int i, int j, int k) {
    int[] row = row(j, k);
    return row == null ? NONE : row[wrap(0, i)];
  }

  /** The numbers along a row, or null. */
  int[] row(int j, int k) {
    return numbers[wrap(1, j) + grid.size(1) * wrap(2, k)];
  }

  int wrap(int axis, int position) {
    int cells = grid.size(axis);
    return position >= 0 && position < cells ? position : Math.floorMod(position, cells);
  }

  void forEach(Visitor visitor) {
    for (int row = 0; row < numbers.length; row++) {
      for (int i = 0; numbers[row] != null && i < numbers[row].length; i++) {
        if (numbers[row][i] != NONE) {
          visitor.visit(numbers[row][i], i, row % grid.size(1), row / grid.size(1));
        }
      }
    }
  }

  /** 1 / h² along an axis. */
  double stiffness(int axis) {
    return 1 / (grid.spacing(axis) * grid.spacing(axis));
  }
}
