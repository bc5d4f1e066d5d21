package org.immersed.bubble;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.immersed.flow.jump.JumpFlow;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.IntList;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/**
 * The bubbles' surfaces as a signed distance φ, negative in the gas. Each cell near them takes the
 * normal speed V of its foot, so the transport (32) is ∂φ/∂t = −V and keeps φ a distance.
 */
final class Surface implements Resumable {
  /** The level falls at least this steeply to both sides of a film. */
  private static final double FILM_SLOPE = 0.35;

  final Curvature curvature;
  private final Grid grid;
  private final Job job;
  private final boolean[] periodic = new boolean[3];
  private final Field level;
  private final Band band;

  /** V at the last two times; NaN away from the surfaces. */
  private Field speed;

  private Field speedBefore;

  /** What a smoothing of 1 adds to the level. */
  private final Field ripple;

  /** The curvature at each cell's foot. */
  private final Field bend;

  private Geometry geometry;

  /** Objects that touch become one gas. They keep their labels until they are regrouped. */
  Surface(Geometry objects, Job job) {
    this.job = job;
    grid = objects.grid();
    geometry = objects;
    for (int axis = 0; axis < 3; axis++) {
      periodic[axis] = objects.isPeriodic(axis);
    }
    Geometry gas = objects.relabelled(label -> label == 0 ? 0 : 1);
    level = Distances.of(gas, job).signed();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if (Math.abs(level.get(cell)) < 2 * grid.maxSpacing()) {
        level.set(cell, gas.level(cell, 1));
      }
    }
    band = new Band(grid, job);
    curvature = new Curvature(objects);
    speed = new Field(grid).fill(Double.NaN);
    speedBefore = speed.copy();
    ripple = new Field(grid);
    bend = new Field(grid);
  }

  Geometry geometry() {
    return geometry;
  }

  /**
   * By the second-order Adams-Bashforth rule, which with the liquid's backward differences neither
   * damps nor feeds a capillary wave. {@code ratio} is the step over the last one, and a wave of
   * number k loses {@code smoothing} (k h)⁴ / 4, or / 16 in 3D, where k² reaches twice as high.
   */
  void move(double step, double ratio, double smoothing) {
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] now = speed.row(row);
      double[] before = speedBefore.row(row);
      for (int i = 0; i < now.length; i++) {
        if (!Double.isNaN(now[i])) {
          double change = Double.isNaN(before[i]) ? 0 : now[i] - before[i];
          level.row(row)[i] +=
              smoothing * ripple.row(row)[i] - step * (now[i] + ratio / 2 * change);
        }
      }
    }
  }

  /**
   * Gives the gas all liquid that is one cell thick. Such a film has no cell of its own for the
   * stress on each face, and would flap at many times the capillary speed.
   */
  private void breakFilms() {
    IntList suspects = new IntList();
    for (int row = 0, cell = 0; row < grid.rowCount(); row++) {
      for (double value : level.row(row)) {
        if (value >= 0 && value < grid.maxSpacing()) {
          suspects.add(cell);
        }
        cell++;
      }
    }
    for (boolean broke = true; broke; ) {
      broke = false;
      for (int at = 0; at < suspects.size(); at++) {
        for (int axis = 0; axis < grid.dimensions(); axis++) {
          broke |= breakFilm(suspects.get(at), axis);
        }
      }
    }
  }

  /** The pole of a drop also lies between two cells of gas, but the level has no ridge there. */
  private boolean breakFilm(int cell, int axis) {
    int low = geometry.neighbour(cell, axis, -1);
    int high = geometry.neighbour(cell, axis, 1);
    if (low < 0 || high < 0 || level.get(cell) < 0 || level.get(low) >= 0 || level.get(high) >= 0) {
      return false;
    }
    double beside = (level.get(low) + level.get(high)) / 2;
    boolean ridge = level.get(cell) - beside > FILM_SLOPE * grid.spacing(axis);
    if (ridge) {
      level.set(cell, beside);
    }
    return ridge;
  }

  /** Where the gas is, all with label 1, once the films that are too thin have broken. */
  Geometry gas() {
    breakFilms();
    int[] labels = new int[grid.cellCount()];
    for (int row = 0, cell = 0; row < grid.rowCount(); row++) {
      for (double value : level.row(row)) {
        labels[cell++] = value < 0 ? 1 : 0;
      }
    }
    return withLabels(labels);
  }

  private Geometry withLabels(int[] labels) {
    float[] clearances = new float[labels.length];
    double least = Geometry.LEAST_CLEARANCE * grid.minSpacing();
    for (int row = 0, cell = 0; row < grid.rowCount(); row++) {
      for (double value : level.row(row)) {
        clearances[cell++] = (float) Math.max(least, Math.abs(value));
      }
    }
    return new Geometry(grid, labels, clearances, periodic);
  }

  /**
   * Takes over the bubbles' labels, which may fill or drop a speck, and moves the level by {@code
   * fullness} of the way to the distance from its zero. Away from that it moves all the way.
   */
  void reinitialise(int[] labels, double fullness) {
    for (int row = 0, cell = 0; row < grid.rowCount(); row++) {
      double[] values = level.row(row);
      for (int i = 0; i < values.length; i++, cell++) {
        if (values[i] < 0 == (labels[cell] == 0)) {
          values[i] = (labels[cell] == 0 ? 1 : -1) * grid.maxSpacing();
        }
      }
    }
    band.find(withLabels(labels), level, bend);
    for (int entry = 0; entry < band.size(); entry++) {
      int cell = band.cell(entry);
      double distance = Math.max(band.distance(entry), Double.MIN_NORMAL);
      double change = (labels[cell] == 0 ? distance : -distance) - level.get(cell);
      boolean near = distance < 2.5 * grid.minSpacing() && !Double.isNaN(speed.get(cell));
      level.add(cell, near ? fullness * change : change);
    }
    geometry = withLabels(labels);
  }

  /** Moves each bubble's surface outwards by a small distance, which goes by its label. */
  void inflate(IntToDoubleFunction distance) {
    int[] labels = labels();
    for (int entry = 0; entry < band.size(); entry++) {
      int cell = band.cell(entry);
      level.add(cell, -distance.applyAsDouble(band.owner(entry)));
      labels[cell] =
          level.get(cell) >= 0 ? 0 : labels[cell] == 0 ? band.owner(entry) : labels[cell];
    }
    geometry = withLabels(labels);
    curvature.update(level, band);
  }

  private int[] labels() {
    int[] labels = new int[grid.cellCount()];
    Arrays.setAll(labels, geometry::label);
    return labels;
  }

  /** Takes the speeds for the next step from the flow that has been solved on these surfaces. */
  void follow(JumpFlow flow) {
    Field next = speedBefore.fill(Double.NaN);
    speedBefore = speed;
    speed = next;
    job.forEach(
        band.size(),
        Band.GRAIN,
        (worker, from, to) -> {
          Interpolant reader = new Interpolant(geometry);
          double[] foot = new double[3];
          for (int entry = from; entry < to; entry++) {
            reader.moveTo(band.foot(entry, foot), false);
            double sum = 0;
            for (int axis = 0; axis < grid.dimensions(); axis++) {
              sum += band.normal(entry, axis) * reader.cubic(flow.velocity(axis), 0);
            }
            next.set(band.cell(entry), sum);
          }
        });
    findRipples();
  }

  /** Surface diffusion on the scale of the cells, which the liquid's grid cannot feel. */
  private void findRipples() {
    double[] foot = new double[3];
    for (int entry = 0; entry < band.size(); entry++) {
      bend.set(band.cell(entry), curvature.at(band.foot(entry, foot)));
    }
    double scale = Math.pow(grid.minSpacing(), 4) / Math.pow(2 * (grid.dimensions() - 1), 2);
    for (int entry = 0; entry < band.size(); entry++) {
      int cell = band.cell(entry);
      double sum = 0;
      for (int side = 0; side < 2 * grid.dimensions(); side++) {
        int next = geometry.neighbour(cell, side / 2, 2 * (side % 2) - 1);
        double h = grid.spacing(side / 2);
        sum += next >= 0 && band.holds(next) ? (bend.get(cell) - bend.get(next)) / (h * h) : 0;
      }
      ripple.set(cell, scale * sum);
    }
  }

  @Override
  public void checkpoint(State state) {
    state.field("level", level);
    state.field("speed", speed);
    state.field("speed before", speedBefore);
    state.field("ripple", ripple);
    state.field("bend", bend);
    geometry = withLabels(state.integers("labels", labels()));
  }
}
