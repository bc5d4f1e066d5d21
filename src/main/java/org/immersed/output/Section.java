package org.immersed.output;

import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/** One plane of cells of a 2D or 3D grid. */
final class Section {
  private final Grid whole;
  private final int horizontal;
  private final int vertical;
  private final int position;

  /** The plane of two axes, at a position along the third. */
  Section(Grid whole, int horizontal, int vertical, int position) {
    this.whole = whole;
    this.horizontal = horizontal;
    this.vertical = vertical;
    this.position = position;
  }

  /** The axis that the plane is across. */
  int across() {
    return 3 - horizontal - vertical;
  }

  double coordinate() {
    return whole.centre(across(), position);
  }

  /** Where the walls cut this plane, as a 2D geometry. */
  Geometry of(Geometry geometry) {
    if (whole.dimensions() == 2) {
      return geometry;
    }
    Grid plane =
        new Grid(
            new int[] {whole.size(horizontal), whole.size(vertical)},
            new double[] {whole.spacing(horizontal), whole.spacing(vertical)},
            new double[] {whole.origin(horizontal), whole.origin(vertical)});
    int[] labels = new int[plane.cellCount()];
    float[] clearances = new float[labels.length];
    int step = whole.stride(horizontal);
    for (int j = 0, at = 0; j < plane.size(1); j++) {
      for (int i = 0, cell = firstCell(j); i < plane.size(0); i++, at++, cell += step) {
        labels[at] = geometry.label(cell);
        clearances[at] = (float) geometry.clearance(cell);
      }
    }
    return new Geometry(plane, labels, clearances, new boolean[2]);
  }

  /** The values in this plane, row by row. */
  float[] of(Field field) {
    int width = whole.size(horizontal);
    float[] values = new float[width * whole.size(vertical)];
    int step = whole.stride(horizontal);
    for (int j = 0; j < whole.size(vertical); j++) {
      int first = firstCell(j);
      if (horizontal == 0) {
        narrow(field.row(first / width), values, j * width);
      }
      for (int i = 0; horizontal != 0 && i < width; i++) {
        values[j * width + i] = (float) field.get(first + i * step);
      }
    }
    return values;
  }

  private static void narrow(double[] row, float[] into, int at) {
    for (int i = 0; i < row.length; i++) {
      into[at + i] = (float) row[i];
    }
  }

  private int firstCell(int row) {
    return position * whole.stride(across()) + row * whole.stride(vertical);
  }
}
