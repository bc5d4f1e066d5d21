package org.immersed.elliptic.jump;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/** What keeps a problem from being solved by transforms, in users' words. */
final class Obstacles {
  private Obstacles() {}

  static Optional<String> first(FieldProblem problem) {
    Geometry geometry = problem.geometry();
    Grid grid = geometry.grid();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (grid.size(axis) < 3) {
        return Optional.of("the image is less than 3 pixels across");
      }
    }
    int[] labels = IntStream.concat(IntStream.of(0), IntStream.of(geometry.objects())).toArray();
    for (int label : labels) {
      Material material = problem.material(label);
      boolean uniform = material.conductivity().isUniform() && material.absorption().isUniform();
      if (problem.region().contains(label) && !uniform) {
        String key = material.conductivity().isUniform() ? "absorption" : "conductivity";
        return Optional.of("the " + key + " varies from place to place");
      }
      if (problem.region().contains(label)
          && waveNumber(material) * grid.maxSpacing() > Math.PI / 2) {
        return Optional.of("the wave is less than 4 pixels long");
      }
    }
    for (Side side : Side.of(grid)) {
      Optional<String> obstacle = atEdge(problem, side);
      if (obstacle.isPresent()) {
        return obstacle;
      }
    }
    return Optional.empty();
  }

  /** Zero if the field does not oscillate. */
  static double waveNumber(Material material) {
    return Math.sqrt(
        Math.max(0, -material.absorption().real(0, 0, 0) / material.conductivity().real(0, 0, 0)));
  }

  private static Optional<String> atEdge(FieldProblem problem, Side side) {
    if (problem.edge(side).kind() != Condition.Kind.OPEN) {
      return Optional.empty();
    }
    if (meets(problem.geometry(), side, label -> label != 0)) {
      return Optional.of("an object touches the open " + side.key() + " edge");
    }
    for (Side other : Side.of(problem.geometry().grid())) {
      Condition edge = problem.edge(other);
      boolean driven = !edge.value().isZero() || !edge.flux().isZero();
      boolean endless = driven && other.axis() != side.axis();
      if (problem.region().contains(0) && (endless || edge.kind() == Condition.Kind.ROBIN)) {
        return Optional.of(
            "the "
                + side.key()
                + " edge is open while the "
                + other.key()
                + " edge has "
                + (endless ? "a value or flux other than 0" : "a robin condition"));
      }
    }
    return Optional.empty();
  }

  /** Whether a cell at an edge has such a label. */
  private static boolean meets(Geometry geometry, Side side, IntPredicate label) {
    Grid grid = geometry.grid();
    int first = (side.axis() + 1) % 3;
    int second = (side.axis() + 2) % 3;
    int corner = side.isHigh() ? (grid.size(side.axis()) - 1) * grid.stride(side.axis()) : 0;
    return IntStream.range(0, grid.size(first) * grid.size(second))
        .map(
            n ->
                n % grid.size(first) * grid.stride(first)
                    + n / grid.size(first) * grid.stride(second))
        .anyMatch(offset -> label.test(geometry.label(corner + offset)));
  }
}
