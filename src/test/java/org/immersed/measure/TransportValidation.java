package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import org.immersed.RealData;
import org.immersed.command.Trial;
import org.immersed.elliptic.transport.LatticeCase;

/** Effective conductivities of lattices from binary masks, against the published values. */
public final class TransportValidation {
  private TransportValidation() {}

  /** The argument is lattices or berea, which needs {@code -Dimmersed.data}. */
  public static void main(String[] arguments) {
    if (arguments[0].equals("berea")) {
      MarkdownTable.paragraph(
          "Along z, `method=voxel` gives a tortuosity of %.3f, and the default %.3f.",
          berea("method=voxel"), berea(""));
      return;
    }
    head("array", "fraction", "conductivity", "mean error", "its mean size", "`method=voxel`");
    for (double fraction : new double[] {0.25, 0.4, 0.5}) {
      print(new LatticeCase(2, 32, fraction, 0), 200);
    }
    for (double ratio : new double[] {1e-3, 0.1, 10, 1e6}) {
      print(new LatticeCase(2, 32, 0.4, ratio), 50);
    }
    print(new LatticeCase(2, 128, 0.4, 1e6), 10);
    for (double fraction : new double[] {0.1, 0.4}) {
      print(new LatticeCase(3, 50, fraction, 0), 8);
    }
  }

  private static void print(LatticeCase lattice, int offsets) {
    LatticeCase.Errors errors = lattice.errors(offsets);
    row(
        "%s, %d px a cell | %.2f | %s | %.2f | %.2f | %.2f",
        lattice.dimensions() == 2 ? "discs" : "balls",
        lattice.cells(),
        lattice.fraction(),
        lattice.ratio() == 0 ? "0" : MarkdownTable.text("%.0e", lattice.ratio()),
        100 * errors.bias(),
        100 * errors.size(),
        100 * errors.voxelBias());
  }

  private static double berea(String keys) {
    return Trial.of("transport axis=z " + keys)
        .with("input", RealData.file("berea3d_pores.tif"))
        .threads(2)
        .run()
        .summary()
        .number("tortuosity", 0);
  }
}
