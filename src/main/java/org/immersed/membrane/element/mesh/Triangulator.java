package org.immersed.membrane.element.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/**
 * Fits a graded lattice to the walls, in the manner of Labelle and Shewchuk's "Isosurface
 * stuffing": a vertex close to a wall moves onto it, and the triangles that a wall still crosses
 * are cut. So no triangle is a sliver.
 */
public final class Triangulator {
  /** A vertex moves if a wall crosses one of its sides within this part of the length. */
  private static final double CLOSE = 0.3;

  private final Shore shore;
  private final GradedLattice lattice;
  private final Map<Long, Vertex> points = new HashMap<>();
  private final Map<List<Vertex>, Vertex> cuts = new HashMap<>();
  private final Map<List<Site>, Site> cutSites = new HashMap<>();
  private final List<Vertex> kept = new ArrayList<>();

  private Triangulator(Geometry geometry, Region region, double size) {
    shore = new Shore(geometry, region);
    lattice = new GradedLattice(geometry, size);
  }

  /** Triangles whose short sides are about {@code size}, and shorter where the walls need it. */
  public static Triangulation of(Geometry geometry, Region region, double size, Job job) {
    Triangulator maker = new Triangulator(geometry, region, size);
    maker.shore.resolve(maker.lattice, job);
    List<Vertex[]> triangles = new ArrayList<>();
    maker.lattice.visit(
        (a, b, c) -> triangles.add(new Vertex[] {maker.at(a), maker.at(b), maker.at(c)}));
    job.checkCancelled();
    maker.snap(triangles);
    job.checkCancelled();
    triangles.forEach(maker::clip);
    if (maker.kept.isEmpty()) {
      throw new BadInputException("The image leaves no room for the fluid. Check the obstacles.");
    }
    return maker.numbered(geometry);
  }

  private Vertex at(long point) {
    Vertex vertex = points.get(point);
    if (vertex == null) {
      long first = lattice.wrapped(point);
      double x = lattice.coordinate(point, 0);
      double y = lattice.coordinate(point, 1);
      Site site = first == point ? new Site(shore.level(x, y) < 0 ? -1 : 1) : at(first).site;
      vertex = new Vertex(x, y, lattice.borders(point), site);
      points.put(point, vertex);
    }
    return vertex;
  }

  private void snap(List<Vertex[]> triangles) {
    Map<Site, List<Vertex[]>> crossed = new LinkedHashMap<>();
    for (Vertex[] corners : triangles) {
      for (int n = 0; n < 6; n++) {
        Vertex from = corners[n / 2];
        Vertex to = corners[(n / 2 + 1 + n % 2) % 3];
        if (from.site.sign != to.site.sign) {
          crossed
              .computeIfAbsent(from.site, site -> new ArrayList<>())
              .add(new Vertex[] {from, to});
        }
      }
    }
    // The nearest go first, and a side with one end on the wall is crossed no more.
    List<Site> sites = new ArrayList<>(crossed.keySet());
    sites.forEach(site -> site.distance = nearestWall(crossed.get(site), new double[2]));
    sites.sort((a, b) -> Double.compare(a.distance, b.distance));
    for (Site site : sites) {
      double[] move = new double[2];
      if (nearestWall(crossed.get(site), move) < Double.POSITIVE_INFINITY
          && keepsSides(crossed.get(site), move)) {
        site.move = move;
        site.sign = 0;
      }
    }
  }

  /** The shortest move along a side onto a close wall. A vertex on the border stays on it. */
  private double nearestWall(List<Vertex[]> sides, double[] move) {
    double least = Double.POSITIVE_INFINITY;
    for (Vertex[] side : sides) {
      Vertex from = side[0];
      Vertex to = side[1];
      if (to.site.sign != 0 && (from.borders & ~to.borders) == 0) {
        double part = from.site.sign < 0 ? crossing(from, to) : 1 - crossing(to, from);
        double distance = part * Math.hypot(to.x - from.x, to.y - from.y);
        if (part < CLOSE && distance < least) {
          least = distance;
          move[0] = part * (to.x - from.x);
          move[1] = part * (to.y - from.y);
        }
      }
    }
    return least;
  }

