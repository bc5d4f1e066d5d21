package org.immersed.measure;

import static org.immersed.bubble.BubbleCases.SETTLED;
import static org.immersed.bubble.BubbleCases.follow;
import static org.immersed.bubble.BubbleCases.lobed;
import static org.immersed.bubble.BubbleCases.ofPaper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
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
  private static final int[] SIZES = {16, 32, 64, 128, 256};

  private BubbleValidation() {}

  /** The arguments are any of tables, settling, lobes, rise and rest; all by default. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    String[] all = {"tables", "settling", "lobes", "rise", "rest"};
    for (String part : arguments.length > 0 ? arguments : all) {
      switch (part) {
        case "tables" -> tables();
        case "settling" -> settling();
        case "lobes" -> lobes();
        case "rise" -> rise();
        default -> rest();
      }
    }
  }

  private static Bubbles start(BubbleProblem problem) {
    return new Bubbles(problem, Job.SERIAL);
  }

  private static void tables() {
    System.out.println("| table | viscosity | field | over the paper's, 16 to 256 | last | order |");
    for (double viscosity : new double[] {0.1, 1}) {
      for (PaperTable table : PaperTable.values()) {
        Map<Integer, double[]> errors = new HashMap<>();
        Arrays.stream(SIZES).forEach(cells -> errors.put(cells, table.errors(cells, viscosity)));
        for (int field : new int[] {0, 1}) {
          System.out.printf("| %s | %s | %s |", table, viscosity, field == 0 ? "u" : "p");
          for (int cells : SIZES) {
            System.out.printf(" %.2f", errors.get(cells)[field] / table.printed(cells)[field]);
          }
          System.out.printf(
              " | %.2e | %.2f |%n",
              errors.get(256)[field], Convergence.order(cells -> errors.get(cells)[field], SIZES));
        }
      }
    }
  }

  private static void settling() {
    System.out.println("| viscosity | from | last radius | error, % | overshoot | crossings |");
    for (double viscosity : new double[] {2, 0.2}) {
      for (double radius : new double[] {1.4, 0.6}) {
        Bubbles bubbles = start(ofPaper(lobed(64, radius, 0, 0), viscosity));
        double[] radii = follow(bubbles, 30, 300, BubbleCases::radius);
        double side = Math.signum(SETTLED - radius);
        System.out.printf(
            "| %s | %s | %.5f | %.3f | %.5f | %d |%n",
            viscosity,
            radius,
            radii[300],
            100 * (radii[300] / SETTLED - 1),
            Arrays.stream(radii).map(now -> side * (now - radii[300])).max().orElseThrow(),
            BubbleCases.crossings(radii, radii[300], 1e-4));
      }
    }
  }

  private static void lobes() {
    Bubbles seven = start(ofPaper(lobed(64, 1, 0.3, 7), 0.5));
    double[] round = follow(seven, 14, 14, BubbleCases::roundness);
    System.out.printf(
        "Seven lobes: roundness %.4f, %.4f, %.4f, %.4f at times 0, 1, 2, 14; last radius %.5f%n",
        round[0], round[1], round[2], round[14], BubbleCases.radius(seven));
    Geometry five = lobed(64, 1.4, 0.05, 5);
    Quantity source = Values.parse("source", "0.5*sin(t)", new ValueContext(five.grid(), Job.SERIAL));
    Bubbles driven = start(ofPaper(five, 0.5).withSource(source));
    follow(driven, 6 * Math.PI, 1, now -> 0);
    double[] radii = Arrays.copyOf(follow(driven, 4 * Math.PI, 128, BubbleCases::radius), 128);
    System.out.printf(
        "Driven, fourth and fifth period: %s, %d crossings, roundness %.4f%n",
        Arrays.stream(radii).summaryStatistics(),
        BubbleCases.crossings(radii, SETTLED, 1e-3),
        BubbleCases.roundness(driven));
  }

  private static void rise() {
    System.out.println("| side | cells | speed | expected | error, % | change in volume, % |");
    for (int[] box : new int[][] {{8, 32}, {8, 48}, {16, 64}}) {
      double[] found = BubbleCases.rise(box[1], box[0], 2);
      double expected = BubbleCases.wallFactor(box[0]);
      System.out.printf(
          "| %d | %d | %.4f | %.4f | %.1f | %.3f |%n",
          box[0], box[1], found[0], expected, 100 * (found[0] / expected - 1), 100 * found[1]);
    }
  }

  /** Speeds are capillary numbers, the greatest in each fifth of the run. */
  private static void rest() {
    System.out.println("| dimensions | Laplace number | steps | μ u / σ | change in volume, % |");
    for (double[] run : new double[][] {{2, 1}, {2, 1e2}, {2, 1e4}, {2, 1e6}, {3, 1}, {3, 1e4}}) {
      boolean flat = run[0] == 2;
      Geometry ball =
          Geometry.of(
              Grid.cube((int) run[0], flat ? 48 : 24, -2, 2),
              (x, y, z) -> Math.hypot(Math.hypot(x - 0.03, y + 0.05), flat ? 0 : z - 0.02) - 1);
      double viscosity = Math.sqrt(2 / run[1]);
      Bubbles bubbles =
          start(BubbleCases.in(BubbleCases.masked(ball), viscosity).withAmbient(Quantity.of(1e3)));
      double volume = BubbleCases.first(bubbles).volume();
      double duration = (flat ? 4000 : 400) * bubbles.stableStep();
      double[] speeds = follow(bubbles, duration, 100, BubbleCases::greatestSpeed);
      System.out.printf("| %.0f | %.0e | %d |", run[0], run[1], bubbles.steps());
      for (int from = 1; from < speeds.length; from += 20) {
        System.out.printf(
            " %.1e", viscosity * Arrays.stream(speeds, from, from + 20).max().orElseThrow());
      }
      System.out.printf(" | %.4f |%n", 100 * (BubbleCases.first(bubbles).volume() / volume - 1));
    }
  }
}
