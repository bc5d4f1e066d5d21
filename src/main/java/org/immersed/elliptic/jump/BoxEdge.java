package org.immersed.elliptic.jump;

import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;

/**
 * One side of a body's box. Its condition holds along the whole side, also behind walls, where any
 * number will do. Transforms know only given values and slopes, so a Robin edge has one of those as
 * an unknown on each face.
 */
final class BoxEdge {
  private final Body body;
  private final Patch patch;
  private final Grid box;
  private final Side side;
  private final Condition condition;
  private final boolean fixed;
  private final double spacing;
  private final int faces;
  private final Complex[] unknowns;

  BoxEdge(Body body, Patch patch, Side side) {
    this.body = body;
    this.patch = patch;
    this.side = side;
    box = body.box;
    condition = body.edge(side);
    fixed = body.boxEdge(side) == Edge.FIXED;
    spacing = box.spacing(side.axis());
    faces = box.cellCount() / box.size(side.axis());
    unknowns = new Complex[condition.kind() == Condition.Kind.ROBIN ? faces : 0];
  }

  int unknownCount() {
    return unknowns.length;
  }

  /** The value on the face if the box holds it fixed; else the outward slope times the length. */
  void setUnknown(int face, Complex unknown) {
    unknowns[face] = unknown;
  }

  /** Adds the unknowns, or else the given data, to the parts of a right side. */
  void addTo(Field[] rightSide, boolean loaded) {
    Quantity data = fixed ? condition.value() : condition.flux();
    boolean robin = unknowns.length > 0;
    double perSlope = 1 / (spacing * (robin ? box.length(side.axis()) : body.conductivity));
    double scale = fixed ? 2 / (spacing * spacing) : perSlope;
    for (int face = 0; (robin || loaded && !data.isZero()) && face < faces; face++) {
      Complex value = robin ? unknowns[face] : sample(data, face);
      for (int part = 0; part < rightSide.length; part++) {
        rightSide[part].add(
            cell(face), scale * (part == 0 ? value.getReal() : value.getImaginary()));
      }
    }
  }

  /** How far a face of a Robin edge is from its condition, in units of u. */
  Complex residual(int face, Field[] field, boolean loaded) {
    double length = box.length(side.axis());
    int cell = cell(face);
    Complex within = new Complex(field[0].get(cell), field.length == 1 ? 0 : field[1].get(cell));
    Complex value =
        fixed ? unknowns[face] : within.add(unknowns[face].multiply(spacing / 2 / length));
    Complex slope = value.subtract(within).multiply(2 / spacing);
    Complex rate = sample(condition.transfer(), face).divide(body.conductivity);
    Complex excess = loaded ? value.subtract(sample(condition.value(), face)) : value;
    return slope.add(rate.multiply(excess)).multiply(fixed ? 1 / rate.abs() : length);
  }

  private int cell(int face) {
    int stride = box.stride(side.axis());
    int size = box.size(side.axis());
    return face % stride + stride * (face / stride * size + (side.isHigh() ? size - 1 : 0));
  }

  private Complex sample(Quantity quantity, int face) {
    int[] cell = new int[3];
    double[] at = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      cell[axis] = box.position(cell(face), axis);
      at[axis] = box.centre(axis, cell[axis]);
    }
    at[side.axis()] += side.isHigh() ? spacing / 2 : -spacing / 2;
    Complex value = Body.valueOf(quantity, at);
    boolean lost = value.isNaN() || value.isInfinite();
    return lost && !patch.holds(cell[0], cell[1], cell[2]) ? Complex.ZERO : value;
  }
}
