package org.immersed.input.image;

import ij.io.FileInfo;
import ij.io.ImageReader;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Decodes a TIFF page's strips or tiles into one ImageJ pixel array for each sample. */
final class TiffPixels {
  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOAT = 3;

  final int width;
  final int height;
  final int samples;
  private final TiffPage page;
  private final int bits;
  private final int bytes;
  private final int format;
  private final int predictor;
  private final int blockWidth;
  private final int blockHeight;

  /** The samples of a pixel that one block holds. */
  private final int interleaved;

  private final int rowBytes;

  TiffPixels(TiffPage page) throws IOException {
    this.page = page;
    width = page.number(TiffPage.WIDTH, 0);
    height = page.number(TiffPage.HEIGHT, 0);
    samples = page.number(TiffPage.SAMPLES, 1);
    bits = page.number(TiffPage.BITS, 1);
    bytes = bits / 8;
    format = page.number(TiffPage.SAMPLE_FORMAT, UNSIGNED);
    predictor = page.number(TiffPage.PREDICTOR, 1);
    blockWidth = page.number(TiffPage.TILE_WIDTH, width);
    blockHeight =
        page.number(
            TiffPage.TILE_HEIGHT, Math.min(height, page.number(TiffPage.STRIP_ROWS, height)));
    interleaved = page.number(TiffPage.PLANAR, 1) == 1 ? samples : 1;
    rowBytes = Math.toIntExact(((long) blockWidth * interleaved * bits + 7) / 8);
    if (Math.min(Math.min(width, height), Math.min(samples, Math.min(rowBytes, blockHeight))) < 1) {
      throw new EOFException();
    }
    if (Integer.bitCount(bits) != 1
        || bits > 64
        || format > FLOAT
        || format == FLOAT && bits < 16) {
      throw new UnsupportedImageException(
          "has a pixel type of " + bits + " bits that cannot be read");
    }
    ImageFiles.checkSize(
        Math.max(width, blockWidth), Math.max(height, blockHeight), samples, depth() / 8);
  }

  /** The ImageJ bit depth that holds a sample. */
  int depth() {
    return format != UNSIGNED || bits > 16 ? 32 : Math.max(bits, 8);
  }

  /** {@code shift} is added to the offsets: it finds the later planes of a contiguous stack. */
  Object[] decode(long shift) throws IOException {
    boolean tiled = page.has(TiffPage.TILE_WIDTH);
    long[] offsets = page.numbers(tiled ? TiffPage.TILE_OFFSETS : TiffPage.STRIP_OFFSETS);
    int compression = page.number(TiffPage.COMPRESSION, 1);
    long[] lengths =
        compression == 1 ? null : page.numbers(tiled ? TiffPage.TILE_BYTES : TiffPage.STRIP_BYTES);
    Object[] planes = new Object[samples];
    int area = width * height;
    for (int sample = 0; sample < samples; sample++) {
      planes[sample] =
          depth() == 8 ? new byte[area] : depth() == 16 ? new short[area] : new float[area];
    }
    int block = 0;
    for (int first = 0; first < samples; first += interleaved) {
      for (int top = 0; top < height; top += blockHeight) {
        for (int left = 0; left < width; left += blockWidth, block++) {
          int rows = Math.min(blockHeight, height - top);
          int needed = Math.multiplyExact(rows, rowBytes);
          ByteBuffer stored =
              page.read(offsets[block] + shift, lengths == null ? needed : lengths[block]);
          ByteBuffer data = ByteBuffer.wrap(expand(stored.array(), compression, needed));
          data.order(predictor == FLOAT ? ByteOrder.BIG_ENDIAN : page.order);
          for (int row = 0; row < rows; row++) {
            undoPredictor(data, row * rowBytes);
            for (int sample = 0; sample < interleaved; sample++) {
              copyRow(
                  data,
                  row * rowBytes,
                  sample,
                  planes[first + sample],
                  (top + row) * width + left,
                  Math.min(blockWidth, width - left));
            }
          }
        }
      }
    }
    return planes;
  }

