package org.immersed.membrane.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.flow.FaceField;
import org.immersed.flow.FaceValues;
import org.immersed.flow.marker.Delta;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Grid;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Structure;

/**
 * Spreading from a structure's markers, and its adjoint. A marker that has left through an open
 * edge drifts with the flow there and pushes on nothing. The long links of a network, whose markers
 * must stay, meet the fluid at further points along them.
 */
public final class Coupling {
  /** In cells. */
  private static final double LONGEST_LINK = 0.75;

  private final Structure structure;
  private final Grid grid;
  private final Delta delta;
  private final Mirror mirror = new Mirror();
  private final double[] point = new double[3];

  /** Each further point: its link's two markers, its place along it, and its weights in theirs. */
  private final List<double[]> between = new ArrayList<>();

  /** The weight of each marker's own position; null if there are no further points. */
  private double[] own;

  private boolean outside;

  Coupling(Structure structure, Kernel kernel, Grid grid) {
    this.structure = structure;
    this.grid = grid;
    delta = new Delta(kernel, grid);
    if (structure.isNetwork()) {
      fillLinks();
    }
  }

  /** The trapezoid rule for each marker's hat function. */
  private void fillLinks() {
    double[] totals = new double[structure.markerCount()];
    own = new double[totals.length];
    for (int index = 0; index < structure.bodyCount(); index++) {
      Body body = structure.body(index);
      for (int cell = 0; cell < body.cellCount(); cell++) {
        int from = structure.first(index) + body.corner(cell, 0);
        int to = structure.first(index) + body.corner(cell, 1);
        double length = structure.periods().link(structure.positions(), from, to, point);
        double cells = length / grid.minSpacing();
        int parts = cells > LONGEST_LINK ? (int) Math.ceil(2 * cells) : 1;
        for (int end : new int[] {from, to}) {
          totals[end] += length / 2;
          own[end] += length / (2 * parts);
        }
        for (int part = 1; part < parts; part++) {
          double t = (double) part / parts;
          between.add(new double[] {from, to, t, (1 - t) * length / parts, t * length / parts});
        }
      }
    }
    Arrays.setAll(own, marker -> totals[marker] > 0 ? own[marker] / totals[marker] : 1);
    for (double[] extra : between) {
      extra[3] /= totals[(int) extra[0]];
      extra[4] /= totals[(int) extra[1]];
    }
  }

  /** Adds factor × the markers' whole forces to a force per volume. */
  public void spread(double[] points, double[] forces, double factor, FaceField field) {
    int dimensions = grid.dimensions();
    for (int marker = 0; marker < structure.markerCount(); marker++) {
      FaceValues target = place(points, marker, marker, 0, field);
      double weight = own == null ? factor : factor * own[marker];
      for (int axis = 0; axis < dimensions && !outside && !structure.isPinned(marker); axis++) {
        delta.add(target, axis, weight * forces[3 * marker + axis]);
      }
    }
    for (int n = 0; n < between.size(); n++) {
      double[] extra = between.get(n);
      int from = (int) extra[0];
      int to = (int) extra[1];
      FaceValues target = place(points, from, to, extra[2], field);
      for (int axis = 0; axis < dimensions; axis++) {
        double force = extra[3] * forces[3 * from + axis] + extra[4] * forces[3 * to + axis];
        delta.add(target, axis, factor * force);
      }
    }
  }

  /** Sets the markers' velocities. */
  public void interpolate(FaceField field, double[] points, double[] values) {
    int dimensions = grid.dimensions();
    for (int marker = 0; marker < structure.markerCount(); marker++) {
      FaceValues source = place(points, marker, marker, 0, field);
      double weight = structure.isPinned(marker) ? 0 : own == null ? 1 : own[marker];
      values[3 * marker + 2] = 0;
      for (int axis = 0; axis < dimensions; axis++) {
        values[3 * marker + axis] = weight * delta.read(source, axis);
      }
    }
    for (int n = 0; n < between.size(); n++) {
      double[] extra = between.get(n);
      FaceValues source = place(points, (int) extra[0], (int) extra[1], extra[2], field);
      for (int axis = 0; axis < dimensions; axis++) {
        double value = delta.read(source, axis);
        values[3 * (int) extra[0] + axis] += extra[3] * value;
        values[3 * (int) extra[1] + axis] += extra[4] * value;
      }
    }
  }

  /** Centres the kernel part of the way along a link, and returns the field as it is seen there. */
  private FaceValues place(double[] points, int from, int to, double t, FaceField field) {
    boolean nearEdge = false;
    outside = false;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      double depth = points[3 * from + axis] - grid.origin(axis);
      depth += t == 0 ? 0 : t * structure.periods().between(points, from, to, axis);
      double length = grid.length(axis);
      if (field.isPeriodic(axis)) {
        depth -= depth < 0 || depth > length ? length * Math.floor(depth / length) : 0;
      } else {
        outside |= depth < 0 || depth > length;
        depth = Math.max(0, Math.min(length, depth));
        nearEdge |= Math.min(depth, length - depth) < 2 * grid.spacing(axis);
      }
      point[axis] = grid.origin(axis) + depth;
    }
    delta.place(point, 0);
    return nearEdge ? mirror.of(field) : field;
  }
}
