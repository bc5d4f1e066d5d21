package org.immersed.geometry.cut;

import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.immersed.grid.Grid;

/**
 * Which nodes lie on a path across the sample: one that joins the two ends or, along a periodic
 * axis, one that comes back to its start a whole number of periods on.
 */
public final class Paths {
  /** Takes note of two nodes that are joined through a patch of wall. */
  @FunctionalInterface
  public interface Contact {
    void join(int patch, int from, int to);
  }

  private static final byte INLET = 1;
  private static final byte OUTLET = 2;
  private static final byte THROUGH = INLET | OUTLET;

  private final CutMesh mesh;
  private final Grid grid;
  private final int axis;

  /** For each node, the ends that it is joined to. */
  private final byte[] reaches;

  private final double connectedShare;

  /** A forest of joined nodes, and how many periods along the axis each lies beyond its parent. */
  private int[] parent;

  private int[] periods;

  /** Through the open faces alone. */
  public Paths(CutMesh mesh, int axis) {
    this(mesh, axis, none -> {});
  }

  /** Also through the patches of wall that {@code contacts} names. */
  public Paths(CutMesh mesh, int axis, Consumer<Contact> contacts) {
    this.axis = axis;
    this.mesh = mesh;
    grid = mesh.geometry().grid();
    reaches = new byte[mesh.size()];
    parent = IntStream.range(0, mesh.size()).toArray();
    periods = mesh.geometry().isPeriodic(axis) ? new int[mesh.size()] : null;
    BorderFaces border = mesh.border();
    for (int face = 0; face < border.count(); face++) {
      if (border.side(face).axis() == axis) {
        reaches[border.node(face)] |= border.side(face).isHigh() ? OUTLET : INLET;
      }
    }
    for (int node = 0; node < mesh.size(); node++) {
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        if (!mesh.side(link).isHigh()) {
          join(node, mesh.neighbour(link), mesh.side(link).axis() == axis ? -1 : 0);
        }
      }
    }
    contacts.accept((patch, from, to) -> join(from, to, step(mesh, patch, axis)));
    connectedShare = spreadFromRoots();
    parent = null;
    periods = null;
  }

  /**
   * From a patch's cell to its partner's, along an axis: −1, 0 or 1, also round a periodic edge.
   */
  public static int step(CutMesh mesh, int patch, int axis) {
    Grid grid = mesh.geometry().grid();
    WallPatches walls = mesh.walls();
    int step =
        grid.position(mesh.cell(walls.partner(patch)), axis)
            - grid.position(mesh.cell(walls.node(patch)), axis);
    if (step != 0 && grid.size(axis) == 2 && mesh.geometry().isPeriodic(axis)) {
      return walls.normal(patch, axis) > 0 ? 1 : -1;
    }
    return Math.abs(step) > 1 ? -Integer.signum(step) : step;
  }

  public boolean conducts(int node) {
    return reaches[node] == THROUGH;
  }

  /** The field in a part that carries no flux: that of the one end it touches, or NaN. */
  public double stillValue(int node) {
    return reaches[node] == INLET ? 1 : reaches[node] == OUTLET ? 0 : Double.NaN;
  }

  public double connectedShare() {
    return connectedShare;
  }

  private void join(int node, int other, int step) {
    int own = root(node);
    int far = root(other);
    int apart = 0;
    if (periods != null) {
      int wraps = Math.floorDiv(grid.position(mesh.cell(node), axis) + step, grid.size(axis));
      apart = periodsToRoot(node) + wraps - periodsToRoot(other);
    }
    int kept = Math.min(own, far);
    int joined = Math.max(own, far);
    reaches[kept] |= kept == joined && apart != 0 ? THROUGH : reaches[joined];
    parent[joined] = kept;
    if (periods != null && kept != joined) {
      periods[joined] = joined == far ? apart : -apart;
    }
  }

  private int root(int node) {
    int at = node;
    while (parent[at] != at) {
      if (periods != null) {
        periods[at] += periods[parent[at]];
      }
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private int periodsToRoot(int node) {
    int sum = 0;
    for (int at = node; parent[at] != at; at = parent[at]) {
      sum += periods[at];
    }
    return sum;
  }

  /** A parent precedes its children. Returns the share of the pixels that conduct. */
  private double spreadFromRoots() {
    double pixels = 0;
    double connected = 0;
    for (int node = 0; node < reaches.length; node++) {
      reaches[node] = reaches[parent[node]];
      if (mesh.holdsCentre(node)) {
        pixels++;
        connected += conducts(node) ? 1 : 0;
      }
    }
    return connected == 0 ? 0 : connected / pixels;
  }
}
