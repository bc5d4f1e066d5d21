package org.immersed.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.Norms;

/**
 * Finds the centre line of a tube. The deepest way between its two farthest voxels is a first line.
 * If those stay joined when the tube is cut halfway, it is a ring. The line then moves to the
 * centroids of its cross sections. Voxels that are left far from it are a branch.
 */
public final class TubeTracer {
  private static final int PASSES = 4;

  /** In radii: the shortest tube, and the longest bump that is no branch. */
  private static final double SHORTEST = 6;

  private static final double BUMP = 3;

  private final Grid grid;
  private final int label;
  private final Voxels voxels;
  private final double[] depths;
  private final Job job;
  private double radius;

  private TubeTracer(Field distance, int label, int[] cells, Job job) {
    this.label = label;
    this.job = job;
    grid = distance.grid();
    voxels = new Voxels(grid, cells, job);
    depths = Arrays.stream(cells).mapToDouble(cell -> Math.abs(distance.get(cell))).toArray();
  }

  /** By label. Of each only the largest piece counts, and those that are no tubes are left out. */
  public static Map<Integer, Trace> trace(Geometry geometry, Job job) {
    Grid grid = geometry.grid();
    Map<Integer, IntStream.Builder> cells = new TreeMap<>();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (geometry.label(cell) != 0) {
        cells.computeIfAbsent(geometry.label(cell), label -> IntStream.builder()).add(cell);
      }
    }
    if (cells.isEmpty()) {
      throw new BadInputException(
          "The image has no objects. Check objects, threshold and channel.");
    }
    Field distance = Distances.of(geometry, job).signed();
    Map<Integer, Trace> traces = new TreeMap<>();
    cells.forEach(
        (label, own) -> {
          int[] all = own.build().toArray();
          int[] piece = new Voxels(grid, all, job).largestPiece();
          if (piece.length < 0.9 * all.length) {
            job.monitor()
                .warn("Object " + label + " is in pieces, and only the largest is taken as a rod.");
          }
          Trace trace = new TubeTracer(distance, label, piece, job).trace();
          if (trace != null) {
            traces.put(label, trace);
          }
        });
    if (traces.isEmpty()) {
      throw new BadInputException(
          "No object is a tube at least three times as long as it is thick. Segment the filament,"
              + " or give a line ROI or a trace.");
    }
    if (traces.size() < cells.size()) {
      int left = cells.size() - traces.size();
      job.monitor().warn("Objects too short to be rods are left out: " + left + ".");
    }
    return traces;
  }

  /** Null if the object is too short. */
  private Trace trace() {
    int end = voxels.farthestFrom(0);
    int start = voxels.farthestFrom(end);
    double[] along = voxels.distances.clone();
    IntToDoubleFunction shallowness = voxel -> Math.pow(depths[voxel] + grid.minSpacing() / 4, -2);
    voxels.search(end, shallowness);
    List<Integer> way = voxels.wayBack(start);
    double[] sorted = way.stream().mapToDouble(voxel -> depths[voxel]).sorted().toArray();
    radius = Math.max(sorted[sorted.length / 2], grid.minSpacing());
    if (along[start] < SHORTEST * radius || way.size() < 6) {
      return null;
    }
    int middle = way.get(way.size() / 2);
    double slab = 2 * grid.maxSpacing();
    BitSet cut =
        voxels.search(
            middle,
            voxel -> Math.abs(along[voxel] - along[middle]) < slab ? 1 : Double.POSITIVE_INFINITY);
    voxels.search(
        end, voxel -> cut.get(voxel) ? Double.POSITIVE_INFINITY : shallowness.applyAsDouble(voxel));
    List<double[]> points = trimmed(way, start, end);
    boolean closed = Double.isFinite(voxels.distances[start]);
    if (closed) {
      List<double[]> back = trimmed(voxels.wayBack(start), start, end);
      closed = isRing(points, back);
      Collections.reverse(back);
      back.removeAll(points);
      points.addAll(closed ? back : Collections.emptyList());
    }
    if (points.size() < 3) {
      return null;
    }
    if (start > end) {
      Collections.reverse(points);
    }
    CentreLine line = new CentreLine(points.toArray(new double[0][]), closed);
    refuseBranches(line.resampled(radius / 2, false));
    for (int pass = 0; pass < PASSES; pass++) {
      line = centred(line.resampled(radius / 2, false).smoothed(radius));
    }
    line = closed ? line : extended(line.smoothed(radius));
    double section = voxels.cells.length * grid.cellVolume() / line.length();
    return new Trace(line, grid.dimensions() == 2 ? section / 2 : Math.sqrt(section / Math.PI));
  }

  /** Without the stretches that climb to the surface at either end. */
  private List<double[]> trimmed(List<Integer> way, int start, int end) {
    List<double[]> points = new ArrayList<>();
    for (int voxel : way) {
      double[] centre = voxels.centres[voxel];
      double near =
          Math.min(
              Voxels.gap(centre, voxels.centres[start]), Voxels.gap(centre, voxels.centres[end]));
      if (near > 2 * radius) {
        points.add(centre);
      }
    }
    return points;
  }

  /** Two ways that hardly part pass a hole in the mask. Two that share a stretch have a branch. */
  private boolean isRing(List<double[]> way, List<double[]> other) {
    double widest = 0;
    int fork = 0;
    int shared = 0;
    for (int at = 0; at < way.size(); at++) {
      double[] point = way.get(at);
      double gap = other.stream().mapToDouble(each -> Voxels.gap(point, each)).min().orElse(0);
      int inward = Math.min(at, way.size() - 1 - at);
      if (gap < radius && inward > shared) {
        shared = inward;
        fork = at;
      }
      widest = Math.max(widest, gap);
    }
    if (widest >= 2 * radius && shared * grid.minSpacing() > radius) {
      throw branch(way.get(fork));
    }
    return widest >= 2 * radius;
  }

  private static double[][] points(CentreLine line) {
    double[][] points = new double[line.size()][3];
    for (int at = 0; at < 3 * points.length; at++) {
      points[at / 3][at % 3] = line.get(at / 3, at % 3);
    }
    return points;
  }

  private int nearest(double[][] points, double[] centre) {
    job.checkCancelled();
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int point = 0; point < points.length; ) {
      double gap = Voxels.gap(points[point], centre);
      if (gap < least) {
        least = gap;
        nearest = point;
      }
      // Points are less than a radius apart, so none of the next few can be nearer.
      point += Math.max(1, (int) ((gap - least) / radius));
    }
    return nearest;
  }

  /** Moves each point, across the line, to the centroid of the voxels near it. */
  private CentreLine centred(CentreLine line) {
    double[][] points = points(line);
    double[][] sums = new double[points.length][4];
    for (double[] centre : voxels.centres) {
      int point = nearest(points, centre);
      double[] tangent = line.direction(point - 1, point + 1);
      double[] offset = new double[3];
      Arrays.setAll(offset, axis -> centre[axis] - points[point][axis]);
      double ahead = Norms.dot(offset, tangent);
      if (Voxels.gap(centre, points[point]) < 2 * radius + grid.maxSpacing()) {
        Arrays.setAll(offset, axis -> offset[axis] - ahead * tangent[axis]);
        for (int step = -2; step <= 2; step++) {
          int other = line.isClosed() ? Math.floorMod(point + step, points.length) : point + step;
          for (int at = 0; other >= 0 && other < points.length && at < 4; at++) {
            sums[other][at] += (3 - Math.abs(step)) * (at < 3 ? offset[at] : 1);
          }
        }
      }
    }
    for (int at = 0; at < 3 * points.length; at++) {
      points[at / 3][at % 3] += sums[at / 3][at % 3] / Math.max(1, sums[at / 3][3]);
    }
    return new CentreLine(points, line.isClosed());
  }

  /** Goes straight on at both ends, as far as a tube of the remaining voxels would reach. */
  private CentreLine extended(CentreLine line) {
    double[][] points = points(line);
    List<double[]> longer = new ArrayList<>(Arrays.asList(points));
    for (int end : new int[] {0, points.length - 1}) {
      double[] outward = line.direction(end == 0 ? 1 : end - 1, end);
      double sum = 0;
      int count = 0;
      for (double[] centre : voxels.centres) {
        double ahead = Norms.dot(centre, outward) - Norms.dot(points[end], outward);
        if (ahead > 0 && nearest(points, centre) == end) {
          sum += ahead;
          count++;
        }
      }
      double reach = Math.min(2 * sum / count, BUMP * radius);
      if (reach > radius / 4) {
        double[] tip = new double[3];
        Arrays.setAll(tip, axis -> points[end][axis] + reach * outward[axis]);
        longer.add(end == 0 ? 0 : longer.size(), tip);
      }
    }
    return new CentreLine(longer.toArray(new double[0][]), false).resampled(radius / 2, false);
  }

  /** A branch is measured along itself, from where it leaves the tube. */
  private void refuseBranches(CentreLine line) {
    double[][] points = points(line);
    double[] gaps = new double[voxels.cells.length];
    int farthest = 0;
    for (int voxel = 0; voxel < gaps.length; voxel++) {
      double[] centre = voxels.centres[voxel];
      gaps[voxel] = Voxels.gap(centre, points[nearest(points, centre)]);
      farthest = gaps[voxel] > gaps[farthest] ? voxel : farthest;
    }
    if (gaps[farthest] > BUMP * radius + grid.maxSpacing()) {
      voxels.search(farthest, voxel -> 1);
      int root = farthest;
      for (int voxel = 0; voxel < gaps.length; voxel++) {
        boolean sooner = root == farthest || voxels.distances[voxel] < voxels.distances[root];
        root = gaps[voxel] < radius && sooner ? voxel : root;
      }
      throw branch(points[nearest(points, voxels.centres[root])]);
    }
  }

  private BadInputException branch(double[] point) {
    return new BadInputException(
        "Object "
            + label
            + " branches, or touches itself, near "
            + grid.describe(point)
            + ". A rod is one line: erase the branch, or give each part its own label.");
  }
}
