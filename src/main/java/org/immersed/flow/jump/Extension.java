package org.immersed.flow.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.IntList;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.LeastSquares;

/**
 * Continues fields from the liquid into the gas. Differences then need no special case at a wall,
 * cells that it uncovers have a past, and the right sides have no jump, which keeps the corrections
 * small when the viscous layer is thinner than a cell.
 */
final class Extension {
  /** A fit takes the liquid cells up to this many cells farther away than the nearest. */
  private static final double REACH = 2.6;

  private static final int SPAN = 5;

  /** What {@link #fade} keeps of each layer, counted from 1. */
  private static final double[] KEPT = {1, 1, 1, 1, 0.6, 0.3};

  /** The layers that are fitted. */
  private static final int FITTED = 3;

  /**
   * The share of its slope that each deeper layer keeps. A kink there would follow the staircase of
   * cells, and the jumps would be too rough for a pressure of second order.
   */
  private static final double SLOPE_KEPT = 0.96;

  private final Grid grid;
  private final int dimensions;
  private final Job job;

  /** Steps to other cells, the shortest first. */
  private final int[][] offsets;

  /** By cell: 0 in the liquid, else the steps to it. */
  private final int[] layers;

  /** The gas cells, layer by layer, and each one's neighbours in the layer before. */
  private final IntList cells = new IntList();

  private final IntList ends = new IntList();
  private final IntList parents = new IntList();

  /** By parent: the next cell in line, if that is no deeper; else −1. */
  private final IntList grandparents = new IntList();

  private final LeastSquares[] fits;
  private int[][] sources;
  private double[][] weights;
  private Geometry geometry;

  Extension(Grid grid, Job job) {
    this.grid = grid;
    this.job = job;
    dimensions = grid.dimensions();
    layers = new int[grid.cellCount()];
    List<int[]> steps = new ArrayList<>();
    int depth = dimensions == 2 ? 0 : SPAN;
    for (int k = -depth; k <= depth; k++) {
      for (int j = -SPAN; j <= SPAN; j++) {
        for (int i = -SPAN; i <= SPAN; i++) {
          steps.add(new int[] {i, j, k, i * i + j * j + k * k});
        }
      }
    }
    steps.sort(Comparator.comparingInt(step -> step[3]));
    offsets = steps.toArray(new int[0][]);
    fits = new LeastSquares[job.threads()];
    Arrays.setAll(fits, worker -> new LeastSquares(10, offsets.length));
  }

  void moveTo(Wall wall) {
    geometry = wall.patch().geometry();
    Arrays.fill(layers, -1);
    int width = grid.size(0);
    wall.patch()
        .forRuns((row, from, to) -> Arrays.fill(layers, row * width + from, row * width + to, 0));
    cells.clear();
    ends.clear();
    parents.clear();
    grandparents.clear();
    for (int node = 0; node < wall.size(); node++) {
      reach(wall.crossing(node).cellBehind(), 1);
    }
    int fitted = 0;
    for (int at = 0; at < cells.size(); at++) {
      int cell = cells.get(at);
      for (int side = 0; side < 2 * dimensions; side++) {
        int next = geometry.neighbour(cell, side / 2, 2 * (side % 2) - 1);
        if (next >= 0 && layers[next] == layers[cell] - 1) {
          parents.add(next);
          int beyond = geometry.neighbour(next, side / 2, 2 * (side % 2) - 1);
          boolean known = beyond >= 0 && layers[beyond] >= 0 && layers[beyond] <= layers[next];
          grandparents.add(known ? beyond : -1);
        } else if (next >= 0) {
          reach(next, layers[cell] + 1);
        }
      }
      ends.add(parents.size());
      fitted += layers[cell] <= FITTED ? 1 : 0;
    }
    sources = new int[fitted][];
    weights = new double[fitted][];
    job.forEach(fitted, 256, this::fit);
  }

  private void reach(int cell, int layer) {
    if (layers[cell] < 0) {
      layers[cell] = layer;
      cells.add(cell);
    }
  }

  boolean isLiquid(int cell) {
    return layers[cell] == 0;
  }

