package org.immersed.input;

import java.util.ArrayList;
import java.util.List;
import org.immersed.elliptic.Condition;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;

/** Reads what a scalar field does at a wall or an edge. */
public final class Conditions {
  private static final String FORMS =
      "value:V, flux:V, robin:H,V, sealed, periodic, open, continuous, membrane:P or jump:U,F";

  private Conditions() {}

  /** Whether the kind suits the key, a wall or an edge, is for the problem to say. */
  public static Condition parse(String key, String text, ValueContext context) {
    String whole = Words.trimmed(text);
    switch (Words.lower(whole)) {
      case "sealed":
        return Condition.SEALED;
      case "periodic":
        return Condition.PERIODIC;
      case "open":
        return Condition.OPEN;
      case "continuous":
        return Condition.CONTINUOUS;
      default:
        break;
    }
    int colon = whole.indexOf(':');
    String rest = whole.substring(colon + 1);
    switch (Words.lower(whole.substring(0, Math.max(colon, 0)))) {
      case "value":
        return Condition.value(Values.parse(key, rest, context));
      case "flux":
        return Condition.flux(Values.parse(key, rest, context));
      case "membrane":
        return Condition.membrane(Values.parse(key, rest, context));
      case "robin":
        List<Quantity> robin = pair(key, "robin:H,V", rest, context);
        return Condition.robin(robin.get(0), robin.get(1));
      case "jump":
        List<Quantity> jump = pair(key, "jump:U,F", rest, context);
        return Condition.jump(jump.get(0), jump.get(1));
      default:
        throw Words.unreadable(key, whole, FORMS);
    }
  }

  private static List<Quantity> pair(String key, String form, String text, ValueContext context) {
    List<String> parts = Values.split(text);
    if (parts.size() != 2) {
      throw new BadInputException(
          key
              + ": "
              + form
              + " takes two values, not "
              + parts.size()
              + ". Put one comma between them, and write decimals with a point.");
    }
    List<Quantity> values = new ArrayList<>();
    for (String part : parts) {
      values.add(Values.parse(key, part, context));
    }
    return values;
  }
}
