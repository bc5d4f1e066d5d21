package org.immersed.flow.mesh;

import org.immersed.flow.FaceField;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/** Carries values between the open faces and a field on all faces of the box. */
public final class FacePlaces {
  private final Faces faces;

  /** By face: its row and its place in that row, in the field of its component. */
  private final int[] rows;

  private final int[] columns;

  /** {@code model} is any field of the problem's geometry. */
  public FacePlaces(Faces faces, FaceField model) {
    this.faces = faces;
    Grid grid = model.grid();
    rows = new int[faces.count()];
    columns = new int[rows.length];
    int[] at = new int[3];
    for (int face = 0; face < rows.length; face++) {
      Side side = faces.side(face);
      int cell = faces.mesh().cell(faces.node(face));
      for (int axis = 0; axis < 3; axis++) {
        at[axis] = grid.position(cell, axis);
      }
      at[side.axis()] += side.isHigh() ? 1 : 0;
      rows[face] = at[1] + at[2] * model.component(side.axis()).grid().size(1);
      columns[face] = at[0];
    }
  }

  public double get(FaceField field, int face) {
    return row(field, face)[columns[face]];
  }

  public void set(FaceField field, int face, double value) {
    row(field, face)[columns[face]] = value;
  }

  /** Adds a force per volume to a load. */
  public void addLoad(FaceField force, double[] load) {
    for (int face = 0; face < faces.freeCount(); face++) {
      load[face] += faces.volume(face) * get(force, face);
    }
  }

  /**
   * Adds factor × the flow through each of the first faces, over its whole area. That is the
   * adjoint of {@link #addLoad}, and keeps a velocity free of divergence.
   */
  public void addFlows(double[] velocity, int count, double factor, FaceField sum) {
    for (int face = 0; face < count; face++) {
      row(sum, face)[columns[face]] += factor * faces.fraction(face) * velocity[face];
    }
  }

  /** The inverse of {@link #addFlows}, on all open faces. */
  public void readFlows(FaceField flows, double[] velocity) {
    for (int face = 0; face < rows.length; face++) {
      velocity[face] = get(flows, face) / faces.fraction(face);
    }
  }

  private double[] row(FaceField field, int face) {
    Field component = field.component(faces.axis(face));
    return component.row(rows[face]);
  }
}
