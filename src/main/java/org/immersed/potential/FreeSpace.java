package org.immersed.potential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;
import org.immersed.transform.FastSizes;

/**
 * Poisson's equation in unbounded space, by the method of Hockney and James ("The solution of
 * Poisson's equation for isolated source distributions"). A solve in a grounded box round the
 * sources gives the charges that screen them. The free potential of those charges, with the sign
 * turned, is the boundary value of a second solve. The second box is a little larger, which makes
 * the Green's function smooth between the two, so that a few nodes on each face can stand for all.
 */
final class FreeSpace {
  /** Empty cells round the sources in the first box. */
  private static final int PADDING = 2;

  /** The gap between the boxes: so many node spacings, and at least so many cells. */
  private static final double GAP = 2;

  private static final double LEAST_GAP = 5;

  /**
   * Nodes along a side: in 3D this times the root of its cells, for which their pairs cost little.
   */
  private static final double NODES_PER_ROOT = 1.8;

  private static final double NODES_IN_PLANE = 128;
  private static final int GRAIN = 256;

  /** The two boxes, and where they begin in the image. The second holds that with a margin. */
  final Grid inner;

  final Grid outer;
  final int[] innerFirst = new int[3];
  final int[] first = new int[3];

  private final double spacing;
  private final List<Face> charged;
  private final List<Face> imposed;

  FreeSpace(Bounds sources, Grid image) {
    int dimensions = image.dimensions();
    int[] innerSize = {1, 1, 1};
    for (int axis = 0; axis < dimensions; axis++) {
      cover(
          sources.isEmpty() ? 0 : sources.low[axis] - PADDING,
          sources.isEmpty() ? 0 : sources.high[axis] + PADDING,
          axis,
          innerFirst,
          innerSize);
    }
    inner = image.anyWindow(innerFirst, innerSize);
    double cells = (double) innerSize[0] * innerSize[1] * innerSize[2];
    double area =
        Side.of(inner).stream()
            .mapToDouble(side -> cells * inner.cellVolume() / inner.length(side.axis()))
            .average()
            .orElse(1);
    spacing =
        dimensions == 2
            ? area / NODES_IN_PLANE
            : Math.sqrt(area / Math.cbrt(cells)) / NODES_PER_ROOT;
    int[] size = {1, 1, 1};
    for (int axis = 0; axis < dimensions; axis++) {
      int gap =
          (int)
              Math.ceil(
                  Math.max(GAP * spacing, LEAST_GAP * image.maxSpacing()) / image.spacing(axis));
      cover(
          Math.min(-Potential.MARGIN, innerFirst[axis] - gap),
          Math.max(
              image.size(axis) - 1 + Potential.MARGIN,
              innerFirst[axis] + innerSize[axis] - 1 + gap),
          axis,
          first,
          size);
    }
    outer = image.anyWindow(first, size);
    charged = faces(inner);
    imposed = faces(outer);
  }

  /** Both solves, in this process: the potential on the second box. */
  Field solve(Sources sources, Job job) {
    double[][] charges = noCharges();
    addScreeningCharges(solveGrounded(sources.on(innerFirst, sizeOf(inner)), job), 0, charges);
    job.progress("Solving", 0.5);
    Field rightSide = sources.on(first, sizeOf(outer));
    impose(boundaryValues(charges, job), rightSide, 0);
    return solveGrounded(rightSide, job);
  }

  private static int[] sizeOf(Grid box) {
    return new int[] {box.size(0), box.size(1), box.size(2)};
  }

  /** A range from low to high, widened to a fast size where that matters. */
  private static void cover(int low, int high, int axis, int[] first, int[] size) {
    size[axis] = axis == 0 ? high - low + 1 : FastSizes.atLeast(high - low + 1);
    first[axis] = low - (size[axis] - (high - low + 1)) / 2;
  }

  private List<Face> faces(Grid box) {
    return Side.of(box).stream()
        .map(side -> new Face(box, side, spacing))
        .collect(Collectors.toList());
  }

  static Edge[] grounded() {
    Edge[] edges = new Edge[6];
    Arrays.fill(edges, Edge.FIXED);
    return edges;
  }

  private static Field solveGrounded(Field field, Job job) {
    new BoxSolver(field.grid(), grounded(), 0, job).solve(field);
    return field;
  }

  /** By face of the first box, and by node. */
  double[][] noCharges() {
    return charged.stream().map(face -> new double[face.nodes[0].length]).toArray(double[][]::new);
  }

  /**
   * The flux into each grounded face, which lies half a cell from the last centre. The field is the
   * first solution, from one of its z-planes on.
   */
  void addScreeningCharges(Field field, int firstPlane, double[][] charges) {
    for (int n = 0; n < charges.length; n++) {
      int axis = charged.get(n).side.axis();
      double factor = 2 * inner.faceArea(axis) / inner.spacing(axis);
      charged.get(n).gather(field, firstPlane, factor, charges[n]);
    }
  }

  /** By face of the second box, and by node. */
  double[][] boundaryValues(double[][] charges, Job job) {
    return imposed.stream().map(face -> sum(charges, face.nodes, job)).toArray(double[][]::new);
  }

  /** Adds the boundary values to the second right side, from one of its z-planes on. */
  void impose(double[][] values, Field rightSide, int firstPlane) {
    for (int n = 0; n < values.length; n++) {
      double h = outer.spacing(imposed.get(n).side.axis());
      imposed.get(n).scatter(values[n], 2 / (h * h), rightSide, firstPlane);
    }
  }

  private double[] sum(double[][] charges, double[][] targets, Job job) {
    double[] sums = new double[targets[0].length];
    boolean flat = charged.size() == 4;
    job.forEach(
        sums.length,
        GRAIN,
        (worker, from, to) -> {
          double[] xs = Arrays.copyOfRange(targets[0], from, to);
          double[] ys = Arrays.copyOfRange(targets[1], from, to);
          double[] zs = Arrays.copyOfRange(targets[2], from, to);
          double[] part = new double[to - from];
          for (int face = 0; face < charges.length; face++) {
            double[][] at = charged.get(face).nodes;
            double[] charge = charges[face];
            for (int node = 0; node < charge.length; node++) {
              if (flat) {
                addLine(charge[node] / (4 * Math.PI), at[0][node], at[1][node], xs, ys, part);
              } else {
                addPoint(
                    charge[node] / (4 * Math.PI),
                    at[0][node],
                    at[1][node],
                    at[2][node],
                    xs,
                    ys,
                    zs,
                    part);
              }
            }
          }
          System.arraycopy(part, 0, sums, from, part.length);
        });
    return sums;
  }

  private static void addPoint(
      double charge,
      double x,
      double y,
      double z,
      double[] xs,
      double[] ys,
      double[] zs,
      double[] sums) {
    for (int n = 0; n < sums.length; n++) {
      double dx = xs[n] - x;
      double dy = ys[n] - y;
      double dz = zs[n] - z;
      sums[n] += charge / Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
  }

  private static void addLine(
      double charge, double x, double y, double[] xs, double[] ys, double[] sums) {
    for (int n = 0; n < sums.length; n++) {
      sums[n] -= charge * Math.log((xs[n] - x) * (xs[n] - x) + (ys[n] - y) * (ys[n] - y));
    }
  }
}
