package org.immersed.rod;

import java.util.Arrays;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/** The fluid's grid for rods of some width: cubic cells, of which the width is a whole number. */
public final class RodBox {
  /** A periodic box is at least so many widths across, so that a kernel never meets itself. */
  private static final int LEAST_WIDTHS = 8;

  /** An automatic base level has at least so many cells. */
  private static final double LEAST_BASE = 20_000;

  /** An adaptive cell costs about as much as so many uniform ones. */
  private static final double ADAPTIVE_COST = 4;

  private static final double UNIFORM_BYTES = 140;
  private static final double ADAPTIVE_BYTES = 1500;

  private final double width;
  private final double spacing;
  private final double[] lengths = new double[3];
  private final boolean[] periodic;
  private final double fineCells;
  private final int levels;

  /**
   * @param size the box that is asked for
   * @param wanted about the spacing of the finest cells
   * @param length that of all rods together
   * @param givenLevels 0 to take whatever is fastest
   */
  public RodBox(
      double[] size,
      boolean[] periodic,
      double width,
      double wanted,
      double length,
      int givenLevels) {
    long cellsPerWidth = Math.round(width / wanted);
    this.width = cellsPerWidth == 0 ? wanted : width;
    this.periodic = periodic.clone();
    spacing = this.width / Math.max(1, cellsPerWidth);
    Arrays.setAll(
        lengths,
        axis -> periodic[axis] ? Math.max(size[axis], LEAST_WIDTHS * this.width) : size[axis]);
    fineCells = 1.5 * length / spacing * Math.pow(4 * this.width / spacing + 10, 2);
    boolean wraps = periodic[0] && periodic[1] && periodic[2];
    if (givenLevels > 1 && !wraps) {
      throw new BadInputException("An adaptive grid is periodic. With other edges set levels=1.");
    }
    double thinnest = Arrays.stream(lengths).min().orElse(0) / spacing;
    int most = 1;
    while (thinnest / (1 << most) >= 4 && most < 12) {
      most++;
    }
    if (givenLevels > most) {
      throw new BadInputException(
          "The box is too small for so many levels. Set levels=" + most + ", or raise refine.");
    }
    int best = 1;
    while (wraps && best < most && uniformCells() / Math.pow(8, best) > LEAST_BASE) {
      best++;
    }
    boolean pays = ADAPTIVE_COST * cells(best) < uniformCells();
    levels = givenLevels > 0 ? givenLevels : pays ? best : 1;
  }

  private double uniformCells() {
    return lengths[0] * lengths[1] * lengths[2] / Math.pow(spacing, 3);
  }

  private double cells(int count) {
    return Math.min(uniformCells(), fineCells) * 1.4 + uniformCells() / Math.pow(8, count - 1);
  }

  /** That of the kernel: the one asked for, or one cell if that is much less. */
  public double width() {
    return width;
  }

  public double spacing() {
    return spacing;
  }

  public double nodeSpacing() {
    return Math.min(spacing, width / 2);
  }

  public int levels() {
    return levels;
  }

  /** With cells so many times as large. */
  public double bytesNeeded(double coarsening) {
    double bytes = levels == 1 ? UNIFORM_BYTES * uniformCells() : ADAPTIVE_BYTES * cells(levels);
    return bytes / Math.pow(coarsening, 3);
  }

  /**
   * The coarsest level. A periodic axis grows to a whole number of cells; others keep their ends.
   */
  public Grid base(double[] centre) {
    int[] size = new int[3];
    double[] step = new double[3];
    double[] origin = new double[3];
    double coarse = spacing * (1 << levels - 1);
    int multiple = levels == 1 ? 1 : 2;
    for (int axis = 0; axis < 3; axis++) {
      double cells = lengths[axis] / coarse;
      size[axis] =
          periodic[axis]
              ? multiple * (int) Math.ceil(cells / multiple - 1e-6)
              : (int) Math.max(2, Math.round(cells));
      step[axis] = periodic[axis] ? coarse : lengths[axis] / size[axis];
      origin[axis] = centre[axis] - size[axis] * step[axis] / 2;
    }
    return new Grid(size, step, origin);
  }
}
