package org.immersed.bubble;

import java.util.Arrays;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.IntList;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The cells near the bubbles' surfaces, each with its foot: the nearest point of a surface. */
final class Band {
  static final int GRAIN = 512;

  /** In cells. It covers what is read round the surface, and how far that moves in a step. */
  private static final double REACH = 4.4;

  private static final int MOST_ITERATIONS = 8;

  /** A foot is found when it moves less than this share of a cell. */
  private static final double SETTLED = 2e-3;

  /** A change in the level's slope from cell to cell, above which it has a ridge. */
  private static final double RIDGE = 0.4;

  private final Grid grid;
  private final Job job;
  private final IntList cells = new IntList();

  /** By cell: its nearest crossing or −1, and the squared distance to that. */
  private final int[] seeds;

  private final float[] squares;
  private Wall wall;

  /** By entry: the foot, the normal out of the gas there, and the distance to it. */
  private double[] feet = {};

  private double[] normals = {};
  private double[] distances = {};

  Band(Grid grid, Job job) {
    this.grid = grid;
    this.job = job;
    seeds = new int[grid.cellCount()];
    squares = new float[seeds.length];
    Arrays.fill(seeds, -1);
  }

  /**
   * {@code geometry} has the walls of {@code level}, whose cubics place the feet. {@code bends} is
   * about the curvature at each cell's foot.
   */
  void find(Geometry geometry, Field level, Field bends) {
    for (int entry = 0; entry < size(); entry++) {
      seeds[cell(entry)] = -1;
    }
    cells.clear();
    wall = new Wall(Patch.ofObjects(geometry));
    for (int node = 0; node < wall.size(); node++) {
      spread(node, geometry);
    }
    if (distances.length < size()) {
      distances = new double[size() + size() / 4];
      feet = new double[3 * distances.length];
      normals = new double[feet.length];
    }
    job.forEach(
        size(),
        GRAIN,
        (worker, from, to) -> {
          Interpolant reader = new Interpolant(geometry);
          double[] centre = new double[3];
          double[] foot = new double[3];
          for (int entry = from; entry < to; entry++) {
            project(
                entry, level, Curvature.bend(bends.get(cell(entry)), grid), reader, centre, foot);
            if (facesRidge(geometry, level, cell(entry))) {
              distances[entry] = Math.abs(level.get(cell(entry)));
            }
          }
        });
  }

  /**
   * Whether a cell lies at the surface of a thin film or neck. Cubics across the ridge there would
   * thicken it in every step, so that it never broke.
   */
  private static boolean facesRidge(Geometry geometry, Field level, int cell) {
    Grid grid = geometry.grid();
    if (Math.abs(level.get(cell)) > 1.5 * grid.maxSpacing()) {
      return false;
    }
    boolean touches = false;
    boolean ridge = false;
    for (int side = 0; side < 2 * grid.dimensions(); side++) {
      int next = geometry.neighbour(cell, side / 2, 2 * (side % 2) - 1);
      touches |= next >= 0 && geometry.label(next) != geometry.label(cell);
      ridge |= isRidge(geometry, level, cell, side / 2) || isRidge(geometry, level, next, side / 2);
    }
    return touches && ridge;
  }

  private static boolean isRidge(Geometry geometry, Field level, int cell, int axis) {
    int low = cell < 0 ? -1 : geometry.neighbour(cell, axis, -1);
    int high = low < 0 ? -1 : geometry.neighbour(cell, axis, 1);
    return high >= 0
        && Math.abs(level.get(low) - 2 * level.get(cell) + level.get(high))
            > RIDGE * geometry.grid().spacing(axis);
  }

