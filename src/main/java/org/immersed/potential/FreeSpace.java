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

  /** Where the second box begins in the image, which it holds with a margin. */
  final int[] first = new int[3];

  final Field potential;

  private final Job job;
  private final double spacing;

  FreeSpace(Sources sources, Grid image, Job job) {
    this.job = job;
    int dimensions = image.dimensions();
    int[] innerFirst = new int[3];
    int[] innerSize = {1, 1, 1};
    for (int axis = 0; axis < dimensions; axis++) {
      boolean none = sources.low[axis] > sources.high[axis];
      cover(
          none ? 0 : sources.low[axis] - PADDING,
          none ? 0 : sources.high[axis] + PADDING,
          axis,
          innerFirst,
          innerSize);
    }
    Grid inner = image.window(innerFirst, innerSize);
    double area =
        Side.of(inner).stream()
            .mapToDouble(side -> inner.cellCount() * inner.cellVolume() / inner.length(side.axis()))
            .average()
            .orElse(1);
    spacing =
        dimensions == 2
            ? area / NODES_IN_PLANE
            : Math.sqrt(area / Math.cbrt(inner.cellCount())) / NODES_PER_ROOT;
    List<Face> charged = faces(inner);
    List<double[]> charges = screeningCharges(sources.on(innerFirst, innerSize), charged);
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
    job.progress("Solving", 0.5);
    potential = sources.on(first, size);
    for (Face face : faces(potential.grid())) {
      face.scatter(
          sum(charged, charges, face.nodes),
          2 / Math.pow(image.spacing(face.side.axis()), 2),
          potential);
    }
    solveGrounded(potential);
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

  private void solveGrounded(Field field) {
    Edge[] edges = new Edge[6];
    Arrays.fill(edges, Edge.FIXED);
    new BoxSolver(field.grid(), edges, 0, job).solve(field);
  }

  /** The flux into each grounded face, which lies half a cell from the last centre. */
  private List<double[]> screeningCharges(Field field, List<Face> faces) {
    solveGrounded(field);
    Grid box = field.grid();
    return faces.stream()
        .map(
            face ->
                face.gather(
                    field, 2 * box.faceArea(face.side.axis()) / box.spacing(face.side.axis())))
        .collect(Collectors.toList());
  }

  private double[] sum(List<Face> faces, List<double[]> charges, double[][] targets) {
    double[] sums = new double[targets[0].length];
    boolean flat = faces.size() == 4;
    job.forEach(
        sums.length,
        GRAIN,
        (worker, from, to) -> {
          double[] xs = Arrays.copyOfRange(targets[0], from, to);
          double[] ys = Arrays.copyOfRange(targets[1], from, to);
          double[] zs = Arrays.copyOfRange(targets[2], from, to);
          double[] part = new double[to - from];
          for (int face = 0; face < faces.size(); face++) {
            double[][] at = faces.get(face).nodes;
            double[] charge = charges.get(face);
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
