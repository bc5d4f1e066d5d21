package org.immersed.geometry.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutMeshTest {
  private static CutMesh volumes(Geometry geometry, Region region) {
    return CutMesh.of(geometry, region, CutMesh.Style.VOLUMES, Job.SERIAL);
  }

  /** The worst there is: every pixel has a random label and clearance. */
  private static Geometry noise(int dimensions, int labelCount, boolean periodic) {
    Grid grid = dimensions == 2 ? Grid.ofPixels(41, 37) : Grid.ofPixels(13, 11, 9);
    Random random = new Random(labelCount);
    int[] labels = random.ints(grid.cellCount(), 0, labelCount).toArray();
    float[] clearances = new float[labels.length];
    for (int cell = 0; cell < labels.length; cell++) {
      clearances[cell] = 0.01f + random.nextFloat();
    }
    return new Geometry(grid, labels, clearances, new boolean[] {periodic, periodic, false});
  }

  @Test
  void aBallHasItsVolumeAndArea() {
    Geometry ball =
        Geometry.of(Grid.cube(3, 40, -1, 1), (x, y, z) -> Math.sqrt(x * x + y * y + z * z) - 0.8);
    CutMesh mesh = volumes(ball, Region.INSIDE);
    assertThat(IntStream.range(0, mesh.size()).mapToDouble(mesh::volume).sum())
        .isCloseTo(4 * Math.PI * 0.512 / 3, withinPercentage(0.4));
    assertThat(IntStream.range(0, mesh.walls().count()).mapToDouble(mesh.walls()::area).sum())
        .isCloseTo(4 * Math.PI * 0.64, withinPercentage(0.4));
  }

  @ParameterizedTest
  @CsvSource({"2,2,false", "2,4,true", "3,2,true", "3,4,false"})
  void linksAreAlikeFromBothEnds(int dimensions, int labels, boolean periodic) {
    CutMesh mesh = volumes(noise(dimensions, labels, periodic), Region.BOTH);
    Map<Long, Double> excess = new HashMap<>();
    for (int node = 0; node < mesh.size(); node++) {
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        int next = mesh.neighbour(link);
        assertThat(mesh.label(next)).isEqualTo(mesh.label(node));
        long pair = (long) Math.min(node, next) << 32 | Math.max(node, next);
        excess.merge(pair, Integer.signum(next - node) * mesh.weight(link), Double::sum);
      }
    }
    assertThat(excess.values().stream().mapToDouble(Math::abs).max().orElseThrow()).isZero();
    assertThat(IntStream.range(0, mesh.walls().count()).map(mesh.walls()::partner))
        .doesNotContain(-1);
  }

  @Test
  void facesAloneAreThoseOfTheWholeMesh() {
    Geometry wavy =
        Masks.recover(
            Grid.ofPixels(23, 19, 17),
            (x, y, z) -> Math.sin(x + y / 3) + Math.sin(y * z / 9) + Math.cos(z) > 0.3 ? 1 : 0);
    for (Geometry geometry : List.of(wavy, noise(3, 2, true))) {
      CutMesh whole = volumes(geometry, Region.OUTSIDE);
      CutMesh faces =
          CutMesh.facesOnly(geometry, Region.OUTSIDE, CutMesh.Style.VOLUMES, Job.SERIAL);
      assertThat(faces.host).isEqualTo(whole.host);
      assertThat(faces.neighbour).isEqualTo(whole.neighbour);
      assertThat(faces.weight).isEqualTo(whole.weight);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,2,false", "2,3,true", "3,2,true", "3,4,false"})
  void nodesAreJoinedExactlyAsTheirPixelsAre(int dimensions, int labels, boolean periodic) {
    Geometry geometry = noise(dimensions, labels, periodic);
    CutMesh cut = volumes(geometry, Region.BOTH);
    CutMesh pixels = CutMesh.of(geometry, Region.BOTH, CutMesh.Style.STAIRCASE, Job.SERIAL);
    int[] ofCut = cut.network(null, new double[cut.size()]).components();
    int[] ofPixels = pixels.network(null, new double[pixels.size()]).components();
    Map<Integer, Integer> match = new HashMap<>();
    for (int node = 0; node < cut.size(); node++) {
      int expected = ofPixels[cut.host(node)];
      assertThat(match.computeIfAbsent(ofCut[node], key -> expected)).isEqualTo(expected);
    }
    assertThat(match).hasSize(Arrays.stream(ofPixels).max().orElseThrow() + 1);
  }
}
