package org.immersed.input;

import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.Calibration;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;
import org.immersed.input.image.ImageFiles;

/** Finds the image that a user names. It shows nothing and prints nothing. */
public final class Images {
  private static final Pattern SLICE_NAME =
      Pattern.compile("(?i)[^.].*\\.(tiff?|png|gif|bmp|jpe?g)");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** As a reader would sort files: slice2 comes before slice10. */
  static final Comparator<File> BY_NAME =
      Comparator.comparing((File file) -> padded(file.getPath())).thenComparing(File::getPath);

  private Images() {}

  static boolean isImageFile(File file) {
    return SLICE_NAME.matcher(file.getName()).matches() && file.isFile();
  }

  /** The open image of that title, else the file, else the folder's images as a stack. */
  public static ImagePlus open(String fileFolderOrTitle) {
    ImagePlus open = titled(fileFolderOrTitle);
    if (open != null) {
      return open;
    }
    Path path = UserFiles.find(fileFolderOrTitle);
    if (path == null) {
      throw new BadInputException(
          "There is no file, folder or open image "
              + Words.quoted(fileFolderOrTitle)
              + ". Check the name.");
    }
    return Files.isDirectory(path) ? folder(path) : file(path);
  }

  /** A blank image with the size, calibration, selection and overlay of one frame of a movie. */
  public static ImagePlus firstFrameOf(ImagePlus movie) {
    int slices = movie.getNFrames() > 1 ? movie.getNSlices() : 1;
    ImagePlus frame =
        new ImagePlus(
            movie.getTitle(), ImageStack.create(movie.getWidth(), movie.getHeight(), slices, 8));
    frame.setCalibration(movie.getCalibration());
    UnaryOperator<Roi> timeless =
        roi -> {
          Roi copy = (Roi) roi.clone();
          copy.setPosition(slices > 1 ? roi.getZPosition() : 0);
          return copy;
        };
    if (movie.getRoi() != null) {
      frame.setRoi(timeless.apply(movie.getRoi()), false);
    }
    if (movie.getOverlay() != null) {
      frame.setOverlay(new Overlay());
      Arrays.stream(movie.getOverlay().toArray()).map(timeless).forEach(frame.getOverlay()::add);
    }
    return frame;
  }

  /** The image if it is calibrated; else its pixels with the sizes of another's. */
  public static ImagePlus calibratedLike(ImagePlus image, ImagePlus other) {
    if (image.getCalibration().scaled() || !other.getCalibration().scaled()) {
      return image;
    }
    ImagePlus view = new ImagePlus(image.getTitle(), image.getStack());
    view.setDimensions(image.getNChannels(), image.getNSlices(), image.getNFrames());
    Calibration sizes = other.getCalibration().copy();
    sizes.disableDensityCalibration();
    view.setCalibration(sizes);
    view.setOverlay(image.getOverlay());
    if (image.getRoi() != null) {
      view.setRoi((Roi) image.getRoi().clone(), false);
    }
    return view;
  }

  /** WindowManager's own search ignores letter case. */
  private static ImagePlus titled(String title) {
    int[] ids = WindowManager.getIDList();
    for (int id : ids == null ? new int[0] : ids) {
      ImagePlus image = WindowManager.getImage(id);
      if (image != null && image.getTitle().equals(title)) {
        return image;
      }
    }
    return null;
  }

  static ImagePlus file(Path path) {
    return ImageFiles.read(path, Words.quoted(path.toString()));
  }

  /** Files of one plane are slices; files that are stacks are frames. */
  private static ImagePlus folder(Path folder) {
    List<File> files = slices(folder);
    ImagePlus first = file(files.get(0).toPath());
    double bytes = first.getSizeInBytes() * files.size();
    if (bytes > 0.6 * Runtime.getRuntime().maxMemory()) {
      throw new BadInputException(
          Words.quoted(folder.toString())
              + " is too large: its pixels take "
              + Math.round(bytes / 1e6)
              + " MB. Crop it, or give Java more memory.");
    }
    ImageStack stack = new ImageStack(first.getWidth(), first.getHeight());
    for (File file : files) {
      ImagePlus part = stack.size() == 0 ? first : file(file.toPath());
      requireShape(file, part, first.getTitle(), shape(first));
      for (int index = 1; index <= part.getStackSize(); index++) {
        stack.addSlice(file.getName(), part.getStack().getPixels(index));
      }
    }
    ImagePlus image = new ImagePlus(folder.toAbsolutePath().normalize().toFile().getName(), stack);
    int channels = first.getNChannels();
    int slices = first.getStackSize() > channels ? first.getNSlices() : files.size();
    image.setDimensions(channels, slices, stack.size() / channels / slices);
    image.setCalibration(first.getCalibration());
    return image;
  }

  static void requireShape(File file, ImagePlus part, String firstTitle, String firstShape) {
    if (!shape(part).equals(firstShape)) {
      throw new BadInputException(
          Words.quoted(file.toString())
              + " is "
              + shape(part)
              + " but "
              + Words.quoted(firstTitle)
              + " is "
              + firstShape
              + ". Keep only the slices of one stack in the folder.");
    }
  }

  static List<File> slices(Path folder) {
    List<File> files = new ArrayList<>();
    File[] entries = folder.toFile().listFiles();
    for (File entry : entries == null ? new File[0] : entries) {
      if (isImageFile(entry)) {
        files.add(entry);
      }
    }
    if (files.isEmpty()) {
      throw new BadInputException(
          "The folder "
              + Words.quoted(folder.toString())
              + " holds no TIFF, PNG, GIF, BMP or JPEG file."
              + " Name an image or a folder of slices.");
    }
    files.sort(BY_NAME);
    return files;
  }

  /** Pads numbers with zeros, so that slice2 sorts before slice10. */
  private static String padded(String name) {
    StringBuffer key = new StringBuffer();
    Matcher digits = DIGITS.matcher(Words.lower(name));
    while (digits.find()) {
      digits.appendReplacement(key, String.format("%20s", digits.group()).replace(' ', '0'));
    }
    return digits.appendTail(key).toString();
  }

  static String shape(ImagePlus image) {
    int planes = image.getStackSize();
    return image.getWidth()
        + " x "
        + image.getHeight()
        + (planes > 1 ? " x " + planes : "")
        + " at "
        + image.getBitDepth()
        + " bits";
  }
}
