package org.immersed.output.checkpoint;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.immersed.grid.State;

/** Writes each named value as an entry. */
final class Saving implements State {
  /** Doubles that are converted at once. */
  private static final int BLOCK = 1 << 13;

  private final DataOutputStream out;
  private final String prefix;
  private final Set<String> names;

  Saving(DataOutputStream out, String prefix) {
    this(out, prefix, new HashSet<>());
  }

  private Saving(DataOutputStream out, String prefix, Set<String> names) {
    this.out = out;
    this.prefix = prefix;
    this.names = names;
  }

  @Override
  public boolean isRestoring() {
    return false;
  }

  @Override
  public State part(String name) {
    return new Saving(out, prefix + name + "/", names);
  }

  @Override
  public double[] numbers(String name, double[] values) {
    if (values == null) {
      begin(name, EntryType.DOUBLES, -1);
    } else {
      rows(name, values);
    }
    return values;
  }

  @Override
  public void rows(String name, double[]... rows) {
    long count = Arrays.stream(rows).mapToLong(row -> row.length).sum();
    begin(name, EntryType.DOUBLES, Double.BYTES * count);
    ByteBuffer block = ByteBuffer.allocate(Double.BYTES * (int) Math.min(BLOCK, count));
    for (double[] row : rows) {
      for (int from = 0; from < row.length; from += BLOCK) {
        int length = Math.min(BLOCK, row.length - from);
        block.asDoubleBuffer().put(row, from, length);
        write(block.array(), Double.BYTES * length);
      }
    }
  }

  @Override
  public float[] floats(String name, float[] values) {
    ByteBuffer content = null;
    if (values != null) {
      content = ByteBuffer.allocate(Float.BYTES * values.length);
      content.asFloatBuffer().put(values);
    }
    entry(name, EntryType.FLOATS, content);
    return values;
  }

  @Override
  public int[] integers(String name, int[] values) {
    ByteBuffer content = null;
    if (values != null) {
      content = ByteBuffer.allocate(Integer.BYTES * values.length);
      content.asIntBuffer().put(values);
    }
    entry(name, EntryType.INTEGERS, content);
    return values;
  }

  @Override
  public byte[] bytes(String name, byte[] values) {
    entry(name, EntryType.BYTES, values == null ? null : ByteBuffer.wrap(values));
    return values;
  }

  @Override
  public String[] texts(String name, String[] values) {
    ByteBuffer content = null;
    if (values != null) {
      byte[][] encoded = new byte[values.length][];
      Arrays.setAll(encoded, index -> values[index].getBytes(StandardCharsets.UTF_8));
      content =
          ByteBuffer.allocate(
              Arrays.stream(encoded).mapToInt(text -> Integer.BYTES + text.length).sum());
      for (byte[] text : encoded) {
        content.putInt(text.length).put(text);
      }
    }
    entry(name, EntryType.TEXTS, content);
    return values;
  }

  private void entry(String name, EntryType type, ByteBuffer content) {
    begin(name, type, content == null ? -1 : content.capacity());
    if (content != null) {
      write(content.array(), content.capacity());
    }
  }

  private void begin(String name, EntryType type, long length) {
    if (!names.add(prefix + name)) {
      throw new IllegalStateException("A checkpoint names " + prefix + name + " twice");
    }
    try {
      out.writeUTF(prefix + name);
      out.writeByte(type.letter);
      out.writeLong(length);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private void write(byte[] bytes, int length) {
    try {
      out.write(bytes, 0, length);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
