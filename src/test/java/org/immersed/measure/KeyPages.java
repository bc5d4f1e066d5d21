package org.immersed.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.KeyHelp;

/** Writes each command's page in docs/keys from the declarations of its keys. */
public final class KeyPages {
  private KeyPages() {}

  public static void main(String[] arguments) throws IOException {
    for (String name : Commands.names()) {
      Files.writeString(file(name), page(name));
    }
  }

  public static Path file(String name) {
    return Path.of("docs", "keys", name + ".md");
  }

  public static String page(String name) {
    ImmersedCommand command = Commands.create(name);
    return """
        <!-- Generated from the declarations by: src/measure/run KeyPages -->
        # Keys of `%s`

        Plugins > Immersed > %s

        %s See [Using Immersed](../usage.md) for how keys are given.

        %s"""
        .formatted(
            name, command.label(), command.description(), KeyHelp.markdown(command.options()));
  }
}
