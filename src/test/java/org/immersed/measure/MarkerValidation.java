package org.immersed.measure;

import java.util.Locale;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.forcing.FeedbackFlow;
import org.immersed.flow.forcing.FeedbackScheme;
import org.immersed.flow.forcing.ForcedFlow;
import org.immersed.flow.forcing.WallCases;
import org.immersed.grid.Job;

/**
 * Walls of markers against their papers. Arguments: limits, poiseuille, cylinder, free, channel.
 */
public final class MarkerValidation {
  private static final double AUTO = Double.NaN;

  private MarkerValidation() {}

  public static void main(String[] arguments) {
    String[] all = {"limits", "poiseuille", "cylinder", "free", "channel"};
    for (String part : arguments.length == 0 ? all : arguments) {
      switch (part) {
        case "limits" -> limits();
        case "poiseuille" -> poiseuille();
        case "cylinder" -> cylinder();
        case "free" -> free();
        default -> channel();
      }
    }
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  private static void limits() {
    print(
        "target points, 16³: %.3f",
        WallCases.bisect(number -> WallCases.targetsHold(number, 3, 16), 10));
    print("| scheme | α Δt², β = 0 | β Δt, α = 0 | optimal gains times | (found / predicted, 3D)");
    for (FeedbackScheme scheme : FeedbackScheme.values()) {
      double[][] rays = {{0.25, 0}, {0, 0.25}, {scheme.gain(), scheme.damping()}};
      StringBuilder row = new StringBuilder("| " + scheme + " |");
      for (double[] ray : rays) {
        double found =
            WallCases.bisect(
                factor -> WallCases.feedbackHolds(scheme, factor * ray[0], factor * ray[1], 3, 6),
                scheme.margin(ray[0], ray[1]));
        row.append(
            String.format(Locale.ROOT, " %.3f / %.3f |", found, scheme.margin(ray[0], ray[1])));
      }
      print("%s", row);
    }
  }

  private static void poiseuille() {
    print("| cells | mean error | largest error | displacement |");
    for (int cells = 16; cells <= 128; cells *= 2) {
      double[] errors = WallCases.poiseuille(3, cells);
      print("| %d | %.2e | %.2e | %.2e |", cells, errors[0], errors[1], errors[2]);
    }
  }

  private static void cylinder() {
    FlowProblem problem = WallCases.startedCylinder(256);
    report("rk3", new FeedbackFlow(problem, FeedbackScheme.RK3, true, AUTO, AUTO, Job.SERIAL));
  }

  private static void free() {
    FlowProblem problem = WallCases.freeCylinder(600);
    report("rk3", new FeedbackFlow(problem, FeedbackScheme.RK3, true, AUTO, AUTO, Job.SERIAL));
  }

  private static void report(String name, ForcedFlow flow) {
    WallCases.runTo(flow, 0.05 * 0.22, 0.1);
    print("%s: slip %.2e at tU/R = 0.05, with a tenth of the step", name, flow.slip());
    for (int radii = 1; radii <= 5; radii++) {
      WallCases.runTo(flow, radii * 0.22, 1);
      print(
          "  tU/R = %d: slip %.2e, wake %.3f D, drag coefficient %.3f",
          radii, flow.slip(), WallCases.wakeLength(flow), flow.forces().on(1, 0) / 0.22);
    }
  }

  private static void channel() {
    FlowProblem problem = WallCases.boxInChannel(48, 64, 48);
    ForcedFlow flow = new FeedbackFlow(problem, FeedbackScheme.RK3, false, AUTO, AUTO, Job.SERIAL);
    double first = flow.slip();
    for (int step = 1; step <= 100; step++) {
      flow.advance(flow.nextStep());
      if (step == 2 || step % 10 == 0) {
        print("step %d, t = %.3f: slip %.2e of the first", step, flow.time(), flow.slip() / first);
      }
    }
  }
}
