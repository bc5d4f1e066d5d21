package org.immersed.membrane.scheme;

import org.immersed.flow.marker.Kernel;

/**
 * The explicit limit of Hua and Peskin for a flat membrane with the force K ΔX, the four-point
 * kernel and P markers to a cell: P² K Δt² max C = ρ h³. By their (106), a ripple of θ radians a
 * cell has C = ⅜ Π φ̂(θ)² Σ sin²(θ / 2P), over the membrane's directions. A curve in 2D has no
 * ripple that is free of divergence, so the projection takes a part of that ⅜.
 */
public final class FlatMembrane {
  /** Beyond so many cells, more of them change max C by less than a part in 10,000. */
  public static final int MANY_CELLS = 1024;

  /** Σ φ² over the cells across the membrane. */
  private static final double OVERLAP = 3.0 / 8;

  private final double markers;
  private double factor;
  private double wave;

  /** In a periodic box with so many cells along each of its 2 or 3 axes. */
  public FlatMembrane(int dimensions, int cells, double markersPerCell) {
    markers = markersPerCell;
    int count = Math.min(cells, MANY_CELLS);
    double step = 2 * Math.PI / count;
    double[] powers = new double[count / 2 + 1];
    double[] sines = new double[powers.length];
    for (int first = 0; first < powers.length; first++) {
      powers[first] = Ripples.power(Kernel.FOUR_POINT, first * step);
      sines[first] = Math.pow(Math.sin(first * step / (2 * markers)), 2);
    }
    for (int first = 1; first < powers.length; first++) {
      double overlap = dimensions == 3 ? OVERLAP : projectedOverlap(powers, first, count);
      for (int second = 0; second <= (dimensions == 3 ? first : 0); second++) {
        double value = overlap * powers[first] * powers[second] * (sines[first] + sines[second]);
        if (value > factor) {
          factor = value;
          wave = step * Math.hypot(first, second);
        }
      }
    }
  }

  /** The part of the overlap that survives, for the freer of a move along and across the curve. */
  private static double projectedOverlap(double[] powers, int wave, int count) {
    double along = Math.pow(Math.sin(Math.PI * wave / count), 2);
    double all = 0;
    double normal = 0;
    for (int across = 0; across < count; across++) {
      double power = powers[Math.min(across, count - across)] / count;
      all += power;
      normal += power * along / (along + Math.pow(Math.sin(Math.PI * across / count), 2));
    }
    return Math.max(normal, all - normal);
  }

  /** max C. */
  public double factor() {
    return factor;
  }

  /** In cells, of the ripple that grows first. */
  public double wavelength() {
    return 2 * Math.PI / wave;
  }

  public double criticalStep(double stiffness, double density, double spacing) {
    return Math.sqrt(density * spacing / (stiffness * factor)) * spacing / markers;
  }
}
