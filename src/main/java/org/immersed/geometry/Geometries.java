package org.immersed.geometry;

import java.awt.Shape;
import java.util.List;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Makes geometries from what images and ROIs hold, and from one another. Arrays go by cell number
 * and are taken over; {@code periodic} has an entry per axis.
 */
public final class Geometries {
  private Geometries() {}

  /** Recovers smooth walls that keep every cell centre in its label; 0 is the background. */
  public static Geometry fromLabels(Grid grid, int[] labels, boolean[] periodic, Job job) {
    float[] clearances = WallRecovery.clearances(grid, labels, periodic, job);
    return new Geometry(grid, labels, clearances, periodic);
  }

  /**
   * One object with label 1, where a finite level is negative. The level may have any scale: a
   * threshold less a probability or a grey value, or a distance. Its walls are not smoothed.
   */
  public static Geometry fromLevel(Grid grid, float[] levels, boolean[] periodic, Job job) {
    return LevelScaling.scale(grid, levels, periodic, job);
  }

  /**
   * Exact outlines on a 2D grid, each with the label at its index. Shapes are in pixels: cell (i,
   * j) covers i to i + 1 and j to j + 1. Later shapes lie over earlier ones.
   */
  public static Geometry fromShapes(
      Grid grid, List<? extends Shape> shapes, int[] labels, boolean[] periodic, Job job) {
    if (grid.dimensions() != 2) {
      throw new IllegalArgumentException("Shapes are painted on a 2D grid");
    }
    ShapePainter painter = new ShapePainter(grid);
    for (int n = 0; n < shapes.size(); n++) {
      job.checkCancelled();
      painter.paint(shapes.get(n), labels[n]);
    }
    return new Geometry(grid, painter.labels, painter.clearances, periodic);
  }

  /**
   * The same walls on {@link Grid#refined}. A factor below 1 loses whatever falls between the new
   * centres, and thin walls may then leak.
   */
  public static Geometry refined(Geometry geometry, double factor, Job job) {
    return resampled(geometry, geometry.grid().refined(factor), job);
  }

  /** The same walls on another grid over the same box. */
  public static Geometry resampled(Geometry geometry, Grid grid, Job job) {
    if (grid.equals(geometry.grid())) {
      return geometry;
    }
    // A coarser grid needs true distances farther from the walls.
    Geometry source =
        grid.cellCount() < geometry.grid().cellCount() ? moved(geometry, 0, job) : geometry;
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    job.forRows(
        grid,
        (worker, from, to) -> {
          Resampler resampler = new Resampler(source);
          for (int row = from; row < to; row++) {
            resampler.readRow(grid, row, labels, clearances);
          }
        });
    return new Geometry(grid, labels, clearances, new Lattice(geometry).periodic);
  }

  /**
   * Grows the objects into the background by a calibrated distance, or shrinks them if it is
   * negative. Walls between two objects stay. An object that is thinner than the move vanishes.
   */
  public static Geometry shifted(Geometry geometry, double distance, Job job) {
    return distance == 0 ? geometry : moved(geometry, distance, job);
  }

  private static Geometry moved(Geometry geometry, double distance, Job job) {
    Grid grid = geometry.grid();
    NearestWalls walls = new NearestWalls(geometry, job);
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    job.forRows(
        grid,
        (worker, from, to) -> {
          for (int row = from; row < to; row++) {
            int j = row % grid.size(1);
            int k = row / grid.size(1);
            for (int i = 0, cell = row * grid.size(0); i < grid.size(0); i++, cell++) {
              int label = geometry.label(cell);
              int site = walls.site(cell);
              double clearance = walls.distance(cell, i, j, k);
              clearance = clearance < 2 * grid.minSpacing() ? geometry.clearance(cell) : clearance;
              if (site >= 0 && (label == 0 || walls.lowerLabel(site) == 0)) {
                clearance += label == 0 ? -distance : distance;
                label = clearance >= 0 ? label : label == 0 ? walls.upperLabel(site) : 0;
              }
              labels[cell] = label;
              clearances[cell] = (float) Math.max(least, Math.abs(clearance));
            }
          }
        });
    return new Geometry(grid, labels, clearances, new Lattice(geometry).periodic);
  }
}
