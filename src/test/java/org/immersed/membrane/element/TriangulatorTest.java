package org.immersed.membrane.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.element.mesh.Locator;
import org.immersed.membrane.element.mesh.Spot;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TriangulatorTest {
  private static final Grid PIXELS = Grid.ofPixels(61, 47);

  private static Triangulation outside(Geometry geometry, double size) {
    return Triangulator.of(geometry, Region.OUTSIDE, size, Job.SERIAL);
  }

  private static Geometry mask(BiPredicate<Integer, Integer> solid) {
    int[] labels = new int[PIXELS.cellCount()];
    for (int cell = 0; cell < labels.length; cell++) {
      labels[cell] = solid.test(PIXELS.position(cell, 0), PIXELS.position(cell, 1)) ? 1 : 0;
    }
    return Geometries.fromLabels(PIXELS, labels, new boolean[3], Job.SERIAL);
  }

  /** Whether one can go from one place to another through the sides of triangles. */
  private static boolean joins(Triangulation mesh, double x, double y, double toX, double toY) {
    Locator locator = new Locator(mesh);
    Spot spot = new Spot();
    locator.find(x, y, spot);
    boolean[] seen = new boolean[mesh.triangleCount()];
    Deque<Integer> open = new ArrayDeque<>(List.of(spot.triangle()));
    while (!open.isEmpty()) {
      int triangle = open.pop();
      for (int side = 3 * triangle; side < 3 * triangle + 3 && !seen[triangle]; side++) {
        if (mesh.across(side) >= 0) {
          open.push(mesh.across(side) / 3);
        }
      }
      seen[triangle] = true;
    }
    locator.find(toX, toY, spot);
    return seen[spot.triangle()];
  }

  @Test
  void trianglesRoundAnyDiscFillTheFluidEndOnTheWallAndAreNoSlivers() {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      double cx = 25 + 10 * random.nextDouble();
      double cy = 20 + 6 * random.nextDouble();
      double radius = 4 + 12 * random.nextDouble();
      Geometry disc = Geometry.of(PIXELS, (x, y, z) -> Math.hypot(x - cx, y - cy) - radius);
      Triangulation mesh = outside(disc, 2 + 4 * random.nextDouble());
      double area = 0;
      for (int side = 0; side < 3 * mesh.triangleCount(); side++) {
        int next = Triangulation.next(side);
        area += mesh.area(side / 3) / 3;
        double dot =
            mesh.span(side, 0) * mesh.span(next, 0) + mesh.span(side, 1) * mesh.span(next, 1);
        assertThat(Math.toDegrees(Math.atan2(2 * mesh.area(side / 3), -dot))).isBetween(10., 150.);
        if (mesh.across(side) < 0 && mesh.border(side) == null) {
          assertThat(Math.hypot(mesh.place(side, 0) - cx, mesh.place(side, 1) - cy))
              .isCloseTo(radius, within(0.02));
        }
      }
      assertThat(area).isCloseTo(61 * 47 - Math.PI * radius * radius, withinPercentage(0.7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.37, 1})
  void aWallOnePixelThickNeverLeaks(double slope) {
    Geometry wall = mask((i, j) -> i == 7 + (int) Math.round(slope * j));
    for (double size = 2; size < 9; size += 0.9) {
      assertThat(joins(outside(wall, size), 1, 40, 59, 3)).as("size %s", size).isFalse();
    }
  }

  @Test
  void aChannelOnePixelWideStaysOpen() {
    Geometry throat = mask((i, j) -> i > 20 && i < 40 && j != 23);
    assertThat(joins(outside(throat, 7), 1, 1, 59, 45)).isTrue();
  }

  @Test
  void aPlaceInAWallGivesTheNearestInTheFluid() {
    Triangulation mesh = outside(mask((i, j) -> j >= 30), 4);
    Spot spot = new Spot();
    new Locator(mesh).find(17.3, 41, spot);
    assertThat(spot.gap()).isCloseTo(11, within(1e-6));
    assertThat(mesh.place(spot.triangle(), spot.weights[1], spot.weights[2], 0))
        .isCloseTo(17.3, within(1e-6));
  }
}
