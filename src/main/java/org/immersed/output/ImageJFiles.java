package org.immersed.output;

import ij.CompositeImage;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileInfo;
import ij.io.FileSaver;
import ij.io.RoiDecoder;
import ij.io.RoiEncoder;
import ij.io.TiffEncoder;
import ij.process.LUT;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.immersed.grid.State;

/** ImageJ's own formats, written to a stream: its savers turn a failure into a dialog. */
final class ImageJFiles {
  /** A fixed date in 2000, so that equal results give equal files. */
  private static final long ENTRY_TIME = 946_800_000_000L;

  private ImageJFiles() {}

  /** An uncompressed TIFF with calibration, slice labels, LUTs, display ranges and overlay. */
  static void tiff(ImagePlus image, OutputStream out) throws IOException {
    write(image, new FileSaver(image).getDescriptionString(), out);
  }

  /** Likewise one slice of a volume, with the depth of its voxels, which ImageJ would leave out. */
  static void slice(ImagePlus image, OutputStream out) throws IOException {
    String description = new FileSaver(image).getDescriptionString();
    String depth = "\nspacing=" + image.getCalibration().pixelDepth + "\n";
    write(
        image,
        description.contains("\nspacing=") ? description : description.replaceFirst("\n", depth),
        out);
  }

  private static void write(ImagePlus image, String description, OutputStream out)
      throws IOException {
    FileInfo info = image.getFileInfo();
    info.description = description;
    info.sliceLabels = image.getStack().getSliceLabels();
    if (image.getStack() instanceof VirtualStack) {
      info.virtualStack = (VirtualStack) image.getStack();
    }
    Overlay overlay = image.getOverlay();
    if (overlay != null && overlay.size() > 0) {
      info.overlay = new byte[overlay.size()][];
      for (int index = 0; index < overlay.size(); index++) {
        info.overlay[index] = RoiEncoder.saveAsByteArray(overlay.get(index));
      }
    }
    if (image.isComposite()) {
      LUT[] luts = ((CompositeImage) image).getLuts();
      info.displayRanges = new double[2 * luts.length];
      info.channelLuts = new byte[luts.length][];
      for (int channel = 0; channel < luts.length; channel++) {
        info.displayRanges[2 * channel] = luts[channel].min;
        info.displayRanges[2 * channel + 1] = luts[channel].max;
        info.channelLuts[channel] = luts[channel].getBytes();
      }
    }
    new TiffEncoder(info).write(out);
  }

  /** Saves ROIs as the bytes of their files, or replaces them by those saved. */
  static void checkpoint(List<Roi> rois, State state) {
    int count = state.count("count", rois.size());
    if (state.isRestoring()) {
      rois.clear();
    }
    for (int index = 0; index < count; index++) {
      String name = Integer.toString(index);
      if (state.isRestoring()) {
        rois.add(RoiDecoder.openFromByteArray(state.bytes(name, null)));
      } else {
        state.bytes(name, RoiEncoder.saveAsByteArray(rois.get(index)));
      }
    }
  }

  /** The ROI Manager's archive. The ROIs' names must differ. */
  static void roiSet(List<Roi> rois, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.BEST_SPEED);
    for (Roi roi : rois) {
      ZipEntry entry = new ZipEntry(roi.getName() + ".roi");
      entry.setTime(ENTRY_TIME);
      zip.putNextEntry(entry);
      zip.write(RoiEncoder.saveAsByteArray(roi));
      zip.closeEntry();
    }
    zip.finish();
  }
}
