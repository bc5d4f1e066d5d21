package org.immersed.elliptic.cut;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.Material;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * Unbounded space, as layers of ever wider cells beyond each open edge. For a wave their widths are
 * complex, which makes a perfectly matched layer. The edge's labels go on outwards; sources do not.
 */
final class OpenMargin {
  private static final double NEAR_GROWTH = 1.15;
  private static final double FAR_GROWTH = 1.5;

  /** The layers end after this many image lengths, or this many decay lengths. */
  private static final double REACH = 500;

  private static final double DAMPING = 6;

  private final FieldProblem problem;
  private final Grid image;
  private final int[] before = new int[3];
  private final int[] size = new int[3];

  /** Per axis and position, the cell's width over the spacing. */
  private final Complex[][] stretch = new Complex[3][];

  private final Complex decay;
  private int openAxes;

  OpenMargin(FieldProblem problem) {
    this.problem = problem;
    image = problem.geometry().grid();
    Material outside = problem.material(problem.solvedLabels().findFirst().orElse(0));
    double[] corner = {image.centre(0, 0), image.centre(1, 0), image.centre(2, 0)};
    Complex root = outside.absorption().at(corner).divide(outside.conductivity().at(corner)).sqrt();
    decay = root.getReal() == 0 ? root.conjugate() : root;
    for (int axis = 0; axis < 3; axis++) {
      List<Complex> widths = new ArrayList<>();
      layers(Side.of(axis, false)).forEach(width -> widths.add(0, width));
      before[axis] = widths.size();
      while (widths.size() < before[axis] + image.size(axis)) {
        widths.add(Complex.ONE);
      }
      widths.addAll(layers(Side.of(axis, true)));
      size[axis] = widths.size();
      stretch[axis] = widths.toArray(new Complex[0]);
      openAxes += size[axis] > image.size(axis) ? 1 : 0;
    }
  }

  boolean isEmpty() {
    return openAxes == 0;
  }

  /**
   * The problem on the wider grid. Far away the field is zero, except that Laplace's equation with
   * fewer than three open axes can only ask that it stay bounded.
   */
  FieldProblem padded() {
    if (isEmpty()) {
      return problem;
    }
    Geometry geometry = problem.geometry();
    Grid grid = image.window(new int[] {-before[0], -before[1], -before[2]}, size);
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    for (int cell = 0; cell < labels.length; cell++) {
      int nearest = 0;
      for (int axis = 0; axis < 3; axis++) {
        nearest += geometry.fold(axis, position(cell, axis) - before[axis]) * image.stride(axis);
      }
      labels[cell] = geometry.label(nearest);
      clearances[cell] = (float) geometry.clearance(nearest);
    }
    FieldProblem wider =
        problem.withGeometry(new Geometry(grid, labels, clearances, problem.periodicAxes()));
    Condition far =
        openAxes == 3 || decay.abs() > 0 ? Condition.value(Quantity.ZERO) : Condition.SEALED;
    for (Side side : Side.of(image)) {
      wider = isOpen(side) ? wider.withEdge(side, far) : wider;
    }
    return wider;
  }

  /** The image's cell for one of the wider grid, or −1 in the margin. */
  int imageCell(int cell) {
    if (isEmpty()) {
      return cell;
    }
    int inImage = 0;
    for (int axis = 0; axis < 3; axis++) {
      int position = position(cell, axis) - before[axis];
      if (position < 0 || position >= image.size(axis)) {
        return -1;
      }
      inImage += position * image.stride(axis);
    }
    return inImage;
  }

  Complex volumeFactor(int cell) {
    return isEmpty()
        ? Complex.ONE
        : width(cell, 0).multiply(width(cell, 1)).multiply(width(cell, 2));
  }

  Complex areaFactor(int cell, int axis) {
    return isEmpty()
        ? Complex.ONE
        : width(cell, (axis + 1) % 3).multiply(width(cell, (axis + 2) % 3));
  }

  /** Of area over distance, between two neighbours along an axis. */
  Complex linkFactor(int cell, int neighbour, int axis) {
    return areaFactor(cell, axis).multiply(2).divide(width(cell, axis).add(width(neighbour, axis)));
  }

  private Complex width(int cell, int axis) {
    return stretch[axis][position(cell, axis)];
  }

  private int position(int cell, int axis) {
    return cell / (axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1]) % size[axis];
  }

  private boolean isOpen(Side side) {
    return side.axis() < image.dimensions() && problem.edge(side).kind() == Condition.Kind.OPEN;
  }

  private List<Complex> layers(Side side) {
    List<Complex> widths = new ArrayList<>();
    double h = image.spacing(side.axis());
    double length = Math.max(image.length(0), image.length(1));
    length = Math.max(length, image.length(image.dimensions() - 1));
    boolean wave = decay.multiply(decay).getReal() < 0;
    double turn = wave ? -decay.getArgument() * 2 / 3 : 0;
    double width = 1;
    double reached = 0;
    double damped = 0;
    while (isOpen(side) && reached < REACH * length && damped < DAMPING) {
      double growth = reached < length || wave ? NEAR_GROWTH : FAR_GROWTH;
      width = Math.max(width, Math.min(width * growth, 1 / (decay.abs() * h)));
      double ramp = Math.min(1, widths.size() / 12.0);
      Complex next = ComplexUtils.polar2Complex(width, turn * ramp * ramp * (3 - 2 * ramp));
      widths.add(next);
      reached += width * h;
      damped += next.multiply(decay).getReal() * h;
    }
    return widths;
  }
}
