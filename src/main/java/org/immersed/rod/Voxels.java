package org.immersed.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Some cells of a grid, joined across faces, edges and corners, and the shortest ways in them. */
final class Voxels {
  final int[] cells;
  final double[][] centres;

  /** From the last {@link #search}: infinite where it did not reach. */
  final double[] distances;

  private final Grid grid;
  private final Job job;
  private final int[] previous;

  /** The cells ascend. */
  Voxels(Grid grid, int[] cells, Job job) {
    this.grid = grid;
    this.cells = cells;
    this.job = job;
    centres = new double[cells.length][3];
    for (int voxel = 0; voxel < cells.length; voxel++) {
      int cell = cells[voxel];
      Arrays.setAll(centres[voxel], axis -> grid.centre(axis, grid.position(cell, axis)));
    }
    distances = new double[cells.length];
    previous = new int[cells.length];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
  }

  /** The cells of the largest joined piece. */
  int[] largestPiece() {
    int[] largest = {};
    for (int voxel = 0; voxel < cells.length; voxel++) {
      if (Double.isInfinite(distances[voxel])) {
        BitSet piece = spread(voxel, each -> 1);
        if (piece.cardinality() > largest.length) {
          largest = piece.stream().map(each -> cells[each]).toArray();
        }
      }
    }
    return largest;
  }

  /** Dijkstra's search, with a cost per length in each voxel. Returns the voxels reached. */
  BitSet search(int start, IntToDoubleFunction cost) {
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    return spread(start, cost);
  }

  private BitSet spread(int start, IntToDoubleFunction cost) {
    BitSet reached = new BitSet();
    PriorityQueue<double[]> queue = new PriorityQueue<>((a, b) -> Double.compare(a[0], b[0]));
    distances[start] = 0;
    previous[start] = -1;
    queue.add(new double[] {0, start});
    while (!queue.isEmpty()) {
      job.checkCancelled();
      int voxel = (int) queue.poll()[1];
      for (int way = 0; way < 27 && !reached.get(voxel); way++) {
        int next = neighbour(voxel, way);
        if (next >= 0) {
          double distance =
              distances[voxel] + cost.applyAsDouble(next) * gap(centres[voxel], centres[next]);
          if (distance < distances[next]) {
            distances[next] = distance;
            previous[next] = voxel;
            queue.add(new double[] {distance, next});
          }
        }
      }
      reached.set(voxel);
    }
    return reached;
  }

  private int neighbour(int voxel, int way) {
    int cell = cells[voxel];
    for (int axis = 0, digits = way; axis < 3; axis++, digits /= 3) {
      int position = grid.position(cells[voxel], axis) + digits % 3 - 1;
      if (position < 0 || position >= grid.size(axis)) {
        return -1;
      }
      cell += (digits % 3 - 1) * grid.stride(axis);
    }
    return Arrays.binarySearch(cells, cell);
  }

  int farthestFrom(int start) {
    search(start, voxel -> 1);
    int farthest = start;
    for (int voxel = 0; voxel < cells.length; voxel++) {
      farthest = distances[voxel] > distances[farthest] ? voxel : farthest;
    }
    return farthest;
  }

  /** The voxels from one back to the last search's start. */
  List<Integer> wayBack(int end) {
    List<Integer> way = new ArrayList<>();
    for (int voxel = end; voxel >= 0; voxel = previous[voxel]) {
      way.add(voxel);
    }
    return way;
  }

  static double gap(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return Math.sqrt(x * x + y * y + z * z);
  }
}
