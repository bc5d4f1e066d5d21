package org.immersed.elliptic.transport;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * Phases that conduct, and others that do not. Along a periodic axis of the geometry a mean
 * gradient drives the field; along another, values on the two end faces do. Other edges are sealed.
 */
public final class TransportProblem {
  /** The conducting phases, each as an object with its material. */
  final FieldProblem phases;

  final boolean staircase;
  final double tolerance;

  /** Whether all that conducts is one phase, so that the walls between nodes play no part. */
  final boolean single;

  /**
   * @param conductivity of each label, 0 being the background; zero for an insulator
   * @param contact the condition between two phases that conduct
   * @param staircase whether walls lie on the pixels' faces
   * @param tolerance the most that the flux may differ between two cross-sections, relatively
   */
  public TransportProblem(
      Geometry geometry,
      IntFunction<Quantity> conductivity,
      Condition contact,
      boolean staircase,
      double tolerance) {
    this.staircase = staircase;
    this.tolerance = tolerance;
    boolean seamless = contact == Condition.CONTINUOUS;
    Map<Integer, Integer> phaseOfLabel = new HashMap<>();
    Map<Quantity, Integer> phaseOfValue = new HashMap<>();
    Map<Integer, Material> materials = new HashMap<>();
    for (int label :
        IntStream.concat(IntStream.of(0), IntStream.of(geometry.objects())).toArray()) {
      Quantity value = conductivity.apply(label);
      int phase = value.isZero() ? 0 : materials.size() + 1;
      if (phase > 0 && seamless) {
        phase = phaseOfValue.computeIfAbsent(value, same -> materials.size() + 1);
      }
      if (phase > 0) {
        materials.put(phase, new Material(value, Quantity.ZERO, Quantity.ZERO));
      }
      phaseOfLabel.put(label, phase);
    }
    single = materials.size() < 2;
    boolean same =
        phaseOfLabel.entrySet().stream().allMatch(pair -> pair.getKey().equals(pair.getValue()));
    FieldProblem problem =
        new FieldProblem(same ? geometry : geometry.relabelled(phaseOfLabel::get), Region.INSIDE)
            .withMaterials(materials)
            .withWall(Condition.SEALED)
            .withContact(contact);
    for (Side side : Side.of(geometry.grid())) {
      // One cell wraps onto itself, and its two faces serve as ends.
      if (geometry.isPeriodic(side.axis()) && geometry.grid().size(side.axis()) > 1) {
        problem = problem.withEdge(side, Condition.PERIODIC);
      }
    }
    phases = problem.withGeometry(problem.geometry().withPeriodic(problem.periodicAxes()));
  }

  /** The problem for w, what the field adds to a uniform gradient along an axis. */
  FieldProblem along(int axis) {
    if (phases.geometry().isPeriodic(axis)) {
      return phases;
    }
    Condition end = Condition.value(Quantity.ZERO);
    return phases.withEdge(Side.of(axis, false), end).withEdge(Side.of(axis, true), end);
  }
}
