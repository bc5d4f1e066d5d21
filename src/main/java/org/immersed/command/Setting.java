package org.immersed.command;

import java.util.List;
import java.util.Map;
import org.immersed.elliptic.Condition;
import org.immersed.flow.FlowCondition;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.input.Conditions;
import org.immersed.input.FlowConditions;
import org.immersed.input.Strains;
import org.immersed.input.ValueContext;
import org.immersed.input.Values;
import org.immersed.rod.Rod;

/** A user's text for a value or a condition, with the name that a refusal calls it by. */
public final class Setting {
  private final String name;
  private final String text;

  Setting(String name, String text) {
    this.name = name;
    this.text = text.trim();
  }

  public String name() {
    return name;
  }

  public boolean isGiven() {
    return !text.isEmpty();
  }

  /** Whether the text is this word, in any letter case. */
  public boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  public String text() {
    return text;
  }

  /** Says that the text cannot be used, and what could. */
  public BadInputException refusal(String wanted) {
    return Values.unusable(name, text, wanted);
  }

  public Quantity value(ValueContext context) {
    return Values.parse(name, text, context);
  }

  /** A value for each axis. */
  public List<Quantity> vector(ValueContext context) {
    return Values.vector(name, text, context);
  }

  /** One value, or one for each axis. */
  public List<Quantity> values(ValueContext context) {
    return Values.oneOrVector(name, text, context);
  }

  /** A flow's condition, which may also be an open or traction wall. */
  public FlowCondition wallCondition(ValueContext context) {
    return FlowConditions.wall(name, text, context);
  }

  public Rod.Strain strain(ValueContext context) {
    return Strains.parse(name, text, context);
  }

  public Condition condition(ValueContext context) {
    return Conditions.parse(name, text, context);
  }

  /** Conditions by number, as in {@code 1:pressure:100;4:rate:500}. */
  public Map<Integer, FlowCondition> numberedConditions(ValueContext context) {
    return FlowConditions.numbered(name, text, context);
  }

  public FlowCondition flowCondition(ValueContext context) {
    return FlowConditions.parse(name, text, context);
  }
}
