package org.immersed.input.mesh;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The words of a text, between blanks. Reading past the end throws BufferUnderflowException. */
final class Tokens {
  private final ByteBuffer bytes;

  Tokens(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  boolean hasNext() {
    while (bytes.hasRemaining() && isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return bytes.hasRemaining();
  }

  String next() {
    if (!hasNext()) {
      throw new BufferUnderflowException();
    }
    int start = bytes.position();
    while (bytes.hasRemaining() && !isBlank(bytes.get(bytes.position()))) {
      bytes.get();
    }
    return new String(bytes.array(), start, bytes.position() - start, StandardCharsets.ISO_8859_1);
  }

  /** Some exporters write the decimal comma of their locale. */
  double number() {
    return Double.parseDouble(next().replace(',', '.'));
  }

  /** Moves past the next line feed. */
  void restOfLine() {
    boolean ended = false;
    while (bytes.hasRemaining() && !ended) {
      ended = bytes.get() == '\n';
    }
  }

  private static boolean isBlank(byte value) {
    return value >= 0 && value <= ' ';
  }
}
