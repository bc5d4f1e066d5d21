package org.immersed.wave.yee;

/**
 * The stencils for u = Hz, from the energy of each square between four nodes. At a wall u and its
 * normal slope over ε are continuous, and on metal that slope is 0. A square whose wall runs along
 * the grid needs only masses and face weights: they are the jump-corrected differences of one
 * dimension. Any other cut square is a {@link CutSquare}.
 */
final class MagneticWalls {
  private final Stencils stencils;
  private final Medium medium;
  private final boolean corrected;
  private final CutSquare square;

  MagneticWalls(Stencils stencils, boolean corrected, WallLinks.Builder links) {
    this.stencils = stencils;
    this.corrected = corrected;
    medium = stencils.medium;
    square = new CutSquare(stencils, links);
  }

  /** Adds the square that has this node as its lowest corner. */
  void fill(int i, int j) {
    if (medium.isSeam(i + 1, j, 0) || medium.isSeam(i, j + 1, 1)) {
      return;
    }
    for (int axis = 0; axis < 2 && corrected; axis++) {
      soften(i, j, axis);
    }
    boolean cut =
        corrected
            && (medium.isCut(i + 1, j, 0)
                || medium.isCut(i + 1, j + 1, 0)
                || medium.isCut(i, j + 1, 1)
                || medium.isCut(i + 1, j + 1, 1));
    if (cut && isInner(0, i) && isInner(1, j)) {
      square.add(i, j);
      return;
    }
    for (int corner = 0; corner < 4; corner++) {
      int x = i + corner % 2;
      int y = j + corner / 2;
      if (!medium.isMetal(x, y)) {
        stencils.mass[medium.wrap(1, y)][medium.wrap(0, x)] +=
            cut ? share(i + 1, y, 0, corner % 2) * share(x, j + 1, 1, corner / 2) : 0.25;
      }
    }
    for (int axis = 0; axis < 2; axis++) {
      for (int far = 0; far < 2; far++) {
        int x = axis == 0 ? i + 1 : i + far;
        int y = axis == 0 ? j + far : j + 1;
        stencils.weight[axis][medium.wrap(1, y)][medium.wrap(0, x)] +=
            cut ? weight(i, j, axis, far) : 0.5 / plainMean(x, y, axis);
      }
    }
  }

  /**
   * The corrected differences reflect (kh)² / 6 too strongly. Moving some mass across the wall
   * after this node, to its denser side, keeps the order and takes that away.
   */
  private void soften(int i, int j, int axis) {
    int x = i + 1 - axis;
    int y = j + axis;
    double low = medium.permittivity(i, j);
    double high = medium.permittivity(x, y);
    if (low + high != Medium.METAL
        && medium.isCut(x, y, axis)
        && isInner(axis, axis == 0 ? i : j)) {
      double moved = (high - low) / (high + low) / 12;
      stencils.mass[j][i] -= moved;
      stencils.mass[medium.wrap(1, y)][medium.wrap(0, x)] += moved;
    }
  }

  /** In the padding and in one dimension, all walls run along the grid. */
  private boolean isInner(int axis, int position) {
    return medium.size(axis) > 1
        && medium.inImage(axis, position)
        && medium.inImage(axis, position + 1);
  }

  private double plainMean(int i, int j, int axis) {
    return (medium.permittivity(i, j) + medium.permittivity(i - 1 + axis, j - axis)) / 2;
  }

  /** The mean, along a face's line, of the function that is 1 at one end and keeps the jump. */
  private double share(int i, int j, int axis, int end) {
    double fraction = medium.fraction(i, j, axis);
    double mean = medium.meanPermittivity(i, j, axis);
    if (mean == Medium.METAL) {
      return end == 0 ? fraction : 1 - fraction;
    }
    if (!medium.isCut(i, j, axis)) {
      return 0.5;
    }
    double high =
        (1 - fraction + fraction * medium.permittivity(i - 1 + axis, j - axis) / mean) / 2;
    return end == 0 ? 1 - high : high;
  }

  /** A face's part of the square, where a wall may run between it and the face opposite. */
  private double weight(int i, int j, int axis, int far) {
    int stepX = axis;
    int stepY = 1 - axis;
    double own = medium.meanPermittivity(i + stepY + far * stepX, j + stepX + far * stepY, axis);
    if (!medium.isCut(i + stepX, j + stepY, 1 - axis) || !medium.isCut(i + 1, j + 1, 1 - axis)) {
      return 0.5 / own;
    }
    double opposite = medium.meanPermittivity(i + 1 - far * stepX, j + 1 - far * stepY, axis);
    double fraction =
        (medium.fraction(i + stepX, j + stepY, 1 - axis) + medium.fraction(i + 1, j + 1, 1 - axis))
            / 2;
    double near = far == 0 ? fraction : 1 - fraction;
    if (own == Medium.METAL || opposite == Medium.METAL) {
      return near / own;
    }
    return (near - near * near / 2) / own + (1 - near) * (1 - near) / 2 / opposite;
  }
}
