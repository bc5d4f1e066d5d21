package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.HEAT;
import static org.immersed.wave.gas.Gas.PARTS;

import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.grid.BadInputException;

/**
 * The state beyond the end of a line, from which the entering flux comes. A wall mirrors the gas
 * about its own velocity; a rough slip wall rubs. At an opening, the waves that leave are those of
 * the gas, and the condition gives the rest.
 */
final class EndConditions {
  /** The Mach number above which gas that was not entering counts as doing so. */
  private static final double BACKFLOW = 0.01;

  private final Gas gas;
  private final boolean isothermal;

  EndConditions(GasProblem problem) {
    gas = problem.gas;
    isothermal = problem.isothermal;
  }

  /** Sets {@link LineEnd#outer} from {@link LineEnd#inner}. */
  void impose(LineEnd end, double time) {
    FlowCondition condition = end.condition;
    end.closed = false;
    if (condition.kind() == Kind.PRESSURE) {
      open(end, time);
      return;
    }
    double u = condition.value(0).realAt(end.point[0], end.point[1], 0, time);
    double v = condition.value(1).realAt(end.point[0], end.point[1], 0, time);
    double outward = u * end.normal[0] + v * end.normal[1];
    if (end.label == 0 && outward < 0) {
      inlet(end, u, v, outward);
      return;
    }
    end.closed = true;
    System.arraycopy(end.inner, 0, end.outer, 0, PARTS);
    double grip = end.sticks ? 1 : end.roughness;
    double excess = (1 - grip) * (end.outward(end.inner) - outward);
    end.outer[1] -= 2 * (grip * (end.inner[1] - u) + excess * end.normal[0]);
    end.outer[2] -= 2 * (grip * (end.inner[2] - v) + excess * end.normal[1]);
  }

  private void inlet(LineEnd end, double u, double v, double outward) {
    boolean supersonic = -outward >= gas.sound(end.ambient[HEAT]);
    double pressure =
        supersonic
            ? pressure(end.ambient)
            : pressure(end.inner) + impedance(end.inner) * (end.outward(end.inner) - outward);
    compress(end, end.ambient, pressure, outward);
    end.outer[1] = u;
    end.outer[2] = v;
  }

  private void open(LineEnd end, double time) {
    double leaving = end.outward(end.inner);
    double sound = gas.sound(end.inner[HEAT]);
    double before = end.outward(end.ambient);
    boolean given = end.condition != GasProblem.OPEN && end.condition != FlowCondition.OUTFLOW;
    if (leaving >= sound || before <= -gas.sound(end.ambient[HEAT])) {
      System.arraycopy(leaving >= sound ? end.inner : end.ambient, 0, end.outer, 0, PARTS);
      return;
    }
    double impedance = impedance(end.inner);
    double pressure =
        given
            ? end.condition.value(0).realAt(end.point[0], end.point[1], 0, time)
            : (pressure(end.inner) + pressure(end.ambient) + impedance * (leaving - end.drift)) / 2;
    if (given && !(pressure > 0)) {
      throw new BadInputException(
          "The pressure at the " + end.side.key() + " edge is absolute, and must stay above 0.");
    }
    double outward = leaving + (pressure(end.inner) - pressure) / impedance;
    boolean enters = before < -BACKFLOW * sound || outward < -BACKFLOW * sound;
    compress(end, enters ? end.ambient : end.inner, pressure, outward);
  }

  /** Sets the outer state to another that sound has brought to this pressure and outward speed. */
  private void compress(LineEnd end, double[] from, double pressure, double outward) {
    double bounded = Math.max(pressure, pressure(from) / 4);
    double change = outward - end.outward(from);
    end.outer[0] = from[0] * (1 + (bounded / pressure(from) - 1) / gas.gamma);
    end.outer[1] = from[1] + change * end.normal[0];
    end.outer[2] = from[2] + change * end.normal[1];
    end.outer[HEAT] = bounded / end.outer[0];
  }

  /** Sets {@link LineEnd#flux} to the inviscid part. {@code spare} is overwritten. */
  void splitFlux(LineEnd end, double[] spare) {
    boolean high = end.side.isHigh();
    gas.split(
        end.outer, 0, PARTS, end.side.axis(), high ? spare : end.flux, high ? end.flux : spare);
    if (isothermal && end.closed) {
      // Only conduction feels the wall's temperature, for a colder mirror image would let mass in.
      end.outer[HEAT] = 2 * end.ambient[HEAT] - end.inner[HEAT];
    }
  }

  /**
   * Adds friction and heat to the flux. The derivatives that the condition sets to zero change
   * sign, so that they cancel those in the flux that arrives.
   */
  void addViscousFlux(LineEnd end, double[][] mirrored, double[] spare) {
    double[] n = end.normal;
    double[][] g = end.gradient;
    for (int part = 0; part < PARTS; part++) {
      boolean level =
          end.closed ? part == HEAT && !isothermal : end.condition.kind() == Kind.PRESSURE;
      double rise = level ? 2 * (g[0][part] * n[0] + g[1][part] * n[1]) : 0;
      mirrored[0][part] = g[0][part] - rise * n[0];
      mirrored[1][part] = g[1][part] - rise * n[1];
    }
    int axis = end.side.axis();
    if (end.closed && !isothermal) {
      // A rough wall is insulated as its staircase is.
      mirrored[axis][HEAT] -= end.roughness * (mirrored[axis][HEAT] + g[axis][HEAT]);
    }
    if (end.closed && !end.sticks) {
      double shear =
          2 * n[0] * n[1] * (g[1][2] - g[0][1]) + (n[0] * n[0] - n[1] * n[1]) * (g[0][2] + g[1][1]);
      for (int by = 0; by < 2; by++) {
        mirrored[by][1] += 2 * (1 - end.roughness) * shear * n[by] * n[1];
        mirrored[by][2] -= 2 * (1 - end.roughness) * shear * n[by] * n[0];
      }
    }
    gas.addViscous(end.outer, mirrored[axis], mirrored[1 - axis], 0, PARTS, axis, end.flux, spare);
  }

  /** On a wall, with what it takes to stop the gas that still runs into it. */
  double wallPressure(LineEnd end) {
    double excess = (end.outward(end.inner) - end.outward(end.outer)) / 2;
    return pressure(end.inner) + impedance(end.inner) * excess;
  }

  static double pressure(double[] state) {
    return state[0] * state[HEAT];
  }

  private double impedance(double[] state) {
    return state[0] * gas.sound(state[HEAT]);
  }
}
