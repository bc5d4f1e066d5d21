package org.immersed.diffusion;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;

/** A concentration to be followed in time. Immutable: each {@code with} method returns a copy. */
public final class DiffusionProblem {
  final FieldProblem field;
  final IntFunction<Quantity> initial;

  /** A component for each axis, or none. */
  final List<Quantity> velocity;

  /**
   * @param field the steady part of the equation, whose conductivity is the diffusivity
   * @param initial the concentration at time 0, for each label
   */
  public DiffusionProblem(FieldProblem field, IntFunction<Quantity> initial) {
    this(field, initial, Collections.emptyList());
  }

  private DiffusionProblem(
      FieldProblem field, IntFunction<Quantity> initial, List<Quantity> velocity) {
    this.field = field;
    this.initial = initial;
    this.velocity =
        velocity.stream().allMatch(Quantity::isZero) ? Collections.emptyList() : velocity;
  }

  public DiffusionProblem withVelocity(List<Quantity> components) {
    return new DiffusionProblem(field, initial, components);
  }

  public DiffusionProblem withGeometry(Geometry geometry) {
    return new DiffusionProblem(field.withGeometry(geometry), initial, velocity);
  }

  boolean flows() {
    return !velocity.isEmpty();
  }

  List<Quantity> velocityAt(double time) {
    return velocity.stream().map(part -> part.atTime(time)).collect(Collectors.toList());
  }

  boolean velocityVaries() {
    return velocity.stream().anyMatch(Quantity::variesInTime);
  }

  /** Whether K varies in time. */
  boolean coefficientsVary() {
    return velocityVaries() || field.coefficients().anyMatch(Quantity::variesInTime);
  }

  /** Whether K or b does. */
  boolean variesInTime() {
    return coefficientsVary() || field.data().anyMatch(Quantity::variesInTime);
  }

  /** Refuses what no method can take. */
  public void validate() {
    field.validate();
    Stream<Quantity> all =
        Stream.of(
                field.coefficients(),
                field.data(),
                velocity.stream(),
                field.solvedLabels().mapToObj(initial))
            .flatMap(part -> part);
    if (all.anyMatch(Quantity::isComplex)) {
      throw new BadInputException("A concentration is real. Remove i from the values.");
    }
    if (flows() && field.hasOpenEdge()) {
      throw new BadInputException(
          "Open edges do not go with a velocity. Give the inlet a value and leave the outlet at flux:0, through which the flow leaves freely.");
    }
  }

  /** The method that runs when the user asks for one. Refuses one that cannot. */
  DiffusionMethod resolve(DiffusionMethod asked) {
    if (asked == DiffusionMethod.CUT) {
      return asked;
    }
    Optional<String> obstacle = obstacle(asked);
    if (asked == DiffusionMethod.AUTO) {
      return obstacle.isPresent() ? DiffusionMethod.CUT : DiffusionMethod.EJA;
    }
    if (obstacle.isPresent()) {
      throw new BadInputException(
          "method=" + asked.key() + " " + obstacle.get() + ", or use method=auto.");
    }
    return asked;
  }

  private Optional<String> obstacle(DiffusionMethod asked) {
    boolean advects = asked == DiffusionMethod.STABLE2 || asked == DiffusionMethod.STABLE4;
    Geometry geometry = field.geometry();
    boolean walled =
        asked == DiffusionMethod.AUTO
            || IntStream.range(1, geometry.grid().cellCount())
                .anyMatch(cell -> geometry.label(cell) != geometry.label(0));
    if (walled && !field.everyWall(wall -> wall.kind() == Condition.Kind.VALUE)) {
      return Optional.of("needs a given value on every wall. Set one, as in wall=value:0");
    }
    if (!field.solvedLabels().allMatch(label -> field.material(label).conductivity().isUniform())) {
      return Optional.of("needs one diffusivity in each object. Give a number");
    }
    if (field.hasOpenEdge()) {
      return Optional.of("has no open edges. Give them a value or a flux");
    }
    return flows() && !advects
        ? Optional.of("takes no velocity. Choose stable2 or stable4")
        : Optional.empty();
  }
}
