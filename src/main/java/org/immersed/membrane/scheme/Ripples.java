package org.immersed.membrane.scheme;

import java.util.Arrays;
import org.immersed.flow.marker.Kernel;

/** How a fluid, seen through a kernel, answers a force that ripples along a flat membrane. */
final class Ripples {
  /** Samples of the kernel's transform, up to a wave length of one cell. */
  private static final int SAMPLES = 128;

  private static final double STEP = 2 * Math.PI / SAMPLES;

  private final double spacing;
  private final double viscosity;
  private final double[] powers = new double[SAMPLES + 1];

  /** The kernel is taken across its component, where it is narrowest. */
  Ripples(Kernel kernel, double spacing, double viscosity) {
    this.spacing = spacing;
    this.viscosity = viscosity;
    Arrays.setAll(powers, n -> power(kernel, n * STEP));
  }

  /** The square of a kernel's transform at so many radians a cell. */
  static double power(Kernel kernel, double angle) {
    double sum = 0;
    for (int point = 0; point < 64; point++) {
      double r = (point + 0.5) / 32;
      sum += kernel.at(r, false) / 16 * Math.cos(angle * r);
    }
    return sum * sum;
  }

  /** As above, at a wave number, from the samples. */
  double power(double wave) {
    double position = wave * spacing / STEP;
    int low = (int) position;
    return low >= SAMPLES ? 0 : powers[low] + (position - low) * (powers[low + 1] - powers[low]);
  }

  /** The integral of the kernel's square. */
  double overlap() {
    return (Arrays.stream(powers).sum() - powers[0] / 2) * STEP / (Math.PI * spacing);
  }

  /**
   * The velocity per force on a unit area, with inertia σ, less the factor {@link #power}. The
   * force is along the normal, or along the wave.
   */
  double mobility(double inertia, double wave, boolean normal) {
    // The substitution q = k tan(angle) follows the peak of long waves.
    double sum = 0;
    int parts = 48;
    double end = Math.atan(2 * Math.PI / (spacing * wave));
    for (int part = 0; part < parts; part++) {
      double tangent = Math.tan((part + 0.5) * end / parts);
      double across = wave * tangent;
      double resistance = inertia + viscosity * (wave * wave + across * across);
      sum += power(across) * (normal ? 1 : tangent * tangent) / resistance;
    }
    return sum * wave * end / (parts * Math.PI);
  }
}