  private void spread(int node, Geometry geometry) {
    double[] at = wall.crossing(node).coordinates();
    double px = grid.positionOf(0, at[0]);
    double py = grid.positionOf(1, at[1]);
    double pz = grid.positionOf(2, at[2]);
    double depth = grid.dimensions() == 2 ? 0 : REACH;
    for (int k = (int) Math.ceil(pz - depth); k <= pz + depth; k++) {
      for (int j = (int) Math.ceil(py - REACH); j <= py + REACH; j++) {
        double left = REACH * REACH - (k - pz) * (k - pz) - (j - py) * (j - py);
        if (left < 0 || !exists(geometry, 1, j) || !exists(geometry, 2, k)) {
          continue;
        }
        double dy = (j - py) * grid.spacing(1);
        double dz = (k - pz) * grid.spacing(2);
        int start = grid.cell(0, geometry.fold(1, j), geometry.fold(2, k));
        double half = Math.sqrt(left);
        for (int i = (int) Math.ceil(px - half); i <= px + half; i++) {
          double dx = (i - px) * grid.spacing(0);
          if (exists(geometry, 0, i)) {
            double square = (dx * dx + dy * dy + dz * dz) / grid.faceArea(2);
            offer(start + geometry.fold(0, i), node, (float) square);
          }
        }
      }
    }
  }

  private static boolean exists(Geometry geometry, int axis, int position) {
    return geometry.isPeriodic(axis) || geometry.fold(axis, position) == position;
  }

  private void offer(int cell, int node, float square) {
    if (seeds[cell] < 0) {
      cells.add(cell);
    } else if (square >= squares[cell]) {
      return;
    }
    seeds[cell] = node;
    squares[cell] = square;
  }

  /** Walks from the nearest crossing along the surface. Where that fails, the crossing serves. */
  private void project(
      int entry, Field level, double bend, Interpolant reader, double[] centre, double[] foot) {
    Crossing seed = wall.crossing(seeds[cell(entry)]);
    double[] start = seed.coordinates();
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      centre[axis] = grid.centre(axis, grid.position(cell(entry), axis));
      if (wall.patch().wraps(axis)) {
        centre[axis] -=
            grid.length(axis) * Math.rint((centre[axis] - start[axis]) / grid.length(axis));
      }
      foot[axis] = start[axis];
      feet[3 * entry + axis] = start[axis];
      normals[3 * entry + axis] = seed.normal(axis);
      square += (centre[axis] - start[axis]) * (centre[axis] - start[axis]);
    }
    distances[entry] = Math.sqrt(square);
    double[] normal = reader.gradient;
    double damping = 1;
    double last = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      reader.moveTo(foot, true);
      double value = reader.cubic(level, bend);
      double slope =
          Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
      if (!(slope > 0.2)) {
        return;
      }
      double height = 0;
      square = 0;
      for (int axis = 0; axis < 3; axis++) {
        normal[axis] /= slope;
        height += (centre[axis] - foot[axis]) * normal[axis];
        square += (centre[axis] - foot[axis]) * (centre[axis] - foot[axis]);
      }
      double aside = Math.max(0, square - height * height);
      double miss = aside + value * value / (slope * slope);
      damping *= miss > last / 2 ? 0.6 : 1;
      last = miss;
      for (int axis = 0; axis < 3; axis++) {
        double along = centre[axis] - foot[axis] - height * normal[axis];
        foot[axis] += damping * along - value / slope * normal[axis];
      }
      boolean settled = miss < Math.pow(SETTLED * grid.minSpacing(), 2);
      if (settled || iteration == MOST_ITERATIONS - 1) {
        double distance = Math.abs(height + value / slope);
        double doubt = 0.1 * grid.maxSpacing();
        if (miss < doubt * doubt && distance < distances[entry] + doubt) {
          distances[entry] = distance;
          System.arraycopy(foot, 0, feet, 3 * entry, 3);
          System.arraycopy(normal, 0, normals, 3 * entry, 3);
        }
        return;
      }
    }
  }

  int size() {
    return cells.size();
  }

  int cell(int entry) {
    return cells.get(entry);
  }

  boolean holds(int cell) {
    return seeds[cell] >= 0;
  }

  /** The label of the nearest bubble. */
  int owner(int entry) {
    return wall.patch().geometry().label(wall.crossing(seeds[cell(entry)]).cellBefore());
  }

  double distance(int entry) {
    return distances[entry];
  }

  double normal(int entry, int axis) {
    return normals[3 * entry + axis];
  }

  /** Fills in an entry's foot, and returns it. */
  double[] foot(int entry, double[] point) {
    System.arraycopy(feet, 3 * entry, point, 0, 3);
    return point;
  }
}
