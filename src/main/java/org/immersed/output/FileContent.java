package org.immersed.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** The bytes of a file, made only if the file is written. */
@FunctionalInterface
public interface FileContent {
  /** The stream is buffered, and the caller closes it. */
  void writeTo(OutputStream out) throws IOException;

  /** The whole file. */
  default byte[] toBytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      writeTo(bytes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return bytes.toByteArray();
  }
}
