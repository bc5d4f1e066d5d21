package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Job;
import org.immersed.membrane.Cases;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;

/** The speed of the membrane schemes on one thread: step or stiff. */
public final class MembraneBenchmark {
  /** IB2d's step at 256², and FFTW's transform of 128³ on the same machine, in milliseconds. */
  private static final double IB2D_STEP = 30;

  private static final double FFTW_BESIDE_IB2D = 58;

  private MembraneBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    switch (args[0]) {
      case "step" -> step();
      case "stiff" -> stiff();
      default -> throw new IllegalArgumentException("There is no part " + args[0]);
    }
  }

  static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }

  /** The best of several rounds, which take turns with FFTW. */
  private static void step() throws IOException, InterruptedException {
    MembraneScheme scheme =
        Schemes.start(MembraneData.band(8), new Settings(Method.EXPLICIT), Job.SERIAL);
    double best = Double.POSITIVE_INFINITY;
    double peer = Double.POSITIVE_INFINITY;
    try (Fftw fftw = new Fftw()) {
      Process process = fftw.start(128, 128, 128);
      for (int round = 0; round < 12; round++) {
        double start = cpuSeconds();
        for (int step = 0; step < 100; step++) {
          scheme.advance(scheme.nextStep());
        }
        best = Math.min(best, 10 * (cpuSeconds() - start));
        process.getOutputStream().write('\n');
        process.getOutputStream().flush();
        peer = Math.min(peer, Double.parseDouble(process.inputReader().readLine()));
      }
      process.getOutputStream().close();
    }
    double scaled = IB2D_STEP * peer / FFTW_BESIDE_IB2D;
    head("explicit step", "FFTW", "IB2d's step, scaled", "times faster");
    row("%.2f ms | %.1f ms | %.1f ms | %.1f", best, peer, scaled, scaled / best);
  }

  /** Hou and Shi's ellipse to t = 2. The explicit scheme takes their 4,096 steps. */
  private static void stiff() {
    MembraneProblem problem = Cases.houShi(512, 0.005, 1);
    head("`method`", "`kernel`", "steps", "time", "times faster", "change of area", "width");
    double explicit = timed(problem, bare(Method.EXPLICIT, 4096), 1, Double.NaN);
    timed(problem, bare(Method.FIRST_KIND, 8), 8, explicit);
    timed(problem, bare(Method.FIRST_KIND, 17), 8, explicit);
    timed(problem, new Settings(Method.FIRST_KIND).withStep(0.25), 8, explicit);
    timed(problem, bare(Method.SECOND_ORDER, 11), 8, explicit);
    timed(problem, new Settings(Method.SECOND_ORDER).withStep(1.0 / 16), 3, explicit);
    timed(problem, new Settings(Method.AUTO).withFrames(2, 1), 1, explicit);
    boolean stable = Cases.energyGrowth(problem, bare(Method.EXPLICIT, 2048), 400) <= 1;
    paragraph("With twice its step, the explicit scheme is %s.", stable ? "stable" : "unstable");
  }

  private static Settings bare(Method method, int steps) {
    return Cases.bare(method, Kernel.FOUR_POINT, 2.0 / steps);
  }

  /** The least time of some whole runs, with their setting up. */
  private static double timed(
      MembraneProblem problem, Settings settings, int rounds, double explicit) {
    double area = Cases.figures(Cases.run(problem, settings, 0)).volume();
    double span = settings.isAdaptive() ? 2 : settings.givenStep();
    double best = Double.POSITIVE_INFINITY;
    MembraneScheme run = null;
    for (int round = 0; round < rounds; round++) {
      double start = cpuSeconds();
      run = Schemes.start(problem, settings, Job.SERIAL);
      for (long step = Math.round(2 / span); step > 0; step--) {
        run.advance(span);
      }
      best = Math.min(best, cpuSeconds() - start);
    }
    row(
        "`%s` | `%s` | %d | %.3f s | %.0f | %+.2f %% | %.4f",
        settings.method().key(),
        settings.kernel() == Kernel.FOUR_POINT ? "four_point" : "spline",
        run.steps(),
        best,
        Double.isNaN(explicit) ? 1 : explicit / best,
        100 * (Cases.figures(run).volume() / area - 1),
        Cases.figures(run).extent(0));
    return best;
  }
}
