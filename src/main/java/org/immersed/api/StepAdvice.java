package org.immersed.api;

import org.immersed.command.stability.StabilityCommand;

/** The command {@code stability}. Its summary has {@code critical_dt}. */
public final class StepAdvice extends Task<StepAdvice> {
  /** The model is a choice of the key {@code model}, such as {@code target}. */
  public StepAdvice(String model, double stiffness) {
    super(new StabilityCommand());
    set("model", model).set("stiffness", Double.toString(stiffness));
  }

  public StepAdvice density(double value) {
    return set("density", Double.toString(value));
  }

  /** The grid's spacing. With the unit {@code pixel} every quantity is a plain number. */
  public StepAdvice pixel(double size, String unit) {
    return set("pixel", Double.toString(size)).set("unit", unit);
  }

  @Override
  StepAdvice self() {
    return this;
  }
}
