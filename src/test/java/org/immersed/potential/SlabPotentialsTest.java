package org.immersed.potential;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.immersed.command.Pictures;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.DiskCluster;
import org.immersed.input.SegmentationOptions;
import org.immersed.transform.Edge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlabPotentialsTest {
  @TempDir Path folder;

  /** The edges are letters in the order of the sides: fixed, sealed or periodic; none if open. */
  @ParameterizedTest
  @CsvSource({
    "labels, 1, '', 1",
    "labels, 1, '', 4",
    "labels, '1,1,2.5', '', 21",
    "labels, '1.3,1.1,1', '', 3",
    "labels, 1, PPPPPP, 5",
    "labels, '1.3,1.1,1', PPPPPP, 1",
    "labels, 1, FSPPSF, 21",
    "labels, 1, SSSSSS, 2",
    "grey, 1, '', 4",
    "grey, '1,1,2', FFPPPP, 3"
  })
  void slabsGiveThePotentialOfTheWholeVolume(String kind, String pixel, String edges, int parts)
      throws IOException {
    Map<Side, Edge> closed = new EnumMap<>(Side.class);
    boolean[] periodic = new boolean[3];
    for (int n = 0; n < edges.length(); n++) {
      closed.put(Side.values()[n], Edge.values()["FSP".indexOf(edges.charAt(n))]);
      periodic[n / 2] = edges.charAt(n) == 'P';
    }
    SegmentationOptions options =
        SegmentationOptions.DEFAULT
            .withKind(kind)
            .withThreshold(kind.equals("grey") ? "0.6" : "")
            .withPixel(pixel)
            .withPeriodic(periodic);
    Path input = kind.equals("grey") ? waves() : Volumes.balls(folder.resolve("in"), 23, 18, 21);
    try (Cluster cluster = new DiskCluster(folder.resolve("mail"), Job.SERIAL)) {
      SlabAgreement found =
          SlabAgreement.of(input, options, Volumes.EVERY_SOURCE, closed, cluster, parts, folder);
      assertThat(found.all()).allSatisfy(error -> assertThat(error).isLessThan(1e-11));
    }
    assertThat(folder.resolve("mail")).doesNotExist();
  }

  private Path waves() {
    Path file = folder.resolve("grey.tif");
    IJ.saveAsTiff(
        Pictures.of(
            20,
            19,
            36,
            (x, y, z) -> (1 + z / 30) * (Math.sin(x / 3) + Math.sin(y / 3) * Math.cos(z / 4))),
        file.toString());
    return file;
  }

  @Test
  void aMagnetisedSphereHasItsExactField() {
    assertThat(SlabSphere.largestError(40, 5, folder)).isLessThan(0.04);
  }

  @Test
  void theBoxesOfFreeSpaceHoldAVolumeOfMoreCellsThanAnIntCounts() {
    Grid image =
        Grid.ofAnySize(new int[] {2048, 2048, 2048}, new double[] {1, 1, 1}, new double[3]);
    Bounds all = new Bounds();
    for (int axis = 0; axis < 3; axis++) {
      all.include(axis, -1, 2048);
    }
    FreeSpace space = new FreeSpace(all, image);
    for (int axis = 0; axis < 3; axis++) {
      assertThat(space.innerFirst[axis]).isLessThan(-1).isGreaterThan(space.first[axis]);
      assertThat(space.outer.size(axis)).isBetween(space.inner.size(axis) + 10, 2400);
    }
    assertThat(space.noCharges()[0]).hasSizeBetween(60 * 60, 100 * 100);
  }
}
