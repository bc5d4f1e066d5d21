package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.force.Triples;

/**
 * Makes a surface's triangles even, after Botsch and Kobbelt: long edges are split, short ones
 * collapsed, bad ones flipped, and the vertices slide along the surface. Pinned vertices stay.
 */
public final class SurfaceMarkers {
  private static final double LONGEST = 4.0 / 3;
  private static final double SHORTEST = 0.7;
  private static final double SMOOTHING = 0.4;
  private static final int FEWEST_TRIANGLES = 40;
  private static final int MOST_SPLITS = 12;

  /** The least cosine between the normals of a triangle before and after a change. */
  private static final double UPRIGHT = 0.5;

  private final Periods periods;
  private final double spacing;
  private final List<Vertex> vertices = new ArrayList<>();
  private int triangles;
  private int visits;

  /** A marker, and the triangles round it. */
  private static final class Vertex {
    final double[][] layers = new double[Layer.ALL.length][3];
    final List<Vertex[]> fan = new ArrayList<>();
    boolean pinned;
    int number;
    int visit;
    double[] normal;

    /** The mean height of the neighbours over the mean square of their distance. */
    double bend;

    double square;
  }

  private SurfaceMarkers(Body body, Periods periods, double spacing) {
    this.periods = periods;
    this.spacing = spacing;
    for (int marker = 0; marker < body.markerCount(); marker++) {
      Vertex vertex = new Vertex();
      for (int layer = 0; layer < vertex.layers.length; layer++) {
        System.arraycopy(body.layers[layer], 3 * marker, vertex.layers[layer], 0, 3);
      }
      vertex.pinned = body.pinned[marker];
      vertices.add(vertex);
    }
    for (int at = 0; at < body.cells.length; at += 3) {
      add(Arrays.stream(body.cells, at, at + 3).mapToObj(vertices::get).toArray(Vertex[]::new));
    }
  }

  /** With edges of about {@code spacing}. Material points are not kept track of. */
  public static Body respaced(Body body, Periods periods, double spacing, int rounds) {
    SurfaceMarkers mesh = new SurfaceMarkers(body, periods, spacing);
    for (int round = 0; round < rounds; round++) {
      mesh.splitAll();
      mesh.forEdges(mesh::collapse);
      mesh.forEdges(mesh::flip);
      mesh.vertices.forEach(mesh::slide);
      mesh.smooth();
    }
    return mesh.toBody(body);
  }

  /** With long edges split, which leaves every material point where it is. */
  public static Body subdivided(Body body, Periods periods, double spacing) {
    SurfaceMarkers mesh = new SurfaceMarkers(body, periods, spacing);
    mesh.splitAll();
    return mesh.toBody(body);
  }

  /** An operation on an edge. */
  @FunctionalInterface
  private interface EdgeWork {
    void on(Vertex a, Vertex b);
  }

  /** Visits each edge once. */
  private void forEdges(EdgeWork work) {
    int start = visits;
    for (int n = 0, count = vertices.size(); n < count; n++) {
      Vertex a = vertices.get(n);
      a.visit = ++visits;
      for (Vertex b : neighbours(a)) {
        if (b.visit <= start) {
          work.on(a, b);
        }
      }
    }
  }

  private void add(Vertex... triangle) {
    for (Vertex corner : triangle) {
      corner.fan.add(triangle);
    }
    triangles++;
  }

  private void remove(Vertex[] triangle) {
    for (Vertex corner : triangle) {
      corner.fan.remove(triangle);
    }
    triangles--;
  }

  private static Vertex after(Vertex[] triangle, Vertex corner) {
    return triangle[0] == corner ? triangle[1] : triangle[1] == corner ? triangle[2] : triangle[0];
  }

  private static List<Vertex> neighbours(Vertex vertex) {
    List<Vertex> found = new ArrayList<>();
    for (Vertex[] triangle : vertex.fan) {
      for (Vertex corner : triangle) {
        if (corner != vertex && !found.contains(corner)) {
          found.add(corner);
        }
      }
    }
    return found;
  }

  private static List<Vertex[]> along(Vertex a, Vertex b) {
    List<Vertex[]> found = new ArrayList<>(a.fan);
    found.removeIf(triangle -> triangle[0] != b && triangle[1] != b && triangle[2] != b);
    return found;
  }

