package org.immersed.wave.gas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.flow.FlowCondition;
import org.immersed.geometry.LevelSet;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;

/** The stretches of gas along the grid lines: their ends, and the cells that are near those. */
final class Lines {
  /** The values before a row's first cell and after its last, which repeat the other end. */
  static final int PAD = Gas.PARTS * Upwind.REACH;

  /** A cell whose interior stencil would reach past an end. */
  static final class Near {
    final int column;

    /** Towards the low and the high end: the cells of gas, counted up to the stencil's reach. */
    final int[] cells = new int[2];

    /** Null if out of reach. */
    final LineEnd[] ends = new LineEnd[2];

    Near(int column) {
      this.column = column;
    }

    double gap(int side) {
      return ends[side] == null ? 1 : ends[side].gap;
    }
  }

  final Grid grid;
  final List<LineEnd> ends = new ArrayList<>();

  /** By axis and row. */
  final Near[][][] near;

  /** By row: where each run of gas begins and ends, as places in the padded row. */
  final int[][] runs;

  private final GasProblem problem;
  private final LevelSet levels;

  Lines(GasProblem problem, Job job) {
    this.problem = problem;
    grid = problem.grid();
    levels =
        new LevelSet(problem.geometry.relabelled(label -> problem.region.contains(label) ? 1 : 0));
    near = new Near[2][grid.size(1)][];
    runs = new int[grid.size(1)][];
    for (int axis = 0; axis < 2; axis++) {
      LineEnd[][] atCell = new LineEnd[2][grid.cellCount()];
      for (int j = 0; j < grid.size(1); j++) {
        job.checkCancelled();
        List<Near> found = new ArrayList<>();
        for (int i = 0; i < grid.size(0) && grid.varies(axis); i++) {
          Near cell = problem.isGas(grid.cell(i, j, 0)) ? look(i, j, axis, atCell) : null;
          if (cell != null) {
            found.add(cell);
          }
        }
        near[axis][j] = found.toArray(new Near[0]);
      }
    }
    for (int j = 0; j < grid.size(1); j++) {
      runs[j] = runs(j);
    }
    roughen(job);
  }

  /**
   * Where a wall turns within a few cells, its ends disagree, and could pump gas or heat. On a
   * smooth one the roughness goes as (cell / radius)⁴.
   */
  private void roughen(Job job) {
    Map<Integer, List<LineEnd>> byCell =
        ends.stream().filter(end -> end.label != 0).collect(Collectors.groupingBy(end -> end.last));
    for (LineEnd end : ends) {
      if (end.label == 0 || end.probe.isFlat() || !isPlane()) {
        continue;
      }
      job.checkCancelled();
      for (int[] cell : Probe.cloud(this, end.last, end.side, end.gap)) {
        for (LineEnd other : byCell.getOrDefault(cell[2], Collections.emptyList())) {
          double turn =
              Math.hypot(end.normal[0] - other.normal[0], end.normal[1] - other.normal[1]);
          end.roughness = Math.max(end.roughness, Math.min(1, Math.pow(turn, 4)));
        }
      }
    }
  }

  /** The place of a column's first value in a padded row. */
  static int place(int column) {
    return PAD + Gas.PARTS * column;
  }

  double[] newRow() {
    return new double[place(grid.size(0)) + PAD];
  }

  double[][] newRows() {
    return new double[grid.size(1)][place(grid.size(0)) + PAD];
  }

  /** Fills a row's padding. */
  static void wrap(double[] row) {
    int length = row.length - 2 * PAD;
    for (int n = 0; n < PAD; n++) {
      row[PAD - 1 - n] = row[PAD - 1 - n + length];
      row[PAD + length + n] = row[PAD + n];
    }
  }

  /** Not one row or column. */
  boolean isPlane() {
    return grid.varies(0) && grid.varies(1);
  }

  int wrapRow(int j) {
    return j >= 0 && j < runs.length ? j : Math.floorMod(j, runs.length);
  }

  private int[] runs(int j) {
    IntStream.Builder places = IntStream.builder();
    boolean inGas = false;
    for (int i = 0; i <= grid.size(0); i++) {
      if (inGas != (i < grid.size(0) && problem.isGas(grid.cell(i, j, 0)))) {
        inGas = !inGas;
        places.add(place(i));
      }
    }
    return places.build().toArray();
  }

  private Near look(int i, int j, int axis, LineEnd[][] atCell) {
    int cell = grid.cell(i, j, 0);
    int[] cells = {count(cell, axis, 0), count(cell, axis, 1)};
    if (cells[0] == Upwind.REACH && cells[1] == Upwind.REACH) {
      return null;
    }
    Near found = new Near(i);
    for (int side = 0; side < 2; side++) {
      found.cells[side] = cells[side];
      if (cells[side] < Upwind.REACH) {
        int last = step(cell, axis, (2 * side - 1) * cells[side]);
        if (atCell[side][last] == null) {
          atCell[side][last] = end(last, Side.of(axis, side == 1));
          ends.add(atCell[side][last]);
        }
        found.ends[side] = atCell[side][last];
      }
    }
    return found;
  }

  private int count(int cell, int axis, int side) {
    for (int count = 0; count < Upwind.REACH; count++) {
      int next = step(cell, axis, (2 * side - 1) * (count + 1));
      if (!isGas(next)) {
        return count;
      }
    }
    return Upwind.REACH;
  }

  /** False for −1. */
  boolean isGas(int cell) {
    return cell >= 0 && problem.isGas(cell);
  }

  /** The cell so many steps along an axis, or −1 beyond an edge that is not periodic. */
  int step(int cell, int axis, int steps) {
    int from = grid.position(cell, axis);
    int to = from + steps;
    if (to < 0 || to >= grid.size(axis)) {
      if (problem.edges.get(Side.of(axis, false)).kind() != FlowCondition.Kind.PERIODIC) {
        return -1;
      }
      to = Math.floorMod(to, grid.size(axis));
    }
    return cell + (to - from) * grid.stride(axis);
  }

  private LineEnd end(int cell, Side side) {
    int axis = side.axis();
    int way = side.isHigh() ? 1 : -1;
    int beyond = step(cell, axis, way);
    boolean narrow = Upwind.isNarrow(1 + count(cell, axis, side.isHigh() ? 0 : 1));
    if (beyond < 0) {
      return new LineEnd(
          problem, cell, side, 0.5, 0, Probe.along(this, cell, side, 0.5, narrow ? 1 : 3));
    }
    int label = problem.geometry.label(problem.geometry.label(cell) == 0 ? beyond : cell);
    double gap = problem.geometry.crossing(cell, beyond);
    Optional<Probe> probe =
        narrow
            ? Optional.empty()
            : isPlane() && !problem.sticksAt(problem.wall.apply(label))
                ? Probe.round(this, cell, side, gap)
                : Optional.of(Probe.along(this, cell, side, gap, 3));
    if (!probe.isPresent()) {
      // What the grid does not resolve is safest as a step of the staircase.
      return new LineEnd(problem, cell, side, 0.5, label, Probe.along(this, cell, side, 0.5, 1));
    }
    LineEnd end = new LineEnd(problem, cell, side, gap, label, probe.get());
    double[] normal = new double[3];
    levels.normal(1, end.point[0], end.point[1], 0, normal);
    if (way * normal[axis] > 0) {
      System.arraycopy(normal, 0, end.normal, 0, 2);
    }
    return end;
  }
}
