package org.immersed.geometry.cut;

import java.util.Arrays;
import org.immersed.grid.Grid;

/**
 * An eighth of a cell (a quarter in 2D), and the part of it that belongs to one face-connected set
 * of the pixels round its outer vertex. Corner 0 is the cell's centre; bit a of a corner's number
 * is half a step outwards along axis a. The level is interpolated from the pixels' clearances, and
 * the neighbouring cell finds the same values on the face they share.
 */
final class Octant {
  /** Levels this close to zero, relative to the clearances, lie on the wall. */
  static final double ON_WALL = 1e-5;

  /** For each octant, the block pixel a whole step out towards each corner. */
  private static final int[][] PIXEL = new int[8][8];

  static {
    for (int octant = 0; octant < 8; octant++) {
      for (int corner = 0; corner < 8; corner++) {
        PIXEL[octant][corner] = Block.CENTRE;
        for (int axis = 0; axis < 3; axis++) {
          PIXEL[octant][corner] += (corner >> axis & 1) * Block.towards(side(octant, axis));
        }
      }
    }
  }

  /** The open fraction of the outer face across each axis. */
  final double[] open = new double[3];

  /** The wall's area times its outward normal. */
  final double[] wall = new double[3];

  /** The middle of the wall, from the cell's centre. */
  final double[] point = new double[3];

  double volume;

  private final Block block;
  private final int dimensions;
  private final int corners;
  private final double[] half = new double[3];
  private final double[] faceArea = new double[3];
  private final double[] level = new double[8];
  private final double[] rival = new double[8];
  private final double[] strongest = new double[8];
  private final int[] pixels = new int[8];
  private int octant;

  Octant(Block block, Grid grid) {
    this.block = block;
    dimensions = grid.dimensions();
    corners = 1 << dimensions;
    for (int axis = 0; axis < dimensions; axis++) {
      half[axis] = grid.spacing(axis) / 2;
      faceArea[axis] = grid.faceArea(axis) * 2 / corners;
    }
    for (int each = 0; each < corners; each++) {
      for (int corner = 0; corner < corners; corner++) {
        pixels[each] |= 1 << PIXEL[each][corner];
      }
    }
  }

  /** The side of the cell that an octant touches across an axis. */
  static int side(int octant, int axis) {
    return 2 * axis + (octant >> axis & 1);
  }

  /** The block pixels round an octant's outer vertex. */
  int pixels(int number) {
    return pixels[number];
  }

  /**
   * Finds the open faces of the part that the pixels {@code owners} hold.
   *
   * @param junction whether the block has more than two labels
   * @return false if they hold nothing here
   */
  boolean cut(int number, int owners, boolean junction) {
    octant = number;
    int[] pixel = PIXEL[number];
    double largest = 0;
    for (int corner = 0; corner < corners; corner++) {
      double clearance = block.clearance[pixel[corner]];
      largest = clearance > largest ? clearance : largest;
      level[corner] = (1 - 2 * (owners >> pixel[corner] & 1)) * clearance;
    }
    interpolate(level);
    if (junction && hasThreeLabels()) {
      keepStrongestRival(owners);
    }
    boolean holds = level[0] < 0;
    for (int corner = 1; corner < corners; corner++) {
      if (Math.abs(level[corner]) < ON_WALL * largest) {
        level[corner] = 0;
      }
      holds |= level[corner] < 0;
    }
    for (int axis = 0; holds && axis < dimensions; axis++) {
      open[axis] = openFraction(axis, 1 << axis);
    }
    return holds;
  }

