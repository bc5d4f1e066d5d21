package org.immersed.input.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.io.FileInfo;
import ij.io.RoiDecoder;
import ij.io.TiffDecoder;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads a TIFF. ImageJ's own opener fills a truncated file with zeros, reports in dialogs, and
 * knows neither tiles, BigTIFF, 64-bit pixels nor interleaved float samples.
 */
final class TiffImage {
  private static final int RGB = 2;

  private TiffImage() {}

  /** See {@link ImageFiles#readPart}. */
  static ImagePlus read(Path path, FileChannel file, ByteBuffer header, int from, int to)
      throws IOException {
    List<TiffPage> pages = TiffPage.all(file, header);
    TiffPage first = pages.get(0);
    TiffPixels layout = new TiffPixels(first);
    TiffDescription description = new TiffDescription(first);
    // ImageJ writes one directory for a stack above 4 GB, with the planes end to end.
    int count = Math.max(pages.size(), description.images() / layout.samples);
    boolean contiguous = count > pages.size();
    if (contiguous && (pages.size() > 1 || first.number(TiffPage.COMPRESSION, 1) != 1)) {
      throw new EOFException();
    }
    boolean colour =
        first.number(TiffPage.PHOTOMETRIC, 1) == RGB
            && layout.depth() == 8
            && layout.samples >= 3
            && !description.hasPlanesAsSamples();
    int perPage = colour ? 1 : layout.samples;
    int firstPage = from / perPage;
    int endPage = Math.min(count, (to - 1) / perPage + 1);
    ImageFiles.checkSize(
        layout.width,
        layout.height,
        (long) (endPage - firstPage) * layout.samples,
        layout.depth() / 8);
    if (contiguous && (double) count * layout.storedBytes() > file.size()) {
      throw new EOFException();
    }
    List<Object[]> decoded = new ArrayList<>();
    for (int index = firstPage; index < endPage; index++) {
      TiffPixels page = contiguous || index == 0 ? layout : new TiffPixels(pages.get(index));
      if (page.width != layout.width
          || page.height != layout.height
          || page.samples != layout.samples
          || page.depth() != layout.depth()) {
        throw new UnsupportedImageException("has pages of different sizes or types");
      }
      Object[] planes = page.decode(contiguous ? index * layout.storedBytes() : 0);
      decoded.add(colour ? new Object[] {packed(planes)} : planes);
    }
    ImageStack stack = new ImageStack(layout.width, layout.height);
    for (int index = 0; index < count; index++) {
      for (Object plane :
          decoded.get(index >= firstPage && index < endPage ? index - firstPage : 0)) {
        stack.addSlice(null, plane);
      }
    }
    ImagePlus image = new ImagePlus(path.getFileName().toString(), stack);
    description.applyTo(image, perPage);
    if (first.has(TiffPage.IMAGEJ_METADATA) && header.getShort(2) == 42) {
      first.data(TiffPage.IMAGEJ_METADATA);
      addImageJMetadata(path, image);
    }
    return image;
  }

  /** Transparent pixels become black. */
  private static int[] packed(Object[] planes) {
    byte[] red = (byte[]) planes[0];
    byte[] green = (byte[]) planes[1];
    byte[] blue = (byte[]) planes[2];
    int[] colours = new int[red.length];
    for (int n = 0; n < colours.length; n++) {
      colours[n] = (red[n] & 0xff) << 16 | (green[n] & 0xff) << 8 | blue[n] & 0xff;
    }
    for (int n = 0; planes.length == 4 && n < colours.length; n++) {
      colours[n] = ((byte[]) planes[3])[n] == 0 ? 0 : colours[n];
    }
    return colours;
  }

  /** The selection, the overlay and the names of the planes. */
  private static void addImageJMetadata(Path path, ImagePlus image) throws IOException {
    Path absolute = path.toAbsolutePath();
    FileInfo info =
        new TiffDecoder(absolute.getParent() + File.separator, absolute.getFileName().toString())
            .getTiffInfo()[0];
    if (info.sliceLabels != null && info.sliceLabels.length == image.getStackSize()) {
      for (int index = 0; index < info.sliceLabels.length; index++) {
        image.getStack().setSliceLabel(info.sliceLabels[index], index + 1);
      }
    }
    if (info.roi != null) {
      image.setRoi(new RoiDecoder(info.roi, null).getRoi());
    }
    if (info.overlay != null) {
      Overlay overlay = new Overlay();
      for (byte[] roi : info.overlay) {
        overlay.add(new RoiDecoder(roi, null).getRoi());
      }
      image.setOverlay(overlay);
    }
  }
}
