package org.immersed.flow.jump;

import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;

/**
 * One side of the box that is not periodic, face by face. Where the velocity across it is given,
 * the pressure takes the local condition (23): its slope is the rest of the momentum equation, with
 * the viscous term as −μ ∇×∇×u. Where the pressure is given, the liquid crosses at right angles.
 */
final class Rim {
  final int axis;

  /** The outward direction along the axis. */
  final int sign;

  final double spacing;
  final int[] cells;
  final boolean open;

  /** Whether it holds the velocity along it, so that the pressure's slope has a viscous part. */
  final boolean rubs;

  /** Whether it moves out and in as the gas grows and shrinks. */
  final boolean yields;

  /** The values just beyond the faces, of whichever field was last given. */
  final double[] ghosts;

  /** By component: the values on the faces that make a straight line to the ghosts exact. */
  final double[][] velocity;

  /** The pressure if open; else its outward slope, but for the part that the unknowns decide. */
  final double[] pressure;

  private final Grid grid;
  private final Geometry geometry;
  private final FlowCondition condition;
  private final double viscosity;
  private final double[] point = new double[3];
  private final double[] shear;

  Rim(FlowProblem problem, Side side, boolean yields) {
    this.yields = yields;
    geometry = problem.geometry();
    grid = problem.grid();
    condition = problem.edge(side);
    viscosity = problem.viscosity();
    axis = side.axis();
    sign = side.isHigh() ? 1 : -1;
    spacing = grid.spacing(axis);
    open = condition.isOpen();
    rubs = condition.kind() == Kind.VELOCITY;
    int size = grid.size(axis);
    int stride = grid.stride(axis);
    cells = new int[grid.cellCount() / size];
    for (int face = 0; face < cells.length; face++) {
      cells[face] = face % stride + stride * (face / stride * size + (sign > 0 ? size - 1 : 0));
    }
    ghosts = new double[cells.length];
    pressure = new double[cells.length];
    shear = new double[cells.length];
    velocity = new double[grid.dimensions()][cells.length];
  }

  Edge edge(int component) {
    return rubs || open != (component == axis) ? Edge.FIXED : Edge.SEALED;
  }

  /** The cell next inwards from a face's own. */
  int second(int face) {
    return cells[face] - sign * grid.stride(axis);
  }

  /** A face's centre. The array is reused. */
  double[] centre(int face) {
    for (int along = 0; along < 3; along++) {
      point[along] = grid.centre(along, grid.position(cells[face], along));
    }
    point[axis] += sign * spacing / 2;
    return point;
  }

  /** The given velocity, without what the side yields. */
  double given(int component, int face, double time) {
    Quantity value = condition.value(component);
    return rubs && !value.isZero() ? sample(value, centre(face), time) : 0;
  }

  boolean moves() {
    return yields || rubs && !condition.value(axis).isZero();
  }

  double givenPressure(int face, double time) {
    return sample(condition.value(0), centre(face), time);
  }

  /** The Laplacian, along the side, of the given velocity across it. */
  double bend(int face, double time) {
    Quantity value = condition.value(axis);
    double sum = 0;
    for (int along = 0; rubs && !value.isUniform() && along < grid.dimensions(); along++) {
      double h = grid.spacing(along) / 2;
      double[] at = centre(face);
      at[along] -= h;
      for (int n = 0; along != axis && n < 3; n++, at[along] += h) {
        sum += (n == 1 ? -2 : 1) * sample(value, at, time) / (h * h);
      }
    }
    return sum;
  }

  private static double sample(Quantity value, double[] at, double time) {
    return value.realAt(at[0], at[1], at[2], time);
  }

  /** The ghost of a velocity component that is {@code value} on the face, if it is held there. */
  double ghost(Field field, int component, int face, double value) {
    double first = field.get(cells[face]);
    if (rubs) {
      return (8 * value + field.get(second(face))) / 3 - 2 * first;
    }
    return edge(component) == Edge.FIXED ? 2 * value - first : first;
  }

  /** Adds {@code scale} times the outward part of −μ ∇×∇×u, but for {@link #bend}, to each face. */
  void addViscousSlope(Field[] flow, boolean loaded, double scale, double[] into, int start) {
    for (int along = 0, stride = 1; along < flow.length; along++) {
      if (along == axis) {
        continue;
      }
      for (int face = 0; face < cells.length; face++) {
        double given = loaded ? velocity[along][face] : 0;
        shear[face] = 2 * (given - flow[along].get(cells[face])) / spacing;
      }
      int size = grid.size(along);
      double factor = -scale * viscosity / (2 * grid.spacing(along));
      for (int face = 0; face < cells.length; face++) {
        int position = face / stride % size;
        int inward = position == 0 ? 1 : position == size - 1 ? -1 : 0;
        int step = inward * stride;
        double change;
        if (inward == 0) {
          change = shear[face + stride] - shear[face - stride];
        } else if (geometry.isPeriodic(along)) {
          change = inward * (shear[face + step] - shear[face + (size - 1) * step]);
        } else {
          change = inward * (4 * shear[face + step] - 3 * shear[face] - shear[face + 2 * step]);
        }
        into[start + face] += factor * change;
      }
      stride *= size;
    }
  }
}
