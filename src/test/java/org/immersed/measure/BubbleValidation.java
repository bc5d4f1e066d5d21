package org.immersed.measure;

import static org.immersed.bubble.BubbleCases.SETTLED;
import static org.immersed.bubble.BubbleCases.follow;
import static org.immersed.bubble.BubbleCases.lobed;
import static org.immersed.bubble.BubbleCases.ofPaper;
import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.immersed.Convergence;
import org.immersed.bubble.BubbleCases;
import org.immersed.bubble.BubbleProblem;
import org.immersed.bubble.Bubbles;
import org.immersed.flow.jump.PaperTable;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.input.ValueContext;
import org.immersed.input.Values;

/** The errors of {@code bubble}, and of open and traction walls. */
public final class BubbleValidation {
  private BubbleValidation() {}

  /** The arguments are settling, lobes, rise or rest; or tables, a viscosity and the most cells. */
  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "tables" -> tables(Double.parseDouble(arguments[1]), Integer.parseInt(arguments[2]));
      case "settling" -> settling();
      case "lobes" -> lobes();
      case "rise" -> rise();
      case "rest" -> rest();
      default -> throw new IllegalArgumentException("No part is called " + arguments[0]);
    }
  }

  static PaperFigure liXiaoCaiZhaoLuo() {
    Bubbles bubbles = start(ofPaper(lobed(64, 1.4, 0, 0), 2));
    return new PaperFigure(
        "radius at which a bubble of 1.4 settles, on 64² cells",
        "0.7753",
        text("%.4f", follow(bubbles, 30, 1, BubbleCases::radius)[1]));
  }

  private static Bubbles start(BubbleProblem problem) {
    return new Bubbles(problem, Job.SERIAL);
  }

  private static void tables(double viscosity, int most) {
    int[] sizes = IntStream.iterate(16, cells -> cells <= most, cells -> 2 * cells).toArray();
    head("table", "field", "error over the paper's, N = 16 to " + most, "last error", "order");
    for (PaperTable table : PaperTable.values()) {
      Map<Integer, double[]> errors = new HashMap<>();
      Arrays.stream(sizes).forEach(cells -> errors.put(cells, table.errors(cells, viscosity)));
      for (int field : new int[] {0, 1}) {
        row(
            "%d | %s | %s | %.2e | %.2f",
            table.ordinal() + 1,
            field == 0 ? "velocity" : "pressure",
            Arrays.stream(sizes)
                .mapToObj(n -> text("%.2f", errors.get(n)[field] / table.printed(n)[field]))
                .collect(Collectors.joining(", ")),
            errors.get(most)[field],
            Convergence.order(cells -> errors.get(cells)[field], sizes));
      }
    }
  }

  private static void settling() {
    head("viscosity", "first radius", "last radius", "error, %", "overshoot", "crossings");
    for (double viscosity : new double[] {2, 0.2}) {
      for (double radius : new double[] {1.4, 0.6}) {
        Bubbles bubbles = start(ofPaper(lobed(64, radius, 0, 0), viscosity));
        double[] radii = follow(bubbles, 30, 150, BubbleCases::radius);
        double last = radii[150];
        double side = Math.signum(SETTLED - radius);
        row(
            "%s | %s | %.5f | %.3f | %.5f | %d",
            viscosity,
            radius,
            last,
            100 * (last / SETTLED - 1),
            Math.abs(Arrays.stream(radii).map(now -> side * (now - last)).max().orElseThrow()),
            BubbleCases.crossings(radii, last, 1e-4));
      }
    }
  }

  private static void lobes() {
    Bubbles seven = start(ofPaper(lobed(64, 1, 0.3, 7), 0.5));
    double[] round = follow(seven, 14, 14, BubbleCases::roundness);
    paragraph(
        "The seven lobes have a roundness of %.3f, %.3f, %.3f and %.3f at times 0, 1, 2 and 14, and then a radius of %.4f.",
        round[0], round[1], round[2], round[14], BubbleCases.radius(seven));
    Geometry five = lobed(64, 1.4, 0.05, 5);
    Quantity source =
        Values.parse("source", "0.5*sin(t)", new ValueContext(five.grid(), Job.SERIAL));
    Bubbles driven = start(ofPaper(five, 0.5).withSource(source));
    follow(driven, 6 * Math.PI, 1, now -> 0);
    double[] radii = follow(driven, 4 * Math.PI, 128, BubbleCases::radius);
    DoubleSummaryStatistics range = Arrays.stream(radii, 0, 128).summaryStatistics();
    paragraph(
        "In its fourth and fifth period the driven bubble swings between %.3f and %.3f, with a mean of %.3f, and crosses the radius of rest %d times.",
        range.getMin(),
        range.getMax(),
        range.getAverage(),
        BubbleCases.crossings(radii, SETTLED, 1e-3));
  }

  private static void rise() {
    head("cells in a radius", "speed over U", "expected", "error, %", "change in volume, %");
    double expected = BubbleCases.wallFactor(6);
    for (int cells : new int[] {24, 36, 48}) {
      double[] found = BubbleCases.rise(cells, 6, 1, 7);
      row(
          "%d | %.4f | %.4f | %.1f | %.3f",
          cells / 6, found[0], expected, 100 * (found[0] / expected - 1), 100 * found[1]);
    }
  }

  private static void rest() {
    head("cells", "Laplace number", "steps", "μ u / σ in each fifth", "change in volume, %");
    for (double[] run :
        new double[][] {{2, 1}, {2, 1e2}, {2, 1e4}, {2, 1e6}, {3, 1}, {3, 1e2}, {3, 1e4}}) {
      boolean flat = run[0] == 2;
      Geometry ball =
          Geometry.of(
              flat ? Grid.cube(2, 48, -2, 2) : Grid.cube(3, 18, -1.5, 1.5),
              (x, y, z) -> Math.hypot(Math.hypot(x - 0.03, y + 0.05), flat ? 0 : z - 0.02) - 1);
      double viscosity = Math.sqrt(2 / run[1]);
      Bubbles bubbles =
          start(BubbleCases.in(BubbleCases.masked(ball), viscosity).withAmbient(Quantity.of(1e3)));
      double volume = BubbleCases.first(bubbles).volume();
      double duration = (flat ? 2000 : 300) * bubbles.stableStep();
      double[] speeds = follow(bubbles, duration, 50, BubbleCases::greatestSpeed);
      row(
          "%s | %.0e | %d | %s | %.3f",
          flat ? "48²" : "18³",
          run[1],
          bubbles.steps(),
          IntStream.range(0, 5)
              .mapToDouble(n -> Arrays.stream(speeds, 10 * n + 1, 10 * n + 11).max().orElseThrow())
              .mapToObj(speed -> text("%.1e", viscosity * speed))
              .collect(Collectors.joining(", ")),
          100 * (BubbleCases.first(bubbles).volume() / volume - 1));
    }
  }
}