  /** The bytes of a page in an uncompressed stack. */
  long storedBytes() {
    return (long) rowBytes * height * (samples / interleaved);
  }

  private static byte[] expand(byte[] stored, int compression, int needed) throws IOException {
    switch (compression) {
      case 1:
        return stored;
      case 5:
        return Lzw.expand(stored, needed);
      case 32773:
        return new ImageReader(new FileInfo()).packBitsUncompress(stored, needed);
      case 8:
      case 32946:
        return inflate(stored, needed);
      default:
        throw new UnsupportedImageException(
            "uses a TIFF compression other than LZW, Deflate or PackBits");
    }
  }

  private static byte[] inflate(byte[] stored, int needed) throws IOException {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(stored);
      byte[] data = new byte[needed];
      if (inflater.inflate(data) < needed) {
        throw new EOFException();
      }
      return data;
    } catch (DataFormatException e) {
      throw new IOException(e);
    } finally {
      inflater.end();
    }
  }

  /** Predictor 2 stores differences of samples; 3 those of bytes, sorted by significance. */
  private void undoPredictor(ByteBuffer data, int start) {
    byte[] raw = data.array();
    if (predictor == FLOAT || predictor == 2 && bytes == 1) {
      for (int at = start + interleaved; at < start + rowBytes; at++) {
        raw[at] += raw[at - interleaved];
      }
    }
    if (predictor == FLOAT) {
      byte[] sorted = new byte[rowBytes];
      System.arraycopy(raw, start, sorted, 0, rowBytes);
      for (int at = 0; at < rowBytes; at++) {
        raw[start + at] = sorted[at % bytes * (rowBytes / bytes) + at / bytes];
      }
    } else if (predictor == 2 && bytes > 1) {
      int step = interleaved * bytes;
      for (int at = start + step; at < start + rowBytes; at += bytes) {
        if (bytes == 2) {
          data.putShort(at, (short) (data.getShort(at) + data.getShort(at - step)));
        } else if (bytes == 4) {
          data.putInt(at, data.getInt(at) + data.getInt(at - step));
        } else {
          data.putLong(at, data.getLong(at) + data.getLong(at - step));
        }
      }
    }
  }

  private void copyRow(ByteBuffer data, int start, int sample, Object plane, int to, int count)
      throws IOException {
    int step = interleaved * bytes;
    int from = start + sample * bytes;
    if (plane instanceof float[]) {
      for (int n = 0; n < count; n++) {
        ((float[]) plane)[to + n] = number(data, from + n * step);
      }
    } else if (plane instanceof short[]) {
      for (int n = 0; n < count; n++) {
        ((short[]) plane)[to + n] = data.getShort(from + n * step);
      }
    } else if (step == 1) {
      System.arraycopy(data.array(), from, plane, to, count);
    } else {
      for (int n = 0; n < count; n++) {
        int bit = (n * interleaved + sample) * bits;
        int value = data.get(start + bit / 8) >> 8 - bits - bit % 8 & (1 << bits) - 1;
        ((byte[]) plane)[to + n] = (byte) (bits == 1 ? 255 * value : value);
      }
    }
  }

  /** Widens a 16-bit float. The product moves the exponent's bias from 15 to 127. */
  private static float half(short stored) {
    int rest = (stored & 0x7fff) << 13;
    float size =
        Float.intBitsToFloat((stored & 0x7c00) == 0x7c00 ? rest | 0x7f800000 : rest) * 0x1p112f;
    return stored < 0 ? -size : size;
  }

  private float number(ByteBuffer data, int at) throws IOException {
    if (format == FLOAT) {
      return bits == 32
          ? data.getFloat(at)
          : bits == 16 ? half(data.getShort(at)) : (float) data.getDouble(at);
    }
    long value = TiffPage.unsigned(data, at, bytes);
    value = format == SIGNED ? value << 64 - bits >> 64 - bits : value;
    if ((long) (float) value != value) {
      throw new UnsupportedImageException(
          "holds the value "
              + value
              + ", but ImageJ keeps whole numbers apart only up to 16,777,216",
          "Renumber the labels from 1.");
    }
    return value;
  }
}
