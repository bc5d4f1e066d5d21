package org.immersed.measure;

import static org.immersed.measure.MarkdownTable.head;
import static org.immersed.measure.MarkdownTable.paragraph;
import static org.immersed.measure.MarkdownTable.row;
import static org.immersed.measure.MarkdownTable.text;

import java.util.Locale;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.forcing.FeedbackFlow;
import org.immersed.flow.forcing.FeedbackScheme;
import org.immersed.flow.forcing.ForcedFlow;
import org.immersed.flow.forcing.TargetFlow;
import org.immersed.flow.forcing.WallCases;
import org.immersed.flow.solve.CutFluid;
import org.immersed.grid.Job;

/** Walls of markers against their papers: target, poiseuille, feedback, cylinder or channel. */
public final class MarkerValidation {
  private static final double AUTO = Double.NaN;
  private static final double RADIUS = 0.22;

  /** Hua and Peskin's Tables 2 and 3, from 16 cells on: mean and largest error, displacement. */
  private static final double[][] POISEUILLE = {
    {2.14e-2, 2.22e-2, 1.25e-6},
    {1.11e-2, 1.13e-2, 6.26e-7},
    {5.66e-3, 5.68e-3, 3.13e-7},
    {2.86e-3, 2.85e-3, 1.56e-7},
    {1.43e-3, 1.08e-3, 7.83e-8}
  };

  /** Pairs α Δt², β Δt on Lee's limits in 3D: his inequalities, Table 1 and Figure 6. */
  private static final double[][][] MARGINAL = {
    {{16, 0}, {8, 4}, {0, 8}},
    {{8, 0}, {4, 2}, {0, 4}},
    {{48.0 / 11, 0}, {24.0 / 11, 12.0 / 11}, {0, 24.0 / 11}},
    {{32, 0}, {16, 4}, {0, 8}},
    {{16, 0}, {16, 4}, {0, 8}},
    {{100, 0}, {72, 2.2}, {65, 3}, {20, 7}}
  };

  private MarkerValidation() {}

  public static void main(String[] arguments) {
    switch (arguments[0]) {
      case "target" -> target();
      case "poiseuille" -> poiseuille();
      case "feedback" -> feedback();
      case "cylinder" -> cylinder();
      case "channel" -> channel();
      default -> throw new IllegalArgumentException("There is no case " + arguments[0]);
    }
  }

  static PaperFigure huaPeskin() {
    return new PaperFigure(
        "K Δt² / (ρ h) at which target points turn unstable",
        "32/3 = 10.67",
        text("%.2f", targetLimit(3, 16)));
  }

  static PaperFigure lee() {
    double factor = feedbackLimit(FeedbackScheme.RK3, 65, 3);
    return new PaperFigure(
        "marginal gains α Δt² and β Δt of third-order Runge-Kutta in 3D",
        "65 and 3",
        text("%.1f and %.2f", 65 * factor, 3 * factor));
  }

  private static double targetLimit(int dimensions, int cells) {
    return WallCases.bisect(number -> WallCases.targetsHold(number, dimensions, cells), 10);
  }

  /** The factor on α Δt² and β Δt at which the running solver turns unstable. */
  private static double feedbackLimit(FeedbackScheme scheme, double alpha, double beta) {
    return WallCases.bisect(
        factor -> holds(scheme, factor * alpha, factor * beta), scheme.margin(alpha / 4, beta / 4));
  }

  private static boolean holds(FeedbackScheme scheme, double alpha, double beta) {
    return WallCases.feedbackHolds(scheme, alpha / 4, beta / 4, 3, 6);
  }

  private static void target() {
    head("grid", "K Δt² / (ρ h) at the limit", "against 32/3");
    for (int[] grid : new int[][] {{2, 32}, {3, 8}, {3, 16}}) {
      double found = targetLimit(grid[0], grid[1]);
      double error = 100 * (found * 3 / 32 - 1);
      row("%d%s | %.3f | %+.2f %%", grid[1], grid[0] == 2 ? "²" : "³", found, error);
    }
  }

