package org.immersed.imagej;

import ij.IJ;
import java.util.List;
import java.util.stream.Collectors;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.MacroOptions;
import org.immersed.command.option.Options;
import org.immersed.grid.BadInputException;
import org.immersed.input.InputSet;

/** Lets the user set a batch's keys in the command's own dialog, which previews the first input. */
final class BatchKeys {
  static final String COMMAND = "command";
  static final String INPUTS = "inputs";

  private BatchKeys() {}

  /** Those that a batch can run. */
  static List<String> commands() {
    return Commands.names().stream()
        .filter(name -> !name.equals("batch"))
        .collect(Collectors.toList());
  }

  /** On the event thread. */
  static void ask(String command, String inputs, KeyRow keys) {
    try {
      if (command.isEmpty()) {
        throw new BadInputException("Choose the command first.");
      }
      Options values = Commands.create(command).options();
      values.setAll(MacroOptions.split(keys.text(), values));
      InputSet files = inputs.trim().isEmpty() ? null : new InputSet(inputs.trim());
      String sample = files == null ? "" : files.base().resolve(files.names().get(0)).toString();
      CommandDialog dialog = CommandDialog.create(() -> Commands.create(command), null);
      dialog.showForBatch(values, sample);
      dialog.ask("").ifPresent(filled -> keys.setText(changedKeys(filled, files == null)));
      dialog.close();
    } catch (BadInputException refusal) {
      IJ.error("Immersed", refusal.getMessage());
    }
  }

  private static String changedKeys(ImmersedCommand command, boolean withInput) {
    return MacroOptions.join(
        command.options().all().stream()
            .filter(option -> !option.isDefault())
            .filter(option -> withInput || !option.key().equals(MenuRun.INPUT))
            .map(option -> option.key() + "=" + option.text())
            .collect(Collectors.toList()));
  }
}
