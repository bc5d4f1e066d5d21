package org.immersed.input;

import ij.ImagePlus;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.immersed.grid.BadInputException;
import org.immersed.input.image.ImageFiles;

/** A folder of slices or one long TIFF, of which only a few planes are in memory at a time. */
final class SliceStack extends VirtualStack implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each visit to a long file reads all its directories, so it takes about so many pixels. */
  private static final int PIXELS_AT_ONCE = 1 << 22;

  private final File[] files;
  private final String shape;
  private final int columns;
  private final int rows;
  private final int depth;
  private final int planesPerFile;

  private transient ImageStack held;
  private transient int heldFrom;
  private transient int heldTo;

  private SliceStack(File[] files, ImagePlus first) {
    this.files = files;
    shape = Images.shape(first);
    columns = first.getWidth();
    rows = first.getHeight();
    depth = first.getBitDepth();
    planesPerFile = first.getStackSize();
  }

  /** As {@link Images#open} would give it. */
  static ImagePlus open(String fileOrFolder) {
    Path path = UserFiles.find(fileOrFolder);
    if (path == null) {
      throw new BadInputException(
          "There is no file or folder "
              + Words.quoted(fileOrFolder)
              + ". A run in slabs reads its input from disk, so save it first.");
    }
    boolean folder = Files.isDirectory(path);
    File[] files =
        folder
            ? Images.slices(path.toAbsolutePath()).toArray(new File[0])
            : new File[] {path.toAbsolutePath().toFile()};
    ImagePlus first = part(files[0], 0, 1);
    int channels = first.getNChannels();
    if (files.length > 1 ? first.getStackSize() > channels : first.getNDimensions() > 3) {
      throw new BadInputException(
          "A run in slabs takes a folder with a file for each slice, or a stack with one channel"
              + " and one frame. Save "
              + Words.quoted(fileOrFolder)
              + " as an image sequence.");
    }
    ImagePlus image = new ImagePlus(path.toFile().getName(), new SliceStack(files, first));
    image.setDimensions(channels, files.length * first.getNSlices(), first.getNFrames());
    image.setCalibration(first.getCalibration());
    return image;
  }

  private static ImagePlus part(File file, int from, int to) {
    if (!file.exists()) {
      throw new BadInputException(
          Words.quoted(file.toString())
              + " is gone. Leave the input in place, where all of a cluster's machines see it.");
    }
    return ImageFiles.readPart(file.toPath(), Words.quoted(file.toString()), from, to);
  }

  @Override
  public synchronized ImageProcessor getProcessor(int index) {
    int plane = index - 1;
    if (plane < heldFrom || plane >= heldTo) {
      held = null;
      int count = files.length > 1 ? planesPerFile : Math.max(1, PIXELS_AT_ONCE / columns / rows);
      heldFrom = files.length > 1 ? plane - plane % count : plane;
      heldTo = heldFrom;
      File file = files[plane / planesPerFile];
      ImagePlus part = part(file, heldFrom % planesPerFile, heldFrom % planesPerFile + count);
      Images.requireShape(file, part, files[0].getName(), shape);
      held = part.getStack();
      heldTo = heldFrom + count;
    }
    return held.getProcessor(plane % planesPerFile + 1);
  }

  @Override
  public Object getPixels(int index) {
    return getProcessor(index).getPixels();
  }

  @Override
  public int getSize() {
    return files.length * planesPerFile;
  }

  @Override
  public int size() {
    return getSize();
  }

  @Override
  public int getWidth() {
    return columns;
  }

  @Override
  public int getHeight() {
    return rows;
  }

  @Override
  public int getBitDepth() {
    return depth;
  }

  @Override
  public String getSliceLabel(int index) {
    return null;
  }
}
