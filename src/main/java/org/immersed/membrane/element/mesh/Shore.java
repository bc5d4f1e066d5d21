package org.immersed.membrane.element.mesh;

import org.immersed.geometry.Curve;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.geometry.Outlines;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The walls round the fluid: where they are, and how small the triangles along them must be. */
final class Shore {
  private static final int FLUID = 1;
  private static final double ACROSS_A_CHANNEL = 3;
  private static final double ACROSS_A_WALL = 2;

  /** How far a wall may bulge from a side, as a part of the largest size. */
  private static final double BULGE = 1.0 / 32;

  private final Geometry geometry;
  private final Grid grid;
  private final LevelSet levels;

  Shore(Geometry objects, Region region) {
    geometry = objects.relabelled(label -> region.contains(label) ? FLUID : 0);
    grid = geometry.grid();
    levels = new LevelSet(geometry);
  }

  /** Negative in the fluid. Both sides of a periodic edge get the very same number. */
  double level(double x, double y) {
    return levels.level(FLUID, folded(x, 0), folded(y, 1), 0);
  }

  /** The part of the way from a place in the fluid to one outside at which the wall stands. */
  double crossing(double x, double y, double towardsX, double towardsY) {
    double part = 0.5;
    for (double step = 0.25; step > 1e-9; step /= 2) {
      part += level(x + part * (towardsX - x), y + part * (towardsY - y)) < 0 ? step : -step;
    }
    return part;
  }

  /** Refines a lattice at narrow channels, thin walls and tight bends. */
  void resolve(GradedLattice lattice, Job job) {
    for (Curve wall : Outlines.of(geometry, job).walls(FLUID)) {
      job.checkCancelled();
      for (int point = 0; point < wall.size(); point++) {
        double size = sizeAt(wall, point, lattice.size());
        int next = wall.isClosed() || point + 1 < wall.size() ? (point + 1) % wall.size() : point;
        double dx = wall.x(next) - wall.x(point);
        double dy = wall.y(next) - wall.y(point);
        int parts = 1 + (int) (2 * Math.hypot(dx, dy) / size);
        for (int part = 0; part < parts && size < lattice.size(); part++) {
          lattice.refine(
              wall.x(point) + dx * part / parts, wall.y(point) + dy * part / parts, size);
        }
      }
    }
  }

  private double sizeAt(Curve wall, int point, double largest) {
    double cell = grid.minSpacing();
    double channel = run(wall, point, -1, ACROSS_A_CHANNEL * largest) / ACROSS_A_CHANNEL;
    double thickness = run(wall, point, 1, ACROSS_A_WALL * largest) / ACROSS_A_WALL;
    double bend = Math.sqrt(8 * BULGE * largest / Math.abs(wall.curvature(point)));
    return Math.min(Math.max(Math.min(channel, bend), cell), Math.max(thickness, cell / 3));
  }

  /** How far the solid (+1) or the fluid (−1) runs along the normal; infinite beyond a limit. */
  private double run(Curve wall, int point, int sign, double limit) {
    double[] normal = wall.normal(point);
    double step = grid.minSpacing() / 4;
    for (double gone = step; gone < limit; gone += step) {
      double x = wall.x(point) + sign * gone * normal[0];
      double y = wall.y(point) + sign * gone * normal[1];
      if (isBeyond(x, 0) || isBeyond(y, 1)) {
        break;
      }
      if (sign * level(x, y) < 0) {
        return gone;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isBeyond(double coordinate, int axis) {
    double offset = coordinate - grid.origin(axis);
    return !geometry.isPeriodic(axis) && (offset < 0 || offset > grid.length(axis));
  }

  private double folded(double coordinate, int axis) {
    boolean seam = geometry.isPeriodic(axis) && coordinate == grid.origin(axis) + grid.length(axis);
    return seam ? grid.origin(axis) : coordinate;
  }
}
