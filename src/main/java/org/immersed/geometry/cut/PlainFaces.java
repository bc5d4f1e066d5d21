package org.immersed.geometry.cut;

/**
 * A short cut to the open faces of a 3D cell in the common case: two labels, and no pixels of the
 * solved one that meet only diagonally within an octant. It gives what {@link Octant} would, but
 * interpolates the level once for all eight. One instance serves one thread.
 */
final class PlainFaces {
  /** The block pixels round the first vertex of a cell, and the shift to those of each octant. */
  private static final int CUBE = 0b11011_0000_11011;

  private static final int[] SHIFT = {0, 1, 3, 4, 9, 10, 12, 13};

  /** Whether a set of those pixels, packed into eight bits, is face-connected or empty. */
  private static final boolean[] CONNECTED = new boolean[256];

  static {
    for (int set = CUBE; ; set = set - 1 & CUBE) {
      CONNECTED[pack(set)] = Block.flood(Integer.lowestOneBit(set), set) == set;
      if (set == 0) {
        break;
      }
    }
  }

  /** Per side: the open fraction, and a pixel that the node shares with the one beyond. */
  final double[] open = new double[6];

  final int[] shared = new int[6];

  /** The pixels that the cell's one node is joined to; none if it has no node. */
  int piece;

  /** At the cell's centre, vertices, and the middles of its edges and faces, numbered as pixels. */
  private final double[] level = new double[27];

  private int negative;

  private static int pack(int set) {
    return set & 3 | set >> 1 & 12 | set >> 5 & 48 | set >> 6 & 192;
  }

  /** Takes the block's solved pixels. Returns false if the case is not plain. */
  boolean cut(Block block, int solved) {
    for (int shift : SHIFT) {
      if (!CONNECTED[pack(solved >> shift & CUBE)]) {
        return false;
      }
    }
    if (!interpolate(block, solved)) {
      return false;
    }
    boolean own = (solved >> Block.CENTRE & 1) == 1;
    int holders = own ? solved : ownersOf(negative, solved);
    piece = own ? solved : Block.flood(Integer.lowestOneBit(holders), solved);
    if ((holders & ~piece) != 0) {
      return false;
    }
    for (int side = 0; side < 6 && piece != 0; side++) {
      open[side] = openFraction(side);
      int next = Block.CENTRE + Block.towards(side);
      int reach = piece;
      if (!own && open[side] > 0) {
        int owners = ownersOf(negative & Block.layer(side), solved) & Block.sharedWith(side);
        reach = Block.flood(Integer.lowestOneBit(owners), piece & Block.sharedWith(side));
        if ((owners & ~reach) != 0) {
          return false;
        }
      }
      shared[side] =
          (reach >> next & 1) == 1
              ? next
              : own ? Block.CENTRE : Integer.numberOfTrailingZeros(reach);
    }
    return true;
  }

  /** The solved pixels of the octants that have one of some points as a corner. */
  private static int ownersOf(int points, int solved) {
    int owners = 0;
    for (int shift : SHIFT) {
      owners |= (points >> shift & CUBE) == 0 ? 0 : CUBE << shift;
    }
    return owners & solved;
  }

  /**
   * Returns false if a point lies so near the wall that rounding decides its side. Signs go by
   * bits, because branches on them would be guessed wrong half the time.
   */
  private boolean interpolate(Block block, int solved) {
    double sum = 0;
    for (int line = 0; line < 27; line += 3) {
      double low = signed(block.clearance[line], solved >> line);
      double middle = signed(block.clearance[line + 1], solved >> line + 1);
      double high = signed(block.clearance[line + 2], solved >> line + 2);
      sum += block.clearance[line] + block.clearance[line + 1] + block.clearance[line + 2];
      level[line] = (middle + low) / 2;
      level[line + 1] = middle;
      level[line + 2] = (middle + high) / 2;
    }
    for (int layer = 3; layer < 27; layer += 9) {
      halve(layer, 3);
      halve(layer + 1, 3);
      halve(layer + 2, 3);
    }
    double near = Octant.ON_WALL * sum;
    int below = 0;
    long onWall = 0;
    for (int point = 0; point < 9; point++) {
      double middle = level[point + 9];
      double low = (middle + level[point]) / 2;
      double high = (middle + level[point + 18]) / 2;
      level[point] = low;
      level[point + 18] = high;
      below |= (signBit(low) | signBit(middle) << 9 | signBit(high) << 18) << point;
      onWall |=
          signBit(Math.abs(low) - near)
              | signBit(Math.abs(middle) - near)
              | signBit(Math.abs(high) - near);
    }
    negative = below;
    return onWall == 0;
  }

  private static double signed(double size, int lowestBit) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(size) | (long) lowestBit << 63);
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  private void halve(int middle, int step) {
    level[middle - step] = (level[middle] + level[middle - step]) / 2;
    level[middle + step] = (level[middle] + level[middle + step]) / 2;
  }

  private double openFraction(int side) {
    int inside = negative & Block.layer(side);
    if (inside == 0 || inside == Block.layer(side)) {
      return inside == 0 ? 0 : 1;
    }
    int middle = Block.CENTRE + Block.towards(side);
    int u = side < 2 ? 3 : 1;
    int v = side < 4 ? 9 : 3;
    double sum = 0;
    for (int quarter = 0; quarter < 4; quarter++) {
      int alongU = (quarter & 1) == 0 ? -u : u;
      int alongV = quarter < 2 ? -v : v;
      sum +=
          Octant.square(
              level[middle],
              level[middle + alongU],
              level[middle + alongV],
              level[middle + alongU + alongV]);
    }
    return sum / 4;
  }
}
