package org.immersed.imagej;

import ij.IJ;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import org.immersed.grid.Monitor;

/** Progress in ImageJ's status bar, messages in its Log, and Esc in any of its windows. */
final class StatusMonitor implements Monitor, AutoCloseable {
  private static final long REPORT_NANOSECONDS = 100_000_000;

  private final boolean display = !GraphicsEnvironment.isHeadless();
  private final Thread caller = Thread.currentThread();
  private final KeyEventDispatcher escapeListener = this::notice;
  private volatile long nextReport = System.nanoTime();
  private volatile boolean escaped;

  StatusMonitor() {
    if (display) {
      IJ.resetEscape();
      KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(escapeListener);
    }
  }

  /** ImageJ must not see the key: it would kill a macro's thread that is still keeping frames. */
  private boolean notice(KeyEvent event) {
    boolean escape = event.getKeyCode() == KeyEvent.VK_ESCAPE;
    escaped |= escape && event.getID() == KeyEvent.KEY_PRESSED;
    return escape;
  }

  @Override
  public void progress(String stage, double fraction) {
    if (display && System.nanoTime() - nextReport >= 0) {
      nextReport = System.nanoTime() + REPORT_NANOSECONDS;
      IJ.showStatus(stage + "... (Esc stops)");
      IJ.showProgress((int) Math.min(998, 1000 * fraction), 1000);
    }
  }

  /** With no display the Log is standard output, which belongs to the macro. */
  @Override
  public void note(String message) {
    if (display) {
      IJ.log(message);
    } else {
      System.err.println(message);
    }
  }

  @Override
  public void warn(String message) {
    note("Warning: " + message);
  }

  @Override
  public boolean isCancelled() {
    return escaped || IJ.escapePressed() || caller.isInterrupted();
  }

  @Override
  public void close() {
    if (display) {
      KeyboardFocusManager.getCurrentKeyboardFocusManager()
          .removeKeyEventDispatcher(escapeListener);
      IJ.showProgress(1, 1);
      IJ.showStatus("");
    }
  }
}
