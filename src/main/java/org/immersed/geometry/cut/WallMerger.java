package org.immersed.geometry.cut;

import java.util.Arrays;
import org.immersed.grid.Grid;

/** Joins the walls of a piece's octants into patches, where they face one way and one label. */
final class WallMerger {
  private static final int MOST_PATCHES = 32;
  private static final double LEAST_COSINE = 0.5;

  private final Block block;
  private final double leastArea;
  private final int[] behind = new int[MOST_PATCHES];
  private final double[] largest = new double[MOST_PATCHES];
  private final double[] area = new double[MOST_PATCHES];
  private final double[] distance = new double[MOST_PATCHES];
  private final double[][] normal = new double[MOST_PATCHES][3];
  private final double[][] point = new double[MOST_PATCHES][3];
  private int count;

  WallMerger(Block block, Grid grid) {
    this.block = block;
    leastArea = 1e-13 * grid.cellVolume() / grid.maxSpacing();
  }

  /** Takes the wall of a measured octant. */
  void add(Octant octant, int label) {
    double[] wall = octant.wall;
    double size = Math.sqrt(dot(wall, wall));
    if (size <= leastArea) {
      return;
    }
    int pixel = octant.pixelBehind(label);
    int patch = 0;
    while (patch < count && !fits(patch, pixel, wall, size)) {
      patch++;
    }
    count = Math.max(count, patch + 1);
    if (size > largest[patch]) {
      largest[patch] = size;
      behind[patch] = pixel;
    }
    area[patch] += size;
    distance[patch] += dot(wall, octant.point);
    for (int axis = 0; axis < 3; axis++) {
      normal[patch][axis] += wall[axis];
      point[patch][axis] += size * octant.point[axis];
    }
  }

  /** Gives the patches to the part's newest node, and starts again. */
  void moveTo(MeshPart part) {
    for (int patch = 0; patch < count; patch++) {
      double length = Math.sqrt(dot(normal[patch], normal[patch]));
      for (int axis = 0; axis < 3; axis++) {
        normal[patch][axis] /= length;
        point[patch][axis] /= area[patch];
      }
      part.addPatch(
          block.label[behind[patch]],
          behind[patch],
          area[patch],
          distance[patch] / area[patch],
          normal[patch],
          point[patch]);
      largest[patch] = 0;
      area[patch] = 0;
      distance[patch] = 0;
      Arrays.fill(normal[patch], 0);
      Arrays.fill(point[patch], 0);
    }
    count = 0;
  }

  private boolean fits(int patch, int pixel, double[] wall, double size) {
    return block.label[behind[patch]] == block.label[pixel]
        && dot(normal[patch], wall) > LEAST_COSINE * area[patch] * size;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
