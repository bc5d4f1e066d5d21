package org.immersed.flow.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/**
 * Evenly spread streamlines, or arrows, of the velocity in one slice. Each is a list of calibrated
 * points: x, y, x, y and so on.
 */
public final class FlowLines {
  /** How many lines fit side by side along the image, and the least pixels between them. */
  private static final int ACROSS = 56;

  private static final double LEAST_GAP = 3;

  /** The share of the greatest speed below which the fluid counts as still. */
  private static final double STILL = 2e-3;

  private static final int MOST_POINTS = 20_000;

  private final Field[] velocity;
  private final Grid grid;
  private final int slice;
  private final double gap;
  private final int columns;
  private final int rows;
  private final double fastest;
  private final double[] sampled = new double[2];

  /** The velocity is NaN outside the fluid. */
  public FlowLines(Field[] velocity, int slice) {
    this.velocity = velocity.clone();
    this.slice = slice;
    grid = velocity[0].grid();
    double pixel = Math.max(grid.spacing(0), grid.spacing(1));
    gap = Math.max(LEAST_GAP * pixel, Math.max(grid.length(0), grid.length(1)) / ACROSS);
    columns = (int) Math.ceil(2 * grid.length(0) / gap);
    rows = (int) Math.ceil(2 * grid.length(1) / gap);
    double greatest = 0;
    for (double[] seed : seeds(gap / 2)) {
      greatest = Math.max(greatest, seed[2]);
    }
    fastest = greatest;
  }

  /** The fastest first. Each ends at a wall, at an edge, or where it comes close to another. */
  public List<double[]> streamlines() {
    List<double[]> lines = new ArrayList<>();
    int[] owner = new int[columns * rows];
    for (double[] seed : seeds(gap / 2)) {
      if (isClear(owner, seed)) {
        int number = lines.size() + 1;
        Deque<double[]> points = new ArrayDeque<>();
        points.add(seed);
        follow(seed, 1, owner, points);
        if (!isClosed(points)) {
          follow(seed, -1, owner, points);
        }
        if (points.size() > 4) {
          points.forEach(point -> owner[bin(point[0], point[1])] = number);
          lines.add(points.stream().flatMapToDouble(point -> Arrays.stream(point, 0, 2)).toArray());
        }
      }
    }
    return lines;
  }

  /** The longest stands for the greatest speed. */
  public List<double[]> arrows() {
    List<double[]> arrows = new ArrayList<>();
    for (double[] seed : seeds(1.5 * gap)) {
      if (sample(seed[0], seed[1]) > 0.05 * fastest) {
        double dx = 0.7 * gap * sampled[0] / fastest;
        double dy = 0.7 * gap * sampled[1] / fastest;
        double x = seed[0] + dx;
        double y = seed[1] + dy;
        arrows.add(
            new double[] {
              x - 2 * dx,
              y - 2 * dy,
              x,
              y,
              x - 0.6 * dx - 0.3 * dy,
              y - 0.6 * dy + 0.3 * dx,
              x,
              y,
              x - 0.6 * dx + 0.3 * dy,
              y - 0.6 * dy - 0.3 * dx
            });
      }
    }
    return arrows;
  }

  /** In each square of a lattice the pixel of fluid nearest its middle, as x, y and speed. */
  private List<double[]> seeds(double side) {
    int across = (int) Math.ceil(grid.length(0) / side);
    Map<Integer, double[]> nearest = new TreeMap<>();
    for (int j = 0; j < grid.size(1); j++) {
      for (int i = 0; i < grid.size(0); i++) {
        double u = velocity[0].get(i, j, slice);
        double v = velocity[1].get(i, j, slice);
        double x = (i + 0.5) * grid.spacing(0) / side;
        double y = (j + 0.5) * grid.spacing(1) / side;
        double off = Math.abs(x % 1 - 0.5) + Math.abs(y % 1 - 0.5);
        if (u * u + v * v > 0) {
          double[] seed = {grid.centre(0, i), grid.centre(1, j), Math.sqrt(u * u + v * v), off};
          nearest.merge((int) x + across * (int) y, seed, (a, b) -> b[3] < a[3] ? b : a);
        }
      }
    }
    List<double[]> seeds = new ArrayList<>(nearest.values());
    seeds.sort(Comparator.comparingDouble(seed -> -seed[2]));
    return seeds;
  }

  private boolean isClear(int[] owner, double[] seed) {
    for (int near = 0; near < 9; near++) {
      int bin = bin(seed[0] + (near % 3 - 1) * gap / 2, seed[1] + (near / 3 - 1) * gap / 2);
      if (bin >= 0 && owner[bin] != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean isClosed(Deque<double[]> points) {
    double[] first = points.getFirst();
    double[] last = points.getLast();
    return points.size() > 8 && Math.hypot(first[0] - last[0], first[1] - last[1]) < step();
  }

  private double step() {
    return Math.max(0.7 * Math.min(grid.spacing(0), grid.spacing(1)), gap / 8);
  }

  /** By the midpoint rule. */
  private void follow(double[] seed, int way, int[] owner, Deque<double[]> points) {
    double x = seed[0];
    double y = seed[1];
    for (int count = 0; count < MOST_POINTS / 2 && !isClosed(points); count++) {
      double speed = sample(x, y);
      double firstX = sampled[0] / speed;
      double firstY = sampled[1] / speed;
      double reach = way * step();
      speed = speed > STILL * fastest ? sample(x + reach * firstX / 2, y + reach * firstY / 2) : 0;
      if (!(speed > 0 && firstX * sampled[0] + firstY * sampled[1] > 0.5 * speed)) {
        return;
      }
      x += reach * sampled[0] / speed;
      y += reach * sampled[1] / speed;
      if (bin(x, y) < 0 || owner[bin(x, y)] != 0) {
        return;
      }
      if (way > 0) {
        points.addLast(new double[] {x, y});
      } else {
        points.addFirst(new double[] {x, y});
      }
    }
  }

  /** In squares of half a gap; −1 outside the image. */
  private int bin(double x, double y) {
    double across = x - grid.origin(0);
    double down = y - grid.origin(1);
    boolean inside = across >= 0 && across < grid.length(0) && down >= 0 && down < grid.length(1);
    return inside ? (int) (2 * across / gap) + columns * (int) (2 * down / gap) : -1;
  }

  /** Interpolates into {@link #sampled}, and returns the speed: 0 among the walls. */
  private double sample(double x, double y) {
    double i = Math.max(0, Math.min(grid.positionOf(0, x), grid.size(0) - 1));
    double j = Math.max(0, Math.min(grid.positionOf(1, y), grid.size(1) - 1));
    Arrays.fill(sampled, 0);
    double wet = 0;
    for (int corner = 0; corner < 4; corner++) {
      double weight = ((corner & 1) == 1 ? i % 1 : 1 - i % 1) * (corner > 1 ? j % 1 : 1 - j % 1);
      int column = (int) i + (corner & 1);
      int row = (int) j + (corner >> 1);
      if (weight > 0 && !Double.isNaN(velocity[0].get(column, row, slice))) {
        wet += weight;
        sampled[0] += weight * velocity[0].get(column, row, slice);
        sampled[1] += weight * velocity[1].get(column, row, slice);
      }
    }
    return wet < 0.4 ? 0 : Math.sqrt(sampled[0] * sampled[0] + sampled[1] * sampled[1]);
  }
}
