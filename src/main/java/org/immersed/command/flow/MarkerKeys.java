package org.immersed.command.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.immersed.command.FluidUnits;
import org.immersed.command.TimeLoop;
import org.immersed.command.option.Options;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.forcing.FeedbackFlow;
import org.immersed.flow.forcing.FeedbackScheme;
import org.immersed.flow.forcing.ForcedFlow;
import org.immersed.flow.forcing.TargetFlow;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.output.Decimals;

/** The keys of the command {@code flow} for walls of markers. */
final class MarkerKeys {
  private static final List<String> FEEDBACK = Arrays.asList("scheme", "damping", "interior");
  private static final double MANY_STEPS = 1e5;
  private static final double TOO_MANY_STEPS = 1e9;

  private final Options options;
  private final String method;

  /** Refuses keys that the chosen method does not have. */
  MarkerKeys(Options options) {
    this.options = options;
    method = options.get("method").text();
    for (String key : FEEDBACK) {
      if (!method.equals("feedback") && !options.get(key).isDefault()) {
        throw new BadInputException(key + " needs method=feedback. Set that, or leave it out.");
      }
    }
    if (!areUsed() && !options.get("stiffness").isDefault()) {
      throw new BadInputException("stiffness needs method=feedback or target. Or leave it out.");
    }
    if (areUsed() && !options.get("tolerance").isDefault()) {
      throw new BadInputException("method=" + method + " takes no tolerance. Leave it out.");
    }
    if (number("stiffness") == 0 && !(number("damping") > 0)) {
      throw new BadInputException("With a stiffness of 0 the markers hold nothing. Leave it out.");
    }
    if (areUsed() && options.get("steady").text().equals("true")) {
      throw new BadInputException(
          "method=" + method + " follows a flow in time. Give a duration in place of steady.");
    }
  }

  boolean areUsed() {
    return method.equals("feedback") || method.equals("target");
  }

  ForcedFlow start(FlowProblem problem, FluidUnits units, TimeLoop loop, Job job) {
    ForcedFlow flow =
        method.equals("target")
            ? new TargetFlow(problem, number("stiffness") / units.toSi(-1), job.quiet())
            : new FeedbackFlow(
                problem,
                FeedbackScheme.valueOf(options.get("scheme").text().toUpperCase(Locale.ROOT)),
                options.get("interior").text().equals("true"),
                number("stiffness"),
                number("damping"),
                job.quiet());
    double steps = loop.interval() * (loop.frameCount() - 1) / flow.nextStep();
    String advice =
        "The markers hold with steps of about "
            + Decimals.format(flow.nextStep(), 2)
            + " s, so the run takes "
            + Decimals.format(steps, 2)
            + " of them. Shorten the duration, or use method=auto.";
    if (!loop.hasGivenStep() && steps > TOO_MANY_STEPS) {
      throw new BadInputException(advice);
    } else if (!loop.hasGivenStep() && steps > MANY_STEPS) {
      job.monitor().warn(advice);
    }
    return flow;
  }

  /** NaN for auto. */
  private double number(String key) {
    return options.get(key).isDefault() ? Double.NaN : Double.parseDouble(options.get(key).text());
  }
}
