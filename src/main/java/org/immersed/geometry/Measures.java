package org.immersed.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** The size and place of one object, measured on its sub-pixel outline or surface. */
public final class Measures {
  /** Slices in a chunk. The vertices between two chunks are placed twice. */
  private static final int SLAB = 12;

  private final int label;
  private final Grid grid;
  private double volume;
  private double wallArea;

  /** The first moment about the grid's origin. */
  private final double[] moment = new double[3];

  private boolean cut;

  private Measures(int label, Grid grid) {
    this.label = label;
    this.grid = grid;
  }

  /** Measures all objects in one pass. They come in the order of {@link Geometry#objects}. */
  public static List<Measures> of(Geometry geometry, Job job) {
    int[] objects = geometry.objects();
    List<Measures> all = new ArrayList<>();
    for (int label : objects) {
      all.add(new Measures(label, geometry.grid()));
    }
    if (geometry.grid().dimensions() == 2) {
      Outlines outlines = Outlines.of(geometry, job);
      all.forEach(measures -> measures.addOutline(outlines));
    } else {
      for (Slab slab : slabs(geometry, job)) {
        slab.parts.forEach((label, part) -> all.get(Arrays.binarySearch(objects, label)).add(part));
      }
    }
    flagCut(geometry, objects, all);
    return all;
  }

  public int label() {
    return label;
  }

  /** The area in 2D. */
  public double volume() {
    return volume;
  }

  /** The surface area, or the perimeter in 2D. The image border does not count. */
  public double wallArea() {
    return wallArea;
  }

  /** A coordinate of the centroid of what lies in the image; 0 for axis 2 in 2D. */
  public double centroid(int axis) {
    return axis < grid.dimensions() ? grid.origin(axis) + moment[axis] / volume : 0;
  }

  /** Whether the object reaches a border that is not periodic. */
  public boolean isCut() {
    return cut;
  }

  private void addOutline(Outlines outlines) {
    for (Curve wall : outlines.walls(label)) {
      wallArea += wall.length();
    }
    for (Curve loop : outlines.loops(label)) {
      for (int n = 2; n < loop.size(); n++) {
        double area = loop.cross(0, n - 1, n) / 2;
        volume += area;
        moment[0] += area * ((loop.x(0) + loop.x(n - 1) + loop.x(n)) / 3 - grid.origin(0));
        moment[1] += area * ((loop.y(0) + loop.y(n - 1) + loop.y(n)) / 3 - grid.origin(1));
      }
    }
  }

  private void add(Measures part) {
    volume += part.volume;
    wallArea += part.wallArea;
    for (int axis = 0; axis < 3; axis++) {
      moment[axis] += part.moment[axis];
    }
  }

  private static Slab[] slabs(Geometry geometry, Job job) {
    int slices = geometry.grid().size(2);
    Slab[] slabs = new Slab[(slices - 1) / SLAB + 1];
    job.forEach(
        slices,
        SLAB,
        (worker, from, to) -> {
          Slab slab = new Slab(geometry.grid());
          slab.net = new SurfaceNet(geometry, slab);
          for (int k = from; k < to; k++) {
            job.checkCancelled();
            slab.net.sweep(k);
          }
          slab.net = null;
          slabs[from / SLAB] = slab;
        });
    return slabs;
  }

  private static void flagCut(Geometry geometry, int[] objects, List<Measures> all) {
    Grid grid = geometry.grid();
    int width = grid.size(0);
    for (int row = 0; row < grid.rowCount(); row++) {
      boolean whole =
          isBorder(geometry, 1, row % grid.size(1)) || isBorder(geometry, 2, row / grid.size(1));
      for (int i = 0; i < width; i += whole ? 1 : Math.max(1, width - 1)) {
        int label = geometry.label(row * width + i);
        if (label != 0 && (whole || !geometry.isPeriodic(0))) {
          all.get(Arrays.binarySearch(objects, label)).cut = true;
        }
      }
    }
  }

  private static boolean isBorder(Geometry geometry, int axis, int position) {
    return axis < geometry.grid().dimensions()
        && !geometry.isPeriodic(axis)
        && (position == 0 || position == geometry.grid().size(axis) - 1);
  }

  /** Sums over the tetrahedra between the origin and the triangles of some slices. */
  private static final class Slab implements SurfaceNet.Sink {
    private final Map<Integer, Measures> parts = new HashMap<>();
    private final Grid grid;
    private final double[] first = new double[3];
    private final double[] u = new double[3];
    private final double[] v = new double[3];
    private SurfaceNet net;
    private Measures part;

    Slab(Grid grid) {
      this.grid = grid;
    }

    @Override
    public void triangle(int label, int a, int b, int c, boolean onBorder) {
      if (part == null || part.label != label) {
        part = parts.computeIfAbsent(label, key -> new Measures(key, grid));
      }
      for (int axis = 0; axis < 3; axis++) {
        first[axis] = net.coordinate(a, axis) - grid.origin(axis);
        u[axis] = net.coordinate(b, axis) - net.coordinate(a, axis);
        v[axis] = net.coordinate(c, axis) - net.coordinate(a, axis);
      }
      double volume = WallVertex.triple(first, u, v) / 6;
      part.volume += volume;
      for (int axis = 0; axis < 3; axis++) {
        part.moment[axis] += volume * (3 * first[axis] + u[axis] + v[axis]) / 4;
      }
      if (!onBorder) {
        double along = WallVertex.dot(u, v);
        double square = WallVertex.dot(u, u) * WallVertex.dot(v, v) - along * along;
        part.wallArea += Math.sqrt(Math.max(square, 0)) / 2;
      }
    }
  }
}
