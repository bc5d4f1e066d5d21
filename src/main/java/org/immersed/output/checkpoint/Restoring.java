package org.immersed.output.checkpoint;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.immersed.grid.BadInputException;
import org.immersed.grid.State;

/** Reads each named value from its entry. Entries that nothing names are skipped. */
final class Restoring implements State {
  /** Doubles that are converted at once. */
  private static final int BLOCK = 1 << 13;

  private final CheckpointFile file;
  private final RandomAccessFile in;
  private final String prefix;

  /** Where each entry's type stands. */
  private final Map<String, Long> places;

  /** For the entries between two positions of the file. */
  Restoring(CheckpointFile file, RandomAccessFile in, long start, long end) throws IOException {
    this.file = file;
    this.in = in;
    prefix = "";
    places = new HashMap<>();
    for (long at = start; at < end; ) {
      in.seek(at);
      places.put(in.readUTF(), in.getFilePointer());
      long length = read(1 + Long.BYTES).getLong(1);
      if (length > end - in.getFilePointer()) {
        throw file.refusal("is damaged");
      }
      at = in.getFilePointer() + Math.max(0, length);
    }
  }

  private Restoring(Restoring whole, String prefix) {
    file = whole.file;
    in = whole.in;
    places = whole.places;
    this.prefix = prefix;
  }

  @Override
  public boolean isRestoring() {
    return true;
  }

  @Override
  public State part(String name) {
    return new Restoring(this, prefix + name + "/");
  }

  @Override
  public double[] numbers(String name, double[] values) {
    return entry(
        name,
        EntryType.DOUBLES,
        values,
        length -> fill(new double[Math.toIntExact(length / Double.BYTES)]));
  }

  @Override
  public void rows(String name, double[]... rows) {
    long bytes = Double.BYTES * Arrays.stream(rows).mapToLong(row -> row.length).sum();
    if (entry(name, EntryType.DOUBLES, true, length -> length == bytes) != Boolean.TRUE) {
      throw misfit(name);
    }
    if (places.containsKey(prefix + name)) {
      Arrays.stream(rows).forEach(this::fill);
    }
  }

  private double[] fill(double[] row) {
    for (int from = 0; from < row.length; from += BLOCK) {
      int length = Math.min(BLOCK, row.length - from);
      read(Double.BYTES * length).asDoubleBuffer().get(row, from, length);
    }
    return row;
  }

  @Override
  public float[] floats(String name, float[] values) {
    return entry(
        name,
        EntryType.FLOATS,
        values,
        length -> {
          float[] stored = new float[(int) (length / Float.BYTES)];
          read(length).asFloatBuffer().get(stored);
          return stored;
        });
  }

  @Override
  public int[] integers(String name, int[] values) {
    return entry(
        name,
        EntryType.INTEGERS,
        values,
        length -> {
          int[] stored = new int[(int) (length / Integer.BYTES)];
          read(length).asIntBuffer().get(stored);
          return stored;
        });
  }

  @Override
  public byte[] bytes(String name, byte[] values) {
    return entry(name, EntryType.BYTES, values, length -> read(length).array());
  }

  @Override
  public String[] texts(String name, String[] values) {
    return entry(
        name,
        EntryType.TEXTS,
        values,
        length -> {
          List<String> stored = new ArrayList<>();
          for (ByteBuffer content = read(length); content.hasRemaining(); ) {
            byte[] text = new byte[content.getInt()];
            content.get(text);
            stored.add(new String(text, StandardCharsets.UTF_8));
          }
          return stored.toArray(new String[0]);
        });
  }

  /** {@code reader} is given the length in bytes, with the file at the content. */
  private <T> T entry(String name, EntryType type, T absent, LongFunction<T> reader) {
    Long place = places.get(prefix + name);
    if (place == null) {
      return absent;
    }
    try {
      in.seek(place);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    ByteBuffer head = read(1 + Long.BYTES);
    if (head.get() != type.letter) {
      throw misfit(name);
    }
    long length = head.getLong();
    return length < 0 ? null : reader.apply(length);
  }

  private ByteBuffer read(long length) {
    byte[] content = new byte[Math.toIntExact(length)];
    try {
      in.readFully(content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return ByteBuffer.wrap(content);
  }

  private BadInputException misfit(String name) {
    return file.refusal("does not fit this run: its " + prefix + name + " has another size");
  }
}
