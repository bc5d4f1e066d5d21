package org.immersed.geometry;

import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Fields over the whole image that describe the wall nearest to each cell. */
public final class Distances {
  private final Geometry geometry;
  private final NearestWalls walls;
  private final Job job;

  private Distances(Geometry geometry, Job job) {
    this.geometry = geometry;
    this.job = job;
    walls = new NearestWalls(geometry, job);
  }

  /** Finds every cell's nearest wall, shared walls included. */
  public static Distances of(Geometry geometry, Job job) {
    return new Distances(geometry, job);
  }

  /** The distance, negative inside objects. With no wall its size is the image's diagonal. */
  public Field signed() {
    return field(
        (cell, i, j, k) -> (geometry.label(cell) == 0 ? 1 : -1) * walls.distance(cell, i, j, k));
  }

  /**
   * The mean curvature of the nearest wall, positive where the object is convex: 1/r for a disc and
   * for a ball. At a shared wall each side is its own object. With no wall it is 0.
   */
  public Field curvature() {
    float[] curvatures = new float[walls.siteCount()];
    int[] owners = new int[curvatures.length];
    job.forEach(
        curvatures.length,
        4096,
        (worker, from, to) -> {
          LevelSet levels = new LevelSet(geometry);
          for (int site = from; site < to; site++) {
            owners[site] = walls.upperLabel(site);
            curvatures[site] =
                (float)
                    levels.curvature(
                        owners[site],
                        walls.coordinate(site, 0),
                        walls.coordinate(site, 1),
                        walls.coordinate(site, 2));
          }
        });
    return field(
        (cell, i, j, k) -> {
          int site = walls.site(cell);
          int label = geometry.label(cell);
          if (site < 0) {
            return 0;
          }
          return label == 0 || label == owners[site] ? curvatures[site] : -curvatures[site];
        });
  }

  private Field field(CellValue value) {
    Grid grid = geometry.grid();
    Field field = new Field(grid);
    job.forRows(
        grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            double[] values = field.row(row);
            int j = row % grid.size(1);
            int k = row / grid.size(1);
            for (int i = 0; i < values.length; i++) {
              values[i] = value.at(row * values.length + i, i, j, k);
            }
          }
        });
    return field;
  }

  @FunctionalInterface
  private interface CellValue {
    double at(int cell, int i, int j, int k);
  }
}
