package org.immersed.imagej;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
import java.util.function.Consumer;
import org.immersed.command.Failure;
import org.immersed.grid.CancelledException;

/** Reports a command's failure and ends the macro or script that called it. */
public final class MacroStop {
  private static volatile Consumer<Throwable> listener = failure -> {};

  private MacroStop() {}

  /** Tells a process that has no display of each failure, for its exit status. */
  public static void onFailure(Consumer<Throwable> newListener) {
    listener = newListener;
  }

  /** Ends a macro after its present statement, with no dialog and no thread killed. */
  public static void abort(Interpreter macro, String message) {
    macro.setIgnoreErrors(true);
    macro.abort(message);
  }

  static void after(Throwable failure) {
    Optional<String> explanation = Failure.explanation(failure);
    String message = explanation.orElse("Immersed met a defect of its own: " + failure);
    if (GraphicsEnvironment.isHeadless()) {
      System.err.println("Error: " + message);
      if (!explanation.isPresent()) {
        failure.printStackTrace();
      }
      quietly(message);
      listener.accept(failure);
    } else if (failure instanceof CancelledException) {
      quietly(message);
      IJ.showStatus(message);
    } else {
      if (!explanation.isPresent()) {
        IJ.handleException(failure);
      }
      IJ.error("Immersed", message.replaceAll("(.{60,90}) ", "$1\n"));
    }
  }

  /** Only a thread that came through {@code IJ.run} can be a macro's or a script's. */
  private static void quietly(String message) {
    if (!Thread.currentThread().getName().startsWith("Run$_")) {
      return;
    }
    Interpreter macro = Interpreter.getInstance();
    if (macro == null) {
      Macro.abort();
    } else {
      abort(macro, message);
    }
  }
}
