package org.immersed.input.image;

import java.io.EOFException;
import java.io.IOException;

/** TIFF's LZW. The decoder that ImageJ makes public loses the end of libtiff's strips. */
final class Lzw {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private Lzw() {}

  /** The first {@code needed} bytes. Each code's string is a stretch of what is already decoded. */
  static byte[] expand(byte[] stored, int needed) throws IOException {
    byte[] data = new byte[needed];
    int[] starts = new int[CODES];
    int[] lengths = new int[CODES];
    int next = END + 1;
    int buffer = 0;
    int buffered = 0;
    int read = 0;
    int written = 0;
    while (written < needed) {
      // A code may be the entry that the previous one began, so that entry counts already.
      int width = next < 512 ? 9 : next < 1024 ? 10 : next < 2048 ? 11 : 12;
      for (; buffered < width && read < stored.length; buffered += 8) {
        buffer = buffer << 8 | stored[read++] & 0xff;
      }
      buffered -= width;
      int code = buffer >>> buffered & (1 << width) - 1;
      if (buffered < 0 || code == END || code >= next) {
        throw new EOFException();
      }
      if (code == CLEAR) {
        next = END + 1;
        continue;
      }
      int length = code < CLEAR ? 1 : Math.min(lengths[code], needed - written);
      if (code < CLEAR) {
        data[written] = (byte) code;
      } else {
        // The last byte of the newest entry is the first that this copy writes.
        System.arraycopy(data, starts[code], data, written, length - 1);
        data[written + length - 1] = data[starts[code] + length - 1];
      }
      if (next < CODES) {
        starts[next] = written;
        lengths[next++] = length + 1;
      }
      written += length;
    }
    return data;
  }
}
