package org.immersed.input;

import java.util.Arrays;
import java.util.function.Consumer;
import org.immersed.grid.BadInputException;

/**
 * How to read a segmentation. Each {@code with} method checks a user's text for the key of that
 * name and returns a changed copy. Null or empty text means the default.
 */
public final class SegmentationOptions {
  public static final SegmentationOptions DEFAULT = new SegmentationOptions();

  /** What the pixel values mean. */
  enum Kind {
    AUTO,
    MASK,
    LABELS,
    PROBABILITY,
    GREY,
    DISTANCE
  }

  private Kind kind = Kind.AUTO;
  private double[] threshold = {};
  private ObjectChoice objects = new ObjectChoice("");
  private String rois = "";
  private int channel;
  private String axes = "";
  private double[] pixel = {};
  private LengthUnit unit;
  private boolean[] periodic = new boolean[3];

  private boolean lines;

  private SegmentationOptions() {}

  /**
   * {@code auto}, {@code mask}, {@code labels}, {@code probability}, {@code grey} or {@code
   * distance}.
   */
  public SegmentationOptions withKind(String text) {
    String word = Words.lower(text).replace("gray", "grey");
    for (Kind known : Kind.values()) {
      if (word.isEmpty() || word.equals(Words.lower(known.name()))) {
        return changed(copy -> copy.kind = known);
      }
    }
    throw Words.unreadable("kind", text, "auto, mask, labels, probability, grey or distance");
  }

  /** The least value of an object, or a range such as {@code 0..90}. */
  public SegmentationOptions withThreshold(String text) {
    String example = "the objects' least value, as in 0.5, or their range, as in 0..90";
    String[] ends = Words.trimmed(text).isEmpty() ? new String[0] : text.split("\\.\\.", -1);
    double[] range = new double[ends.length];
    for (int n = 0; n < ends.length; n++) {
      if (n > 1 || !Words.isNumber(ends[n].trim())) {
        throw Words.unreadable("threshold", text, example);
      }
      range[n] = Double.parseDouble(ends[n]);
    }
    if (range.length == 2 && range[1] <= range[0]) {
      throw Words.unreadable("threshold", text, example);
    }
    return changed(copy -> copy.threshold = range);
  }

  /** Pixel values, or numbers of ROIs, such as {@code 0} or {@code 1,4-7}. */
  public SegmentationOptions withObjects(String text) {
    return changed(copy -> copy.objects = new ObjectChoice(text));
  }

  /** A {@code .roi} or {@code .zip} file, {@code selection}, {@code overlay} or {@code manager}. */
  public SegmentationOptions withRois(String text) {
    return changed(copy -> copy.rois = Words.trimmed(text));
  }

  /** Counts from 1; 0 is the default, which needs an image of one channel. */
  public SegmentationOptions withChannel(String text) {
    String digits = Words.trimmed(text);
    if (!digits.matches("\\d{0,6}")) {
      throw Words.unreadable("channel", text, "a whole number from 1");
    }
    return changed(copy -> copy.channel = digits.isEmpty() ? 0 : Integer.parseInt(digits));
  }

  /** The true order of the axes, such as {@code xyt}. */
  public SegmentationOptions withAxes(String text) {
    String order = Words.lower(text).equals("auto") ? "" : Words.lower(text);
    if (!order.matches("(xy[czt]{0,3})?") || order.chars().distinct().count() < order.length()) {
      throw Words.unreadable("axes", text, "xy and then any of c, z and t, as in xyt or xyzt");
    }
    return changed(copy -> copy.axes = order);
  }

  /** One size for all axes, or one for each. */
  public SegmentationOptions withPixel(String text) {
    String example = "sizes above 0 with a decimal point, as in 0.5 or 0.2,0.2,1";
    double[] sizes = Words.numbers("pixel", text, 3, example);
    if (Arrays.stream(sizes).anyMatch(size -> size <= 0)) {
      throw Words.unreadable("pixel", text, example);
    }
    return changed(copy -> copy.pixel = sizes);
  }

  /** Names the unit of the pixel size. It converts nothing. */
  public SegmentationOptions withUnit(String text) {
    LengthUnit named = Words.trimmed(text).isEmpty() ? null : LengthUnit.named(text);
    if (named != null && named != LengthUnit.PIXEL && !named.isCalibrated()) {
      throw Words.unreadable("unit", text, "nm, um, mm, cm, m, inch or pixel");
    }
    return changed(copy -> copy.unit = named);
  }

  /** Which of x, y and z wrap round. */
  public SegmentationOptions withPeriodic(boolean... flags) {
    return changed(copy -> copy.periodic = Arrays.copyOf(flags, 3));
  }

  /** Whether line ROIs are kept as {@link Segmentation#lines}, and not skipped. */
  public SegmentationOptions withLines(boolean kept) {
    return changed(copy -> copy.lines = kept);
  }

  boolean keepsLines() {
    return lines;
  }

  /** Whether the objects come from ROIs, so that there need be no image. */
  public boolean usesRois() {
    return !rois.isEmpty();
  }

  private SegmentationOptions changed(Consumer<SegmentationOptions> change) {
    SegmentationOptions copy = new SegmentationOptions();
    copy.kind = kind;
    copy.threshold = threshold;
    copy.objects = objects;
    copy.rois = rois;
    copy.channel = channel;
    copy.axes = axes;
    copy.pixel = pixel;
    copy.unit = unit;
    copy.periodic = periodic;
    copy.lines = lines;
    change.accept(copy);
    return copy;
  }

  /** Refuses keys that contradict each other. */
  void check() {
    if (threshold.length > 0 && usesRois()) {
      throw new BadInputException("threshold has no meaning with rois. Leave one of them out.");
    }
    if (threshold.length > 0
        && (kind == Kind.MASK || kind == Kind.LABELS || kind == Kind.DISTANCE)) {
      throw new BadInputException(
          "threshold has no meaning with kind="
              + Words.lower(kind.name())
              + ". Leave one of them out.");
    }
  }

  Kind kind() {
    return kind;
  }

  /** Empty, the least value, or the least and the greatest. */
  double[] threshold() {
    return threshold.clone();
  }

  ObjectChoice objects() {
    return objects;
  }

  String rois() {
    return rois;
  }

  int channel() {
    return channel;
  }

  String axes() {
    return axes;
  }

  double[] pixel() {
    return pixel.clone();
  }

  /** Null to keep the image's. */
  LengthUnit unit() {
    return unit;
  }

  boolean[] periodic() {
    return periodic.clone();
  }
}
