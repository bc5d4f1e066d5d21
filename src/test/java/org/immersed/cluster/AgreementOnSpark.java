package org.immersed.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.immersed.cli.Launch;
import org.immersed.grid.Job;
import org.immersed.grid.slab.Cluster;
import org.immersed.input.SegmentationOptions;
import org.immersed.potential.SlabAgreement;
import org.immersed.potential.Volumes;

/** A driver that finds a {@link SlabAgreement} in free space, and prints its three numbers. */
public final class AgreementOnSpark {
  private AgreementOnSpark() {}

  /** Takes the master, the input, the number of slabs and a scratch folder. */
  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createDirectories(Path.of(arguments[3]));
    try (Cluster cluster = Cluster.at(arguments[0], "Agreement", Job.SERIAL)) {
      SlabAgreement.of(
              Path.of(arguments[1]),
              SegmentationOptions.DEFAULT,
              Volumes.UNIFORM,
              Map.of(),
              cluster,
              Integer.parseInt(arguments[2]),
              scratch)
          .all()
          .forEach(System.out::println);
    }
  }

  /** On a cube of balls, in slabs of eight slices. */
  public static SlabAgreement of(Standalone spark, int side, Path folder)
      throws IOException, InterruptedException {
    Path input = Volumes.balls(folder.resolve("balls" + side), side, side, side);
    ProcessBuilder driver =
        spark.program(
            AgreementOnSpark.class,
            500 + 40L * side * side * side / 1_000_000 + "m",
            input.toString(),
            Integer.toString(side / 8),
            folder.resolve("fields").toString());
    double[] found =
        Arrays.stream(Launch.of(driver, 30, process -> {}).succeeded().out().split("\\R"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new SlabAgreement(found[0], found[1], found[2]);
  }
}
