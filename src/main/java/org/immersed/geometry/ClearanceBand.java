package org.immersed.geometry;

import java.util.Arrays;
import org.immersed.grid.Job;

/**
 * Finds clearances from smoothed crossings, each taken as a piece of a sphere. A cell beside a wall
 * averages its own crossings, which keeps thin walls as wide as they are. Further layers inherit
 * the nearest crossing from their neighbours.
 */
final class ClearanceBand {
  static final int LAYERS = 4;

  /** The clearance beyond the layers, in the greatest spacing. */
  private static final double FAR = 3.2;

  /** How far sideways a crossing stands for its wall, in the greatest spacing. */
  private static final double REACH = 1.5;

  private final Lattice lattice;
  private final Crossings crossings;
  private final float[] records;
  private final float[] clearances;

  /** Per cell of the layers so far: its crossing. */
  private final int[] sources;

  /** A bit per cell, in whole words for each row: the layers so far, and those with the next. */
  private long[] done;

  private long[] grown;
  private final int words;
  private final double squareReach;

  private ClearanceBand(Lattice lattice, Crossings crossings) {
    this.lattice = lattice;
    this.crossings = crossings;
    records = crossings.records;
    clearances = new float[lattice.grid.cellCount()];
    sources = crossings.index;
    words = (lattice.size[0] + 63) / 64;
    done = new long[words * lattice.grid.rowCount()];
    grown = new long[done.length];
    squareReach = Math.pow(REACH * lattice.grid.maxSpacing(), 2);
  }

  /** Overwrites the crossings' index. */
  static float[] of(Lattice lattice, Crossings crossings, Job job) {
    ClearanceBand band = new ClearanceBand(lattice, crossings);
    job.forRows(lattice.grid, (worker, from, to) -> band.firstLayer(from, to));
    for (int layer = 1; layer < LAYERS; layer++) {
      job.forRows(
          lattice.grid,
          (worker, from, to) -> {
            for (int row = from; row < to; row++) {
              band.growRow(row);
            }
          });
      long[] spare = band.done;
      band.done = band.grown;
      band.grown = spare;
    }
    return band.clearances;
  }

  private void firstLayer(int fromRow, int toRow) {
    int width = lattice.size[0];
    Arrays.fill(
        clearances, fromRow * width, toRow * width, (float) (FAR * lattice.grid.maxSpacing()));
    double least = Geometry.LEAST_CLEARANCE * lattice.grid.minSpacing();
    double[] sums = new double[3 * width];
    for (int row = fromRow; row < toRow; row++) {
      for (int n = crossings.firsts[row]; n < crossings.firsts[row + 1]; n++) {
        int i = crossings.position(n, 0);
        add(n, row, i, false, sums);
        if (crossings.axes[n] == 0) {
          add(n, row, i + 1 < width ? i + 1 : 0, true, sums);
        }
      }
      for (int axis = 1; axis < lattice.dimensions; axis++) {
        int before = neighbourRow(row, axis, false);
        for (int n = before < 0 ? 0 : crossings.firsts[before];
            n < crossings.firsts[before + 1];
            n++) {
          if (crossings.axes[n] == axis) {
            add(n, row, crossings.position(n, 0), true, sums);
          }
        }
      }
      for (int word = 0; word < words; word++) {
        for (long bits = done[row * words + word]; bits != 0; bits &= bits - 1) {
          int i = 64 * word + Long.numberOfTrailingZeros(bits);
          double clearance = sums[3 * i] / sums[3 * i + 1];
          clearances[row * width + i] = (float) (clearance > least ? clearance : least);
          sums[3 * i] = 0;
          sums[3 * i + 1] = 0;
          sums[3 * i + 2] = 0;
        }
      }
    }
  }

  /** Adds to a cell's weighted distances, its weights and its greatest weight. */
  private void add(int crossing, int row, int i, boolean upper, double[] sums) {
    int at = Crossings.RECORD * crossing;
    int axis = crossings.axes[crossing];
    double h = lattice.spacing[axis];
    double slant = records[at + Crossings.NORMAL + axis];
    double offset = ((upper ? 1 : 0) - records[at + Crossings.FRACTION]) * h;
    double flat = Math.abs(offset) * slant;
    double curved = fromSphere(offset * slant, offset * offset, records[at + Crossings.CURVATURE]);
    curved = upper ? curved : -curved;
    // The steeper a line meets the wall, the better its crossing is known.
    double weight = slant * slant / h;
    weight *= weight / (h * h);
    sums[3 * i] += weight * (curved > flat / 2 ? curved : flat / 2);
    sums[3 * i + 1] += weight;
    if (weight > sums[3 * i + 2]) {
      sums[3 * i + 2] = weight;
      sources[row * lattice.size[0] + i] = crossing;
      done[row * words + (i >> 6)] |= 1L << i;
    }
  }

