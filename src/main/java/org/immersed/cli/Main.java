package org.immersed.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.UnsupportedEncodingException;
import java.util.Arrays;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.immersed.command.ImmersedCommand;

/** The process around the command line: its streams, Ctrl-C and the exit status. */
public final class Main {
  /** How long a run has to notice Ctrl-C before the process ends without it. */
  private static final int GRACE_MILLISECONDS = 700;

  private Main() {}

  public static void main(String[] arguments) throws UnsupportedEncodingException {
    System.setProperty("java.awt.headless", "true");
    System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, "UTF-8"));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, "UTF-8"));
    CommandLine commandLine = new CommandLine(System.out, System.err);
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(commandLine, ended)));
    int status;
    try {
      status = commandLine.run(Arrays.asList(arguments));
    } finally {
      ended.countDown();
    }
    System.exit(status);
  }

  private static void stop(CommandLine commandLine, CountDownLatch ended) {
    if (ended.getCount() == 0) {
      return;
    }
    commandLine.cancel();
    try {
      boolean waiting = true;
      while (waiting) {
        waiting =
            !ended.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)
                && ImmersedCommand.isKeepingFrames();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(1);
  }
}