  /** False for a vertex inside a thin wall, which moved to one face would open the other. */
  private boolean keepsSides(List<Vertex[]> sides, double[] move) {
    for (Vertex[] side : sides) {
      double x = side[0].x + move[0];
      double y = side[0].y + move[1];
      double dx = side[1].x() - x;
      double dy = side[1].y() - y;
      boolean away = dx * move[0] + dy * move[1] < -0.5 * Math.hypot(dx, dy) * hypot(move);
      if (away && side[0].site.sign * shore.level(x + dx / 8, y + dy / 8) > 0.01 * hypot(move)) {
        return false;
      }
    }
    return true;
  }

  private static double hypot(double[] vector) {
    return Math.hypot(vector[0], vector[1]);
  }

  private double crossing(Vertex wet, Vertex dry) {
    return shore.crossing(wet.x, wet.y, dry.x, dry.y);
  }

  private void clip(Vertex[] corners) {
    List<Vertex> wet = new ArrayList<>();
    boolean anyWet = false;
    for (int n = 0; n < 3; n++) {
      Vertex from = corners[n];
      Vertex to = corners[(n + 1) % 3];
      anyWet |= from.site.sign < 0;
      if (from.site.sign <= 0) {
        wet.add(from);
      }
      if (from.site.sign * to.site.sign < 0) {
        wet.add(from.site.sign < 0 ? cut(from, to) : cut(to, from));
      }
    }
    if (wet.size() == 4) {
      int first = wet.get(0).distance(wet.get(2)) <= wet.get(1).distance(wet.get(3)) ? 0 : 1;
      for (int corner : new int[] {0, 1, 2, 0, 2, 3}) {
        kept.add(wet.get((first + corner) % 4));
      }
    } else if (wet.size() == 3 && (anyWet || isWetInside(corners))) {
      kept.addAll(wet);
    }
  }

  /** For a triangle with all corners on the wall. A flat one is left out. */
  private boolean isWetInside(Vertex[] corners) {
    double x = (corners[0].x() + corners[1].x() + corners[2].x()) / 3;
    double y = (corners[0].y() + corners[1].y() + corners[2].y()) / 3;
    double twice =
        (corners[1].x() - corners[0].x()) * (corners[2].y() - corners[0].y())
            - (corners[1].y() - corners[0].y()) * (corners[2].x() - corners[0].x());
    return shore.level(x, y) < 0 && twice > 0.1 * Math.pow(corners[1].distance(corners[2]), 2);
  }

  private Vertex cut(Vertex wet, Vertex dry) {
    return cuts.computeIfAbsent(
        Arrays.asList(wet, dry),
        side -> {
          // A wall that grazes the border may pass a vertex that could not move onto it.
          double part = Math.max(0.02, Math.min(0.98, crossing(wet, dry)));
          return new Vertex(
              wet.x + part * (dry.x - wet.x),
              wet.y + part * (dry.y - wet.y),
              wet.borders & dry.borders,
              cutSites.computeIfAbsent(Arrays.asList(wet.site, dry.site), ends -> new Site(0)));
        });
  }

  private Triangulation numbered(Geometry geometry) {
    double[][] places = new double[2][kept.size()];
    int[] numbers = new int[kept.size()];
    int[] borders = new int[kept.size()];
    Map<Site, Integer> known = new HashMap<>();
    for (int corner = 0; corner < numbers.length; corner++) {
      Vertex vertex = kept.get(corner);
      places[0][corner] = vertex.x();
      places[1][corner] = vertex.y();
      borders[corner] = vertex.borders;
      known.putIfAbsent(vertex.site, known.size());
      numbers[corner] = known.get(vertex.site);
    }
    return new Triangulation(geometry, lattice.size(), places, numbers, borders);
  }

  /** What the periodic images of a vertex share. */
  private static final class Site {
    /** Negative in the fluid, and zero on a wall. */
    private int sign;

    private double[] move = {0, 0};
    private double distance;

    Site(int sign) {
      this.sign = sign;
    }
  }

  private static final class Vertex {
    private final double x;
    private final double y;
    private final int borders;
    private final Site site;

    Vertex(double x, double y, int borders, Site site) {
      this.x = x;
      this.y = y;
      this.borders = borders;
      this.site = site;
    }

    double x() {
      return x + site.move[0];
    }

    double y() {
      return y + site.move[1];
    }

    double distance(Vertex other) {
      return Math.hypot(x() - other.x(), y() - other.y());
    }
  }
}
