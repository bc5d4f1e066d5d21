package org.immersed.output;

import java.io.IOException;
import java.io.OutputStream;

/** The bytes of a file, made only if the file is written. */
@FunctionalInterface
public interface FileContent {
  /** The stream is buffered, and the caller closes it. */
  void writeTo(OutputStream out) throws IOException;
}
