package org.immersed.geometry;

import org.immersed.grid.Grid;

/**
 * A quadrature of the walls. The lines between cell centres along axis a cross a wall |nₐ| times
 * for each face's area, and Σ nₐ² = 1, so a crossing stands for |nₐ| faces. It is split into points
 * on its tangent plane.
 */
public final class WallPoints {
  private WallPoints() {}

  /** Hears of each point. */
  @FunctionalInterface
  public interface Visitor {
    /** The wall lies between two labels. The point's array is used again. */
    void visit(double[] point, double area, int label, int otherLabel);
  }

  /** With {@code perCell} points along each edge of a cell. */
  public static void forEach(Geometry geometry, int perCell, Visitor visitor) {
    Grid grid = geometry.grid();
    Lattice lattice = new Lattice(geometry);
    WallProbe probe = new WallProbe(geometry, lattice);
    int dimensions = grid.dimensions();
    int parts = dimensions == 2 ? perCell : perCell * perCell;
    int[] position = new int[3];
    double[] offset = new double[3];
    double[] point = new double[3];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      lattice.locate(cell, position);
      for (int axis = 0; axis < dimensions; axis++) {
        if (!probe.probe(cell, position, axis)) {
          continue;
        }
        int other = geometry.label(lattice.next(cell, axis, position[axis]));
        for (int part = 0; part < parts; part++) {
          double height = 0;
          offset[axis] = 0;
          for (int turn = 1, digits = part; turn < dimensions; turn++, digits /= perCell) {
            int along = (axis + turn) % dimensions;
            offset[along] = ((digits % perCell + 0.5) / perCell - 0.5) * grid.spacing(along);
            height += offset[along] * probe.normal[along];
          }
          offset[axis] = probe.fraction * grid.spacing(axis);
          for (int along = 0; along < dimensions; along++) {
            point[along] =
                grid.centre(along, position[along]) + offset[along] - height * probe.normal[along];
          }
          double area = grid.faceArea(axis) * probe.normal[axis] / parts;
          visitor.visit(point, area, geometry.label(cell), other);
        }
      }
    }
  }
}
