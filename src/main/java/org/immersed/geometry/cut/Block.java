package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/**
 * The 3 × 3 × 3 pixels round a cell, numbered from 0 to 26 with x fastest. A set of them is a bit
 * mask. In 2D only the middle layer is used.
 */
final class Block {
  static final int CENTRE = 13;
  static final int[] STEP = {1, 3, 9};
  static final int FACE_NEIGHBOURS = 1 << 4 | 1 << 10 | 1 << 12 | 1 << 14 | 1 << 16 | 1 << 22;

  /** The layer at each side, in the order of {@code Side}. */
  private static final int[] LAYER = {
    0x1249249, 0x1249249 << 2, 0x01C0E07, 0x01C0E07 << 6, 0x00001FF, 0x00001FF << 18
  };

  final int[] label = new int[27];
  final double[] clearance = new double[27];
  final int first;
  final int end;
  private final int[] rowStart = new int[9];
  private final Geometry geometry;

  Block(Geometry geometry) {
    this.geometry = geometry;
    boolean flat = geometry.grid().dimensions() == 2;
    first = flat ? 9 : 0;
    end = flat ? 18 : 27;
  }

  void moveToRow(int j, int k) {
    Grid grid = geometry.grid();
    for (int row = first / 3; row < end / 3; row++) {
      rowStart[row] =
          grid.cell(0, geometry.fold(1, j + row % 3 - 1), geometry.fold(2, k + row / 3 - 1));
    }
  }

  /** Whether the pixels at position i in this row and in those round it share one label. */
  boolean isPlainColumn(int i) {
    int own = geometry.label(rowStart[4] + i);
    int differences = 0;
    for (int row = first / 3; row < end / 3; row++) {
      differences |= own ^ geometry.label(rowStart[row] + i);
    }
    return differences == 0;
  }

  /** Reads the pixels round position i of the row. */
  void load(int i) {
    int left = geometry.fold(0, i - 1);
    int right = geometry.fold(0, i + 1);
    for (int row = first / 3; row < end / 3; row++) {
      read(3 * row, rowStart[row] + left);
      read(3 * row + 1, rowStart[row] + i);
      read(3 * row + 2, rowStart[row] + right);
    }
  }

  private void read(int pixel, int cell) {
    label[pixel] = geometry.label(cell);
    clearance[pixel] = geometry.clearance(cell);
  }

  int all() {
    return (1 << end) - (1 << first);
  }

  int pixelsOf(int wanted) {
    int mask = 0;
    for (int pixel = first; pixel < end; pixel++) {
      int difference = label[pixel] ^ wanted;
      mask |= (~(difference | -difference) >>> 31) << pixel;
    }
    return mask;
  }

  /** The pixels of {@code within} that are joined to {@code seeds} through faces. */
  static int flood(int seeds, int within) {
    int reached = seeds;
    int before;
    do {
      before = reached;
      reached |= ((reached & ~LAYER[1]) << 1 | (reached & ~LAYER[0]) >> 1) & within;
      reached |= ((reached & ~LAYER[3]) << 3 | (reached & ~LAYER[2]) >> 3) & within;
      reached |= (reached << 9 | reached >> 9) & within;
    } while (reached != before);
    return reached;
  }

  static int layer(int side) {
    return LAYER[side];
  }

  /** The pixels that are also in the block of the neighbour at a side. */
  static int sharedWith(int side) {
    return ~LAYER[side ^ 1];
  }

  /** The step in pixel number towards a side. */
  static int towards(int side) {
    return (side & 1) == 1 ? STEP[side >> 1] : -STEP[side >> 1];
  }

  /** A pixel's offset from the centre along an axis: −1, 0 or 1. */
  static int offset(int pixel, int axis) {
    return pixel / STEP[axis] % 3 - 1;
  }

  /** The cell that a pixel of the block round (i, j, k) stands for. */
  static int cell(Geometry geometry, int i, int j, int k, int pixel) {
    return geometry
        .grid()
        .cell(
            geometry.fold(0, i + offset(pixel, 0)),
            geometry.fold(1, j + offset(pixel, 1)),
            geometry.fold(2, k + offset(pixel, 2)));
  }
}
