package org.immersed.command.stability;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.immersed.command.FluidUnits;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Key;
import org.immersed.flow.forcing.FeedbackScheme;
import org.immersed.flow.forcing.TargetFlow;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.input.LengthUnit;
import org.immersed.membrane.scheme.FlatMembrane;
import org.immersed.output.Result;
import org.immersed.output.Table;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The longest stable step for explicit forces, from the theory of each model. */
@Plugin(
    type = Command.class,
    headless = true,
    name = "stability",
    label = "Time Step Advisor...",
    description =
        "Gives the longest stable time step, or the largest stable stiffness, of a structure in a fluid.")
public final class StabilityCommand extends ImmersedCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "Model",
      choices = {"target", "membrane", "feedback"},
      description = "A wall of target points, an elastic membrane, or a wall of feedback forcing.")
  @Key(main = true)
  private String model = "target";

  @Parameter(
      persist = false,
      required = false,
      label = "Stiffness",
      min = "0",
      max = "1e100",
      description =
          "For target points, the force per area and displacement, in N/m³. For a membrane, the larger of its tension and stretch modulus, in N/m. For feedback, the gain α, in 1/s².")
  @Key(main = true)
  private double stiffness = 1;

  @Parameter(
      persist = false,
      required = false,
      label = "Density",
      min = "1e-100",
      max = "1e100",
      description = "The fluid's. By default that of water, 1000, or 1 without a unit of length.")
  @Key(main = true, unit = "kg/m³")
  private Double density;

  @Parameter(
      persist = false,
      required = false,
      label = "Pixel size",
      min = "1e-15",
      max = "1e15",
      description = "The spacing of the grid.")
  @Key(main = true, unit = "{length}")
  private double pixel = 1;

  @Parameter(
      persist = false,
      required = false,
      label = "Length unit",
      description = "nm, um, mm, cm, m or inch. Without one, every quantity is a plain number.")
  @Key(main = true)
  private String unit = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Time step",
      min = "1e-100",
      max = "1e100",
      description = "A step to judge, for which the largest stable stiffness is then given too.")
  @Key(main = true, unit = "s")
  private Double dt;

  @Parameter(
      persist = false,
      required = false,
      label = "Feedback scheme",
      choices = {"euler", "ab2", "ab3", "midpoint", "heun", "rk3"},
      description =
          "The time scheme: forward Euler, Adams-Bashforth of order 2 or 3, modified Euler, Heun's, or Runge-Kutta of order 3.")
  @Key(main = true)
  private String scheme = "rk3";

  @Parameter(
      persist = false,
      required = false,
      label = "Feedback damping",
      min = "0",
      max = "1e100",
      description = "The gain β on the slip itself.")
  @Key(main = true, unit = "1/s")
  private double damping;

  @Parameter(
      persist = false,
      required = false,
      label = "Dimensions",
      min = "2",
      max = "3",
      description =
          "Of the flow. In 3D feedback allows twice the gains, and a membrane a shorter step.")
  @Key(main = true)
  private int dimensions = 3;

  @Parameter(
      persist = false,
      required = false,
      label = "Markers per cell",
      min = "1",
      max = "100",
      description = "Along each direction of a membrane.")
  @Key(main = true)
  private double markers = 2;

  @Override
  protected List<String> ownFiles() {
    return Collections.singletonList(StabilityCharts.LIMITS + ".csv");
  }

  @Override
  public String lengthUnit() {
    return LengthUnit.named(unit).name();
  }

  @Override
  protected Result compute(Job job) {
    LengthUnit length = LengthUnit.named(unit);
    if (length != LengthUnit.PIXEL && !length.isCalibrated()) {
      throw new BadInputException("unit is nm, um, mm, cm, m, inch or pixel. Give one of these.");
    }
    if (stiffness == 0 && (damping == 0 || !model.equals("feedback"))) {
      throw new BadInputException("Without a stiffness every step is stable. Give one above 0.");
    }
    double mass =
        density == null ? new FluidUnits(length, Grid.ofPixels(1, 1)).usualDensity() : density;
    double spacing = pixel * length.metres();
    Table summary = new Table(Table.SUMMARY).addRow().set("model", model);
    Result result = new Result().addTable(summary);
    if (model.equals("feedback")) {
      feedback(summary, result);
    } else if (model.equals("membrane")) {
      FlatMembrane sheet = new FlatMembrane(dimensions, FlatMembrane.MANY_CELLS, markers);
      springs(value -> sheet.criticalStep(value, mass, spacing), summary, result);
      summary.set("unstable_wavelength", sheet.wavelength() * pixel);
    } else {
      springs(value -> TargetFlow.criticalStep(value, mass, spacing), summary, result);
    }
    if (dt != null) {
      summary.set("dt", dt).set("stable", dt <= summary.number("critical_dt", 0) ? 1 : 0);
    }
    summary.set("method", model.equals("feedback") ? scheme : "leapfrog").set("iterations", 0);
    summary.set("length_unit", length.name()).set("time_unit", "s");
    return result;
  }

  /** For a model whose critical step falls as the root of its stiffness. */
  private void springs(DoubleUnaryOperator criticalStep, Table summary, Result result) {
    double critical = criticalStep.applyAsDouble(stiffness);
    summary.set("critical_dt", critical);
    if (dt != null) {
      summary.set("critical_stiffness", stiffness * Math.pow(critical / dt, 2));
    }
    StabilityCharts.springs(criticalStep, stiffness, dt == null ? critical : dt, result);
  }

  private void feedback(Table summary, Result result) {
    FeedbackScheme chosen = FeedbackScheme.valueOf(scheme.toUpperCase(Locale.ROOT));
    double critical = chosen.criticalStep(stiffness, damping, dimensions);
    double step = dt == null ? critical : dt;
    int dilution = FeedbackScheme.dilution(dimensions);
    summary.set("critical_dt", critical);
    if (dt != null) {
      double margin = chosen.margin(stiffness * dt * dt / dilution, damping * dt / dilution);
      summary
          .set("critical_stiffness", margin * stiffness)
          .set("critical_damping", margin * damping);
      summary.set("optimal_stiffness", dilution * chosen.gain() / (dt * dt));
      summary.set("optimal_damping", dilution * chosen.damping() / dt);
    }
    StabilityCharts.feedback(chosen, dimensions, stiffness * step * step, damping * step, result);
  }
}
