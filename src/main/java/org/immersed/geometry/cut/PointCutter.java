package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;

/**
 * A whole cell per solved pixel. Each grid line that meets a wall ends in a patch across that line,
 * at the true crossing or, for a staircase, on the pixel's face.
 */
final class PointCutter extends Cutter {
  private final boolean staircase;
  private final boolean walls;
  private final double[] normal = new double[3];
  private final double[] point = new double[3];

  PointCutter(Geometry geometry, Region region, boolean staircase, boolean walls) {
    super(geometry, region);
    this.staircase = staircase;
    this.walls = walls;
  }

  @Override
  void cutRow(int firstCell) {
    for (int i = 0; i < grid.size(0); i++) {
      int cell = firstCell + i;
      int label = geometry.label(cell);
      if (!region.contains(label)) {
        continue;
      }
      position[0] = i;
      part.addNode(cell, cell, 1 << Block.CENTRE, grid.cellVolume());
      for (int side = 0; side < sides; side++) {
        int axis = side >> 1;
        int next = geometry.fold(axis, position[axis] + 2 * (side & 1) - 1);
        int neighbour = cell + (next - position[axis]) * grid.stride(axis);
        if (geometry.label(neighbour) == label) {
          addFace(side, 1, Block.CENTRE);
        } else if (walls) {
          addWall(side, staircase ? 0.5 : geometry.crossing(cell, neighbour), neighbour);
        }
      }
    }
  }

  private void addWall(int side, double crossing, int neighbour) {
    int axis = side >> 1;
    double distance = crossing * grid.spacing(axis);
    normal[axis] = 2 * (side & 1) - 1;
    point[axis] = normal[axis] * distance;
    int behind = Block.CENTRE + Block.towards(side);
    part.addPatch(geometry.label(neighbour), behind, grid.faceArea(axis), distance, normal, point);
    normal[axis] = 0;
    point[axis] = 0;
  }
}
