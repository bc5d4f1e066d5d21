package org.immersed.membrane.structure;

import java.util.Arrays;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.membrane.force.Triples;

/**
 * Keeps a film of fluid, too thin for the grid to see, between objects, and between them and walls.
 * Markers that come closer are moved back.
 */
final class Contacts {
  /** The film, in cells. */
  private static final double GAP = 0.3;

  private final Structure structure;
  private final Shapes shapes;
  private final Geometry geometry;
  private final Grid grid;
  private final double gap;

  /** How far from the nearest marker a point of its surface may be. */
  private final double reach;

  /** From the obstacles; null without any. The geometry's own is also 0 at the first outlines. */
  private final Field clearance;

  private final boolean[] closed = new boolean[6];
  private final double[] link = new double[3];
  private final int[] cell = new int[3];

  /** The markers of each grid cell as linked lists, counted from 1. Null for a single body. */
  private final int[] heads;

  private int[] next = new int[0];
  private int[] homes;
  private int[] owners;
  private double[] normals;
  private double[] moves;

  Contacts(Structure structure, FlowProblem flow) {
    this.structure = structure;
    shapes = new Shapes(structure);
    geometry = flow.geometry();
    grid = flow.grid();
    gap = GAP * grid.minSpacing();
    reach = (grid.dimensions() == 2 ? 0.4 : 0.7) * grid.minSpacing();
    clearance = geometry.objects().length > 0 ? Distances.of(geometry, Job.SERIAL).signed() : null;
    heads = structure.bodyCount() > 1 ? new int[grid.cellCount()] : null;
    for (Side side : Side.of(grid)) {
      FlowCondition edge = flow.edge(side);
      closed[side.ordinal()] =
          !geometry.isPeriodic(side.axis()) && !edge.isOpen() && edge.value(side.axis()).isZero();
    }
  }

  void separate() {
    if (heads != null) {
      separateBodies();
    }
    double[] points = structure.positions();
    for (int marker = 0; marker < structure.markerCount(); marker++) {
      if (structure.isPinned(marker)) {
        continue;
      }
      if (clearance != null) {
        leaveObstacles(points, marker);
      }
      for (int axis = 0, at = 3 * marker; axis < grid.dimensions(); axis++, at++) {
        if (closed[2 * axis]) {
          points[at] = Math.max(points[at], grid.origin(axis) + gap / 2);
        }
        if (closed[2 * axis + 1]) {
          points[at] = Math.min(points[at], grid.origin(axis) + grid.length(axis) - gap / 2);
        }
      }
    }
  }

  private void separateBodies() {
    double[] points = structure.positions();
    int count = structure.markerCount();
    if (next.length != count) {
      next = new int[count];
      homes = new int[count];
      owners = new int[count];
      normals = new double[3 * count];
      moves = new double[3 * count];
    }
    for (int body = 0; body < structure.bodyCount(); body++) {
      boolean sided = structure.form(body) != Form.FIBRE;
      shapes.volume(body, points, normals);
      for (int marker = structure.first(body); marker < structure.first(body + 1); marker++) {
        owners[marker] = sided ? body : -1;
        locate(points, marker, 0.5);
        homes[marker] = cell(0, 0, 0);
        next[marker] = heads[homes[marker]];
        heads[homes[marker]] = marker + 1;
      }
    }
    Arrays.fill(moves, 0);
    for (int marker = 0; marker < count; marker++) {
      int other = owners[marker] < 0 || structure.isPinned(marker) ? -1 : nearest(points, marker);
      if (other >= 0) {
        double distance = structure.periods().link(points, other, marker, link);
        double height = 0;
        double size = Double.MIN_NORMAL;
        for (int axis = 0; axis < 3; axis++) {
          height += link[axis] * normals[3 * other + axis];
          size += normals[3 * other + axis] * normals[3 * other + axis];
        }
        double push = (gap - Math.max(height / Math.sqrt(size), distance - reach)) / 2;
        System.arraycopy(normals, 3 * other, link, 0, 3);
        Triples.add(moves, marker, Math.max(0, push) / Math.sqrt(size), link);
      }
    }
    for (int marker = 0; marker < count; marker++) {
      heads[homes[marker]] = 0;
    }
    for (int at = 0; at < moves.length; at++) {
      points[at] += moves[at];
    }
  }

  /** The nearest marker of another body in the cells around, or −1. */
  private int nearest(double[] points, int marker) {
    locate(points, marker, 0.5);
    int best = -1;
    double least = gap + reach;
    int deep = grid.dimensions() - 2;
    for (int k = -deep; k <= deep; k++) {
      for (int place = 0; place < 9; place++) {
        int other = heads[cell(place % 3 - 1, place / 3 - 1, k)] - 1;
        for (; other >= 0; other = next[other] - 1) {
          if (owners[other] != owners[marker] && owners[other] >= 0) {
            double distance = structure.periods().link(points, other, marker, link);
            best = distance < least ? other : best;
            least = Math.min(least, distance);
          }
        }
      }
    }
    return best;
  }

  /** Leaves the cell at or below a marker's shifted position, and the rest in {@link #link}. */
  private void locate(double[] points, int marker, double shift) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double position = grid.positionOf(axis, points[3 * marker + axis]) + shift;
      cell[axis] = (int) Math.floor(position);
      link[axis] = position - cell[axis];
    }
  }

  private int cell(int i, int j, int k) {
    return grid.cell(
        geometry.fold(0, cell[0] + i),
        geometry.fold(1, cell[1] + j),
        geometry.fold(2, cell[2] + k));
  }

  /** Climbs the multilinear distance from the obstacles. */
  private void leaveObstacles(double[] points, int marker) {
    double level = level(points, marker, -1);
    if (level < gap) {
      double x = level(points, marker, 0);
      double y = level(points, marker, 1);
      double z = grid.dimensions() == 3 ? level(points, marker, 2) : 0;
      double push = Math.min(gap - level, 3 * gap) / Math.sqrt(x * x + y * y + z * z + 1e-6);
      points[3 * marker] += push * x;
      points[3 * marker + 1] += push * y;
      points[3 * marker + 2] += push * z;
    }
  }

  /** The distance, or its derivative along an axis. */
  private double level(double[] points, int marker, int derivative) {
    locate(points, marker, 0);
    double sum = 0;
    for (int corner = 0; corner < 1 << grid.dimensions(); corner++) {
      double weight = 1;
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        boolean high = (corner >> axis & 1) == 1;
        double share = high ? link[axis] : 1 - link[axis];
        weight *= axis == derivative ? (high ? 1 : -1) / grid.spacing(axis) : share;
      }
      sum += weight * clearance.get(cell(corner & 1, corner >> 1 & 1, corner >> 2));
    }
    return sum;
  }
}
