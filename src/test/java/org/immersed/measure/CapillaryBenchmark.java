package org.immersed.measure;

import java.io.IOException;
import java.util.Locale;
import org.immersed.command.Trial;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.element.ContinuationScheme;
import org.immersed.membrane.element.ElementScheme;
import org.immersed.membrane.element.Experiments;
import org.immersed.membrane.element.ForwardScheme;
import org.immersed.membrane.element.RedCell;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;
import org.immersed.membrane.force.Elasticity;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * Hoppe and Linsenmann's red cell. An argument is "continuation", or keys for a run of the command
 * on the sample image, such as "method=sdg element_size=1".
 */
public final class CapillaryBenchmark {
  private static final double DURATION = 2e-3;
  private static final double FFTW_MILLISECONDS = 58;
  private static final String KEYS =
      "membrane input=sample-images/capillary.tif obstacles=1 viscosity=0.006 density=1000"
          + " stretch=6e-6 rest_length=0 bending=2e-19 edges=noslip left=velocity:100*y*(20-y),0"
          + " right=velocity:100*y*(20-y),0 duration=0.002 frames=20";

  private CapillaryBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    String[] all = {
      "method=newton element_size=1",
      "method=newton_semi element_size=1",
      "method=sdg element_size=1",
      "method=auto",
      "continuation"
    };
    for (String part : arguments.length == 0 ? all : arguments) {
      if (part.equals("continuation")) {
        compare("printed", Elasticity.NONE.withStretch(6, 0));
        compare("stiff", Elasticity.NONE.withStretch(6000, 1));
      } else {
        runCommand(part);
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void runCommand(String keys) throws IOException, InterruptedException {
    double processor = SchemeComparison.processorSeconds();
    long start = System.nanoTime();
    Result result = Trial.of(KEYS).with(keys).run();
    double seconds = (System.nanoTime() - start) / 1e9;
    processor = SchemeComparison.processorSeconds() - processor;
    Table cell = result.tables().get(Table.OBJECTS);
    Table series = result.tables().get(Table.SERIES);
    try (Fftw fftw = new Fftw()) {
      print(
          "%s: transit %.4f ms, peak deformation %.3f, restored %.1f %%, %.0f steps of %.1f, %.1f and"
              + " %.1f us before, within and after; %.0f s, %.0f s scaled, %.0f s of processor",
          keys,
          1e3 * cell.number("transit_time", 0),
          cell.number("peak_deformation", 0),
          100 * result.summary().number("area_restored", 0),
          result.summary().number("steps", 0),
          meanStep(series, 3),
          meanStep(series, 10),
          meanStep(series, 19),
          seconds,
          seconds * FFTW_MILLISECONDS / fftw.onEveryCore(128, 128, 128),
          processor);
    }
  }

  private static double meanStep(Table series, int frame) {
    return 1e6
        * DURATION
        / 20
        / (series.number("steps", frame) - series.number("steps", frame - 1));
  }

  /** The bare schemes, with the steps of the continuation alone, and then with fixed ones. */
  private static void compare(String name, Elasticity stretch) {
    MembraneProblem problem = RedCell.problem(stretch.withBending(0.2, 0), 57);
    Triangulation mesh =
        Triangulator.of(problem.flow().geometry(), problem.flow().region(), 1, Job.SERIAL);
    ContinuationScheme newton = new ContinuationScheme(problem, mesh, Job.SERIAL);
    newton.start(false, Double.NaN);
    double area = Experiments.area(newton);
    StringBuilder steps = new StringBuilder();
    for (int fifth = 0; fifth < 5; fifth++) {
      long before = newton.steps();
      newton.advance(DURATION / 5);
      steps.append(Math.round(1e6 * DURATION / 5 / (newton.steps() - before))).append(' ');
    }
    double mean = DURATION / newton.steps();
    print(
        "%s: continuation, mean step %.1f us, by fifths %s, %d retries, area %.2f",
        name, 1e6 * mean, steps, newton.retries(), Experiments.area(newton) / area);
    // Half the mean, and the paper's 1/350 of 2 ms.
    for (double step : new double[] {mean / 2, DURATION / 350}) {
      ElementScheme semi = ForwardScheme.semiImplicit(problem, mesh, Job.SERIAL).start(false, step);
      try {
        while (semi.flow().time() < DURATION) {
          semi.advance(step);
        }
        print("  semi-implicit at %.1f us: area %.2f", 1e6 * step, Experiments.area(semi) / area);
      } catch (SolverException torn) {
        print("  semi-implicit at %.1f us: torn in step %d", 1e6 * step, semi.steps() + 1);
      }
    }
  }
}
