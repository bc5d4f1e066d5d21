package org.immersed.geometry;

/**
 * The wall where it crosses the line between two neighbours. Its slopes are limited, so a flat face
 * keeps its normal right up to a sharp edge. For one thread.
 */
final class WallProbe {
  /** The unit normal, pointing from the first cell to the second. */
  final double[] normal = new double[3];

  /** How far from the first centre to the second the wall lies. */
  double fraction;

  private final Geometry geometry;
  private final Lattice lattice;
  private int low;
  private int high;

  WallProbe(Geometry geometry, Lattice lattice) {
    this.geometry = geometry;
    this.lattice = lattice;
  }

  /** Probes between a cell at {@code position} and the next along an axis, if a wall is there. */
  boolean probe(int cell, int[] position, int axis) {
    low = cell;
    high = lattice.next(cell, axis, position[axis]);
    if (high == Lattice.NONE || geometry.label(low) == geometry.label(high)) {
      return false;
    }
    fraction = geometry.crossing(low, high);
    double square = 0;
    for (int other = 0; other < lattice.dimensions; other++) {
      double rise;
      if (other == axis) {
        rise = geometry.clearance(low) + geometry.clearance(high);
      } else {
        double ahead = levelBeside(lattice.next(low, other, position[other]));
        double behind = -levelBeside(lattice.previous(low, other, position[other]));
        rise = limited(ahead, behind);
      }
      normal[other] = rise / lattice.spacing[other];
      square += normal[other] * normal[other];
    }
    double scale = 1 / Math.sqrt(square);
    for (int other = 0; other < lattice.dimensions; other++) {
      normal[other] *= scale;
    }
    return true;
  }

  /** Whether the second cell has the greater label. */
  boolean rises() {
    return geometry.label(high) > geometry.label(low);
  }

  /** Van Leer's mean of two differences, either of which may be missing (NaN). */
  static double limited(double a, double b) {
    if (a * b > 0) {
      return 2 * a * b / (a + b);
    }
    if (Double.isNaN(a)) {
      return Double.isNaN(b) ? 0 : b;
    }
    return Double.isNaN(b) ? a : 0;
  }

  /** The level at the crossing, moved sideways to the line through {@code beside}. */
  private double levelBeside(int beside) {
    if (beside == Lattice.NONE) {
      return Double.NaN;
    }
    return (1 - fraction) * level(beside) + fraction * level(beside + high - low);
  }

  private double level(int cell) {
    int label = geometry.label(cell);
    if (label == geometry.label(low)) {
      return -geometry.clearance(cell);
    }
    return label == geometry.label(high) ? geometry.clearance(cell) : Double.NaN;
  }
}
