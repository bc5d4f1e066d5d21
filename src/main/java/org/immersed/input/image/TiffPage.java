package org.immersed.input.image;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of one page of a TIFF or BigTIFF file. */
final class TiffPage {
  static final int SUBFILE = 254;
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int DESCRIPTION = 270;
  static final int STRIP_OFFSETS = 273;
  static final int SAMPLES = 277;
  static final int STRIP_ROWS = 278;
  static final int STRIP_BYTES = 279;
  static final int X_RESOLUTION = 282;
  static final int Y_RESOLUTION = 283;
  static final int PLANAR = 284;
  static final int RESOLUTION_UNIT = 296;
  static final int PREDICTOR = 317;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_BYTES = 325;
  static final int SAMPLE_FORMAT = 339;
  static final int IMAGEJ_METADATA = 50839;

  /** The bytes of a value of each field type. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  final FileChannel file;
  final ByteOrder order;
  private final boolean big;

  /** Each tag's entry, from its field type on. */
  private final Map<Integer, ByteBuffer> entries = new HashMap<>();

  private final long next;

  private TiffPage(FileChannel file, ByteOrder order, boolean big, long offset) throws IOException {
    this.file = file;
    this.order = order;
    this.big = big;
    int countBytes = big ? 8 : 2;
    int entryBytes = big ? 20 : 12;
    long count = unsigned(read(offset, countBytes), 0, countBytes);
    ByteBuffer table = read(offset + countBytes, count * entryBytes + pointerBytes());
    for (int at = 0; at < count * entryBytes; at += entryBytes) {
      ByteBuffer entry = ByteBuffer.wrap(table.array(), at + 2, entryBytes - 2).slice();
      entries.put((int) unsigned(table, at, 2), entry.order(order));
    }
    next = unsigned(table, (int) count * entryBytes, pointerBytes());
  }

  /** The pages at full resolution. {@code header} is the file's first 16 bytes. */
  static List<TiffPage> all(FileChannel file, ByteBuffer header) throws IOException {
    header.order(header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    boolean big = header.getShort(2) == 43;
    List<TiffPage> pages = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    long offset = big ? header.getLong(8) : unsigned(header, 4, 4);
    while (offset != 0 && seen.add(offset)) {
      TiffPage page = new TiffPage(file, header.order(), big, offset);
      if ((page.number(SUBFILE, 0) & 1) == 0 || pages.isEmpty()) {
        pages.add(page);
      }
      offset = page.next;
    }
    return pages;
  }

  boolean has(int tag) {
    return entries.containsKey(tag);
  }

  /** The tag's first value. */
  int number(int tag, int otherwise) throws IOException {
    return has(tag) ? (int) Math.min(numbers(tag)[0], Integer.MAX_VALUE) : otherwise;
  }

  long[] numbers(int tag) throws IOException {
    ByteBuffer data = data(tag);
    int bytes = valueBytes(tag);
    long[] numbers = new long[data.limit() / bytes];
    for (int n = 0; n < numbers.length; n++) {
      numbers[n] = unsigned(data, n * bytes, bytes);
    }
    return numbers;
  }

  /** A rational's denominator over its numerator: a length, from a resolution. 1 if absent. */
  double reciprocal(int tag) throws IOException {
    if (!has(tag) || valueBytes(tag) != 8) {
      return 1;
    }
    ByteBuffer data = data(tag);
    double value = (double) unsigned(data, 4, 4) / unsigned(data, 0, 4);
    return value > 0 && Double.isFinite(value) ? value : 1;
  }

  String text(int tag) throws IOException {
    if (!has(tag)) {
      return "";
    }
    byte[] bytes = data(tag).array();
    String text = new String(bytes, StandardCharsets.UTF_8);
    return (text.contains("\ufffd") ? new String(bytes, StandardCharsets.ISO_8859_1) : text).trim();
  }

  /** Throws {@link EOFException}, before it allocates, if the file is shorter. */
  ByteBuffer read(long offset, long length) throws IOException {
    if (offset < 0
        || length < 0
        || length > Math.min(file.size() - offset, Integer.MAX_VALUE - 8)) {
      throw new EOFException();
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) length).order(order);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, offset + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer;
  }

  /** Throws {@link EOFException} if a tag is absent or its values lie beyond the file's end. */
  ByteBuffer data(int tag) throws IOException {
    ByteBuffer entry = entries.get(tag);
    if (entry == null) {
      throw new EOFException();
    }
    long length = unsigned(entry, 2, pointerBytes()) * valueBytes(tag);
    int at = 2 + pointerBytes();
    if (length < 0 || length > pointerBytes()) {
      return read(unsigned(entry, at, pointerBytes()), length);
    }
    ByteBuffer inline = ByteBuffer.allocate((int) length).order(order);
    return inline.put(entry.array(), entry.arrayOffset() + at, (int) length);
  }

  private int valueBytes(int tag) {
    return TYPE_BYTES[entries.get(tag).getShort(0)];
  }

  private int pointerBytes() {
    return big ? 8 : 4;
  }

  static long unsigned(ByteBuffer buffer, int at, int bytes) {
    switch (bytes) {
      case 1:
        return buffer.get(at) & 0xff;
      case 2:
        return buffer.getShort(at) & 0xffff;
      case 4:
        return buffer.getInt(at) & 0xffffffffL;
      default:
        return buffer.getLong(at);
    }
  }
}
