package org.immersed.cli;

import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.KeyHelp;

/** The text of {@code --help}. */
final class Usage {
  private static final String RERUN = "immersed rerun run.json output=FOLDER [KEY=VALUE...]";
  private static final String MACRO = "immersed macro FILE.ijm [ARGUMENT]";

  private Usage() {}

  static String general() {
    StringBuilder text = new StringBuilder("Immersed: from a segmented image to a simulation.\n\n");
    text.append("Usage: immersed COMMAND KEY=VALUE... output=FOLDER\n");
    text.append("       immersed COMMAND --help\n");
    text.append("       " + RERUN + "\n       " + MACRO + "\n");
    text.append("       immersed --version\n\nCommands:\n");
    for (String name : Commands.names()) {
      text.append("  ").append(name).append('\n');
      text.append(KeyHelp.wrapped(Commands.create(name).description(), "      "));
    }
    text.append("\nExit status: 0 done, 2 bad input or option, 1 anything else.\n");
    return text.append("JAVA_OPTS=-Xmx8g sets the memory.\n").toString();
  }

  static String of(String name) {
    if (name.equals("rerun")) {
      return page(RERUN, "Repeats a recorded run. Keys given here replace the recorded ones.");
    }
    if (name.equals("macro")) {
      return page(MACRO, "Runs an ImageJ macro with no display. getArgument() gives it ARGUMENT.");
    }
    ImmersedCommand command = Commands.create(name);
    return page("immersed " + name + " KEY=VALUE... output=FOLDER", command.description())
        + "\nKeys, with their defaults:\n"
        + KeyHelp.text(command.options())
        + "\n"
        + KeyHelp.wrapped(KeyHelp.VALUES, "");
  }

  private static String page(String usage, String description) {
    return "Usage: " + usage + "\n\n" + KeyHelp.wrapped(description, "");
  }
}