  /** The signed distance from a sphere, given the offset from a point of it along its normal. */
  private static double fromSphere(double alongNormal, double squareOffset, double curvature) {
    double power = 2 * alongNormal + curvature * squareOffset;
    return power / (1 + Math.sqrt(Math.abs(1 + curvature * power)));
  }

  /** The row before or after along y or z, or −1. */
  private int neighbourRow(int row, int axis, boolean after) {
    int position = axis == 1 ? row % lattice.size[1] : row / lattice.size[1];
    int start = row * lattice.size[0];
    int cell =
        after ? lattice.next(start, axis, position) : lattice.previous(start, axis, position);
    return cell == Lattice.NONE ? -1 : cell / lattice.size[0];
  }

  private void growRow(int row) {
    int width = lattice.size[0];
    int j = row % lattice.size[1];
    int k = row / lattice.size[1];
    int sides = 2 * lattice.dimensions;
    int[] rows = new int[sides];
    for (int side = 2; side < sides; side++) {
      rows[side] = neighbourRow(row, side >> 1, (side & 1) == 1);
    }
    long[] masks = new long[sides];
    for (int word = 0; word < words; word++) {
      long own = done[row * words + word];
      markAlongRow(row, word, masks);
      long any = masks[0] | masks[1];
      for (int side = 2; side < sides; side++) {
        masks[side] = rows[side] < 0 ? 0 : done[rows[side] * words + word];
        any |= masks[side];
      }
      grown[row * words + word] = own | any;
      for (long bits = any & ~own; bits != 0; bits &= bits - 1) {
        int i = 64 * word + Long.numberOfTrailingZeros(bits);
        int offers = 0;
        for (int side = 0; side < sides; side++) {
          offers |= (int) (masks[side] >>> i & 1) << side;
        }
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (; offers != 0; offers &= offers - 1) {
          int side = Integer.numberOfTrailingZeros(offers);
          int source =
              sources[
                  side < 2
                      ? row * width + lattice.fold(0, i - 1 + 2 * side)
                      : rows[side] * width + i];
          double x = offset(source, 0, i);
          double y = offset(source, 1, j);
          double z = offset(source, 2, k);
          double square = x * x + y * y + z * z;
          best = square < least ? source : best;
          least = square < least ? square : least;
        }
        sources[row * width + i] = best;
        clearances[row * width + i] = (float) distance(best, i, j, k, least);
      }
    }
  }

  /** The cells of a word whose left, and whose right neighbour is done. */
  private void markAlongRow(int row, int word, long[] masks) {
    int at = row * words + word;
    int last = lattice.size[0] - 1;
    masks[0] = done[at] << 1;
    masks[1] = done[at] >>> 1;
    if (word > 0) {
      masks[0] |= done[at - 1] >>> 63;
    } else if (lattice.periodic[0]) {
      masks[0] |= done[at + words - 1] >>> last & 1;
    }
    if (word + 1 < words) {
      masks[1] |= done[at + 1] << 63;
    } else {
      masks[0] &= -1L >>> 63 - (last & 63);
      masks[1] |= lattice.periodic[0] ? (done[row * words] & 1) << last : 0;
    }
  }

  private double offset(int crossing, int axis, int position) {
    double cells = position - records[Crossings.RECORD * crossing + axis];
    cells -=
        crossings.axes[crossing] == axis
            ? records[Crossings.RECORD * crossing + Crossings.FRACTION]
            : 0;
    return lattice.shortest(axis, cells) * lattice.spacing[axis];
  }

  private double distance(int crossing, int i, int j, int k, double square) {
    int at = Crossings.RECORD * crossing + Crossings.NORMAL;
    double alongNormal =
        offset(crossing, 0, i) * records[at]
            + offset(crossing, 1, j) * records[at + 1]
            + offset(crossing, 2, k) * records[at + 2];
    double curvature = records[Crossings.RECORD * crossing + Crossings.CURVATURE];
    double distance = Math.abs(fromSphere(alongNormal, square, curvature));
    // Past a sharp corner the crossing's own wall is no longer there.
    double floor = square - squareReach > square / 25 ? square - squareReach : square / 25;
    return distance * distance > floor ? distance : Math.sqrt(floor);
  }
}