  private static void poiseuille() {
    head("cells", "mean error", "order", "largest error", "displacement");
    double before = Double.NaN;
    for (int level = 0; level < POISEUILLE.length; level++) {
      double[] ours = WallCases.poiseuille(level < 2 ? 3 : 2, 16 << level);
      double[] theirs = POISEUILLE[level];
      String order = level == 0 ? "" : text("%.2f", Math.log(before / ours[0]) / Math.log(2));
      row(
          "%d | %.2e (%.2e) | %s | %.2e (%.2e) | %.2e (%.2e)",
          16 << level, ours[0], theirs[0], order, ours[1], theirs[1], ours[2], theirs[2]);
      before = ours[0];
    }
  }

  private static void feedback() {
    head(
        "`scheme`",
        "Lee's α Δt², β Δt",
        "limit by `stability`",
        "of the running solver",
        "at 99 % of his gains");
    for (FeedbackScheme scheme : FeedbackScheme.values()) {
      for (double[] gains : MARGINAL[scheme.ordinal()]) {
        row(
            "`%s` | %.3g, %.3g | %.3f | %.3f | %s",
            scheme.name().toLowerCase(Locale.ROOT),
            gains[0],
            gains[1],
            scheme.margin(gains[0] / 4, gains[1] / 4),
            feedbackLimit(scheme, gains[0], gains[1]),
            holds(scheme, 0.99 * gains[0], 0.99 * gains[1]) ? "stable" : "unstable");
      }
    }
  }

  private static void cylinder() {
    FlowProblem problem = WallCases.startedCylinder(256);
    ForcedFlow feedback =
        new FeedbackFlow(problem, FeedbackScheme.RK3, true, AUTO, AUTO, Job.SERIAL);
    ForcedFlow target = new TargetFlow(problem, AUTO, Job.SERIAL);
    CutFluid sharp = new CutFluid(problem, RADIUS, 1, CutFluid.USUAL_TOLERANCE, Job.SERIAL);
    paragraph(
        "With his gains and steps the slip is %.2f %% at t U / R = 0.05.",
        100 * earlySlip(problem));
    head(
        "t U / R",
        "slip, `feedback`",
        "slip, `target`",
        "wake, `feedback`",
        "wake, `target`",
        "wake, `sharp`");
    for (int radii = 1; radii <= 5; radii++) {
      WallCases.runTo(feedback, radii * RADIUS, 1);
      WallCases.runTo(target, radii * RADIUS, 1);
      for (double left = RADIUS; left > 1e-12; ) {
        double step = left / Math.ceil(left / sharp.nextStep());
        sharp.advance(step);
        left -= step;
      }
      row(
          "%d | %.3f %% | %.3f %% | %.3f | %.3f | %.3f",
          radii,
          100 * feedback.slip(),
          100 * target.slip(),
          WallCases.wakeLength(feedback.velocity()),
          WallCases.wakeLength(target.velocity()),
          WallCases.wakeLength(sharp.velocity()));
    }
  }

  /** With α Δt² = 30 and β Δt = 2. The Courant number is 0.1 at the potential flow's speed of 2. */
  private static double earlySlip(FlowProblem problem) {
    int steps = (int) Math.ceil(0.05 * RADIUS / (0.1 * problem.grid().spacing(0) / 2));
    double step = 0.05 * RADIUS / steps;
    ForcedFlow flow =
        new FeedbackFlow(problem, FeedbackScheme.RK3, true, 30 / step / step, 2 / step, Job.SERIAL);
    for (int done = 0; done < steps; done++) {
      flow.advance(step);
    }
    return flow.slip();
  }

  private static void channel() {
    FlowProblem problem = WallCases.boxInChannel(48, 64, 48);
    ForcedFlow flow = new FeedbackFlow(problem, FeedbackScheme.RK3, false, AUTO, AUTO, Job.SERIAL);
    double first = flow.slip();
    head("step", "time", "slip, of the first");
    for (int step = 1; step <= 150; step++) {
      flow.advance(flow.nextStep());
      if (step == 2 || step == 10 || step == 25 || step % 50 == 0) {
        row("%d | %.2f | %.2f %%", step, flow.time(), 100 * flow.slip() / first);
      }
    }
  }
}
