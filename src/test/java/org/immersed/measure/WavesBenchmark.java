package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.row;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.wave.Scenes;
import org.immersed.wave.gas.GasCases;
import org.immersed.wave.gas.GasFlow;
import org.immersed.wave.gas.GasProblem;
import org.immersed.wave.yee.Medium;
import org.immersed.wave.yee.Polarisation;
import org.immersed.wave.yee.Stencils;
import org.immersed.wave.yee.WallMethod;
import org.immersed.wave.yee.WaveEdge;
import org.immersed.wave.yee.Yee;

/**
 * Cells a second of {@code waves} and {@code gas}, and the share of the memory's bandwidth that
 * Yee's update reaches. One thread is timed by its CPU time, and several by the clock.
 */
public final class WavesBenchmark {
  private static final int LARGE = 3000;
  private static final int ROUNDS = 18;

  /** Three fields are read and written. The coefficients, which are read too, are not counted. */
  private static final double CELL_BYTES = 48;

  private final Job job;
  private final LongSupplier clock;

  private WavesBenchmark(int threads) {
    job = new Job(threads, Monitor.SILENT);
    clock =
        threads == 1
            ? ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime
            : System::nanoTime;
  }

  /** The argument is waves or gas. */
  public static void main(String[] arguments) {
    boolean waves = arguments[0].equals("waves");
    if (waves) {
      head(
          "threads",
          "`polarisation`",
          "million cells a second",
          "GB/s",
          "bandwidth, GB/s",
          "share, %");
    } else {
      head("threads", "equations", "million cells a second on 128²", "on 512²");
    }
    for (int threads : new int[] {1, Runtime.getRuntime().availableProcessors()}) {
      WavesBenchmark benchmark = new WavesBenchmark(threads);
      if (waves) {
        benchmark.waves();
      } else {
        benchmark.gas("Euler", 0);
        benchmark.gas("Navier-Stokes", 0.02);
      }
    }
  }

  private static Geometry disc(int size) {
    return Geometry.of(
        Grid.ofPixels(size, size),
        (x, y, z) -> Math.hypot(x - size / 2.1, y - size / 1.9) - size / 4.0);
  }

  private double seconds(Runnable work) {
    long start = clock.getAsLong();
    work.run();
    return (clock.getAsLong() - start) / 1e9;
  }

  /** The bandwidth is the better of STREAM's triad and a copy, which take turns with the update. */
  private void waves() {
    double[][][] stream = new double[3][LARGE][LARGE];
    Runnable triad = () -> job.forEach(LARGE, 16, (worker, from, to) -> triad(stream, from, to));
    Runnable copy = () -> job.forEach(LARGE, 16, (worker, from, to) -> copy(stream, from, to));
    Geometry disc = disc(LARGE);
    for (Polarisation field : Polarisation.values()) {
      Medium medium = new Medium(disc, cell -> 1 + disc.label(cell), Scenes.edges(WaveEdge.OPEN));
      Stencils stencils = new Stencils(medium, field, WallMethod.JUMP, job);
      Yee yee = new Yee(stencils, 0.99 * stencils.limit(), job);
      for (int j = 0; j < medium.size(1); j++) {
        Arrays.setAll(yee.nodes(j), i -> i % 7);
      }
      double cells = 0;
      double bandwidth = 0;
      for (int round = 0; round < ROUNDS; round++) {
        cells = Math.max(cells, (double) LARGE * LARGE / seconds(yee::advance));
        bandwidth =
            Math.max(bandwidth, Math.max(24 / seconds(triad), 16 / seconds(copy)) * LARGE * LARGE);
      }
      row(
          "%d | `%s` | %.0f | %.1f | %.1f | %.0f",
          job.threads(),
          field.name().toLowerCase(Locale.ROOT),
          cells / 1e6,
          CELL_BYTES * cells / 1e9,
          bandwidth / 1e9,
          100 * CELL_BYTES * cells / bandwidth);
    }
  }

  private static void triad(double[][][] stream, int from, int to) {
    for (int row = from; row < to; row++) {
      double[] a = stream[0][row];
      double[] b = stream[1][row];
      double[] c = stream[2][row];
      for (int i = 0; i < a.length; i++) {
        a[i] = b[i] + 3 * c[i];
      }
    }
  }

  private static void copy(double[][][] stream, int from, int to) {
    for (int row = from; row < to; row++) {
      System.arraycopy(stream[0][row], 0, stream[1][row], 0, LARGE);
    }
  }

  private void gas(String equations, double viscosity) {
    row(
        "%d | %s | %.1f | %.1f",
        job.threads(), equations, gasRate(128, viscosity) / 1e6, gasRate(512, viscosity) / 1e6);
  }

  /** Cells a second, for whole steps of four stages. */
  private double gasRate(int size, double viscosity) {
    GasProblem problem =
        GasCases.problem(
            disc(size),
            viscosity,
            Scenes.edges(GasProblem.OPEN),
            (x, y, z) -> 0,
            (x, y, z) -> 0.05);
    GasFlow flow = new GasFlow(problem, job);
    int steps = 512 * 512 / size / size;
    Runnable work =
        () -> {
          for (int step = 0; step < steps; step++) {
            flow.advance(flow.nextStep());
          }
        };
    double cells = 0;
    for (int round = 0; round < ROUNDS; round++) {
      cells = Math.max(cells, 512 * 512 / seconds(work));
    }
    return cells;
  }
}
