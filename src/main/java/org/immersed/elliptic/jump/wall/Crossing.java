package org.immersed.elliptic.jump.wall;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/**
 * The point where a patch's wall cuts the line from one of its cells to a neighbour. The position
 * is accurate to third order and the normal to second, which second-order fluxes need; no curvature
 * is taken.
 */
public final class Crossing {
  /** The patch's cell, as a position in the box. */
  final int[] cell;

  final int axis;

  /** The neighbour is one cell up (1) or down (−1) the axis. */
  final int step;

  final int ownImageCell;
  final int otherImageCell;

  /** How far towards the neighbour the wall lies, between 0 and 1. */
  final double fraction;

  final double[] normal = new double[3];

  private final Grid box;

  /** How much of the wall here is counted along this axis and not the others. */
  private final double share;

  Crossing(Patch patch, int[] cell, int axis, int step) {
    box = patch.box();
    this.cell = cell;
    this.axis = axis;
    this.step = step;
    Levels levels = new Levels(patch.geometry());
    ownImageCell = patch.imageCell(cell[0], cell[1], cell[2]);
    otherImageCell = patch.geometry().neighbour(ownImageCell, axis, step);
    levels.between(ownImageCell, otherImageCell);
    double near = levels.at(ownImageCell);
    double rise = levels.at(otherImageCell) - near;
    double bend = levels.bend(ownImageCell, otherImageCell, axis, step);
    double slope = rise - bend / 2;
    fraction = -2 * near / (slope + Math.sqrt(Math.max(0, slope * slope - 2 * bend * near)));
    double length = 0;
    for (int along = 0; along < box.dimensions(); along++) {
      double change =
          along == axis
              ? step * (slope + bend * fraction)
              : (1 - fraction) * levels.slope(ownImageCell, along)
                  + fraction * levels.slope(otherImageCell, along);
      normal[along] = change / box.spacing(along);
      length += normal[along] * normal[along];
    }
    for (int along = 0; along < 3; along++) {
      normal[along] /= Math.sqrt(length);
    }
    double total = 0;
    for (int along = 0; along < 3; along++) {
      total += steepness(along);
    }
    share = steepness(axis) / total;
  }

  private double steepness(int along) {
    double rise = normal[along] * box.spacing(along);
    return rise * rise * rise * rise;
  }

  /** A component of the unit normal that points out of the patch. */
  public double normal(int along) {
    return normal[along];
  }

  /** The axis of the grid line. */
  public int axis() {
    return axis;
  }

  /** Whether the cell behind the wall is one up (1) or down (−1) the axis. */
  public int step() {
    return step;
  }

  /** The image cell on the patch's side. */
  public int cellBefore() {
    return ownImageCell;
  }

  /** The image cell behind the wall. */
  public int cellBehind() {
    return otherImageCell;
  }

  /** In cells of the box; whole numbers are centres. */
  double position(int along) {
    return cell[along] + (along == axis ? step * fraction : 0);
  }

  public double[] coordinates() {
    double[] point = new double[3];
    for (int along = 0; along < 3; along++) {
      point[along] = box.origin(along) + (position(along) + 0.5) * box.spacing(along);
    }
    return point;
  }

  /** Its share of the wall: the lines that meet it squarely count most. */
  public double area() {
    return share * box.faceArea(axis) / Math.abs(normal[axis]);
  }

  /** Its share of the volume between the patch's whole cells and the wall; it may be negative. */
  public double sliver() {
    return (fraction - 0.5) * share * box.cellVolume();
  }

  /** Differences of the level set, the same from both sides of a wall but for the sign. */
  private static final class Levels {

    private final Geometry geometry;
    private int object;
    private int sign;

    Levels(Geometry geometry) {
      this.geometry = geometry;
    }

    void between(int own, int other) {
      object = Math.max(geometry.label(own), geometry.label(other));
      sign = object == geometry.label(own) ? 1 : -1;
    }

    double at(int cell) {
      return sign * geometry.level(cell, object);
    }

    /** The smaller second difference at the two cells, which ignores a ridge beside one of them. */
    double bend(int own, int other, int axis, int step) {
      int before = geometry.neighbour(own, axis, -step);
      int after = geometry.neighbour(other, axis, step);
      double near = before < 0 ? 0 : at(before) - 2 * at(own) + at(other);
      double far = after < 0 ? 0 : at(own) - 2 * at(other) + at(after);
      if (before < 0 || after < 0) {
        return near + far;
      }
      return near * far <= 0 ? 0 : Math.abs(near) < Math.abs(far) ? near : far;
    }

    double slope(int cell, int axis) {
      int before = geometry.neighbour(cell, axis, -1);
      int after = geometry.neighbour(cell, axis, 1);
      if (before >= 0 && after >= 0) {
        return (at(after) - at(before)) / 2;
      }
      int step = before < 0 ? 1 : -1;
      int next = Math.max(before, after);
      return step
          * (2 * at(next) - 1.5 * at(cell) - 0.5 * at(geometry.neighbour(next, axis, step)));
    }
  }
}
