package org.immersed.potential;

import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.immersed.command.Pictures;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.DiskCluster;
import org.immersed.grid.slab.Post;
import org.immersed.input.SegmentationOptions;
import org.immersed.input.SlicedSegmentation;

/**
 * Greenbaum and Mayo's magnetised unit sphere in the cube from −2.3 to 2.3, solved in slabs. Its
 * field along x is 1 inside, and 1/r³ − 3x²/r⁵ outside.
 */
public final class SlabSphere {
  private static final double HALF = 2.3;

  private SlabSphere() {}

  /** Over all cells. */
  public static double largestError(int cells, int slabs, Path scratch) {
    double h = 2 * HALF / cells;
    ImagePlus distance =
        Pictures.of(
            cells,
            cells,
            cells,
            (x, y, z) -> Masks.norm(h * x - HALF, h * y - HALF, h * z - HALF) - 1);
    String file = scratch.resolve("sphere.tif").toString();
    IJ.saveAsTiff(distance, file);
    SegmentationOptions options =
        SegmentationOptions.DEFAULT.withKind("distance").withPixel(Double.toString(h));
    SlabPotentials.Integrands magnet =
        job ->
            List.of(
                label ->
                    new Densities(
                        Quantity.ZERO,
                        Quantity.ZERO,
                        Quantity.ZERO,
                        List.of(Quantity.of(3), Quantity.ZERO, Quantity.ZERO)));
    SlabPotentials.Reader judge =
        (firstSlice, slab, integrals, post) ->
            post.send(Post.CALLER, error(integrals.get(0).get(), slab));
    try (Cluster cluster = new DiskCluster(scratch.resolve("mail"), Job.SERIAL)) {
      SlicedSegmentation volume = new SlicedSegmentation(file, options, Job.SERIAL);
      return Collections.max(
          new SlabPotentials(volume, magnet, Map.of(), slabs)
              .solve(cluster, judge, Job.SERIAL)
              .mail()
              .reports(Double.class));
    }
  }

  private static double error(Potential potential, Geometry slab) {
    Grid grid = slab.grid();
    Field found = potential.slope(0, new Field(grid));
    Field outside =
        Field.of(
            grid,
            (x, y, z) -> {
              double r = Masks.norm(x - HALF, y - HALF, z - HALF);
              return (1 - 3 * Math.pow((x - HALF) / r, 2)) / (r * r * r);
            });
    double worst = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double exact = slab.label(cell) == 0 ? outside.get(cell) : 1;
      worst = Math.max(worst, Math.abs(found.get(cell) - exact));
    }
    return worst;
  }
}
