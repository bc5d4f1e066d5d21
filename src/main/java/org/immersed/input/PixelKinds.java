package org.immersed.input;

import ij.ImagePlus;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.input.SegmentationOptions.Kind;

/** Decides what an image's pixel values mean. */
final class PixelKinds {
  private PixelKinds() {}

  static PixelSource source(ImagePlus image, StackAxes axes, SegmentationOptions options, Job job) {
    if (options.channel() == 0 && axes.channels() > 1) {
      throw new BadInputException(
          "The image has "
              + axes.channels()
              + " channels. Pick one, as in channel=1, or if they are really slices or frames,"
              + " give the true order, as in axes="
              + (axes.slices() > 1 || axes.frames() > 1 ? "xyzt." : "xyz."));
    }
    Planes planes = new Planes(image, axes, Math.max(1, options.channel()), options.channel() > 0);
    Census census = new Census(planes, job);
    if (census.least() > census.greatest()) {
      throw new BadInputException("Every pixel is NaN. Give a mask or a label image as input.");
    }
    if (census.missing() > 0) {
      job.monitor().note(census.missing() + " pixels are NaN and count as background.");
    }
    Kind kind = options.kind() == Kind.AUTO ? guess(planes, census, options) : options.kind();
    if (kind == Kind.MASK || kind == Kind.LABELS) {
      return new LabelSource(planes, census, kind == Kind.MASK, options.objects(), job.monitor());
    }
    if (planes.isColour()) {
      throw new BadInputException(
          "A colour image has no one value to cut at. Pick red, green or blue with channel=1, 2 or 3.");
    }
    if (!options.objects().isDefault()) {
      throw new BadInputException(
          "objects picks values of a mask or label image, and this is neither."
              + " Use threshold, or region=outside for the other side.");
    }
    if (kind == Kind.GREY && options.threshold().length == 0) {
      throw notSegmented(planes, census);
    }
    return new LevelSource(planes, census, kind, options.threshold(), job.monitor());
  }

  private static Kind guess(Planes planes, Census census, SegmentationOptions options) {
    if (options.threshold().length > 0) {
      return Kind.GREY;
    }
    if (census.isBinary()) {
      return planes.isColour() || !isId(census.greatest()) ? Kind.MASK : Kind.LABELS;
    }
    if (census.looksLikeLabels()) {
      return Kind.LABELS;
    }
    if (census.looksLikeProbability()) {
      return Kind.PROBABILITY;
    }
    throw notSegmented(planes, census);
  }

  /** Masks hold 1 or a pixel type's white. Another whole number is a cell cropped from labels. */
  private static boolean isId(float value) {
    int id = (int) value;
    return id == value && id > 1 && id != 255 && id != 4095 && id != 32767 && id != 65535;
  }

  private static BadInputException notSegmented(Planes planes, Census census) {
    if (planes.isColour()) {
      return new BadInputException(
          "The image is a colour picture or a compressed mask, not a segmentation. Give channel and"
              + " threshold, as in channel=1 threshold=128, or kind=labels if each colour is an object.");
    }
    double middle = (census.least() + (double) census.greatest()) / 2;
    String other = census.least() < 0 ? "distance" : census.isWhole() ? "labels" : "probability";
    return new BadInputException(
        "The image is grey, with values from "
            + Words.number(census.least())
            + " to "
            + Words.number(census.greatest())
            + ", and not a segmentation. Give the objects' least value, as in threshold="
            + Words.number(middle)
            + ", or kind="
            + other
            + " if that is what it holds.");
  }
}
