package org.immersed.wave.yee;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * The permittivity and the walls on the image's cells and the padding round them. Beyond an open
 * edge the materials run straight on through a margin and an absorbing layer, and a metal edge is
 * one layer of metal. Positions wrap round. A face goes by the node on its high side.
 */
public final class Medium {
  /** The permittivity that stands for a perfect conductor. */
  public static final double METAL = Double.POSITIVE_INFINITY;

  /** Plain cells beyond an open edge, in which the wave is fed in and its power is measured. */
  public static final int MARGIN = 4;

  private final Geometry geometry;
  private final Grid grid;
  private final WaveEdge[] edges = new WaveEdge[4];
  private final int[] first = new int[2];
  private final int[] size = new int[2];
  private final double[][] permittivity;
  private final LevelSet levels;

  /** {@code ofCell} gives the permittivity of the image's cells. */
  public Medium(Geometry geometry, IntToDoubleFunction ofCell, Map<Side, WaveEdge> conditions) {
    this.geometry = geometry;
    grid = geometry.grid();
    levels = new LevelSet(geometry);
    for (Side side : Side.of(grid)) {
      edges[side.ordinal()] = grid.varies(side.axis()) ? conditions.get(side) : WaveEdge.PERIODIC;
    }
    for (int axis = 0; axis < 2; axis++) {
      first[axis] = padding(Side.of(axis, false));
      size[axis] = first[axis] + grid.size(axis) + padding(Side.of(axis, true));
    }
    permittivity = new double[size[1]][size[0]];
    for (int j = 0; j < size[1]; j++) {
      for (int i = 0; i < size[0]; i++) {
        permittivity[j][i] = ofCell.applyAsDouble(cell(i, j));
      }
    }
    for (Side side : Side.of(grid)) {
      if (edge(side) == WaveEdge.METAL) {
        fillBeyond(side, METAL);
      }
    }
  }

  private int padding(Side side) {
    return edge(side) == WaveEdge.OPEN
        ? MARGIN + Absorber.CELLS
        : edge(side) == WaveEdge.METAL ? 1 : 0;
  }

  /** Fills the padding on one side with one material, up to any metal edges beside it. */
  public void fillBeyond(Side side, double value) {
    int axis = side.axis();
    int start = side.isHigh() ? end(axis) : 0;
    int from = edge(Side.of(1 - axis, false)) == WaveEdge.METAL && value != METAL ? 1 : 0;
    int spared = edge(Side.of(1 - axis, true)) == WaveEdge.METAL && value != METAL ? 1 : 0;
    for (int along = start; along < start + padding(side); along++) {
      for (int across = from; across < size[1 - axis] - spared; across++) {
        permittivity[axis == 0 ? across : along][axis == 0 ? along : across] = value;
      }
    }
  }

  /** The image's own. */
  public Grid grid() {
    return grid;
  }

  public WaveEdge edge(Side side) {
    return edges[side.ordinal()];
  }

  /** With the padding. */
  public int size(int axis) {
    return size[axis];
  }

  /** The position of the image's first cell. */
  public int first(int axis) {
    return first[axis];
  }

  /** The position after the image's last cell. */
  public int end(int axis) {
    return first[axis] + grid.size(axis);
  }

  public int wrap(int axis, int position) {
    return position >= 0 && position < size[axis] ? position : Math.floorMod(position, size[axis]);
  }

  /** Whether a position is in the image, or a periodic copy of it. */
  boolean inImage(int axis, int position) {
    return first[axis] == 0 || position >= first[axis] && position < end(axis);
  }

  public double permittivity(int i, int j) {
    return permittivity[wrap(1, j)][wrap(0, i)];
  }

  public boolean isMetal(int i, int j) {
    return permittivity(i, j) == METAL;
  }

  /** The image's cell that is nearest a node. */
  private int cell(int i, int j) {
    int x = Math.max(0, Math.min(grid.size(0) - 1, wrap(0, i) - first[0]));
    int y = Math.max(0, Math.min(grid.size(1) - 1, wrap(1, j) - first[1]));
    return grid.cell(x, y, 0);
  }

  /**
   * Whether the face is the seam between the two far sides of the padding, which nothing crosses.
   */
  boolean isSeam(int i, int j, int axis) {
    return first[axis] > 0 && wrap(axis, axis == 0 ? i : j) == 0;
  }

  /** Whether a wall between two materials parts a node from the one before it. */
  public boolean isCut(int i, int j, int axis) {
    if (permittivity(i, j) == permittivity(i - 1 + axis, j - axis) || isSeam(i, j, axis)) {
      return false;
    }
    int low = cell(i - 1 + axis, j - axis);
    int high = cell(i, j);
    return low == high || geometry.label(low) != geometry.label(high);
  }

  /** How far that wall is from the node before, between 0 and 1. A half if there is none. */
  double fraction(int i, int j, int axis) {
    return isCut(i, j, axis) ? geometry.crossing(cell(i - 1 + axis, j - axis), cell(i, j)) : 0.5;
  }

  /** The mean permittivity on the way from the node before. */
  double meanPermittivity(int i, int j, int axis) {
    double fraction = fraction(i, j, axis);
    return fraction * permittivity(i - 1 + axis, j - axis) + (1 - fraction) * permittivity(i, j);
  }

  /** The unit normal of the wall on a cut face, of either sign. */
  double[] normal(int i, int j, int axis) {
    double[] normal = new double[3];
    int high = cell(i, j);
    int low = cell(i - 1 + axis, j - axis);
    if (low != high && inImage(1 - axis, axis == 0 ? j : i)) {
      double[] at = {grid.centre(0, grid.position(low, 0)), grid.centre(1, grid.position(low, 1))};
      at[axis] += fraction(i, j, axis) * grid.spacing(axis);
      int label = geometry.label(low) == 0 ? geometry.label(high) : geometry.label(low);
      levels.normal(label, at[0], at[1], 0, normal);
    }
    if (!(Math.hypot(normal[0], normal[1]) > 0.5)) {
      normal[axis] = 1;
      normal[1 - axis] = 0;
    }
    return normal;
  }
}
