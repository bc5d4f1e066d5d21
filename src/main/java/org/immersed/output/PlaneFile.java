package org.immersed.output;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;

/**
 * Planes of 32-bit pixels in a temporary file, for stacks that do not fit in memory. The system
 * deletes the file when nothing uses it any more, or when Java ends.
 */
final class PlaneFile extends AbstractList<float[]> {
  private final Path folder;
  private final RandomAccessFile file;
  private final ByteBuffer buffer;
  private int count;

  PlaneFile(Path folder, int pixels) {
    this.folder = folder;
    buffer = ByteBuffer.allocate(Float.BYTES * pixels).order(ByteOrder.nativeOrder());
    try {
      File name = Files.createTempFile(folder, ".immersed-", ".raw").toFile();
      file = new RandomAccessFile(name, "rw");
      // Windows cannot delete an open file.
      if (!name.delete()) {
        name.deleteOnExit();
      }
    } catch (IOException failure) {
      throw cannotUse(failure);
    }
  }

  @Override
  public synchronized boolean add(float[] plane) {
    try {
      buffer.asFloatBuffer().put(plane);
      file.seek((long) count * buffer.capacity());
      file.write(buffer.array());
    } catch (IOException failure) {
      throw cannotUse(failure);
    }
    count++;
    return true;
  }

  @Override
  public synchronized float[] get(int index) {
    float[] plane = new float[buffer.capacity() / Float.BYTES];
    try {
      file.seek((long) index * buffer.capacity());
      file.readFully(buffer.array());
    } catch (IOException failure) {
      throw cannotUse(failure);
    }
    buffer.asFloatBuffer().get(plane);
    return plane;
  }

  @Override
  public synchronized int size() {
    return count;
  }

  private UncheckedIOException cannotUse(IOException failure) {
    return new UncheckedIOException(
        "The frames do not fit in memory, and "
            + folder
            + " could not take them: "
            + failure.getMessage()
            + ". Make room there, or choose an output on another disk.",
        failure);
  }
}
