package org.immersed.flow.report;

import java.util.Arrays;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.LevelSet;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.linear.LeastSquares;
import org.immersed.linear.Norms;

/**
 * Stresses at a point of a wall, from quadratics fitted to the cells of fluid near it. With d the
 * depth in the fluid and t along the wall, u − U = e + d (a + b d + c·t), and the shear is μ a. The
 * constant e takes up the solver's second-order error, which would otherwise be first order in a.
 */
final class WallFit {
  private static final int REACH = 3;
  private static final int WIDTH = 2 * REACH + 1;

  /** The weight of the hint that e, and the pressure's bends, are zero. It settles thin gaps. */
  private static final double HINT = 0.01;

  /** In cells: where along the normal the weights peak, and beyond what distance they are 0. */
  private static final double FOCUS = 1.3;

  private static final double RADIUS = 2.8;

  /** In 1 / cells. A tighter bend does not last over the cells of the fit. */
  private static final double TIGHTEST = 0.5;

  private final CellFields fields;
  private final FlowProblem problem;
  private final Geometry geometry;
  private final Grid grid;
  private final int dimensions;
  private final LevelSet levels;
  private final LeastSquares fit = new LeastSquares(10, WIDTH * WIDTH * WIDTH + 6);
  private final double[] stencil = new double[WIDTH * WIDTH * WIDTH + 6];
  private final double[] basis = new double[10];
  private final double[] origin = new double[3];
  private final double[] normal = new double[3];
  private final double[] hessian = new double[9];
  private final double[][] tangents = new double[2][3];
  private final double[] focus = new double[3];
  private final double[] shear = new double[3];

  /** The cells in reach: their numbers, steps from the first, offsets, (d, t₁, t₂) and weights. */
  private final int[] cells = new int[stencil.length];

  private final int[][] steps = new int[stencil.length][3];
  private final double[][] offsets = new double[stencil.length][3];
  private final double[][] local = new double[stencil.length][3];
  private final double[] weights = new double[stencil.length];
  private final boolean[] seen = new boolean[WIDTH * WIDTH * WIDTH];
  private final int[] home = new int[3];
  private int count;

  /** The size of a cell along the normal. */
  private double unit;

  private double pressure;

  WallFit(CellFields fields) {
    this.fields = fields;
    problem = fields.problem();
    geometry = problem.wetted();
    grid = problem.grid();
    dimensions = grid.dimensions();
    levels = new LevelSet(geometry);
  }

  /** Fits at a point with about this normal, from a cell of the fluid beside it. */
  void at(double[] point, double[] inward, int cell, int object) {
    findFrame(point, inward, geometry.label(cell));
    gather(cell);
    fitPressure();
    Arrays.fill(shear, 0);
    if (problem.wall(object).kind() == FlowCondition.Kind.VELOCITY) {
      fitShear(problem.wall(object));
    } else if (problem.wall(object).isStress()) {
      Arrays.setAll(shear, axis -> -problem.wall(object).stress(axis, 0, point, fields.time()));
      double across = Norms.dot(shear, normal);
      Arrays.setAll(shear, axis -> shear[axis] - across * normal[axis]);
    }
  }

  double pressure() {
    return pressure;
  }

  double shear(int axis) {
    return shear[axis];
  }