  /** Finds the wall and the volume of the last cut, both by the divergence theorem. */
  void measure() {
    findWallPoint();
    double moment = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double outwards = 2 * (octant >> axis & 1) - 1;
      wall[axis] = outwards * faceArea[axis] * (openFraction(axis, 0) - open[axis]);
      point[axis] *= outwards * half[axis];
      moment += open[axis] * faceArea[axis] * half[axis] + wall[axis] * point[axis];
    }
    volume = Math.max(0, Math.min(moment / dimensions, faceArea[0] * half[0]));
  }

  /** The pixel of another label that weighs most on the measured wall. */
  int pixelBehind(int label) {
    int best = -1;
    double most = -1;
    for (int corner = 0; corner < corners; corner++) {
      int pixel = PIXEL[octant][corner];
      if (block.label[pixel] != label) {
        double weight = block.clearance[pixel];
        for (int axis = 0; axis < dimensions; axis++) {
          double share = Math.abs(point[axis]) / (2 * half[axis]);
          weight *= (corner >> axis & 1) == 1 ? share : 1 - share;
        }
        if (weight > most) {
          most = weight;
          best = pixel;
        }
      }
    }
    return best;
  }

  /** Asked of the octant and not of the block, so that all cells round the vertex agree. */
  private boolean hasThreeLabels() {
    int first = block.label[Block.CENTRE];
    int second = first;
    for (int corner = 1; corner < corners; corner++) {
      int label = block.label[PIXEL[octant][corner]];
      if (label != first && label != second) {
        if (second != first) {
          return true;
        }
        second = label;
      }
    }
    return false;
  }

  /** From values at the pixels to values at the corners. */
  private void interpolate(double[] v) {
    v[1] = (v[0] + v[1]) / 2;
    v[3] = (v[2] + v[3]) / 2;
    v[2] = (v[0] + v[2]) / 2;
    v[3] = (v[1] + v[3]) / 2;
    if (dimensions == 3) {
      v[5] = (v[4] + v[5]) / 2;
      v[7] = (v[6] + v[7]) / 2;
      v[6] = (v[4] + v[6]) / 2;
      v[7] = (v[5] + v[7]) / 2;
      for (int corner = 0; corner < 4; corner++) {
        v[corner + 4] = (v[corner] + v[corner + 4]) / 2;
      }
    }
  }

  /** Where three labels meet, each competes with its strongest rival only, which leaves no gap. */
  private void keepStrongestRival(int owners) {
    int[] pixel = PIXEL[octant];
    share(owners, level);
    Arrays.fill(strongest, 0);
    for (int rest = pixels[octant] & ~owners; rest != 0; ) {
      int label = block.label[Integer.numberOfTrailingZeros(rest)];
      int members = 0;
      for (int corner = 0; corner < corners; corner++) {
        members |= block.label[pixel[corner]] == label ? 1 << pixel[corner] : 0;
      }
      share(members & rest, rival);
      rest &= ~members;
      for (int corner = 0; corner < corners; corner++) {
        strongest[corner] = Math.max(strongest[corner], rival[corner]);
      }
    }
    for (int corner = 0; corner < corners; corner++) {
      level[corner] = strongest[corner] - level[corner];
    }
  }

  private void share(int members, double[] values) {
    for (int corner = 0; corner < corners; corner++) {
      int pixel = PIXEL[octant][corner];
      values[corner] = (members >> pixel & 1) * block.clearance[pixel];
    }
    interpolate(values);
  }

  /** Of the face across an axis that holds the corner {@code base}. */
  private double openFraction(int axis, int base) {
    if (dimensions == 2) {
      return segment(level[base], level[base | 2 >> axis]);
    }
    int u = axis == 0 ? 2 : 1;
    int v = axis == 2 ? 2 : 4;
    return square(level[base], level[base | u], level[base | v], level[base | u | v]);
  }

  /** The open fraction of a square, as two triangles on the diagonal from near to far. */
  static double square(double near, double one, double other, double far) {
    return (triangle(near, one, far) + triangle(near, other, far)) / 2;
  }

  private static double segment(double a, double b) {
    if (a < 0) {
      return b < 0 ? 1 : a / (a - b);
    }
    return b < 0 ? b / (b - a) : 0;
  }

  private static double triangle(double a, double b, double c) {
    if (a < 0 == b < 0) {
      return a < 0 == c < 0 ? (a < 0 ? 1 : 0) : tip(c, a, b);
    }
    return a < 0 == c < 0 ? tip(b, a, c) : tip(a, b, c);
  }

  /** The open fraction of a triangle whose vertex {@code alone} differs in sign from the rest. */
  private static double tip(double alone, double b, double c) {
    double part = alone * alone / ((alone - b) * (alone - c));
    return alone < 0 ? part : 1 - part;
  }

  /** The mean of the wall's crossings with the octant's edges, in half steps. */
  private void findWallPoint() {
    double x = 0;
    double y = 0;
    double z = 0;
    int count = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      int step = 1 << axis;
      for (int corner = 0; corner < corners; corner = (corner | step) + 1 & ~step) {
        double a = level[corner];
        double b = level[corner | step];
        if (a < 0 != b < 0) {
          double along = a / (a - b);
          x += axis == 0 ? along : corner & 1;
          y += axis == 1 ? along : corner >> 1 & 1;
          z += axis == 2 ? along : corner >> 2;
          count++;
        }
      }
    }
    double weight = count == 0 ? 0 : 1.0 / count;
    point[0] = x * weight;
    point[1] = y * weight;
    point[2] = z * weight;
  }
}
