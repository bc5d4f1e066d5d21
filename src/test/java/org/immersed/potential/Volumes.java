package org.immersed.potential;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.immersed.grid.Quantity;

/** Inputs for runs in slabs. */
public final class Volumes {
  /** Every kind of source, none of them uniform, and other ones in each object. */
  public static final SlabPotentials.Integrands EVERY_SOURCE =
      job ->
          List.of(
              label ->
                  new Densities(
                      Quantity.of((x, y, z) -> label + z / 50),
                      Quantity.of((x, y, z) -> 1 + x / 40),
                      Quantity.of((x, y, z) -> y * z / 500),
                      List.of(Quantity.ONE, Quantity.ZERO, Quantity.of(label))));

  /** A density and both layers. */
  public static final SlabPotentials.Integrands UNIFORM =
      job ->
          List.of(
              label -> new Densities(Quantity.ONE, Quantity.ONE, Quantity.of(label), List.of()));

  private Volumes() {}

  /** A folder of slices with twenty labelled balls, some touching and some cut by the border. */
  public static Path balls(Path folder, int width, int height, int slices) throws IOException {
    Files.createDirectories(folder);
    int least = Math.min(width, Math.min(height, slices));
    for (int k = 0; k < slices; k++) {
      ByteProcessor plane = new ByteProcessor(width, height);
      Random random = new Random(7);
      for (int label = 1; label <= 20; label++) {
        double x = width * random.nextDouble();
        double y = height * random.nextDouble();
        double z = slices * random.nextDouble();
        double radius = least * (0.08 + 0.12 * random.nextDouble());
        for (int j = 0; j < height; j++) {
          double square = radius * radius - Math.pow(k + 0.5 - z, 2) - Math.pow(j + 0.5 - y, 2);
          double half = square > 0 ? Math.sqrt(square) : 0;
          for (long i = Math.round(x - half); i < Math.round(x + half); i++) {
            plane.putPixel((int) i, j, label);
          }
        }
      }
      IJ.saveAsTiff(new ImagePlus("", plane), folder.resolve("z" + k + ".tif").toString());
    }
    return folder;
  }
}
