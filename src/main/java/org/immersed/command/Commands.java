package org.immersed.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.command.option.Spelling;
import org.immersed.grid.BadInputException;

/**
 * The commands that {@code plugins.config} lists, in its order. The class {@code FieldCommand} is
 * the command {@code field}, so a run loads no other command's class.
 */
public final class Commands {
  private static final Pattern ENTRY =
      Pattern.compile("^Plugins.*Bridge\\(\"(org\\.immersed\\.[\\w.]*?(\\w+)Command)\"\\)");
  private static final Map<String, String> CLASS_BY_NAME = listed();

  private Commands() {}

  /** In Fiji many jars hold a file of this name. */
  private static Map<String, String> listed() {
    Map<String, String> classes = new LinkedHashMap<>();
    try {
      ClassLoader loader = Commands.class.getClassLoader();
      for (URL config : Collections.list(loader.getResources("plugins.config"))) {
        try (Scanner lines = new Scanner(config.openStream(), "UTF-8")) {
          while (lines.hasNextLine()) {
            Matcher entry = ENTRY.matcher(lines.nextLine());
            if (entry.find()) {
              classes.put(entry.group(2).toLowerCase(Locale.ROOT), entry.group(1));
            }
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Could not read plugins.config. Install Immersed again.", e);
    }
    return classes;
  }

  public static List<String> names() {
    return new ArrayList<>(CLASS_BY_NAME.keySet());
  }

  /** A new command with its defaults. Refuses an unknown name, naming the nearest real one. */
  public static ImmersedCommand create(String name) {
    if (!CLASS_BY_NAME.containsKey(name)) {
      String nearest = Spelling.nearest(name, CLASS_BY_NAME.keySet());
      throw new BadInputException(
          "Unknown command \"" + name + "\". Did you mean " + nearest + "?");
    }
    return ofClass(CLASS_BY_NAME.get(name));
  }

  /** A new command of the class that a line of {@code plugins.config} names. */
  public static ImmersedCommand ofClass(String className) {
    try {
      return Class.forName(className)
          .asSubclass(ImmersedCommand.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("plugins.config names no usable class: " + className, e);
    }
  }
}
