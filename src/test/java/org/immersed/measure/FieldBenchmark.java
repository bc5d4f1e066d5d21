package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.FieldSolution;
import org.immersed.elliptic.Material;
import org.immersed.elliptic.solve.FieldMethod;
import org.immersed.elliptic.solve.FieldSolver;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.linear.Porous;

/**
 * A steady field on a porous mask, from the pixels to the solution, beside SciPy's sparse LU. Needs
 * python3-scipy. A heap of 600 MB is 150 bytes a pixel.
 */
public final class FieldBenchmark {
  private static final int SIZE = 2048;
  private static final int TENTH = 648;
  private static final double POROSITY = 0.6;
  private static final int REPEATS = 4;

  private FieldBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    boolean[] large = Porous.blobs(new int[] {SIZE, SIZE}, POROSITY);
    boolean[] small = Porous.blobs(new int[] {TENTH, TENTH}, POROSITY);
    head(
        "walls",
        "seconds",
        "SciPy's default, over that",
        "SciPy in symmetric mode, over that",
        "time over that of a tenth of the pixels");
    for (String walls : List.of("sealed", "value")) {
      double ours = best(large, SIZE, walls);
      double tenth = best(small, TENTH, walls);
      double[] peer = peer(large, walls);
      System.err.printf("SciPy's mean: %.4f%n", peer[2]);
      row(
          "%s | %.1f | %.1f | %.1f | %.1f",
          walls, ours, peer[0] / ours, peer[1] / ours, ours / tenth);
    }
  }

  private static double best(boolean[] pore, int size, String walls) {
    double best = Double.POSITIVE_INFINITY;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      long start = System.nanoTime();
      FieldSolution solution = solve(pore, size, walls, new Job(2, Monitor.SILENT));
      best = Math.min(best, (System.nanoTime() - start) / 1e9);
      if (repeat == 0) {
        System.err.printf(
            "%d²: %d iterations, mean %.4f%n", size, solution.iterations(), mean(solution, size));
      }
    }
    return best;
  }

  private static double mean(FieldSolution solution, int size) {
    return IntStream.range(0, size * size)
        .mapToDouble(solution.real()::get)
        .filter(Double::isFinite)
        .average()
        .orElseThrow();
  }

  private static FieldSolution solve(boolean[] pore, int size, String walls, Job job) {
    int[] labels = new int[pore.length];
    Arrays.setAll(labels, cell -> pore[cell] ? 1 : 0);
    Geometry geometry =
        Geometries.fromLabels(Grid.ofPixels(size, size), labels, new boolean[3], job);
    FieldProblem problem = new FieldProblem(geometry, Region.INSIDE);
    problem =
        walls.equals("value")
            ? problem.withInside(new Material(Quantity.ONE, Quantity.ZERO, Quantity.ONE))
            : problem
                .withWall(Condition.SEALED)
                .withEdge(Side.LEFT, Condition.value(Quantity.ONE))
                .withEdge(Side.RIGHT, Condition.value(Quantity.ZERO));
    return FieldSolver.solve(problem, FieldMethod.AUTO, job);
  }

  private static double[] peer(boolean[] pore, String walls) throws IOException {
    byte[] bytes = new byte[pore.length];
    for (int cell = 0; cell < bytes.length; cell++) {
      bytes[cell] = (byte) (pore[cell] ? 1 : 0);
    }
    Path mask = Files.write(Files.createTempFile("porous", ".raw"), bytes);
    try {
      String script = "src/measure/peers/scipy_lu.py";
      Process python =
          new ProcessBuilder("/usr/bin/python3", script, mask.toString(), "" + SIZE, walls)
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String line = python.inputReader().readLine();
      if (line == null) {
        throw new IOException("Cannot run " + script + ". Install python3-scipy.");
      }
      return Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
    } finally {
      Files.delete(mask);
    }
  }
}
