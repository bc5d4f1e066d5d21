package org.immersed.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.immersed.Seeded.oneOf;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.immersed.Seeded;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.junit.jupiter.api.Test;

/** What holds for the walls of any image, from smooth blobs to noise, on any grid. */
class GeometryPropertiesTest {
  private static Grid grid(Random random, int dimensions) {
    int[] size = random.ints(dimensions, 1, dimensions == 2 ? 24 : 9).toArray();
    double pixel = oneOf(random, 1.0, 0.13, 2e-7, 250.0);
    double[] spacing = new double[dimensions];
    Arrays.setAll(spacing, axis -> pixel * oneOf(random, 1.0, 1.0, 1.0, 1.7, 25.0));
    return new Grid(size, spacing, random.doubles(dimensions, -9 * pixel, 9 * pixel).toArray());
  }

  private static boolean[] periodic(Random random) {
    return new boolean[] {random.nextInt(4) == 0, random.nextInt(4) == 0, random.nextInt(4) == 0};
  }

  /** Three plane waves and some noise, from about −3 to 3. */
  private static double[] relief(Grid grid, Random random) {
    double[] waves = random.doubles(12, -1, 1).toArray();
    double noise = oneOf(random, 0.0, 0.3, 2.0);
    double[] heights = random.doubles(grid.cellCount(), -1, 1).map(each -> noise * each).toArray();
    for (int cell = 0; cell < heights.length; cell++) {
      for (int wave = 0; wave < waves.length; wave += 4) {
        double phase = 3 * waves[wave + 3];
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          phase += waves[wave + axis] * grid.position(cell, axis);
        }
        heights[cell] += Math.sin(phase);
      }
    }
    return heights;
  }

  @Test
  void labelsKeepTheirPixelsAndGetSoundWalls() {
    Seeded.check(
        100,
        random -> {
          Grid grid = grid(random, oneOf(random, 2, 2, 3));
          int most = oneOf(random, 1, 4);
          int[] labels =
              Arrays.stream(relief(grid, random))
                  .mapToInt(height -> (int) Math.max(0, Math.min(most, 1 + height)))
                  .toArray();
          Geometry geometry =
              Geometries.fromLabels(grid, labels.clone(), periodic(random), Job.SERIAL);
          assertThat(IntStream.range(0, labels.length).map(geometry::label).toArray())
              .isEqualTo(labels);
          assertSound(geometry);
          assertSound(Geometries.refined(geometry, oneOf(random, 0.5, 1.3), Job.SERIAL));
          Geometry grown = Geometries.shifted(geometry, 0.6 * grid.minSpacing(), Job.SERIAL);
          assertThat(IntStream.range(0, labels.length))
              .allMatch(cell -> labels[cell] == 0 || grown.label(cell) == labels[cell]);
          assertSound(grown);
        });
  }

  /** Rounding makes plateaus, and pixels that lie on the threshold itself. */
  @Test
  void aLevelOfAnyScaleKeepsItsSignAndGetsSoundWalls() {
    Seeded.check(
        100,
        random -> {
          Grid grid = grid(random, oneOf(random, 2, 2, 3));
          double[] heights = relief(grid, random);
          double scale = oneOf(random, 1e-20, 1.0, 1e20);
          double steps = oneOf(random, 1.0, 1e6);
          float[] levels = new float[heights.length];
          for (int cell = 0; cell < levels.length; cell++) {
            levels[cell] = (float) (scale * Math.round(steps * heights[cell]));
          }
          Geometry geometry =
              Geometries.fromLevel(grid, levels.clone(), periodic(random), Job.SERIAL);
          assertThat(IntStream.range(0, levels.length))
              .allMatch(cell -> geometry.label(cell) == (levels[cell] < 0 ? 1 : 0));
          assertSound(geometry);
        });
  }

  /** They cross themselves, leave the image, and may have their corners on pixel centres. */
  @Test
  void anyPolygonGetsSoundWalls() {
    Seeded.check(
        100,
        random -> {
          Grid grid = grid(random, 2);
          double steps = oneOf(random, 0.25, 2.0, 1e6);
          double[] at = random.doubles(16, -4, 28).map(x -> Math.rint(steps * x) / steps).toArray();
          Path2D polygon = new Path2D.Double(Path2D.WIND_EVEN_ODD);
          polygon.moveTo(at[0], at[1]);
          for (int corner = 1 + random.nextInt(7); corner > 0; corner--) {
            polygon.lineTo(at[2 * corner], at[2 * corner + 1]);
          }
          polygon.closePath();
          Geometry geometry =
              Geometries.fromShapes(
                  grid, List.of(polygon), new int[] {1}, new boolean[3], Job.SERIAL);
          for (int cell = 0; cell < grid.cellCount(); cell++) {
            if (geometry.clearance(cell) > 1e-3 * grid.minSpacing()) {
              assertThat(geometry.label(cell) == 1)
                  .isEqualTo(
                      polygon.contains(grid.position(cell, 0) + 0.5, grid.position(cell, 1) + 0.5));
            }
          }
          assertSound(geometry);
        });
  }

  private static void assertSound(Geometry geometry) {
    Grid grid = geometry.grid();
    Field distance = Distances.of(geometry, Job.SERIAL).signed();
    assertThat(IntStream.range(0, grid.cellCount()))
        .allMatch(cell -> geometry.clearance(cell) > 0, "clear of the walls")
        .allMatch(cell -> distance.get(cell) < 0 == (geometry.label(cell) != 0), "signed");
    double box =
        IntStream.range(0, grid.dimensions()).mapToDouble(grid::length).reduce(1, (a, b) -> a * b);
    CutMesh cells = CutMesh.of(geometry, Region.BOTH, CutMesh.Style.VOLUMES, Job.SERIAL);
    double[] volumes = IntStream.range(0, cells.size()).mapToDouble(cells::volume).toArray();
    assertThat(Arrays.stream(volumes).min().orElseThrow()).as("the least cell").isPositive();
    assertThat(Arrays.stream(volumes).sum() / box)
        .as("the share of all cells")
        .isBetween(mayHaveVoids(geometry) ? 0.5 : 1 - 1e-5, 1 + 1e-3);
    List<Measures> objects = Measures.of(geometry, Job.SERIAL);
    assertThat(objects.stream().mapToInt(Measures::label).toArray()).isEqualTo(geometry.objects());
    for (Measures object : objects) {
      assertThat(object.volume() / box).as("an object's share").isBetween(0.0, 1 + 1e-6);
      assertThat(object.wallArea()).isFinite().isNotNegative();
      assertThat(object.centroid(0)).isFinite();
    }
    if (grid.dimensions() == 3) {
      Surfaces.closed(geometry, Job.SERIAL).forEach(GeometryPropertiesTest::assertWatertight);
      return;
    }
    Outlines outlines = Outlines.of(geometry, Job.SERIAL);
    for (Measures object : objects) {
      List<Curve> loops = outlines.loops(object.label());
      assertThat(loops).isNotEmpty().allMatch(Curve::isClosed);
      assertThat(loops.stream().mapToDouble(Curve::signedArea).sum() / box)
          .as("the outlines' share")
          .isCloseTo(object.volume() / box, within(1e-6));
    }
  }

  /** Cut cells leave one at diagonal contacts, where three labels meet, and on walls in ties. */
  private static boolean mayHaveVoids(Geometry geometry) {
    Grid grid = geometry.grid();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      int[] round = new int[4];
      for (int n = 0; n < 4; n++) {
        int i = geometry.fold(0, grid.position(cell, 0) + n % 2);
        round[n] =
            geometry.label(grid.cell(i, geometry.fold(1, grid.position(cell, 1) + n / 2), 0));
      }
      long labels = Arrays.stream(round).distinct().count();
      boolean diagonal = labels == 2 && round[0] == round[3] && round[1] == round[2];
      if (labels > 2 || diagonal || geometry.clearance(cell) < 1e-4 * grid.maxSpacing()) {
        return true;
      }
    }
    return grid.dimensions() == 3;
  }

  /** Each edge is passed as often one way as the other. */
  private static void assertWatertight(Mesh mesh) {
    Map<List<Integer>, Integer> passes = new HashMap<>();
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        int from = mesh.vertex(triangle, corner);
        int to = mesh.vertex(triangle, (corner + 1) % 3);
        passes.merge(
            List.of(Math.min(from, to), Math.max(from, to)),
            Integer.signum(to - from),
            Integer::sum);
      }
    }
    assertThat(passes.values()).as("open edges").isNotEmpty().allMatch(count -> count == 0);
  }
}
