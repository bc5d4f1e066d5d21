package org.immersed.input.image;

import ij.ImagePlus;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads PNG, GIF, BMP and JPEG. As in ImageJ, a pixel of an image with a palette is its index. */
final class PictureImage {
  private PictureImage() {}

  static ImagePlus read(Path path) throws IOException {
    try (ImageInputStream stream = new FileImageInputStream(path.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
      if (!readers.hasNext()) {
        throw new UnsupportedImageException("is not a TIFF, PNG, GIF, BMP or JPEG image");
      }
      ImageReader reader = readers.next();
      try {
        boolean[] cut = {false};
        // The JPEG reader only warns of a file that ends early, and fills the rest with grey.
        reader.addIIOReadWarningListener((source, text) -> cut[0] |= text.contains("EOI"));
        reader.setInput(stream, false, true);
        if (reader.getFormatName().equals("gif") && reader.getNumImages(true) > 1) {
          throw new UnsupportedImageException("is an animation");
        }
        ImageFiles.checkSize(reader.getWidth(0), reader.getHeight(0), 1, 8);
        BufferedImage picture = reader.read(0);
        if (cut[0]) {
          throw new EOFException();
        }
        return new ImagePlus(path.getFileName().toString(), processor(picture));
      } finally {
        reader.dispose();
      }
    }
  }

  private static ImageProcessor processor(BufferedImage picture) {
    Raster raster = picture.getRaster();
    int width = raster.getWidth();
    int height = raster.getHeight();
    int bits = raster.getSampleModel().getSampleSize(0);
    boolean colour = raster.getNumBands() >= 3;
    boolean alpha = raster.getNumBands() % 2 == 0;
    ImageProcessor pixels =
        colour
            ? new ColorProcessor(width, height)
            : bits > 8 ? new ShortProcessor(width, height) : new ByteProcessor(width, height);
    boolean ink = false;
    boolean clear = false;
    int[] row = new int[width];
    int[] opacity = new int[width];
    for (int y = 0; y < height; y++) {
      if (colour) {
        picture.getRGB(0, y, width, 1, row, 0, width);
      } else {
        raster.getSamples(0, y, width, 1, 0, row);
      }
      if (alpha) {
        raster.getSamples(0, y, width, 1, raster.getNumBands() - 1, opacity);
      }
      for (int x = 0; x < width; x++) {
        pixels.set(y * width + x, alpha && opacity[x] == 0 ? 0 : bits == 1 ? 255 * row[x] : row[x]);
        ink |= (pixels.get(y * width + x) & 0xffffff) != 0;
        clear |= alpha && opacity[x] == 0;
      }
    }
    return clear && !ink ? opacity(raster) : pixels;
  }

  /** Black drawn on a transparent ground has its shape in the opacity alone. */
  private static ImageProcessor opacity(Raster raster) {
    int width = raster.getWidth();
    int height = raster.getHeight();
    return new FloatProcessor(
        width,
        height,
        raster.getSamples(0, 0, width, height, raster.getNumBands() - 1, (float[]) null));
  }
}
