package org.immersed.measure;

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
  private static final int ROUNDS = 9;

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

  /**
   * The arguments are waves or gas, then the threads. By default both, on one thread and on all.
   */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    int[] counts = {1, Runtime.getRuntime().availableProcessors()};
    for (int threads : arguments.length > 1 ? new int[] {Integer.parseInt(arguments[1])} : counts) {
      if (arguments.length == 0 || arguments[0].equals("waves")) {
        new WavesBenchmark(threads).waves();
      }
      if (arguments.length == 0 || arguments[0].equals("gas")) {
        new WavesBenchmark(threads).gas();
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
      for (int round = 0; round < 2 * ROUNDS; round++) {
        cells = Math.max(cells, (double) LARGE * LARGE / seconds(yee::advance));
        bandwidth =
            Math.max(bandwidth, Math.max(24 / seconds(triad), 16 / seconds(copy)) * LARGE * LARGE);
      }
      System.out.printf(
          "waves %s, %d threads: %.0f million cells a second, %.1f GB/s of %.1f, or %.0f %%%n",
          field,
          job.threads(),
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

  private void gas() {
    for (double viscosity : new double[] {0, 0.02}) {
      for (int size : new int[] {128, 512}) {
        GasProblem problem =
            GasCases.problem(
                disc(size),
                viscosity,
                Scenes.edges(GasProblem.OPEN),
                (x, y, z) -> 0,
                (x, y, z) -> 0.05);
        GasFlow flow = new GasFlow(problem, job);
        int steps = 512 * 512 / size / size;
        double cells = 0;
        for (int round = 0; round < 2 * ROUNDS; round++) {
          Runnable work =
              () -> {
                for (int step = 0; step < steps; step++) {
                  flow.advance(flow.nextStep());
                }
              };
          cells = Math.max(cells, 512 * 512 / seconds(work));
        }
        System.out.printf(
            "gas, viscosity %s, %d by %d, %d threads: %.1f million cells a second%n",
            viscosity, size, size, job.threads(), cells / 1e6);
      }
    }
  }
}
