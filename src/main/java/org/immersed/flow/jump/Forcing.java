package org.immersed.flow.jump;

import java.util.Arrays;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;

/**
 * The known terms of a step, (7) and (14): inertia u − μ Δu + ∇p = carried + body, and −Δp =
 * source. What is carried is the past velocities' part of ρ ∂u/∂t, less ρ u·∇u of the extrapolated
 * velocity. Its divergence is kept in the source, so that none builds up from step to step.
 */
final class Forcing {
  final Field[] carried;

  /** Null if there is no body force. */
  final Field[] body;

  final Field source;

  /** The factor of the new velocity. */
  double inertia;

  /** The outward speed of yielding sides that the known terms assume. */
  double retreat;

  private final FlowProblem problem;
  private final Grid grid;
  private final Rims rims;
  private final Extension extension;
  private final Field[] ahead;
  private final Field advection;

  /** The times of the new, the present and the last state, and the weights of the latter two. */
  private final double[] times = new double[3];

  private double ratio;
  private double nowWeight;
  private double beforeWeight;

  Forcing(FlowProblem problem, Rims rims, Extension extension) {
    this.problem = problem;
    this.rims = rims;
    this.extension = extension;
    grid = problem.grid();
    carried = vector(grid);
    ahead = vector(grid);
    advection = new Field(grid);
    source = new Field(grid);
    boolean forced = false;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      forced |= !problem.force(axis).isZero();
    }
    body = forced ? vector(grid) : null;
  }

  static Field[] vector(Grid grid) {
    Field[] parts = new Field[grid.dimensions()];
    Arrays.setAll(parts, axis -> new Field(grid));
    return parts;
  }

  /** For the step from a past to the time {@code end}. */
  void prepare(Past past, double step, double end) {
    ratio = past.ratio(step);
    times[0] = end;
    times[1] = past.time;
    times[2] = past.time - past.lastStep;
    double rate = problem.density() / step;
    inertia = rate * (1 + 2 * ratio) / (1 + ratio) + problem.drag();
    nowWeight = rate * (1 + ratio);
    beforeWeight = -rate * ratio * ratio / (1 + ratio);
    retreat = (1 + ratio) * past.retreat - ratio * past.retreatBefore;
    for (int axis = 0; axis < carried.length; axis++) {
      combine(nowWeight, past.now[axis], beforeWeight, past.before[axis], carried[axis]);
      if (problem.hasAdvection()) {
        combine(1 + ratio, past.now[axis], -ratio, past.before[axis], ahead[axis]);
        extension.extend(ahead[axis]);
      }
    }
    source.fill(0);
    for (int axis = 0; axis < carried.length; axis++) {
      if (problem.hasAdvection()) {
        advect(axis);
        combine(1, carried[axis], -problem.density(), advection, carried[axis]);
      }
      extension.extend(carried[axis]);
      for (Rim rim : rims.all) {
        prepareRim(rim, axis, past);
      }
      subtractDerivative(axis);
      if (body != null) {
        addBodyForce(axis);
      }
    }
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (!extension.isLiquid(cell)) {
        source.set(cell, 0);
      }
    }
    extension.fade(source);
  }

  private void combine(double a, Field x, double b, Field y, Field result) {
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] first = x.row(row);
      double[] second = y.row(row);
      double[] out = result.row(row);
      for (int i = 0; i < out.length; i++) {
        out[i] = a * first[i] + b * second[i];
      }
    }
  }

  /** Third-order differences that lean upstream. */
  private void advect(int component) {
    Field field = ahead[component];
    for (Rim rim : rims.all) {
      double moving = rim.yields && rim.axis == component ? rim.sign * retreat : 0;
      for (int face = 0; face < rim.cells.length; face++) {
        double given = mix(rim, component, face, 1 + ratio, -ratio);
        rim.ghosts[face] = rim.ghost(field, component, face, given + moving);
      }
    }
    advection.fill(0);
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] own = field.row(row);
      double[] out = advection.row(row);
      for (int axis = 0; axis < ahead.length; axis++) {
        double[] speed = ahead[axis].row(row);
        double[] farLow = rims.beside(field, row, axis, -2);
        double[] low = rims.beside(field, row, axis, -1);
        double[] high = rims.beside(field, row, axis, 1);
        double[] farHigh = rims.beside(field, row, axis, 2);
        double scale = 1 / (12 * grid.spacing(axis));
        for (int i = 0; i < out.length; i++) {
          double odd = 8 * (high[i] - low[i]) - farHigh[i] + farLow[i];
          double even = 6 * own[i] - 4 * (high[i] + low[i]) + farHigh[i] + farLow[i];
          out[i] += scale * (speed[i] * odd + Math.abs(speed[i]) * even);
        }
      }
    }
  }

  private double mix(Rim rim, int component, int face, double now, double before) {
    return now * rim.given(component, face, times[1])
        + before * rim.given(component, face, times[2]);
  }

  /** Sets a component's data; for that across the side also the pressure's, and the ghosts. */
  private void prepareRim(Rim rim, int component, Past past) {
    boolean across = component == rim.axis;
    double yields = across && rim.yields ? rim.sign : 0;
    for (int face = 0; face < rim.cells.length; face++) {
      double given = rim.given(component, face, times[0]) + yields * retreat;
      rim.velocity[component][face] = given;
      if (rim.rubs && past.isSmooth) {
        // The curvature of the present velocity across the side makes the ghost of third order.
        Field now = past.now[component];
        double old = rim.given(component, face, times[1]);
        double line = 2 * old - now.get(rim.cells[face]);
        rim.velocity[component][face] += (rim.ghost(now, component, face, old) - line) / 2;
      }
      if (across) {
        double onFace = mix(rim, component, face, nowWeight, beforeWeight);
        onFace += yields * (nowWeight * past.retreat + beforeWeight * past.retreatBefore);
        if (rim.moves()) {
          double first = advection.get(rim.cells[face]);
          onFace -= problem.density() * (1.5 * first - 0.5 * advection.get(rim.second(face)));
        }
        rim.ghosts[face] = rim.ghost(carried[component], component, face, onFace);
        double viscous = problem.viscosity() * rim.bend(face, times[0]);
        rim.pressure[face] =
            rim.open
                ? rim.givenPressure(face, times[0])
                : rim.sign * (onFace - inertia * given + viscous);
      }
    }
  }

  private void subtractDerivative(int axis) {
    double scale = 1 / (2 * grid.spacing(axis));
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] low = rims.beside(carried[axis], row, axis, -1);
      double[] high = rims.beside(carried[axis], row, axis, 1);
      double[] out = source.row(row);
      for (int i = 0; i < out.length; i++) {
        out[i] -= scale * (high[i] - low[i]);
      }
    }
  }

  /**
   * The force enters as its mean between two centres, as the pressure's difference does. So one
   * that has a potential is balanced by the pressure alone, and stirs nothing.
   */
  private void addBodyForce(int axis) {
    Quantity force = problem.force(axis);
    double h = grid.spacing(axis);
    int stride = grid.stride(axis);
    int size = grid.size(axis);
    double[] at = new double[3];
    for (int line = 0; line < grid.cellCount() / size; line++) {
      int cell = line % stride + line / stride * stride * size;
      for (int along = 0; along < 3; along++) {
        at[along] = grid.centre(along, grid.position(cell, along));
      }
      double centre = sample(force, at, axis, 0);
      double low = (sample(force, at, axis, -1) + 4 * sample(force, at, axis, -0.5) + centre) / 6;
      addToRim(axis, -1, line, low);
      for (int position = 0; position < size; position++, cell += stride) {
        double next = sample(force, at, axis, position + 1);
        double high = (centre + 4 * sample(force, at, axis, position + 0.5) + next) / 6;
        body[axis].set(cell, extension.isLiquid(cell) ? (low + high) / 2 : 0);
        source.add(cell, (low - high) / h);
        centre = next;
        low = high;
      }
      addToRim(axis, 1, line, low);
    }
  }

  private void addToRim(int axis, int sign, int face, double force) {
    for (Rim rim : rims.all) {
      if (rim.axis == axis && rim.sign == sign && !rim.open) {
        rim.pressure[face] += sign * force;
      }
    }
  }

  private double sample(Quantity force, double[] at, int axis, double position) {
    at[axis] = grid.origin(axis) + (position + 0.5) * grid.spacing(axis);
    return force.realAt(at[0], at[1], at[2], times[0]);
  }
}
