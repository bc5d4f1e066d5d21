package org.immersed.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.immersed.command.option.Spelling;
import org.immersed.grid.BadInputException;

/** The list of commands. A new one takes a line here and a line in {@code plugins.config}. */
public final class Commands {
  private static final Map<String, Supplier<ImmersedCommand>> BY_NAME = new LinkedHashMap<>();

  static {
    // One line each: BY_NAME.put("field", FieldCommand::new);
  }

  private Commands() {}

  public static List<String> names() {
    return new ArrayList<>(BY_NAME.keySet());
  }

  /** A new command with its defaults. Refuses an unknown name, naming the nearest real one. */
  public static ImmersedCommand create(String name) {
    if (!BY_NAME.containsKey(name)) {
      String nearest = Spelling.nearest(name, BY_NAME.keySet());
      throw new BadInputException(
          "Unknown command \"" + name + "\". Did you mean " + nearest + "?");
    }
    return BY_NAME.get(name).get();
  }
}
