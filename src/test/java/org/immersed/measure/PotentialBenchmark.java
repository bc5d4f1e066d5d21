package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Masks;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.potential.Densities;
import org.immersed.potential.Potential;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * The potential of a ball and its gradient at 256³, beside one box solve and beside SciPy's
 * zero-padded FFT convolution of the voxels. A heap of 810 MB is the geometry and 40 bytes a voxel.
 * Needs python3-scipy.
 */
public final class PotentialBenchmark {
  private static final int SIZE = 256;
  private static final int REPEATS = 6;
  private static final double[] CENTRE = {128.3, 127.6, 128.1};

  private PotentialBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Job job = new Job(2, Monitor.SILENT);
    Grid grid = Grid.ofPixels(SIZE, SIZE, SIZE);
    head(
        "radius, voxels",
        "box solves",
        "seconds",
        "largest error, %",
        "SciPy's seconds",
        "SciPy's largest error, %");
    for (double radius : new double[] {16, 100, 127}) {
      Geometry ball =
          Geometries.fromLabels(
              grid,
              Masks.labels(grid, (x, y, z) -> fromCentre(x, y, z) < radius ? 1 : 0),
              new boolean[3],
              job);
      Field field = new Field(grid);
      double[] ratios = new double[REPEATS];
      double best = Double.POSITIVE_INFINITY;
      for (int repeat = 0; repeat < REPEATS; repeat++) {
        BoxSolver box =
            new BoxSolver(grid, Collections.nCopies(6, Edge.FIXED).toArray(Edge[]::new), 0, job);
        double yardstick = seconds(() -> box.solve(field));
        double whole = seconds(() -> evaluate(ball, field, job));
        ratios[repeat] = whole / yardstick;
        best = Math.min(best, whole);
      }
      row(
          "%.0f | %.1f | %.1f | %.3f | %s",
          radius, new Median().evaluate(ratios), best, 100 * error(field, radius), peer(radius));
    }
  }

  private static String peer(double radius) throws IOException {
    String script = "src/measure/peers/scipy_convolution.py";
    Process python =
        new ProcessBuilder("/usr/bin/python3", script, "" + radius)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return python
        .inputReader()
        .lines()
        .findFirst()
        .orElseThrow(() -> new IOException("Cannot run " + script + ". Install python3-scipy."));
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }

  private static void evaluate(Geometry ball, Field into, Job job) {
    Densities uniform = Densities.ofVolume(Quantity.ONE);
    Potential potential = new Potential(Bodies.of(ball), label -> uniform, Map.of(), job);
    IntStream.range(0, 3).forEach(axis -> potential.slope(axis, into));
    potential.values(into);
  }

  private static double fromCentre(double x, double y, double z) {
    return Masks.norm(x - CENTRE[0], y - CENTRE[1], z - CENTRE[2]);
  }

  private static double error(Field found, double radius) {
    double worst = 0;
    for (int cell = 0; cell < SIZE * SIZE * SIZE; cell++) {
      double r = fromCentre(cell % SIZE + 0.5, cell / SIZE % SIZE + 0.5, cell / SIZE / SIZE + 0.5);
      double exact =
          r < radius ? radius * radius / 2 - r * r / 6 : radius * radius * radius / (3 * r);
      worst = Math.max(worst, Math.abs(found.get(cell) / exact - 1));
    }
    return worst;
  }
}
