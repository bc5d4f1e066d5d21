package org.immersed.geometry;

import org.immersed.grid.Job;

/**
 * For every cell, the nearest of the walls' crossings, called sites. They spread along one axis
 * after another by the lower envelope of their parabolas of square distance.
 */
final class NearestWalls {
  private final Geometry geometry;
  private final Lattice lattice;

  /** Per cell: its site, or −1 if there is no wall at all. */
  private final int[] nearest;

  /** Per site: the lower of its two cells, and the axis to the other. */
  private final IntList cells = new IntList();

  private final IntList axes = new IntList();

  /** Per site: three positions in cells, and three components of the normal. */
  private final float[] positions;

  private final float[] normals;

  NearestWalls(Geometry geometry, Job job) {
    this.geometry = geometry;
    lattice = new Lattice(geometry);
    nearest = new int[lattice.grid.cellCount()];
    seed(job);
    positions = new float[3 * cells.size()];
    normals = new float[positions.length];
    job.forEach(cells.size(), 8192, (worker, from, to) -> describe(from, to));
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      int along = axis;
      job.forEach(
          nearest.length / lattice.size[axis],
          Math.max(16, 32768 / lattice.size[axis]),
          (worker, from, to) -> spread(along, from, to));
    }
  }

  int siteCount() {
    return cells.size();
  }

  /** A cell's site, or −1 if there is no wall. */
  int site(int cell) {
    return nearest[cell];
  }

  double coordinate(int site, int axis) {
    return lattice.grid.origin(axis) + (positions[3 * site + axis] + 0.5) * lattice.spacing[axis];
  }

  /** The greater of the two labels at a site. */
  int upperLabel(int site) {
    return Math.max(geometry.label(cells.get(site)), labelBeyond(site));
  }

  int lowerLabel(int site) {
    return Math.min(geometry.label(cells.get(site)), labelBeyond(site));
  }

  /** From a cell to its site, taken as a small flat disc; the box's diagonal if there is none. */
  double distance(int cell, int i, int j, int k) {
    int site = nearest[cell];
    double square = 0;
    double normal = 0;
    double reach = 0;
    for (int axis = 0; axis < lattice.dimensions; axis++) {
      double h = lattice.spacing[axis];
      if (site < 0) {
        square += Math.pow(lattice.grid.length(axis), 2);
      } else {
        double offset = offset(site, axis, axis == 0 ? i : axis == 1 ? j : k);
        double n = normals[3 * site + axis];
        square += offset * offset;
        normal += offset * n;
        reach += h * h * (1 - n * n);
      }
    }
    // The disc spans the gap to the next sites.
    double least = Geometry.LEAST_CLEARANCE * lattice.grid.minSpacing();
    return Math.max(least, Math.sqrt(Math.max(normal * normal, square - reach / 2)));
  }

  private int labelBeyond(int site) {
    int cell = cells.get(site);
    int axis = axes.get(site);
    return geometry.label(lattice.next(cell, axis, lattice.grid.position(cell, axis)));
  }

  private double offset(int site, int axis, int position) {
    double cellsAway = lattice.shortest(axis, position - (double) positions[3 * site + axis]);
    return cellsAway * lattice.spacing[axis];
  }

  /** A crossing belongs to the nearer of its two cells, which keeps the closest that it has. */
  private void seed(Job job) {
    int[] position = new int[3];
    for (int row = 0; row < lattice.grid.rowCount(); row++) {
      job.checkCancelled();
      int cell = row * lattice.size[0];
      lattice.locate(cell, position);
      for (position[0] = 0; position[0] < lattice.size[0]; position[0]++, cell++) {
        double least = Double.POSITIVE_INFINITY;
        int best = -1;
        int low = cell;
        for (int side = 0; side < 2 * lattice.dimensions; side++) {
          int axis = side >> 1;
          boolean up = (side & 1) == 1;
          int other =
              up
                  ? lattice.next(cell, axis, position[axis])
                  : lattice.previous(cell, axis, position[axis]);
          if (other != Lattice.NONE && geometry.label(other) != geometry.label(cell)) {
            double t = geometry.crossing(cell, other);
            if (t <= 0.5 && t * lattice.spacing[axis] < least) {
              least = t * lattice.spacing[axis];
              best = axis;
              low = up ? cell : other;
            }
          }
        }
        nearest[cell] = best < 0 ? -1 : cells.size();
        if (best >= 0) {
          cells.add(low);
          axes.add(best);
        }
      }
    }
  }

  private void describe(int from, int to) {
    WallProbe probe = new WallProbe(geometry, lattice);
    int[] position = new int[3];
    for (int site = from; site < to; site++) {
      lattice.locate(cells.get(site), position);
      probe.probe(cells.get(site), position, axes.get(site));
      for (int axis = 0; axis < 3; axis++) {
        double along = axis == axes.get(site) ? probe.fraction : 0;
        positions[3 * site + axis] = (float) (position[axis] + along);
        normals[3 * site + axis] = (float) probe.normal[axis];
      }
    }
  }

  private void spread(int axis, int fromLine, int toLine) {
    int size = lattice.size[axis];
    int stride = lattice.stride[axis];
    int margin = lattice.periodic[axis] ? size / 2 + 1 : 0;
    Envelope envelope = new Envelope(size + 2 * margin);
    int[] position = new int[3];
    double h = lattice.spacing[axis];
    for (int line = fromLine; line < toLine; line++) {
      int start = line % stride + line / stride * stride * size;
      lattice.locate(start, position);
      envelope.count = 0;
      for (int at = -margin; at < size + margin; at++) {
        int site = nearest[start + lattice.fold(axis, at) * stride];
        if (site >= 0) {
          double rest = 0;
          for (int other = 0; other < lattice.dimensions; other++) {
            double offset = other == axis ? 0 : offset(site, other, position[other]);
            rest += offset * offset;
          }
          envelope.add(site, at * h - offset(site, axis, at), rest);
        }
      }
      for (int at = 0, piece = 0; at < size && envelope.count > 0; at++) {
        while (piece + 1 < envelope.count && envelope.begins[piece + 1] < at * h) {
          piece++;
        }
        nearest[start + at * stride] = envelope.sites[piece];
      }
    }
  }

  /** The least of parabolas (x − centre)² + height, which are added from left to right. */
  private static final class Envelope {
    final int[] sites;
    final double[] begins;
    int count;
    private final double[] centres;
    private final double[] heights;

    Envelope(int capacity) {
      sites = new int[capacity];
      begins = new double[capacity];
      centres = new double[capacity];
      heights = new double[capacity];
    }

    void add(int site, double centre, double height) {
      double begin = Double.NEGATIVE_INFINITY;
      while (count > 0) {
        double gap = centre - centres[count - 1];
        double rise = height - heights[count - 1];
        if (gap <= 0 && rise >= 0) {
          return;
        }
        begin = gap > 0 ? centre - gap / 2 + rise / (2 * gap) : Double.NEGATIVE_INFINITY;
        if (begin > begins[count - 1]) {
          break;
        }
        count--;
      }
      sites[count] = site;
      centres[count] = centre;
      heights[count] = height;
      begins[count] = count == 0 ? Double.NEGATIVE_INFINITY : begin;
      count++;
    }
  }
}
