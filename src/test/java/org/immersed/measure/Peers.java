package org.immersed.measure;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Runs other programs beside ours. */
final class Peers {
  private Peers() {}

  /** The last line, trimmed, that a command prints when it is given an input. */
  static String lastLine(String input, String... command) throws IOException {
    Process peer =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (OutputStream stream = peer.getOutputStream()) {
      stream.write(input.getBytes(StandardCharsets.UTF_8));
    }
    return peer.inputReader()
        .lines()
        .reduce((earlier, later) -> later)
        .orElseThrow(() -> new IOException(command[0] + " printed nothing."))
        .trim();
  }
}
