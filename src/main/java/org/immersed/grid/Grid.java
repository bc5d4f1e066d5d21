package org.immersed.grid;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * A box of cells in 2D or 3D, with values at the cell centres. Axes are 0 (x), 1 (y) and 2 (z). A
 * 2D grid answers for axis 2 as one layer of unit thickness centred on z = 0, so that one code path
 * serves both.
 */
public final class Grid implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int dimensions;
  private final int[] size = {1, 1, 1};
  private final double[] spacing = {1, 1, 1};
  private final double[] origin = {0, 0, -0.5};

  /** The arrays have one entry per axis; {@code origin} is the box's low corner. */
  public Grid(int[] size, double[] spacing, double[] origin) {
    this(size, spacing, origin, Integer.MAX_VALUE - 8);
  }

  private Grid(int[] size, double[] spacing, double[] origin, double mostCells) {
    dimensions = size.length;
    if (dimensions < 2 || dimensions > 3) {
      throw new IllegalArgumentException("A grid has 2 or 3 axes, not " + dimensions);
    }
    double cells = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      if (size[axis] < 1 || !(spacing[axis] > 0)) {
        throw new IllegalArgumentException("Sizes and spacings must be positive");
      }
      this.size[axis] = size[axis];
      this.spacing[axis] = spacing[axis];
      this.origin[axis] = origin[axis];
      cells *= size[axis];
    }
    if (cells > mostCells) {
      throw new BadInputException(
          "The grid would have more than 2^31 cells. Crop the image or lower refine.");
    }
  }

  /**
   * The grid of a volume that is only ever held in windows. Its cells may be too many to number, so
   * {@link #cellCount}, {@link #cell} and {@link #stride} are not for it.
   */
  public static Grid ofAnySize(int[] size, double[] spacing, double[] origin) {
    return new Grid(size, spacing, origin, Double.POSITIVE_INFINITY);
  }

  /** A grid of unit cells with its low corner at zero. */
  public static Grid ofPixels(int... size) {
    return new Grid(size, new double[] {1, 1, 1}, new double[3]);
  }

  /** A square or cube from {@code low} to {@code high} with {@code cells} along each axis. */
  public static Grid cube(int dimensions, int cells, double low, double high) {
    int[] size = new int[dimensions];
    Arrays.fill(size, cells);
    double h = (high - low) / cells;
    return new Grid(size, new double[] {h, h, h}, new double[] {low, low, low});
  }

  public int dimensions() {
    return dimensions;
  }

  public int size(int axis) {
    return size[axis];
  }

  public double spacing(int axis) {
    return spacing[axis];
  }

  /** The coordinate of the box's low face. */
  public double origin(int axis) {
    return origin[axis];
  }

  public double length(int axis) {
    return size[axis] * spacing[axis];
  }

  /** The coordinate of the centre of the cell at {@code position}, which may be out of range. */
  public double centre(int axis, int position) {
    return origin[axis] + (position + 0.5) * spacing[axis];
  }

  /** The inverse of {@link #centre}: whole numbers are cell centres. */
  public double positionOf(int axis, double coordinate) {
    return (coordinate - origin[axis]) / spacing[axis] - 0.5;
  }

  /** An image of one row or column is one-dimensional: nothing varies across it. */
  public boolean varies(int axis) {
    return size[axis] > 1 || axis == 0 && cellCount() == 1;
  }

  public int cellCount() {
    return size[0] * size[1] * size[2];
  }

  /** Rows run along x; row {@code j + size(1) * k} starts at cell {@code row * size(0)}. */
  public int rowCount() {
    return size[1] * size[2];
  }

  /** The cell's number, with x running fastest. */
  public int cell(int i, int j, int k) {
    return i + size[0] * (j + size[1] * k);
  }

  /** The step in cell number to the next cell along an axis. */
  public int stride(int axis) {
    return axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1];
  }

  /** The position of a numbered cell along an axis. */
  public int position(int cell, int axis) {
    return cell / stride(axis) % size[axis];
  }

  /** An area in 2D. */
  public double cellVolume() {
    return spacing[0] * spacing[1] * spacing[2];
  }

  /** The area of a cell's face across an axis; a length in 2D. */
  public double faceArea(int axis) {
    return cellVolume() / spacing[axis];
  }

  public double minSpacing() {
    return Math.min(Math.min(spacing[0], spacing[1]), spacing[dimensions - 1]);
  }

  public double maxSpacing() {
    return Math.max(Math.max(spacing[0], spacing[1]), spacing[dimensions - 1]);
  }

  /** The same lattice over another range of cells, which may reach beyond this box. */
  public Grid window(int[] first, int[] cells) {
    return new Grid(Arrays.copyOf(cells, dimensions), spacing, corner(first));
  }

  /** A window that is {@link #ofAnySize}. */
  public Grid anyWindow(int[] first, int[] cells) {
    return ofAnySize(Arrays.copyOf(cells, dimensions), spacing, corner(first));
  }

  private double[] corner(int[] first) {
    double[] corner = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      corner[axis] = origin[axis] + first[axis] * spacing[axis];
    }
    return corner;
  }

  /** The same box with about {@code factor} times the cells along each axis. */
  public Grid refined(double factor) {
    int[] cells = new int[dimensions];
    double[] step = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      cells[axis] = (int) Math.max(1, Math.min(Math.rint(size[axis] * factor), Integer.MAX_VALUE));
      step[axis] = cells[axis] == size[axis] ? spacing[axis] : length(axis) / cells[axis];
    }
    return new Grid(cells, step, origin);
  }

  /** The same box with at least so many cells along each axis. */
  public Grid withAtLeast(int least) {
    int[] cells = new int[dimensions];
    double[] step = new double[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      cells[axis] = Math.max(least, size[axis]);
      step[axis] = cells[axis] == size[axis] ? spacing[axis] : length(axis) / least;
    }
    return new Grid(cells, step, origin);
  }

  /** A point's coordinates, for a message. */
  public String describe(double[] point) {
    StringJoiner text = new StringJoiner(", ");
    for (int axis = 0; axis < dimensions; axis++) {
      BigDecimal rounded = new BigDecimal(point[axis], new MathContext(5)).stripTrailingZeros();
      text.add("xyz".charAt(axis) + " = " + rounded.toPlainString());
    }
    return text.toString();
  }

  @Override
  public boolean equals(Object other) {
    if (!(other instanceof Grid)) {
      return false;
    }
    Grid that = (Grid) other;
    return dimensions == that.dimensions
        && Arrays.equals(size, that.size)
        && Arrays.equals(spacing, that.spacing)
        && Arrays.equals(origin, that.origin);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(size) + 31 * Arrays.hashCode(spacing);
  }

  @Override
  public String toString() {
    return size[0] + " x " + size[1] + (dimensions == 3 ? " x " + size[2] : "");
  }
}
