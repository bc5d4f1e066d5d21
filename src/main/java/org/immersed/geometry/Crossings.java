package org.immersed.geometry;

import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/**
 * Every pair of neighbouring cells with different labels, numbered in the order of the lower cell,
 * and the wall between them: how far along it lies, its normal and its curvature. Normals point to
 * the upper cell, and the curvature is positive if the wall bends round the lower one.
 */
final class Crossings {
  /** A record is the lower cell's position, the normal, the curvature and the fraction. */
  static final int RECORD = 8;

  static final int NORMAL = 3;
  static final int CURVATURE = 6;
  static final int FRACTION = 7;

  final int count;
  final float[] records;
  final byte[] axes;

  /** Per cell: the number of its first crossing, and three low bits for the axes that have one. */
  final int[] index;

  /** Per row, and once more at the end: the number of its first crossing. */
  final int[] firsts;

  private final Lattice lattice;

  Crossings(Lattice lattice, int[] labels, Job job) {
    this.lattice = lattice;
    index = new int[labels.length];
    firsts = new int[lattice.grid.rowCount() + 1];
    job.forRows(
        lattice.grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            firsts[row + 1] = markRow(labels, row);
          }
        });
    for (int row = 1; row < firsts.length; row++) {
      if ((long) firsts[row] + firsts[row - 1] >= Integer.MAX_VALUE / RECORD) {
        throw new BadInputException(
            "The image has more than 268 million pixel faces between labels. Remove noise or crop it.");
      }
      firsts[row] += firsts[row - 1];
    }
    count = firsts[firsts.length - 1];
    records = new float[RECORD * count];
    axes = new byte[count];
    job.forRows(
        lattice.grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            numberRow(row, firsts[row], firsts[row + 1]);
          }
        });
  }

  /** The crossing between a cell and the next along an axis, which must exist. */
  int number(int cell, int axis) {
    int entry = index[cell];
    return (entry >>> 3) + Integer.bitCount(entry & (1 << axis) - 1);
  }

  int position(int crossing, int axis) {
    return (int) records[RECORD * crossing + axis];
  }

  /**
   * Notes what the section towards axis {@code across} shows: the normal's component there over
   * that along the crossing's own axis, and the section's curvature. Until {@link #finish}, the
   * unused component holds the second section's curvature.
   */
  void setSection(int crossing, int across, double slope, double curvature) {
    int axis = axes[crossing];
    records[RECORD * crossing + NORMAL + across] = (float) slope;
    records[RECORD * crossing + (across == (axis + 1) % 3 ? CURVATURE : NORMAL + axis)] =
        (float) curvature;
  }

  /** Combines the sections into a unit normal and, by Meusnier's theorem, a mean curvature. */
  void finish(int from, int to) {
    double limit = 0.5 / lattice.grid.minSpacing();
    for (int crossing = from; crossing < to; crossing++) {
      int axis = axes[crossing];
      int at = RECORD * crossing;
      int first = at + NORMAL + (axis + 1) % 3;
      int second = at + NORMAL + (axis + 2) % 3;
      double p = records[first];
      double q = records[second];
      double scale = 1 / Math.sqrt(1 + p * p + q * q);
      double sum =
          records[at + CURVATURE] * Math.sqrt(1 + p * p)
              + records[at + NORMAL + axis] * Math.sqrt(1 + q * q);
      double curvature = sum * scale / (lattice.dimensions - 1);
      records[at + CURVATURE] =
          (float) (curvature > limit ? limit : curvature < -limit ? -limit : curvature);
      records[at + NORMAL + axis] = (float) scale;
      records[first] = (float) (p * scale);
      records[second] = (float) (q * scale);
    }
  }

  private int markRow(int[] labels, int row) {
    int width = lattice.size[0];
    int start = row * width;
    int below = lattice.next(start, 1, row % lattice.size[1]);
    int behind = lattice.next(start, 2, row / lattice.size[1]);
    int stepY = below == Lattice.NONE ? 0 : below - start;
    int stepZ = behind == Lattice.NONE ? 0 : behind - start;
    int last = start + width - 1;
    int found = 0;
    for (int cell = start; cell <= last; cell++) {
      int label = labels[cell];
      int x = label ^ labels[cell < last ? cell + 1 : lattice.periodic[0] ? start : cell];
      int y = label ^ labels[cell + stepY];
      int z = label ^ labels[cell + stepZ];
      if ((x | y | z) != 0) {
        int bits = (x | -x) >>> 31 | (y | -y) >>> 31 << 1 | (z | -z) >>> 31 << 2;
        index[cell] = bits;
        found += Integer.bitCount(bits);
      }
    }
    return found;
  }

  private void numberRow(int row, int first, int end) {
    int start = row * lattice.size[0];
    int j = row % lattice.size[1];
    int k = row / lattice.size[1];
    for (int i = 0, next = first; next < end; i++) {
      int bits = index[start + i];
      if (bits != 0) {
        index[start + i] = next << 3 | bits;
        for (; bits != 0; bits &= bits - 1, next++) {
          axes[next] = (byte) Integer.numberOfTrailingZeros(bits);
          records[RECORD * next] = i;
          records[RECORD * next + 1] = j;
          records[RECORD * next + 2] = k;
          records[RECORD * next + FRACTION] = 0.5f;
        }
      }
    }
  }
}