  private void findFrame(double[] point, double[] inward, int label) {
    levels.shape(label, point, normal, hessian);
    boolean smooth = -Norms.dot(normal, inward) > 0.9;
    double bend = 0;
    for (double entry : hessian) {
      bend = Math.max(bend, Math.abs(entry) * grid.minSpacing());
    }
    unit = 0;
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = smooth ? -normal[axis] : inward[axis];
      origin[axis] = point[axis];
      unit += axis < dimensions ? Math.pow(normal[axis] * grid.spacing(axis), 2) : 0;
    }
    unit = Math.sqrt(unit);
    double kept = smooth ? Math.min(1, TIGHTEST / bend) : 0;
    Arrays.setAll(hessian, entry -> smooth ? -kept * hessian[entry] : 0);
    double flat = Math.hypot(normal[0], normal[1]);
    tangents[0][0] = flat > 1e-6 ? -normal[1] / flat : 1;
    tangents[0][1] = flat > 1e-6 ? normal[0] / flat : 0;
    for (int axis = 0; axis < 3; axis++) {
      int first = (axis + 1) % 3;
      int second = (axis + 2) % 3;
      tangents[1][axis] = normal[first] * tangents[0][second] - normal[second] * tangents[0][first];
      focus[axis] = axis < dimensions ? FOCUS * normal[axis] * grid.spacing(axis) / unit : 0;
    }
  }

  /** Spreads from a cell through the fluid, so that nothing behind a thin wall is taken. */
  private void gather(int first) {
    Arrays.fill(seen, false);
    Arrays.setAll(home, axis -> grid.position(first, axis));
    count = 0;
    visit(0, 0, 0, geometry.label(first));
    for (int at = 0; at < count; at++) {
      int[] step = steps[at];
      for (int side = 0; side < 2 * dimensions; side++) {
        int way = 2 * (side & 1) - 1;
        int axis = side >> 1;
        int position = home[axis] + step[axis] + way;
        if (Math.abs(step[axis] + way) <= REACH
            && (geometry.isPeriodic(axis) || position >= 0 && position < grid.size(axis))) {
          visit(
              step[0] + (axis == 0 ? way : 0),
              step[1] + (axis == 1 ? way : 0),
              step[2] + (axis == 2 ? way : 0),
              geometry.label(first));
        }
      }
    }
  }

  private void visit(int i, int j, int k, int label) {
    int place = i + REACH + WIDTH * (j + REACH + WIDTH * (k + REACH));
    if (seen[place]) {
      return;
    }
    seen[place] = true;
    int[] step = steps[count];
    step[0] = i;
    step[1] = j;
    step[2] = k;
    double[] offset = offsets[count];
    double square = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double apart = grid.centre(axis, home[axis]) - origin[axis];
      double period = geometry.isPeriodic(axis) && grid.size(axis) > 2 ? grid.length(axis) : 0;
      apart -= period > 0 ? period * Math.rint(apart / period) : 0;
      offset[axis] = apart + step[axis] * grid.spacing(axis);
      double away = (offset[axis] / grid.spacing(axis) - focus[axis]) / RADIUS;
      square += away * away;
    }
    if (square >= 1 && count > 0) {
      return;
    }
    cells[count] =
        grid.cell(
            geometry.fold(0, home[0] + i),
            geometry.fold(1, home[1] + j),
            geometry.fold(2, home[2] + k));
    if (geometry.label(cells[count]) == label) {
      double along = Norms.dot(offset, tangents[0]);
      double across = Norms.dot(offset, tangents[1]);
      local[count][0] = depth(Norms.dot(offset, normal), along, across) / unit;
      local[count][1] = along / unit;
      local[count][2] = across / unit;
      weights[count++] = Math.max((1 - square) * (1 - square), 1e-6);
    }
  }

  /** The depth of a point, exact if the wall is a circle, a cylinder or a sphere. */
  private double depth(double height, double along, double across) {
    double bend = 0;
    double square = 0;
    for (int row = 0; row < 3; row++) {
      double product = 0;
      for (int column = 0; column < 3; column++) {
        product +=
            hessian[3 * row + column]
                * (along * tangents[0][column] + across * tangents[1][column]);
      }
      bend += product * (along * tangents[0][row] + across * tangents[1][row]);
      square += product * product;
    }
    double most = TIGHTEST / grid.minSpacing();
    double curvature = bend == 0 ? 0 : Math.max(-most, Math.min(most, square / bend));
    double stretch = 1 + curvature * height;
    return (height * (1 + stretch) + bend) / (1 + Math.sqrt(stretch * stretch + curvature * bend));
  }

  private void fitPressure() {
    int terms = dimensions == 2 ? 6 : 10;
    fit.reset(terms);
    for (int at = 0; at < count; at++) {
      basis[0] = 1;
      int term = 1 + dimensions;
      for (int first = 0; first < dimensions; first++) {
        basis[1 + first] = local[at][first];
        for (int second = 0; second <= first; second++) {
          basis[term++] = local[at][first] * local[at][second];
        }
      }
      fit.add(basis, weights[at]);
    }
    for (int term = 1 + dimensions; term < terms; term++) {
      hint(term, 10 * HINT);
    }
    fit.factor();
    fit.weights(0, stencil);
    pressure = 0;
    for (int at = 0; at < count; at++) {
      pressure += stencil[at] * fields.pressure().get(cells[at]);
    }
  }

  private void hint(int term, double weight) {
    Arrays.fill(basis, 0);
    basis[term] = 1;
    fit.add(basis, weight);
  }

  private void fitShear(FlowCondition wall) {
    fit.reset(2 + dimensions);
    for (int at = 0; at < count; at++) {
      basis[0] = 1;
      basis[1] = local[at][0];
      for (int axis = 0; axis < dimensions; axis++) {
        basis[2 + axis] = local[at][0] * local[at][axis];
      }
      fit.add(basis, weights[at]);
    }
    hint(0, HINT);
    for (int term = 2; term < 2 + dimensions; term++) {
      hint(term, HINT / 10);
    }
    fit.factor();
    fit.weights(1, stencil);
    boolean moves = !wall.isZero();
    for (int axis = 0; axis < dimensions; axis++) {
      Field velocity = fields.velocity(axis);
      for (int at = 0; at < count; at++) {
        double own = moves ? wallSpeed(wall, axis, offsets[at], 1) : 0;
        shear[axis] += stencil[at] * (velocity.get(cells[at]) - own) / unit;
      }
    }
    if (moves) {
      addWallStrain(wall);
    }
    double across = Norms.dot(shear, normal);
    Arrays.setAll(shear, axis -> problem.viscosity() * (shear[axis] - across * normal[axis]));
  }

  /** The tangential part of (∇U + ∇Uᵀ) n, which is 0 for a rigid motion. */
  private void addWallStrain(FlowCondition wall) {
    double step = unit / 2;
    for (int index = 0; index < dimensions - 1; index++) {
      double[] tangent = tangents[index];
      double strain = 0;
      for (int axis = 0; axis < dimensions; axis++) {
        strain +=
            tangent[axis]
                    * (wallSpeed(wall, axis, normal, step) - wallSpeed(wall, axis, normal, -step))
                + normal[axis]
                    * (wallSpeed(wall, axis, tangent, step)
                        - wallSpeed(wall, axis, tangent, -step));
      }
      for (int axis = 0; axis < dimensions; axis++) {
        shear[axis] += tangent[axis] * strain / (2 * step);
      }
    }
  }

  private double wallSpeed(FlowCondition wall, int axis, double[] way, double far) {
    return wall.value(axis)
        .realAt(
            origin[0] + far * way[0],
            origin[1] + far * way[1],
            origin[2] + far * way[2],
            fields.time());
  }
}
