package org.immersed.membrane.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.Surfaces;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.force.Periods;

/** The connected shells and sheets of a volume's objects, by the rules of {@link Tracing}. */
final class SurfacePieces {
  private final Geometry geometry;
  private final Grid grid;
  private final Periods periods;

  SurfacePieces(Geometry geometry, Periods periods) {
    this.geometry = geometry;
    this.periods = periods;
    grid = geometry.grid();
  }

  List<Body> bodies(Job job) {
    List<Mesh> walls = Surfaces.of(geometry, job);
    List<Mesh> closed = Surfaces.closed(geometry, job);
    List<Body> bodies = new ArrayList<>();
    for (int index = 0; index < walls.size(); index++) {
      job.checkCancelled();
      Mesh mesh = shortened(walls.get(index));
      int[] corners = welded(mesh);
      boolean[] rim = rim(corners, mesh.vertexCount());
      boolean cut = IntStream.range(0, rim.length).anyMatch(vertex -> rim[vertex]);
      if (cut && spannedAxes(mesh) < 2) {
        Mesh whole = shortened(closed.get(index));
        addPieces(whole, corners(whole), new boolean[whole.vertexCount()], bodies);
      } else {
        addPieces(mesh, corners, rim, bodies);
      }
    }
    return bodies;
  }

  /** Links take the shortest way round the box, so they must be shorter than half of it. */
  private Mesh shortened(Mesh mesh) {
    double limit = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < 3; axis++) {
      boolean thin = periods.length(axis) > 0 && grid.size(axis) < 6;
      limit = thin ? Math.min(limit, grid.length(axis) / 4) : limit;
    }
    if (Double.isInfinite(limit)) {
      return mesh;
    }
    double[] points = new double[3 * mesh.vertexCount()];
    Arrays.setAll(points, at -> mesh.coordinate(at / 3, at % 3));
    Body body =
        Body.of(mesh.label(), Form.SHEET, points, corners(mesh), Elasticity.NONE)
            .withPinned(rim(corners(mesh), mesh.vertexCount()));
    return SurfaceMarkers.subdivided(body, Periods.NONE, limit).mesh();
  }

  private static int[] corners(Mesh mesh) {
    int[] corners = new int[3 * mesh.triangleCount()];
    Arrays.setAll(corners, at -> mesh.vertex(at / 3, at % 3));
    return corners;
  }

  private int spannedAxes(Mesh mesh) {
    int count = 0;
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        low = Math.min(low, mesh.coordinate(vertex, axis));
        high = Math.max(high, mesh.coordinate(vertex, axis));
      }
      count += high - low > grid.length(axis) - grid.spacing(axis) / 4 ? 1 : 0;
    }
    return count;
  }

  /** The corners, with rim vertices that face each other across a period made one. */
  private int[] welded(Mesh mesh) {
    int[] corners = corners(mesh);
    boolean[] rim = rim(corners, mesh.vertexCount());
    int[] outer = IntStream.range(0, rim.length).filter(vertex -> rim[vertex]).toArray();
    int[] same = IntStream.range(0, rim.length).toArray();
    for (int n = 0; n < outer.length; n++) {
      double least = 0.4;
      for (int m = 0; m < n; m++) {
        double distance = 0;
        boolean across = false;
        for (int axis = 0; axis < 3; axis++) {
          double gap = mesh.coordinate(outer[n], axis) - mesh.coordinate(outer[m], axis);
          across |= periods.shortest(axis, gap) != gap;
          distance += Math.abs(periods.shortest(axis, gap)) / grid.spacing(axis);
        }
        if (across && distance < least) {
          least = distance;
          same[outer[n]] = same[outer[m]];
        }
      }
    }
    return Arrays.stream(corners).map(vertex -> same[vertex]).toArray();
  }

  /** The ends of the edges that are not run through equally often in both directions. */
  private static boolean[] rim(int[] corners, int count) {
    Map<Long, Integer> balance = new HashMap<>();
    for (int at = 0; at < corners.length; at++) {
      int from = corners[at];
      int to = corners[at - at % 3 + (at + 1) % 3];
      long edge = (long) Math.min(from, to) * count + Math.max(from, to);
      balance.merge(edge, from < to ? 1 : -1, (a, b) -> a + b == 0 ? null : a + b);
    }
    boolean[] rim = new boolean[count];
    for (long edge : balance.keySet()) {
      rim[(int) (edge / count)] = true;
      rim[(int) (edge % count)] = true;
    }
    return rim;
  }

  /** Floods each piece, and lays it out without jumps where it does not wind round the box. */
  private void addPieces(Mesh mesh, int[] corners, boolean[] rim, List<Body> bodies) {
    List<List<Integer>> fans = new ArrayList<>();
    IntStream.range(0, rim.length).forEach(vertex -> fans.add(new ArrayList<>()));
    IntStream.range(0, corners.length).forEach(at -> fans.get(corners[at]).add(at - at % 3));
    int[] numbers = new int[rim.length];
    Arrays.fill(numbers, -1);
    double[] points = new double[3 * rim.length];
    Arrays.setAll(points, at -> mesh.coordinate(at / 3, at % 3));
    for (int seed : corners) {
      if (numbers[seed] >= 0) {
        continue;
      }
      List<Integer> members = new ArrayList<>(Arrays.asList(seed));
      List<Integer> cells = new ArrayList<>();
      Deque<Integer> queue = new ArrayDeque<>(members);
      numbers[seed] = 0;
      boolean sheet = false;
      while (!queue.isEmpty()) {
        int vertex = queue.poll();
        sheet |= rim[vertex];
        for (int triangle : fans.get(vertex)) {
          for (int at = triangle; at < triangle + 3; at++) {
            int other = corners[at];
            boolean fresh = numbers[other] < 0;
            for (int axis = 0; axis < 3; axis++) {
              double near =
                  points[3 * vertex + axis] + periods.between(points, vertex, other, axis);
              sheet |= !fresh && Math.abs(near - points[3 * other + axis]) > grid.spacing(axis);
              points[3 * other + axis] = fresh ? near : points[3 * other + axis];
            }
            if (fresh) {
              numbers[other] = members.size();
              members.add(other);
              queue.add(other);
            }
            if (corners[triangle] == vertex) {
              cells.add(numbers[other]);
            }
          }
        }
      }
      double[] own = new double[3 * members.size()];
      Arrays.setAll(own, at -> points[3 * members.get(at / 3) + at % 3]);
      boolean[] pins = new boolean[members.size()];
      IntStream.range(0, pins.length).forEach(n -> pins[n] = rim[members.get(n)]);
      int[] triangles = cells.stream().mapToInt(Integer::intValue).toArray();
      Form form = sheet ? Form.SHEET : Form.SHELL;
      bodies.add(Body.of(mesh.label(), form, own, triangles, Elasticity.NONE).withPinned(pins));
    }
  }
}