  /** A quadratic; or a plane or a constant where the liquid is too thin to hold one steady. */
  private void fit(int worker, int from, int to) {
    LeastSquares fit = fits[worker];
    int[] found = new int[offsets.length];
    int[][] steps = new int[offsets.length][];
    double[] basis = new double[10];
    for (int at = from; at < to; at++) {
      int count = gather(cells.get(at), found, steps);
      double nearest = Math.sqrt(steps[0][3]);
      double squareReach = (nearest + REACH) * (nearest + REACH);
      sources[at] = Arrays.copyOf(found, count);
      weights[at] = new double[count];
      for (int degree = 2; degree >= 0; degree--) {
        fit.reset(degree == 2 ? 4 * dimensions - 2 : 1 + degree * dimensions);
        for (int n = 0; n < count; n++) {
          monomials(steps[n], basis);
          double taper = (1 - steps[n][3] / squareReach) / steps[n][3];
          fit.add(basis, taper * taper);
        }
        boolean regular = fit.factor();
        fit.weights(0, weights[at]);
        double gain = 0;
        for (double weight : weights[at]) {
          gain += Math.abs(weight);
        }
        if (regular && gain < 4 * (nearest + 1) * (nearest + 1)) {
          break;
        }
      }
    }
  }

  private int gather(int cell, int[] found, int[][] steps) {
    int i = grid.position(cell, 0);
    int j = grid.position(cell, 1);
    int k = grid.position(cell, 2);
    int count = 0;
    double squareReach = Double.POSITIVE_INFINITY;
    for (int n = 1; n < offsets.length && offsets[n][3] < squareReach; n++) {
      int[] step = offsets[n];
      int x = fold(0, i + step[0]);
      int y = fold(1, j + step[1]);
      int z = fold(2, k + step[2]);
      if ((x | y | z) >= 0 && layers[grid.cell(x, y, z)] == 0) {
        squareReach = count == 0 ? Math.pow(Math.sqrt(step[3]) + REACH, 2) : squareReach;
        steps[count] = step;
        found[count++] = grid.cell(x, y, z);
      }
    }
    return count;
  }

  private int fold(int axis, int position) {
    int folded = geometry.fold(axis, position);
    return folded == position || geometry.isPeriodic(axis) ? folded : -1;
  }

  private void monomials(int[] step, double[] basis) {
    basis[0] = 1;
    for (int axis = 0, next = dimensions + 1; axis < dimensions; axis++) {
      basis[1 + axis] = step[axis];
      for (int other = 0; other <= axis; other++) {
        basis[next++] = step[axis] * step[other];
      }
    }
  }

  /** To third order near the walls, and levelling off from there through all the gas. */
  void extend(Field field) {
    for (int at = 0; at < cells.size(); at++) {
      field.set(cells.get(at), at < sources.length ? fitted(field, at) : continued(field, at));
    }
  }

  /** As a constant that fades out a few cells into the gas. Deeper cells are not touched. */
  void fade(Field field) {
    for (int at = 0; at < cells.size() && layers[cells.get(at)] < KEPT.length; at++) {
      int layer = layers[cells.get(at)];
      field.set(cells.get(at), ofParents(field, at) * KEPT[layer] / KEPT[layer - 1]);
    }
  }

  private double fitted(Field field, int at) {
    double sum = 0;
    for (int n = 0; n < sources[at].length; n++) {
      sum += weights[at][n] * field.get(sources[at][n]);
    }
    return sum;
  }

  /** Along the lines that have a slope. A level one among them would leave a crease. */
  private double continued(Field field, int at) {
    double sum = 0;
    int lines = 0;
    for (int n = ends.get(at - 1); n < ends.get(at); n++) {
      if (grandparents.get(n) >= 0) {
        double parent = field.get(parents.get(n));
        sum += parent + SLOPE_KEPT * (parent - field.get(grandparents.get(n)));
        lines++;
      }
    }
    return lines > 0 ? sum / lines : ofParents(field, at);
  }

  private double ofParents(Field field, int at) {
    int start = at == 0 ? 0 : ends.get(at - 1);
    double sum = 0;
    for (int n = start; n < ends.get(at); n++) {
      sum += field.get(parents.get(n));
    }
    return sum / (ends.get(at) - start);
  }
}
