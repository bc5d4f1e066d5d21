package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.HEAT;
import static org.immersed.wave.gas.Gas.PARTS;

import org.immersed.flow.FlowCondition;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * The point where a grid line meets a wall or an edge, and the values that the stencils take there.
 */
final class LineEnd {
  /** Which way the line runs into it. */
  final Side side;

  /** From the last cell, in cells. */
  final double gap;

  /** The object whose wall it is; 0 on an edge of the image. */
  final int label;

  final FlowCondition condition;

  /** Whether the gas takes the given velocity along the wall too. */
  final boolean sticks;

  final double[] point = new double[2];

  /** Out of the gas. */
  final double[] normal = new double[2];

  /** The primitive values of the gas, carried on to the point. */
  final double[] inner = new double[PARTS];

  /** Those at time 0. */
  final double[] ambient = new double[PARTS];

  /** Those that the condition puts beyond it. */
  final double[] outer = new double[PARTS];

  /** The split flux that runs from here into the gas. */
  final double[] flux = new double[PARTS];

  /** By axis: the derivatives of the primitive values, carried on to the point. */
  final double[][] gradient = new double[2][PARTS];

  /** From 0 on a straight wall to 1 where it turns within a few cells. */
  double roughness;

  /** At an outflow: the speed through the edge at which the pressure is the ambient one. */
  double drift;

  /** Whether the gas meets a wall here at present, and does not enter or leave. */
  boolean closed;

  final Probe probe;

  /** The line's last cell. */
  final int last;

  LineEnd(GasProblem problem, int last, Side side, double gap, int label, Probe probe) {
    this.last = last;
    this.side = side;
    this.gap = gap;
    this.label = label;
    this.probe = probe;
    condition = label == 0 ? problem.edges.get(side) : problem.wall.apply(label);
    sticks = problem.sticksAt(condition);
    Grid grid = problem.grid();
    normal[side.axis()] = side.isHigh() ? 1 : -1;
    for (int axis = 0; axis < 2; axis++) {
      point[axis] =
          grid.centre(axis, grid.position(last, axis)) + normal[axis] * gap * grid.spacing(axis);
    }
  }

  /** Sets {@link #inner}, with ρ and θ kept above half of the nearest cell's. */
  void readGas(double[][] primitive) {
    probe.read(primitive, inner);
    inner[0] = Math.max(inner[0], probe.nearest(primitive, 0) / 2);
    inner[HEAT] = Math.max(inner[HEAT], probe.nearest(primitive, HEAT) / 2);
  }

  /** The part of a state's velocity that leaves the gas. */
  double outward(double[] state) {
    return state[1] * normal[0] + state[2] * normal[1];
  }
}
