package org.immersed.cluster;

import java.util.Map;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.slab.Cluster;
import org.immersed.input.SegmentationOptions;
import org.immersed.input.SlicedSegmentation;
import org.immersed.potential.SlabPotentials;
import org.immersed.potential.Volumes;

/** A driver that solves one potential several times, writes nothing, and prints each time. */
public final class RepeatsOnSpark {
  private RepeatsOnSpark() {}

  /** Takes the master, the input, the number of slabs and that of solves. */
  public static void main(String[] arguments) {
    SlabPotentials problem =
        new SlabPotentials(
            new SlicedSegmentation(arguments[1], SegmentationOptions.DEFAULT, Job.SERIAL),
            Volumes.UNIFORM,
            Map.of(),
            Integer.parseInt(arguments[2]));
    SlabPotentials.Reader reader =
        (firstSlice, cells, integrals, post) ->
            integrals.get(0).get().values(new Field(cells.grid()));
    try (Cluster cluster = Cluster.at(arguments[0], "Repeats", Job.SERIAL)) {
      for (int solve = 0; solve < Integer.parseInt(arguments[3]); solve++) {
        long start = System.nanoTime();
        problem.solve(cluster, reader, Job.SERIAL);
        System.out.println((System.nanoTime() - start) / 1e9);
      }
    }
  }
}
