package org.immersed.input.image;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import org.immersed.grid.BadInputException;

/** Reads one image file, by its content and whatever its name. */
public final class ImageFiles {
  private ImageFiles() {}

  /** Refusals begin with {@code name}. */
  public static ImagePlus read(Path path, String name) {
    return readPart(path, name, 0, Integer.MAX_VALUE);
  }

  /**
   * The whole image's shape, with the pixels of the stored planes {@code from} up to {@code to}.
   * The other planes of a TIFF are not read, and have the pixels of one that is.
   */
  public static ImagePlus readPart(Path path, String name, int from, int to) {
    try (FileChannel file = FileChannel.open(path)) {
      ByteBuffer header = ByteBuffer.allocate(16);
      file.read(header, 0);
      int magic = header.getInt(0);
      boolean tiff = (magic | 0x100) == 0x49492b00 || (magic | 1) == 0x4d4d002b;
      return tiff ? TiffImage.read(path, file, header, from, to) : PictureImage.read(path);
    } catch (UnsupportedImageException e) {
      throw new BadInputException(name + " " + e.getMessage(), e);
    } catch (AccessDeniedException e) {
      throw new BadInputException(name + " may not be read. Check its permissions.", e);
    } catch (IOException | RuntimeException e) {
      // The decoders meet damage as whatever exception a wrong offset or count happens to cause.
      throw new BadInputException(name + " is truncated or damaged. Copy or save it again.", e);
    }
  }

  /** Refuses an image that the heap cannot hold, before it is allocated. */
  static void checkSize(int width, int height, long planes, int bytesPerPixel) throws IOException {
    double area = (double) width * height;
    double bytes = area * planes * bytesPerPixel;
    if (area > Integer.MAX_VALUE - 8 || bytes > 0.6 * Runtime.getRuntime().maxMemory()) {
      throw new UnsupportedImageException(
          "is too large: its pixels take "
              + Math.round(bytes / 1e6)
              + " MB, and Java may use "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB in all",
          "Crop it, or give Java more memory.");
    }
  }
}
