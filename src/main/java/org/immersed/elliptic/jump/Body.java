package org.immersed.elliptic.jump;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.jump.wall.Patch;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.transform.Edge;
import org.immersed.transform.FastSizes;

/**
 * A connected solved region of one material, and the box that it is embedded in. Where the body
 * reaches the image's border the box has that edge; elsewhere it is padded. The padding ends in
 * whichever edge keeps the field behind the wall gentle: held at zero round a wall of given value,
 * else sealed.
 */
final class Body {
  private static final Condition GROUNDED = Condition.value(Quantity.ZERO);
  private static final int LEAST_PADDING = 4;
  private static final int WIDTH_PER_PADDING = 8;
  private static final int OPEN_BYTES = 50;
  private static final int CROSSING_BYTES = 600;

  final FieldProblem problem;
  final int piece;
  final int label;
  final Material material;
  final double conductivity;

  /** The s of −Δu + s u = source / conductivity. */
  final Complex shift;

  /**
   * The grid's Laplacian of a wave is this much of the true one, in the mean over directions.
   * Scaling the rest of the equation to match leaves a quarter of the error in phase.
   */
  final double dispersion;

  final Grid box;

  private final Grid image;
  private final int[] pieces;
  private final int[] first = new int[3];
  private final Condition padding;

  private final Map<Side, Condition> borders = new EnumMap<>(Side.class);

  /** The body spans positions {@code low} to {@code high}; {@code pieces} goes by image cell. */
  Body(FieldProblem problem, int[] pieces, int piece, int label, int[] low, int[] high) {
    this.problem = problem;
    this.pieces = pieces;
    this.piece = piece;
    this.label = label;
    image = problem.geometry().grid();
    material = problem.material(label);
    conductivity = material.conductivity().real(0, 0, 0);
    shift = valueOf(material.absorption(), new double[3]).divide(conductivity);
    int[] size = new int[3];
    double squares = 0;
    for (int axis = 0; axis < image.dimensions(); axis++) {
      size[axis] = span(axis, low[axis], high[axis]);
      squares += image.spacing(axis) * image.spacing(axis);
    }
    dispersion = 1 + Math.min(0, shift.getReal()) * squares / (image.dimensions() == 2 ? 32 : 60);
    box = image.window(first, size);
    boolean held = label != 0 && problem.wall(label, 0).kind() == Condition.Kind.VALUE;
    padding = held && !reaches(Condition.Kind.VALUE) ? GROUNDED : Condition.SEALED;
  }

  /** Places the box along an axis and returns its size. */
  private int span(int axis, int low, int high) {
    boolean atLow = low == 0;
    boolean atHigh = high == image.size(axis) - 1;
    if (problem.geometry().isPeriodic(axis) && (atLow || atHigh)) {
      atLow = true;
      atHigh = true;
    }
    if (atLow) {
      borders.put(Side.of(axis, false), problem.edge(Side.of(axis, false)));
    }
    if (atHigh) {
      borders.put(Side.of(axis, true), problem.edge(Side.of(axis, true)));
    }
    if (atLow && atHigh) {
      return image.size(axis);
    }
    int width = high - low + 1;
    int margin = Math.max(LEAST_PADDING, width / WIDTH_PER_PADDING);
    int size = FastSizes.atLeast(width + (atLow || atHigh ? 1 : 2) * margin);
    // A box as long as the period would be taken to wrap.
    size =
        size == image.size(axis) && problem.geometry().isPeriodic(axis)
            ? FastSizes.atLeast(size + 1)
            : size;
    first[axis] = atLow ? 0 : atHigh ? high + 1 - size : low - (size - width) / 2;
    return size;
  }

  static Complex valueOf(Quantity quantity, double[] at) {
    return new Complex(quantity.real(at[0], at[1], at[2]), quantity.imaginary(at[0], at[1], at[2]));
  }

  static double partOf(Quantity quantity, int part, double x, double y, double z) {
    return part == 0 ? quantity.real(x, y, z) : quantity.imaginary(x, y, z);
  }

  Condition edge(Side side) {
    return borders.getOrDefault(side, padding);
  }

  /**
   * The transform's edge, or null for an open one. A Robin edge takes the form that it is nearer
   * to.
   */
  Edge boxEdge(Side side) {
    Condition edge = edge(side);
    switch (edge.kind()) {
      case OPEN:
        return null;
      case PERIODIC:
        return Edge.PERIODIC;
      case VALUE:
        return Edge.FIXED;
      default:
        double length = Math.sqrt(box.length(side.axis()) * box.spacing(side.axis()));
        double transfer = edge.transfer().isUniform() ? edge.transfer().real(0, 0, 0) : 0;
        return transfer * length > conductivity ? Edge.FIXED : Edge.SEALED;
    }
  }

  /** Whether an edge fixes the level of the field. */
  boolean isAnchored() {
    return reaches(Condition.Kind.VALUE)
        || reaches(Condition.Kind.OPEN)
        || borders.values().stream().anyMatch(edge -> !edge.transfer().isZero());
  }

  /** Whether the body itself reaches an edge of this kind. */
  boolean reaches(Condition.Kind kind) {
    return borders.values().stream().anyMatch(edge -> edge.kind() == kind);
  }

  /** Whether nothing enters or leaves but through walls. */
  boolean isEnclosed() {
    return !isAnchored() && borders.values().stream().allMatch(edge -> edge.flux().isZero());
  }

  /** The shift that the transform solve uses. */
  Complex boxShift() {
    return shift.multiply(dispersion);
  }

  int pieceAt(int imageCell) {
    return pieces[imageCell];
  }

  /** Finds the body's cells, which takes a pass over its box. */
  Patch patch() {
    int[] size = {box.size(0), box.size(1), box.size(2)};
    return new Patch(problem.geometry(), cell -> pieces[cell] == piece, first, size);
  }

  /** For the field and its solver, then for the crossings with their fits and Krylov vectors. */
  long bytesNeeded(int parts) {
    long perCell = 8 + 16 * parts;
    if (reaches(Condition.Kind.OPEN)) {
      // A closed side doubles the box by its mirror image.
      long mirrors =
          Side.of(box).stream()
              .filter(side -> boxEdge(side) != null)
              .map(Side::axis)
              .distinct()
              .count();
      perCell += (OPEN_BYTES * box.dimensions()) << mirrors;
    }
    long perCrossing = CROSSING_BYTES * (box.dimensions() - 1 + parts);
    return perCell * box.cellCount() + perCrossing * new Wall(patch()).size();
  }
}
