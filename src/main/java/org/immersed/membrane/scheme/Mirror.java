package org.immersed.membrane.scheme;

import org.immersed.flow.FaceField;
import org.immersed.flow.FaceValues;
import org.immersed.grid.Grid;

/**
 * A field continued beyond the box: evenly along an edge, and oddly about its value on the edge
 * across it. That keeps the divergence zero, and lets no marker through a wall.
 */
final class Mirror implements FaceValues {
  private FaceField field;

  Mirror of(FaceField inside) {
    field = inside;
    return this;
  }

  @Override
  public Grid grid() {
    return field.grid();
  }

  @Override
  public boolean isPeriodic(int axis) {
    return field.isPeriodic(axis);
  }

  @Override
  public double get(int axis, int i, int j, int k) {
    int x = fold(0, axis, i);
    int y = fold(1, axis, j);
    int z = fold(2, axis, k);
    int edge = edge(axis, axis == 0 ? i : axis == 1 ? j : k);
    double value = field.get(axis, x, y, z);
    return edge < 0
        ? value
        : 2 * field.get(axis, axis == 0 ? edge : x, axis == 1 ? edge : y, axis == 2 ? edge : z)
            - value;
  }

  @Override
  public void add(int axis, int i, int j, int k, double amount) {
    int x = fold(0, axis, i);
    int y = fold(1, axis, j);
    int z = fold(2, axis, k);
    int edge = edge(axis, axis == 0 ? i : axis == 1 ? j : k);
    field.add(axis, x, y, z, edge < 0 ? amount : -amount);
    if (edge >= 0) {
      field.add(axis, axis == 0 ? edge : x, axis == 1 ? edge : y, axis == 2 ? edge : z, 2 * amount);
    }
  }

  /** The edge's face, if a face lies beyond it; otherwise −1. */
  private int edge(int axis, int position) {
    int size = grid().size(axis);
    return isPeriodic(axis) ? -1 : position < 0 ? 0 : position > size ? size : -1;
  }

  private int fold(int along, int axis, int position) {
    int between = along == axis ? 0 : 1;
    int size = grid().size(along);
    if (isPeriodic(along) || position >= 0 && position <= size - between) {
      return position;
    }
    return (position < 0 ? 0 : 2 * size) - between - position;
  }
}
