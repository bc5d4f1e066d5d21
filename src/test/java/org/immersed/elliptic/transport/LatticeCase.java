package org.immersed.elliptic.transport;

import ij.ImagePlus;
import java.util.Random;
import org.immersed.command.Pictures;
import org.immersed.command.Trial;
import org.immersed.geometry.Masks;
import org.immersed.output.Table;

/**
 * One disc or ball in a periodic cell, from a binary mask at a random offset, and its exact answer.
 */
public record LatticeCase(int dimensions, int cells, double fraction, double ratio) {
  /** The relative errors of the default method and of the staircase: their means and mean sizes. */
  public record Errors(double bias, double size, double voxelBias, double voxelSize) {}

  /** Insulating balls at fractions 0.1 to 0.4, from Rayleigh's series. */
  private static final double[] BALLS = {0.8571, 0.7267, 0.6057, 0.4901};

  /** Discs follow Perrins, McKenzie and McPhedran (1979). */
  public double exact() {
    if (dimensions == 3) {
      return BALLS[(int) Math.round(10 * fraction) - 1];
    }
    double t = (1 + ratio) / (1 - ratio);
    double f4 = Math.pow(fraction, 4);
    return 1
        - 2
            * fraction
            / (t
                + fraction
                - 0.305827 * f4 * t / (t * t - 1.402958 * f4 * f4)
                - 0.013362 * f4 * f4 / t);
  }

  public ImagePlus mask(Random random) {
    double radius =
        cells
            * (dimensions == 2
                ? Math.sqrt(fraction / Math.PI)
                : Math.cbrt(0.75 * fraction / Math.PI));
    double[] centre = random.doubles(3).map(offset -> cells / 2.0 + offset - 0.5).toArray();
    return Pictures.of(
        cells,
        cells,
        dimensions == 2 ? 1 : cells,
        (x, y, z) ->
            Masks.norm(x - centre[0], y - centre[1], dimensions == 2 ? 0 : z - centre[2]) < radius
                ? 1
                : 0);
  }

  public Table summary(ImagePlus mask, String keys) {
    String phases = ratio == 0 ? "region=outside" : "region=both conductivity=" + ratio;
    return Trial.of("transport axis=x edges=periodic " + phases)
        .with(keys)
        .on(mask)
        .run()
        .summary();
  }

  public Errors errors(int offsets) {
    Random random = new Random(1);
    double[] sums = new double[4];
    for (int n = 0; n < offsets; n++) {
      ImagePlus mask = mask(random);
      for (int voxel = 0; voxel < 2; voxel++) {
        double error =
            summary(mask, voxel == 1 ? "method=voxel" : "").number("effective", 0) / exact() - 1;
        sums[2 * voxel] += error / offsets;
        sums[2 * voxel + 1] += Math.abs(error) / offsets;
      }
    }
    return new Errors(sums[0], sums[1], sums[2], sums[3]);
  }
}