  private static Vertex[] replaced(Vertex[] triangle, Vertex old, Vertex other) {
    Vertex[] changed = triangle.clone();
    Arrays.setAll(changed, n -> triangle[n] == old ? other : triangle[n]);
    return changed;
  }

  private double[] link(Vertex a, Vertex b, int layer) {
    double[] link = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double gap = b.layers[layer][axis] - a.layers[layer][axis];
      link[axis] = Layer.ALL[layer].isPlace() ? periods.shortest(axis, gap) : gap;
    }
    return link;
  }

  private double length(Vertex a, Vertex b) {
    double square = 0;
    for (int axis = 0; axis < 3; axis++) {
      double gap = periods.shortest(axis, b.layers[0][axis] - a.layers[0][axis]);
      square += gap * gap;
    }
    return Math.sqrt(square);
  }

  /** The unit normal of some triangles together. */
  private double[] normal(List<Vertex[]> patch, int layer) {
    double[] sum = new double[3];
    double[] one = new double[3];
    for (Vertex[] triangle : patch) {
      Triples.cross(
          link(triangle[0], triangle[1], layer), link(triangle[0], triangle[2], layer), one);
      Triples.add(sum, 0, 1, one);
    }
    Triples.scale(sum, 1 / Triples.length(sum));
    return sum;
  }

  private boolean agree(Vertex[] first, Vertex[] second) {
    List<Vertex[]> both = Arrays.asList(first, second);
    return Triples.dot(normal(both.subList(0, 1), 0), normal(both.subList(1, 2), 0)) > UPRIGHT;
  }

  /** On the arc that the ends' normals imply, so that curved surfaces do not shrink. */
  private Vertex middle(Vertex a, Vertex b) {
    Vertex middle = new Vertex();
    middle.pinned = a.pinned && b.pinned && along(a, b).size() == 1;
    for (int layer = 0; layer < middle.layers.length; layer++) {
      double[] link = link(a, b, layer);
      Triples.add(middle.layers[layer], 0, 1, a.layers[layer]);
      Triples.add(middle.layers[layer], 0, 0.5, link);
      if (Layer.ALL[layer].isPlace() && !middle.pinned) {
        int shape = layer == Layer.TWIN.ordinal() ? 0 : layer;
        double[] first = normal(a.fan, shape);
        double[] second = normal(b.fan, shape);
        double rise = (Triples.dot(link, second) - Triples.dot(link, first)) / 16;
        Triples.add(middle.layers[layer], 0, rise, first);
        Triples.add(middle.layers[layer], 0, rise, second);
      }
    }
    return middle;
  }

  /** The longest edges go first, which keeps the angles from closing. */
  private void splitAll() {
    for (int pass = 0; pass < MOST_SPLITS; pass++) {
      List<Vertex[]> edges = new ArrayList<>();
      Map<Vertex[], Double> lengths = new HashMap<>();
      forEdges(
          (a, b) -> {
            if (length(a, b) > LONGEST * spacing) {
              edges.add(new Vertex[] {a, b});
              lengths.put(edges.get(edges.size() - 1), -length(a, b));
            }
          });
      if (edges.isEmpty()) {
        return;
      }
      edges.sort((first, second) -> lengths.get(first).compareTo(lengths.get(second)));
      edges.forEach(edge -> split(edge[0], edge[1]));
    }
  }

  private void split(Vertex a, Vertex b) {
    List<Vertex[]> sides = along(a, b);
    if (!sides.isEmpty()) {
      Vertex middle = middle(a, b);
      vertices.add(middle);
      for (Vertex[] side : sides) {
        remove(side);
        add(replaced(side, a, middle));
        add(replaced(side, b, middle));
      }
    }
  }

  private void collapse(Vertex a, Vertex b) {
    if (a.pinned
        || b.pinned
        || triangles <= FEWEST_TRIANGLES
        || length(a, b) > SHORTEST * spacing) {
      return;
    }
    List<Vertex[]> sides = along(a, b);
    List<Vertex> shared = neighbours(a);
    shared.retainAll(neighbours(b));
    if (sides.size() != 2
        || shared.size() != 2
        || shared.stream().anyMatch(v -> v.fan.size() < 4)) {
      return;
    }
    Vertex middle = middle(a, b);
    List<Vertex[]> old = new ArrayList<>(a.fan);
    old.addAll(b.fan);
    old.removeAll(sides);
    List<Vertex[]> made = new ArrayList<>();
    for (Vertex[] triangle : old) {
      Vertex[] changed = replaced(replaced(triangle, a, middle), b, middle);
      if (length(middle, after(changed, middle)) > LONGEST * spacing || !agree(triangle, changed)) {
        return;
      }
      made.add(changed);
    }
    old.forEach(this::remove);
    sides.forEach(this::remove);
    made.forEach(this::add);
    vertices.add(middle);
  }

  /** Delaunay's rule: the two angles that face an edge add up to at most π. */
  private void flip(Vertex a, Vertex b) {
    List<Vertex[]> sides = along(a, b);
    if (sides.size() != 2 || a.fan.size() < 4 || b.fan.size() < 4) {
      return;
    }
    boolean inOrder = after(sides.get(0), a) == b;
    Vertex c = after(sides.get(inOrder ? 0 : 1), b);
    Vertex d = after(sides.get(inOrder ? 1 : 0), a);
    Vertex[] first = {a, d, c};
    Vertex[] second = {b, c, d};
    if (c != d
        && cosine(c, a, b) + cosine(d, a, b) < -0.05
        && d != b
        && c != a
        && along(c, d).isEmpty()
        && agree(first, second)) {
      sides.forEach(this::remove);
      add(first);
      add(second);
    }
  }

  private double cosine(Vertex apex, Vertex a, Vertex b) {
    return Triples.dot(link(apex, a, 0), link(apex, b, 0)) / (length(apex, a) * length(apex, b));
  }

  private void slide(Vertex vertex) {
    if (vertex.pinned || vertex.fan.isEmpty()) {
      return;
    }
    double[] move = new double[3];
    List<Vertex> around = neighbours(vertex);
    around.forEach(other -> Triples.add(move, 0, 0.5 / around.size(), link(vertex, other, 0)));
    double[] normal = normal(vertex.fan, 0);
    Triples.add(move, 0, -Triples.dot(move, normal), normal);
    for (Layer layer : Layer.ALL) {
      Triples.add(vertex.layers[layer.ordinal()], 0, layer.isPlace() ? 1 : 0, move);
    }
  }

  /** Evens out the curvature among neighbours. The fluid is blind to such small bumps. */
  private void smooth() {
    for (Vertex vertex : vertices) {
      vertex.normal = normal(vertex.fan, 0);
      double height = 0;
      vertex.square = Double.MIN_NORMAL;
      for (Vertex[] triangle : vertex.fan) {
        double[] link = link(vertex, after(triangle, vertex), 0);
        height += Triples.dot(link, vertex.normal);
        vertex.square += Triples.dot(link, link);
      }
      vertex.bend = height / vertex.square;
    }
    for (Vertex vertex : vertices) {
      double excess = 0;
      for (Vertex[] triangle : vertex.fan) {
        Vertex other = after(triangle, vertex);
        excess += vertex.pinned || other.pinned ? 0 : vertex.bend - other.bend;
      }
      double rise =
          SMOOTHING * excess * vertex.square / Math.max(1, Math.pow(vertex.fan.size(), 2));
      for (Layer layer : Layer.ALL) {
        Triples.add(vertex.layers[layer.ordinal()], 0, layer.isPlace() ? rise : 0, vertex.normal);
      }
    }
  }

  private Body toBody(Body old) {
    vertices.removeIf(vertex -> vertex.fan.isEmpty());
    double[][] layers = new double[Layer.ALL.length][3 * vertices.size()];
    boolean[] pins = new boolean[vertices.size()];
    for (int marker = 0; marker < pins.length; marker++) {
      Vertex vertex = vertices.get(marker);
      vertex.number = marker;
      pins[marker] = vertex.pinned;
      for (int layer = 0; layer < layers.length; layer++) {
        System.arraycopy(vertex.layers[layer], 0, layers[layer], 3 * marker, 3);
      }
    }
    int[] cells =
        vertices.stream()
            .flatMap(vertex -> vertex.fan.stream().filter(triangle -> triangle[0] == vertex))
            .flatMap(Arrays::stream)
            .mapToInt(corner -> corner.number)
            .toArray();
    return old.remade(cells, layers, pins);
  }
}
