package org.immersed.measure;

import java.util.Locale;
import org.immersed.elliptic.transport.LatticeCase;

/** Effective conductivities of lattices from binary masks, against the published values. */
public final class TransportValidation {
  private TransportValidation() {}

  public static void main(String[] arguments) {
    System.out.println("Errors in %: the mean of their sizes, then their mean.\n");
    System.out.println("| axes | cells | fraction | ratio | default | voxel |");
    for (double fraction : new double[] {0.25, 0.3, 0.4, 0.5}) {
      print(new LatticeCase(2, 32, fraction, 0), 200);
    }
    for (double fraction : new double[] {0.1, 0.2, 0.3, 0.4}) {
      print(new LatticeCase(3, 50, fraction, 0), 8);
    }
    for (double ratio : new double[] {1e-6, 1e-3, 0.1, 10, 1e3, 1e6}) {
      print(new LatticeCase(2, 32, 0.4, ratio), 50);
      print(new LatticeCase(2, 128, 0.4, ratio), 10);
    }
  }

  private static void print(LatticeCase lattice, int offsets) {
    LatticeCase.Errors errors = lattice.errors(offsets);
    System.out.printf(
        Locale.ROOT,
        "| %d | %d | %.2f | %.0e | %.2f, %.2f | %.2f, %.2f |%n",
        lattice.dimensions(),
        lattice.cells(),
        lattice.fraction(),
        lattice.ratio(),
        100 * errors.size(),
        100 * errors.bias(),
        100 * errors.voxelSize(),
        100 * errors.voxelBias());
  }
}
