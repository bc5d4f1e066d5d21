package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.io.IOException;
import java.util.StringJoiner;
import org.immersed.command.Trial;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.element.ContinuationScheme;
import org.immersed.membrane.element.Experiments;
import org.immersed.membrane.element.ForwardScheme;
import org.immersed.membrane.element.RedCell;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.element.mesh.Triangulator;
import org.immersed.membrane.force.Elasticity;
import org.immersed.output.Result;
import org.immersed.output.Table;

/** Hoppe and Linsenmann's red cell. The argument is time, soft, stiff or continuation. */
public final class CapillaryBenchmark {
  private static final double DURATION = 2e-3;
  private static final double FFTW_MILLISECONDS = 58;
  private static final double PRINTED_SECONDS = 145 * 60;
  private static final String KEYS =
      "membrane input=sample-images/capillary.tif obstacles=1 viscosity=0.006 density=1000"
          + " bending=2e-19 edges=noslip left=velocity:100*y*(20-y),0"
          + " right=velocity:100*y*(20-y),0 duration=0.002 frames=20 element_size=1";
  private static final String SOFT = "stretch=6e-6 rest_length=0";
  private static final String STIFF = "stretch=6e-3";

  private CapillaryBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    switch (arguments[0]) {
      case "time" -> time();
      case "soft" -> methods(SOFT);
      case "stiff" -> methods(STIFF);
      case "continuation" -> continuation();
      default -> throw new IllegalArgumentException("There is no part " + arguments[0]);
    }
  }

  /** The paper gives no unit of time, and stops near the outlet, as this run does. */
  static PaperFigure hoppeLinsenmann() {
    return new PaperFigure(
        "adaptive steps that take a red cell through a 4 µm capillary",
        "441",
        text("%.0f", run(SOFT, "newton").summary().number("steps", 0)));
  }

  private static Result run(String membrane, String method) {
    return Trial.of(KEYS).with(membrane).with("method", method).run();
  }

  private static void time() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Result result = run(SOFT, "newton");
    double seconds = (System.nanoTime() - start) / 1e9;
    double processor = processorSeconds();
    double scaled;
    try (Fftw fftw = new Fftw()) {
      scaled = seconds * FFTW_MILLISECONDS / fftw.onEveryCore(128, 128, 128);
    }
    Table series = result.tables().get(Table.SERIES);
    paragraph(
        "The run takes %.0f s, with %.0f s of processor time. That is %.0f s on a machine where"
            + " FFTW's cosine transform of 128³ takes %.0f ms. The paper's 2 h 25 min, at"
            + " 2.83 GHz, is %.0f times the first figure. The mean step is %.1f µs before the"
            + " capillary, %.1f µs within it and %.1f µs after it.",
        seconds,
        processor,
        scaled,
        FFTW_MILLISECONDS,
        PRINTED_SECONDS / seconds,
        meanStep(series, 3),
        meanStep(series, 10),
        meanStep(series, 19));
  }

  private static double meanStep(Table series, int frame) {
    double steps = series.number("steps", frame) - series.number("steps", frame - 1);
    return 1e6 * DURATION / 20 / steps;
  }

  private static void methods(String membrane) {
    head("method", "steps", "processor, s", "transit, ms", "peak deformation", "area restored, %");
    for (String method : new String[] {"newton", "newton_semi", "sdg", "auto"}) {
      double before = processorSeconds();
      Result result = run(membrane, method);
      Table cell = result.tables().get(Table.OBJECTS);
      row(
          "`%s` | %.0f | %.0f | %.3f | %.3f | %.1f",
          method,
          result.summary().number("steps", 0),
          processorSeconds() - before,
          1e3 * cell.number("transit_time", 0),
          cell.number("peak_deformation", 0),
          100 * result.summary().number("area_restored", 0));
    }
  }

  /** Of the whole process, because factorisations have a thread of their own. */
  static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static void continuation() {
    head(
        "membrane",
        "mean step in each fifth of the run, µs",
        "mean, µs",
        "area, last / first",
        "semi-implicit at half the mean step",
        "its stability limit at time 0, µs");
    compare("printed", Elasticity.NONE.withStretch(6, 0));
    compare("stiff", Elasticity.NONE.withStretch(6000, 1));
  }

  /** The bare schemes, with the steps of the continuation alone, and then with fixed ones. */
  private static void compare(String name, Elasticity stretch) {
    MembraneProblem problem = RedCell.problem(stretch.withBending(0.2, 0), 57);
    Triangulation mesh =
        Triangulator.of(problem.flow().geometry(), problem.flow().region(), 1, Job.SERIAL);
    ContinuationScheme newton = new ContinuationScheme(problem, mesh, Job.SERIAL);
    newton.start(false, Double.NaN);
    double area = Experiments.area(newton);
    StringJoiner steps = new StringJoiner(", ");
    for (int fifth = 0; fifth < 5; fifth++) {
      long before = newton.steps();
      newton.advance(DURATION / 5);
      steps.add(text("%.0f", 1e6 * DURATION / 5 / (newton.steps() - before)));
    }
    double mean = DURATION / newton.steps();
    ForwardScheme semi = ForwardScheme.semiImplicit(problem, mesh, Job.SERIAL);
    semi.start(false, mean / 2);
    double limit = mean / 2 / semi.overstep(mean / 2);
    String outcome;
    try {
      while (semi.steps() < 2 * newton.steps()) {
        semi.advance(mean / 2);
      }
      outcome = text("passes, with %.2f of its area", Experiments.area(semi) / area);
    } catch (SolverException torn) {
      outcome = "torn in step " + (semi.steps() + 1);
    }
    row(
        "%s | %s | %.1f | %.2f | %s | %.1f",
        name, steps, 1e6 * mean, Experiments.area(newton) / area, outcome, 1e6 * limit);
  }
}
