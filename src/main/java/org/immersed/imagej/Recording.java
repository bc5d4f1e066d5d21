package org.immersed.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.plugin.frame.Recorder;
import java.io.File;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.Key;
import org.immersed.command.option.MacroOptions;
import org.immersed.command.option.Option;

/** A run as a line in ImageJ's macro recorder. */
final class Recording {
  private Recording() {}

  /**
   * Records the dialog's main keys and whatever else differs from its default. The active image is
   * left out, as ImageJ's own commands do, so that the line serves for the next image too.
   */
  static void record(ImmersedCommand command, ImagePlus active) {
    if (!IJ.recording() || !command.label().equals(Recorder.getCommand())) {
      return;
    }
    Recorder.resetCommandOptions();
    for (Option option : command.options().all()) {
      boolean implied = option.key().equals(MenuRun.INPUT) && option.holds(active);
      if (option.gathers()) {
        for (String word : MacroOptions.split(option.text(), command.options())) {
          String value = word.contains("=") ? word.substring(word.indexOf('=') + 1) : "true";
          Recorder.recordOption(MacroOptions.keyOf(word), Recorder.fixString(bracketed(value)));
        }
      } else if (!implied && !option.text().isEmpty() && (option.isMain() || !option.isDefault())) {
        Recorder.recordOption(option.key(), Recorder.fixString(value(option)));
      }
    }
    String options = Recorder.getCommandOptions();
    if (options == null) {
      // With no options at all, the line would open the dialog.
      Recorder.recordOption(" ");
    } else if (options.chars().anyMatch(letter -> letter > 127)) {
      // The recorder would add a warning, as a line that is no valid macro code.
      String call = Recorder.scriptMode() ? "IJ.run" : "run";
      Recorder.recordString(call + "(\"" + command.label() + "\", \"" + options + "\");\n");
      Recorder.disableCommandRecording();
    }
  }

  private static String value(Option option) {
    String text = option.text();
    return bracketed(option.path() == Key.Path.NONE ? text : text.replace(File.separatorChar, '/'));
  }

  /** The recorder brackets only what holds a space. */
  private static String bracketed(String value) {
    return !value.contains(" ") && value.matches("(?s)[\\['].*|.*\\s.*")
        ? "[" + value + "]"
        : value;
  }

  /** A run that was cancelled or failed leaves no line. */
  static void discard() {
    if (IJ.recording()) {
      Recorder.disableCommandRecording();
    }
  }
}
