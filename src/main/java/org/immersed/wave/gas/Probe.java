package org.immersed.wave.gas;

import static org.immersed.wave.gas.Gas.PARTS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.immersed.diffusion.stencil.Differences;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;
import org.immersed.linear.LeastSquares;

/** Carries a field from the cells of gas to the end of a line. */
final class Probe {
  /** The radius of a cloud, in cells, about the middle of the gap. */
  private static final double RADIUS = 2.9;

  /** A fit needs so many cells, and may make noise this many times larger. */
  private static final int FEWEST = 8;

  private static final double MOST_GAIN = 8;

  private final int[] rows;
  private final int[] places;
  private final double[] weights;

  private Probe(Grid grid, int[] cells, double[] weights) {
    this.weights = weights;
    rows = Arrays.stream(cells).map(cell -> grid.position(cell, 1)).toArray();
    places = Arrays.stream(cells).map(cell -> Lines.place(grid.position(cell, 0))).toArray();
  }

  /**
   * By the polynomial through so many cells of the line, whose last is {@code gap} from its end.
   */
  static Probe along(Lines lines, int last, Side side, double gap, int count) {
    int[] cells = new int[count];
    Arrays.setAll(cells, n -> lines.step(last, side.axis(), side.isHigh() ? -n : n));
    double[] distances = Arrays.stream(Differences.range(0, count)).map(n -> n + gap).toArray();
    return new Probe(lines.grid, cells, Differences.weights(distances, 1, 0, 0));
  }

  /**
   * By a quadratic fit to the gas round the end, which no wall may part from the last cell. A line
   * that grazes a slip wall gets no condition from it, and is unstable unless its value comes from
   * beyond the end too. Empty if the cells are too few for a sound fit.
   */
  static Optional<Probe> round(Lines lines, int last, Side side, double gap) {
    double[] end = offset(side, gap);
    List<int[]> cloud = cloud(lines, last, side, gap);
    LeastSquares fit = new LeastSquares(6, cloud.size());
    fit.reset(6);
    for (int[] cell : cloud) {
      double x = cell[0] - end[0];
      double y = cell[1] - end[1];
      fit.add(new double[] {1, x, y, x * x, x * y, y * y}, 1 / (0.25 + x * x + y * y));
    }
    if (cloud.size() < FEWEST || !fit.factor()) {
      return Optional.empty();
    }
    double[] weights = new double[cloud.size()];
    fit.weights(0, weights);
    return Arrays.stream(weights).map(Math::abs).sum() > MOST_GAIN
        ? Optional.empty()
        : Optional.of(
            new Probe(lines.grid, cloud.stream().mapToInt(cell -> cell[2]).toArray(), weights));
  }

  private static double[] offset(Side side, double cells) {
    double[] offset = new double[2];
    offset[side.axis()] = side.isHigh() ? cells : -cells;
    return offset;
  }

  /** The gas round an end: each cell's offsets from the last along x and y, and its number. */
  static List<int[]> cloud(Lines lines, int last, Side way, double gap) {
    double[] middle = offset(way, gap / 2);
    List<int[]> cloud = new ArrayList<>();
    cloud.add(new int[] {0, 0, last});
    for (int n = 0; n < cloud.size(); n++) {
      for (Side side : Side.of(lines.grid)) {
        int step = side.isHigh() ? 1 : -1;
        int[] next = cloud.get(n).clone();
        next[side.axis()] += step;
        next[2] = lines.step(next[2], side.axis(), step);
        if (lines.isGas(next[2])
            && Math.hypot(next[0] - middle[0], next[1] - middle[1]) < RADIUS
            && cloud.stream().noneMatch(known -> Arrays.equals(known, next))) {
          cloud.add(next);
        }
      }
    }
    return cloud;
  }

  void read(double[][] field, double[] values) {
    double mass = 0;
    double x = 0;
    double y = 0;
    double heat = 0;
    for (int n = 0; n < weights.length; n++) {
      double[] row = field[rows[n]];
      int at = places[n];
      mass += weights[n] * row[at];
      x += weights[n] * row[at + 1];
      y += weights[n] * row[at + 2];
      heat += weights[n] * row[at + 3];
    }
    values[0] = mass;
    values[1] = x;
    values[2] = y;
    values[PARTS - 1] = heat;
  }

  /** Whether it takes the last cell's value as it is. */
  boolean isFlat() {
    return weights.length == 1;
  }

  /** One value of the line's last cell. */
  double nearest(double[][] field, int part) {
    return field[rows[0]][places[0] + part];
  }
}
