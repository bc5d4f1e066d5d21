package org.immersed.cli;

import ij.IJ;
import ij.Menus;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.awt.event.KeyEvent;
import java.io.PrintStream;
import java.util.Map;
import org.immersed.command.Commands;
import org.immersed.command.Failure;
import org.immersed.command.ImmersedCommand;
import org.immersed.imagej.Bridge;
import org.immersed.imagej.MacroStop;

/**
 * One macro in an ImageJ with no display. Left alone, that ImageJ prints its errors among the
 * macro's own output, and after most of them goes on. Here each one ends the macro.
 */
final class MacroRun {
  private static final String NO_DISPLAY =
      "The macro needs a window, such as the ROI Manager or a dialog, and there is no display."
          + " Give ROI files to the key rois, and every value in the macro itself.";

  private final ConsoleMonitor monitor;
  private final Interpreter interpreter = new Interpreter();
  private int status;

  MacroRun(ConsoleMonitor monitor) {
    this.monitor = monitor;
  }

  /** Returns the exit status. */
  int run(String macro, String argument) {
    installCommands();
    MacroStop.onFailure(failure -> fail(Failure.status(failure)));
    PrintStream out = System.out;
    System.setOut(new Sorter(out));
    try {
      interpreter.run(macro, argument);
    } catch (HeadlessException e) {
      report(NO_DISPLAY, 2);
    } catch (RuntimeException e) {
      if (!ij.Macro.MACRO_CANCELED.equals(e.getMessage())) {
        report("The macro failed in line " + interpreter.getLineNumber() + ": " + e, 1);
      }
    } finally {
      System.setOut(out);
    }
    return status == 0 && interpreter.wasError() ? 2 : status;
  }

  /** Presses Esc, which a running command notices. */
  void stop() {
    IJ.setKeyDown(KeyEvent.VK_ESCAPE);
  }

  private static void installCommands() {
    // ImageJ builds its table of commands at the first run, and has no public way to ask for it.
    IJ.run("Clear Results");
    @SuppressWarnings("unchecked")
    Map<String, String> table = Menus.getCommands();
    for (String name : Commands.names()) {
      ImmersedCommand command = Commands.create(name);
      String argument = "(\"" + command.getClass().getName() + "\")";
      table.put(command.label(), Bridge.class.getName() + argument);
    }
  }

  private void fail(int failed) {
    status = status == 0 ? failed : status;
    MacroStop.abort(interpreter, "");
  }

  private void report(String message, int failed) {
    monitor.note("Error: " + message.replaceAll("\\s*\n\\s*(?!at )", " ").trim());
    fail(failed);
  }

  /** ImageJ's errors reach standard output like any other line; only their caller tells them. */
  private final class Sorter extends PrintStream {
    private final PrintStream target;

    Sorter(PrintStream target) {
      super(target, true);
      this.target = target;
    }

    @Override
    public void println(String line) {
      String previous = "";
      for (StackTraceElement frame : new Throwable().getStackTrace()) {
        String caller = frame.getClassName() + "." + frame.getMethodName();
        if (previous.equals("ij.IJ.showMessage")
            && caller.matches("ij\\.IJ\\.error|ij\\.macro\\.Functions\\.exit")) {
          report(line, 2);
          return;
        }
        if (previous.equals("ij.IJ.log")
            && caller.matches("ij\\.Executer\\.run|ij\\.IJ\\.handleException")) {
          boolean window = line.contains("Headless") || line.contains("headless");
          report(window ? NO_DISPLAY : line, window ? 2 : 1);
          return;
        }
        previous = caller;
      }
      target.println(line);
    }
  }
}
