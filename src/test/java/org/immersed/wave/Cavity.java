package org.immersed.wave;

import ij.IJ;
import ij.process.ImageProcessor;
import java.util.Random;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.WaveEdge;

/**
 * Noise from −1 to 1, which stirs every mode, in a metal box. Results are {@link Scenes#drift}'s.
 */
public final class Cavity {
  private Cavity() {}

  public static double[] roundRealCell(double permittivity, Polarisation field, int steps) {
    ImageProcessor mask = IJ.openImage("sample-images/cell-mask.tif").getProcessor();
    Grid grid = Grid.ofPixels(mask.getWidth(), mask.getHeight());
    return round(
        Masks.recover(grid, (x, y, z) -> mask.get((int) x, (int) y), false, false),
        permittivity,
        field,
        steps);
  }

  static double[] round(Geometry geometry, double permittivity, Polarisation field, int steps) {
    Random random = new Random(1);
    Quantity noise = Quantity.of((x, y, z) -> 2 * random.nextDouble() - 1);
    return Scenes.drift(
        Scenes.of(geometry, permittivity, field, WaveEdge.METAL).withInitial(label -> noise),
        steps);
  }
}
