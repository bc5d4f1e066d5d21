package org.immersed.membrane.element.fluid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.membrane.element.mesh.Triangulation;

/**
 * The boundary conditions as fixed velocities and as loads. An outlet with a given flow rate adds
 * its pressure as a further unknown, after all others.
 */
final class Boundary {
  /** What enters a closed region may miss what leaves by this part, which is then shared out. */
  private static final double MISMATCH = 0.05;

  /** The unknowns whose values are given. */
  final int[] fixed;

  final int unknownCount;
  final Sides sides;

  private final Elements elements;
  private final Triangulation mesh;
  private final Map<Integer, Integer> outlets = new HashMap<>();
  private final List<Quantity> rates = new ArrayList<>();
  private final int firstRate;

  /** The sides with a given velocity. Those at rest come last, so that they win at corners. */
  private final int[] held;

  /** By unknown: the outflow per unit of its value, and the first unknown of its connected part. */
  private final double[] outflows;

  private final int[] parts;
  private final boolean[] vented;
  private final double[] net;
  private final double[] gross;

  Boundary(Elements elements, Sides sides) {
    this.elements = elements;
    this.sides = sides;
    mesh = elements.mesh;
    firstRate = 2 * elements.nodeCount + elements.pressureCount;
    for (int side : having(Kind.RATE).toArray()) {
      if (outlets.putIfAbsent(sides.outlet(side), firstRate + rates.size()) == null) {
        rates.add(sides.condition(side).value(0));
      }
    }
    unknownCount = firstRate + rates.size();
    held =
        IntStream.concat(
                having(Kind.VELOCITY).filter(side -> !sides.isSealed(side)),
                having(Kind.VELOCITY).filter(sides::isSealed))
            .toArray();
    outflows = new double[unknownCount];
    parts = new int[unknownCount];
    vented = new boolean[unknownCount];
    net = new double[unknownCount];
    gross = new double[unknownCount];
    boolean[] isFixed = new boolean[unknownCount];
    for (int side : sides.all) {
      Kind kind = sides.condition(side).kind();
      for (int n = 0; n < nodesPerSide(); n++) {
        for (int axis = 0; axis < 2; axis++) {
          int unknown = unknown(side, n, axis);
          isFixed[unknown] |=
              kind == Kind.VELOCITY || kind == Kind.SLIP && mesh.border(side).axis() == axis;
          outflows[unknown] += kind == Kind.RATE ? 0 : outflow(side, n, axis);
        }
      }
    }
    fixed = IntStream.range(0, unknownCount).filter(unknown -> isFixed[unknown]).toArray();
    connect();
  }

  IntStream having(Kind kind) {
    return Arrays.stream(sides.all).filter(side -> sides.condition(side).kind() == kind);
  }

  int nodesPerSide() {
    return elements.sideNodes(0).length;
  }

  int unknown(int side, int n, int axis) {
    return axis * elements.nodeCount + elements.nodes[side / 3][elements.sideNodes(side % 3)[n]];
  }

  /** What leaves through a side per unit of a velocity unknown. */
  double outflow(int side, int n, int axis) {
    return elements.sideWeight(n) * mesh.normal(side, axis);
  }

  /** The unknown pressure on a side with a given flow rate. */
  int rateUnknown(int side) {
    return outlets.get(sides.outlet(side));
  }

  /** Sets the fixed unknowns, and adds given pressures and rates to the right side. */
  void impose(double time, double[] unknowns, double[] right) {
    for (int unknown : fixed) {
      unknowns[unknown] = 0;
    }
    for (int side : held) {
      for (int n = 0; n < nodesPerSide(); n++) {
        for (int axis = 0; axis < 2; axis++) {
          unknowns[unknown(side, n, axis)] = value(side, n, axis, time);
        }
      }
    }
    for (int side : sides.all) {
      for (int n = 0; sides.condition(side).kind() == Kind.PRESSURE && n < nodesPerSide(); n++) {
        double pressure = value(side, n, 0, time);
        right[unknown(side, n, 0)] -= pressure * outflow(side, n, 0);
        right[unknown(side, n, 1)] -= pressure * outflow(side, n, 1);
      }
    }
    for (int outlet = 0; outlet < rates.size(); outlet++) {
      right[firstRate + outlet] = -rates.get(outlet).realAt(0, 0, 0, time);
    }
    balance(unknowns, right);
  }

  private double value(int side, int n, int component, double time) {
    FlowCondition condition = sides.condition(side);
    Quantity value = condition.value(component);
    return elements.sideValue(
        n, along(value, side, 0, time), along(value, side, 0.5, time), along(value, side, 1, time));
  }

  private double along(Quantity value, int side, double part, double time) {
    double x = mesh.place(side, 0) + part * mesh.span(side, 0);
    return value.realAt(x, mesh.place(side, 1) + part * mesh.span(side, 1), 0, time);
  }

  /** Makes inflow and outflow equal in each part of the fluid that no given pressure vents. */
  private void balance(double[] unknowns, double[] right) {
    Arrays.fill(net, 0);
    Arrays.fill(gross, 0);
    for (int pass = 0; pass < 2; pass++) {
      for (int n = 0; n < fixed.length + rates.size(); n++) {
        boolean rate = n >= fixed.length;
        int unknown = rate ? firstRate + n - fixed.length : fixed[n];
        double[] values = rate ? right : unknowns;
        double out = values[unknown] * (rate ? 1 : outflows[unknown]);
        int part = parts[unknown];
        if (pass == 0) {
          net[part] += out;
          gross[part] += Math.abs(out);
        } else if (!vented[part] && out != 0) {
          if (Math.abs(net[part]) > MISMATCH * gross[part]) {
            throw new BadInputException(
                "The flow has no solution: in a closed region, what enters is not what leaves."
                    + " Give it an edge with outflow or pressure, or check that no wall blocks it.");
          }
          values[unknown] *= 1 - Math.signum(out) * net[part] / gross[part];
        }
      }
    }
  }

  private void connect() {
    Arrays.setAll(parts, unknown -> unknown);
    for (int[] nodes : elements.nodes) {
      for (int node : nodes) {
        join(nodes[0], node);
        join(nodes[0], node + elements.nodeCount);
      }
    }
    having(Kind.RATE).forEach(side -> join(unknown(side, 0, 0), rateUnknown(side)));
    Arrays.setAll(parts, this::root);
    having(Kind.PRESSURE).forEach(side -> vented[parts[unknown(side, 0, 0)]] = true);
  }

  private void join(int one, int other) {
    int a = root(one);
    int b = root(other);
    parts[Math.max(a, b)] = Math.min(a, b);
  }

  private int root(int unknown) {
    int at = unknown;
    while (parts[at] != at) {
      parts[at] = parts[parts[at]];
      at = parts[at];
    }
    return at;
  }
}
