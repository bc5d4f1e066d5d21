package org.immersed.wave.yee;

import static org.immersed.wave.yee.WallValue.NODES;
import static org.immersed.wave.yee.WallValue.SPAN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.immersed.grid.Grid;

/**
 * The energy and the mass of Hz in a square between four nodes that walls cut into pieces. A piece
 * of area A and mean gradient g holds A |g|² / ε. The slopes along its sides may depart from g, and
 * that is charged as the five-point stencil charges it. The sum is never negative, and is exact for
 * a field that is linear in each piece and keeps the jump conditions.
 */
final class CutSquare {
  /** The corners, in turn round the square. */
  private static final int[] X = {0, 1, 1, 0};

  private static final int[] Y = {0, 0, 1, 1};

  /** A corner of a piece, in cells from the lowest node, and its value as weights on the window. */
  private static final class Vertex {
    final double x;
    final double y;
    final double[] value;

    /** NaN on a wall. */
    final double permittivity;

    Vertex(double x, double y, double[] value, double permittivity) {
      this.x = x;
      this.y = y;
      this.value = value;
      this.permittivity = permittivity;
    }

    boolean onWall() {
      return Double.isNaN(permittivity);
    }
  }

  private final Stencils stencils;
  private final Medium medium;
  private final Grid grid;
  private final WallLinks.Builder links;
  private final WallValue walls;
  private final double[][] energy = new double[NODES][NODES];
  private final double[] mass = new double[NODES];

  CutSquare(Stencils stencils, WallLinks.Builder links) {
    this.stencils = stencils;
    this.links = links;
    medium = stencils.medium;
    grid = medium.grid();
    walls = new WallValue(medium);
  }

  /** Adds the square that has this node as its lowest corner. */
  void add(int i, int j) {
    Arrays.fill(mass, 0);
    Arrays.stream(energy).forEach(row -> Arrays.fill(row, 0));
    List<Vertex> ring = ring(i, j);
    int count = ring.size();
    Vertex junction = middle(ring.stream().filter(Vertex::onWall).collect(Collectors.toList()));
    for (int start = 0; start < count; start++) {
      if (ring.get(start).onWall() && ring.get((start + 1) % count).permittivity != Medium.METAL) {
        List<Vertex> piece = new ArrayList<>();
        int end = start;
        do {
          piece.add(ring.get(end++ % count));
        } while (!ring.get(end % count).onWall());
        piece.add(ring.get(end % count));
        // Two pieces that metal parts must share no value.
        boolean alone =
            ring.get((start + count - 1) % count).permittivity == Medium.METAL
                && ring.get((end + 1) % count).permittivity == Medium.METAL;
        piece.add(alone ? middle(Arrays.asList(ring.get(start), ring.get(end % count))) : junction);
        addPiece(piece);
      }
    }
    for (int node = 0; node < NODES; node++) {
      int x = i - 1 + node % SPAN;
      int y = j - 1 + node / SPAN;
      stencils.mass[medium.wrap(1, y)][medium.wrap(0, x)] += mass[node];
      for (int other = 0; other < NODES; other++) {
        links.add(
            x, y, other % SPAN - node % SPAN, other / SPAN - node / SPAN, energy[node][other]);
      }
    }
  }

  /** The corners, and the walls between them. */
  private List<Vertex> ring(int i, int j) {
    walls.moveTo(i, j);
    List<Vertex> ring = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double[] own = new double[NODES];
      own[walls.place(i + X[corner], j + Y[corner])] = 1;
      ring.add(
          new Vertex(X[corner], Y[corner], own, medium.permittivity(i + X[corner], j + Y[corner])));
      int axis = corner % 2;
      int x = Math.max(X[corner], X[(corner + 1) % 4]);
      int y = Math.max(Y[corner], Y[(corner + 1) % 4]);
      if (medium.isCut(i + x, j + y, axis)) {
        double fraction = medium.fraction(i + x, j + y, axis);
        double[] value = walls.at(i + x, j + y, axis);
        ring.add(new Vertex(axis == 0 ? fraction : x, axis == 0 ? y : fraction, value, Double.NaN));
      }
    }
    return ring;
  }

  private static Vertex middle(List<Vertex> vertices) {
    double x = 0;
    double y = 0;
    double[] value = new double[NODES];
    for (Vertex vertex : vertices) {
      x += vertex.x / vertices.size();
      y += vertex.y / vertices.size();
      addTo(value, 1.0 / vertices.size(), vertex.value);
    }
    return new Vertex(x, y, value, Double.NaN);
  }

  /** The piece runs from wall to wall along the square's sides, and closes through a last point. */
  private void addPiece(List<Vertex> piece) {
    int count = piece.size();
    Vertex centre = middle(piece);
    double area = 0;
    double permittivity = 0;
    double[][] gradient = new double[2][NODES];
    for (int n = 0; n < count; n++) {
      Vertex from = piece.get(n);
      Vertex to = piece.get((n + 1) % count);
      double fan =
          ((from.x - centre.x) * (to.y - centre.y) - (to.x - centre.x) * (from.y - centre.y)) / 2;
      area += fan;
      permittivity += from.onWall() ? 0 : from.permittivity / (count - 3);
      addTo(mass, fan / 3, centre.value);
      for (Vertex end : new Vertex[] {from, to}) {
        addTo(mass, fan / 3, end.value);
        addTo(gradient[0], (to.y - from.y) / 2, end.value);
        addTo(gradient[1], (from.x - to.x) / 2, end.value);
      }
    }
    if (area < 1e-10) {
      return;
    }
    for (int axis = 0; axis < 2; axis++) {
      addSquare(gradient[axis], 1 / (area * permittivity), axis);
    }
    for (int n = 0; n < count - 2; n++) {
      Vertex from = piece.get(n);
      Vertex to = piece.get(n + 1);
      int axis = from.y == to.y ? 0 : 1;
      double length = to.x - from.x + to.y - from.y;
      double[] departure = to.value.clone();
      addTo(departure, -1, from.value);
      addTo(departure, -length / area, gradient[axis]);
      addSquare(departure, area / (2 * Math.max(Math.abs(length), 1e-9) * permittivity), axis);
    }
  }

  /** Adds weight × (a difference along an axis, over the spacing)² to the energy. */
  private void addSquare(double[] difference, double weight, int axis) {
    double scale = weight / (grid.spacing(axis) * grid.spacing(axis));
    for (int node = 0; node < NODES; node++) {
      if (difference[node] != 0) {
        addTo(energy[node], scale * difference[node], difference);
      }
    }
  }

  private static void addTo(double[] sum, double factor, double[] term) {
    for (int node = 0; node < NODES; node++) {
      sum[node] += factor * term[node];
    }
  }
}
