package org.immersed.imagej;

import ij.ImagePlus;
import ij.Macro;
import ij.Prefs;
import ij.WindowManager;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
import org.immersed.command.Commands;
import org.immersed.command.Failure;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.option.MacroOptions;
import org.immersed.command.option.Options;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.output.Result;

/** One call of a menu label: by a user, who gets a dialog, or by a macro, which never does. */
final class MenuRun {
  /** The key that takes the active image by default. */
  static final String INPUT = "input";

  private final String commandClass;
  private final ImagePlus active = WindowManager.getCurrentImage();

  MenuRun(String commandClass) {
    this.commandClass = commandClass;
  }

  void run() {
    String text = Macro.getOptions();
    try {
      if (text == null && !GraphicsEnvironment.isHeadless()) {
        converse();
      } else {
        obey(text == null ? "" : text);
      }
    } catch (RuntimeException | OutOfMemoryError failure) {
      Recording.discard();
      if (Macro.MACRO_CANCELED.equals(failure.getMessage())) {
        throw failure;
      }
      MacroStop.after(failure);
    }
  }

  private void obey(String text) {
    ImmersedCommand command = Commands.ofClass(commandClass);
    Options options = command.options();
    options.setAll(MacroOptions.split(text, options));
    if (active != null && options.find(INPUT).filter(key -> key.text().isEmpty()).isPresent()) {
      options.setImage(INPUT, active);
    }
    execute(command, false);
  }

  /** A run that fails brings the dialog back as it was, with the reason. */
  private void converse() {
    CommandDialog dialog = CommandDialog.create(() -> Commands.ofClass(commandClass), active);
    try {
      String problem = "";
      while (true) {
        ImmersedCommand command = dialog.ask(problem).orElseThrow(CancelledException::new);
        try {
          execute(command, true);
          return;
        } catch (CancelledException stopped) {
          throw stopped;
        } catch (RuntimeException | OutOfMemoryError failure) {
          Optional<String> explanation = Failure.explanation(failure);
          if (!explanation.isPresent()) {
            throw failure;
          }
          problem = explanation.get();
        }
      }
    } finally {
      dialog.close();
    }
  }

  private void execute(ImmersedCommand command, boolean interactive) {
    ResultWindows windows = new ResultWindows(command, interactive);
    Result result;
    try (StatusMonitor monitor = new StatusMonitor()) {
      result = command.execute(new Job(Prefs.getThreads(), monitor));
    } finally {
      command.keptResult().ifPresent(windows::show);
    }
    Recording.record(command, active);
    windows.show(result);
  }
}
