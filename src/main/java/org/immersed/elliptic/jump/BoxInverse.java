package org.immersed.elliptic.jump;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.jump.open.OpenBox;
import org.immersed.grid.Field;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.ComplexBoxSolver;
import org.immersed.transform.Edge;

/** The transform solve on a body's box, with each resonant mode held at a given amplitude. */
final class BoxInverse {
  /** How far a singular shift is moved, in level spacings. */
  private static final double DETUNING = 1e-7;

  private final Consumer<Field[]> solver;
  private final List<BoxMode> modes;
  private final double levelSpacing;
  private final Complex[] amplitudes;
  private final double[][] forcing;

  BoxInverse(Body body, int parts, Job job) {
    levelSpacing = BoxMode.levelSpacing(body.box);
    if (body.reaches(Condition.Kind.OPEN)) {
      Map<Side, Edge> closed = new EnumMap<>(Side.class);
      Side.of(body.box).stream()
          .filter(side -> body.boxEdge(side) != null)
          .forEach(side -> closed.put(side, body.boxEdge(side)));
      long openAxes =
          Side.of(body.box).stream()
              .filter(side -> !closed.containsKey(side))
              .map(Side::axis)
              .distinct()
              .count();
      boolean undecided =
          openAxes < 3 && body.shift.abs() == 0 && !closed.containsValue(Edge.FIXED);
      modes =
          undecided && hasSink(body.problem)
              ? Collections.singletonList(BoxMode.constant(body))
              : Collections.emptyList();
      OpenBox open = new OpenBox(body.box, closed, body.boxShift(), job);
      solver = field -> open.solve(field, job);
    } else {
      modes = BoxMode.resonant(body);
      solver = closed(body, parts, job);
    }
    amplitudes = new Complex[modes.size()];
    forcing = new double[modes.size()][2];
  }

  /**
   * In an open plane or channel, Laplace's equation has a bounded solution if some object can take
   * up the net source. If none can, the field grows without bound.
   */
  private static boolean hasSink(FieldProblem problem) {
    for (int object : problem.geometry().objects()) {
      Condition wall = problem.wall(0, object);
      boolean sink =
          wall.isTwoSided()
              ? !problem.material(object).absorption().isZero()
              : wall.kind() == Condition.Kind.VALUE || !wall.transfer().isZero();
      if (sink) {
        return true;
      }
    }
    return false;
  }

  private Consumer<Field[]> closed(Body body, int parts, Job job) {
    Edge[] edges = Arrays.stream(Side.values()).map(body::boxEdge).toArray(Edge[]::new);
    double step = DETUNING * levelSpacing;
    boolean singular =
        body.shift.abs() > 0 && modes.stream().anyMatch(mode -> mode.eigenvalue.abs() < step);
    Complex shift = singular ? body.boxShift().add(2 * step) : body.boxShift();
    if (parts == 2) {
      ComplexBoxSolver box = new ComplexBoxSolver(body.box, edges, shift, job);
      return field -> box.solve(field[0], field[1]);
    }
    BoxSolver box = new BoxSolver(body.box, edges, shift.getReal(), job);
    return field -> box.solve(field[0]);
  }

  int modeCount() {
    return modes.size();
  }

  void setAmplitude(int mode, Complex amplitude) {
    amplitudes[mode] = amplitude;
  }

  /** Replaces the parts of f by those of u. */
  void solve(Field[] parts) {
    for (int mode = 0; mode < modes.size(); mode++) {
      for (int part = 0; part < parts.length; part++) {
        forcing[mode][part] = modes.get(mode).replace(parts[part], 0);
      }
    }
    solver.accept(parts);
    for (int mode = 0; mode < modes.size(); mode++) {
      for (int part = 0; part < parts.length; part++) {
        Complex amplitude = amplitudes[mode];
        modes
            .get(mode)
            .replace(parts[part], part == 0 ? amplitude.getReal() : amplitude.getImaginary());
      }
    }
  }

  /** What the last solve left unmet of a mode's own equation, in units of u. */
  Complex imbalance(int mode) {
    Complex force = new Complex(forcing[mode][0], forcing[mode][1]);
    return modes
        .get(mode)
        .eigenvalue
        .multiply(amplitudes[mode])
        .subtract(force)
        .divide(levelSpacing);
  }
}
