package org.immersed.input;

import java.util.Map;
import java.util.TreeMap;
import org.immersed.flow.FlowCondition;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;

/** Reads what a flow does at a wall, an edge or an opening. */
public final class FlowConditions {
  private static final String FORMS =
      "noslip, slip, velocity:VX,VY, pressure:P, rate:Q, outflow or periodic";

  private FlowConditions() {}

  /** Whether the kind suits the key is for the problem to say. */
  public static FlowCondition parse(String key, String text, ValueContext context) {
    String whole = Words.trimmed(text);
    switch (Words.lower(whole)) {
      case "noslip":
        return FlowCondition.NO_SLIP;
      case "slip":
        return FlowCondition.SLIP;
      case "outflow":
        return FlowCondition.OUTFLOW;
      case "periodic":
        return FlowCondition.PERIODIC;
      default:
        break;
    }
    int colon = whole.indexOf(':');
    String rest = whole.substring(colon + 1);
    switch (Words.lower(whole.substring(0, Math.max(colon, 0)))) {
      case "velocity":
        boolean flat = context.grid().dimensions() == 3 && Values.split(rest).size() == 2;
        return FlowCondition.velocity(
            Values.vector(key, flat ? rest + ",0" : rest, context).toArray(new Quantity[0]));
      case "pressure":
        return FlowCondition.pressure(Values.parse(key, rest, context));
      case "rate":
        return FlowCondition.rate(Values.parse(key, rest, context));
      default:
        throw Words.unreadable(key, whole, FORMS);
    }
  }

  /** As {@link #parse}, or else {@code open:G} or {@code traction:G}, which only walls take. */
  public static FlowCondition wall(String key, String text, ValueContext context) {
    String[] parts = Words.trimmed(text).split(":", 2);
    String form = Words.lower(parts[0]);
    if (!form.equals("open") && !form.equals("traction")) {
      return parse(key, text, context);
    }
    return FlowCondition.stress(
        form.equals("open") ? FlowCondition.Kind.OPEN : FlowCondition.Kind.TRACTION,
        Values.oneOrVector(key, parts.length == 1 ? "0" : parts[1], context)
            .toArray(new Quantity[0]));
  }

  /** Conditions by number, from a list such as {@code 1:pressure:100;4:rate:500}. */
  public static Map<Integer, FlowCondition> numbered(
      String key, String text, ValueContext context) {
    Map<Integer, FlowCondition> conditions = new TreeMap<>();
    for (String item : text.split(";")) {
      String[] parts = item.split(":", 2);
      if (item.trim().isEmpty()) {
        continue;
      }
      if (parts.length < 2 || !parts[0].trim().matches("\\d{1,9}")) {
        throw Words.unreadable(
            key, item, "numbers with conditions, as in 1:pressure:100;4:rate:500");
      }
      int number = Integer.parseInt(parts[0].trim());
      if (conditions.put(number, parse(key + ", number " + number, parts[1], context)) != null) {
        throw new BadInputException(key + ": " + number + " is listed twice. Keep one of them.");
      }
    }
    return conditions;
  }
}
