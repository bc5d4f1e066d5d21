package org.immersed.potential;

import java.util.Collections;
import java.util.List;
import org.immersed.grid.Quantity;

/** What one object holds. The kernel is 1/(4πr), or −ln(r)/(2π) in 2D. */
public final class Densities {
  final Quantity volume;
  final Quantity singleLayer;
  final Quantity doubleLayer;

  /** A component for each axis, or none. */
  final List<Quantity> magnetisation;

  /**
   * Going into the object, the potential rises by the double layer. A magnetisation M adds −∇·M to
   * the volume's density and M·n to the single layer.
   */
  public Densities(
      Quantity volume, Quantity singleLayer, Quantity doubleLayer, List<Quantity> magnetisation) {
    this.volume = volume;
    this.singleLayer = singleLayer;
    this.doubleLayer = doubleLayer;
    this.magnetisation = magnetisation;
  }

  public static Densities ofVolume(Quantity density) {
    return new Densities(density, Quantity.ZERO, Quantity.ZERO, Collections.emptyList());
  }

  boolean isUniformInVolume() {
    return volume.isUniform() && magnetisation.stream().allMatch(Quantity::isUniform);
  }

  /** The density less ∇·M, by differences over a step. */
  double inVolume(double x, double y, double z, double step) {
    double density = volume.real(x, y, z);
    for (int axis = 0; axis < magnetisation.size(); axis++) {
      Quantity part = magnetisation.get(axis);
      if (!part.isUniform()) {
        double dx = axis == 0 ? step : 0;
        double dy = axis == 1 ? step : 0;
        double dz = axis == 2 ? step : 0;
        density -=
            (part.real(x + dx, y + dy, z + dz) - part.real(x - dx, y - dy, z - dz)) / (2 * step);
      }
    }
    return density;
  }

  /** M·n. */
  double poles(double[] point, double[] normal) {
    double sum = 0;
    for (int axis = 0; axis < magnetisation.size(); axis++) {
      sum += normal[axis] * magnetisation.get(axis).real(point[0], point[1], point[2]);
    }
    return sum;
  }
}
