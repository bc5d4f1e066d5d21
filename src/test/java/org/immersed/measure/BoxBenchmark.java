package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * One box solve beside FFTW's cosine transform forward and back. The two take turns, and the best
 * time of each counts. The ceiling is the gain from two separate solves at once, which is all that
 * the machine gives two threads. Needs a C compiler and libfftw3-dev. Arguments are sizes such as
 * 640x480, and optionally the kind of edge, such as FIXED.
 */
public final class BoxBenchmark {
  private static final String[] SIZES = {
    "1024x1024", "1000x1000", "1392x1040", "128x128x128", "1021x1021"
  };
  private static final int ROUNDS = 16;
  private static final int REPEATS = 4;

  private BoxBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String[] sizes = Stream.of(arguments).filter(a -> a.contains("x")).toArray(String[]::new);
    Edge[] edges = new Edge[6];
    Arrays.fill(
        edges,
        Stream.of(arguments)
            .filter(a -> !a.contains("x"))
            .map(Edge::valueOf)
            .findAny()
            .orElse(Edge.SEALED));
    try (Fftw peer = new Fftw()) {
      head(
          "grid",
          "FFTW, ms",
          "one thread, over FFTW",
          "gain from two threads",
          "gain from two separate solves");
      for (String size : sizes.length == 0 ? SIZES : sizes) {
        compare(peer, size, edges);
      }
    }
  }

  private static void compare(Fftw peer, String size, Edge[] edges) throws IOException {
    int[] sides = Stream.of(size.split("x")).mapToInt(Integer::parseInt).toArray();
    Grid grid = Grid.ofPixels(sides);
    Random random = new Random(1);
    Field source = Field.of(grid, (x, y, z) -> random.nextDouble());
    Field field = new Field(grid);
    BoxSolver one = new BoxSolver(grid, edges, 0, Job.SERIAL);
    BoxSolver two = new BoxSolver(grid, edges, 0, new Job(2, Monitor.SILENT));
    LongSupplier processorTime = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
    Process fftw = peer.start(sides);
    double theirs = Double.POSITIVE_INFINITY;
    double serial = Double.POSITIVE_INFINITY;
    double parallel = Double.POSITIVE_INFINITY;
    double apart = Double.POSITIVE_INFINITY;
    BoxSolver other = new BoxSolver(grid, edges, 0, Job.SERIAL);
    Field second = new Field(grid);
    try (PrintStream requests = new PrintStream(fftw.getOutputStream(), true);
        BufferedReader replies = fftw.inputReader()) {
      for (int round = 0; round < ROUNDS; round++) {
        for (int repeat = 0; repeat < REPEATS; repeat++) {
          requests.println();
          theirs = Math.min(theirs, Double.parseDouble(replies.readLine()));
        }
        serial = Math.min(serial, best(one, source, field, processorTime));
        parallel = Math.min(parallel, best(two, source, field, System::nanoTime));
        CompletableFuture<Double> beside =
            CompletableFuture.supplyAsync(() -> best(other, source, second, System::nanoTime));
        apart =
            Math.min(
                apart, 2 / (1 / best(one, source, field, System::nanoTime) + 1 / beside.join()));
      }
    }
    row(
        "%s | %.1f | %.2f | %.2f | %.2f",
        size.replace("x", " × "), theirs, serial / theirs, serial / parallel, 2 * serial / apart);
  }

  private static double best(BoxSolver solver, Field source, Field field, LongSupplier clock) {
    long best = Long.MAX_VALUE;
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      field.copyFrom(source);
      long start = clock.getAsLong();
      solver.solve(field);
      best = Math.min(best, clock.getAsLong() - start);
    }
    return best / 1e6;
  }
}
