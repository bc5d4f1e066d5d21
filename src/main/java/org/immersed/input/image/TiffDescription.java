package org.immersed.input.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The axes and the calibration that ImageJ, OME or tifffile wrote into a TIFF's description. */
final class TiffDescription {
  private static final Pattern OME_PIXELS = Pattern.compile("<(?:\\w+:)?Pixels\\s[^>]*>");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");

  private static final Pattern SHAPE = Pattern.compile("(?s)^\\{.*\"shape\": \\[([\\d, ]+)]");
  private static final Pattern AXES = Pattern.compile("\"axes\": \"(\\w+)YX\"");

  private final TiffPage page;
  private final Properties entries = new Properties();

  /** The shape of the array that tifffile saved, slowest axis first; else empty. */
  private final int[] shape;

  /** The names that tifffile was given for the axes before Y and X; else empty. */
  private final String letters;

  TiffDescription(TiffPage page) throws IOException {
    this.page = page;
    String text = page.text(TiffPage.DESCRIPTION);
    Matcher ome = OME_PIXELS.matcher(text);
    if (text.startsWith("ImageJ=") || text.startsWith("SCIFIO=")) {
      entries.load(new StringReader(text));
    } else if (ome.find()) {
      for (Matcher pair = ATTRIBUTE.matcher(ome.group()); pair.find(); ) {
        entries.setProperty(pair.group(1), pair.group(2).replace("&#181;", "µ"));
      }
    }
    Matcher array = SHAPE.matcher(text);
    Matcher axes = AXES.matcher(text);
    shape =
        array.find()
            ? Arrays.stream(array.group(1).split(", *")).mapToInt(Integer::parseInt).toArray()
            : new int[0];
    letters = axes.find() ? axes.group(1) : "";
  }

  /**
   * Whether the page's samples are planes of a NumPy array. Unasked, tifffile stores an array of
   * three or four planes as the colours of one page.
   */
  boolean hasPlanesAsSamples() throws IOException {
    return shape.length > 0 && page.number(TiffPage.PLANAR, 1) == 2 && !letters.contains("S");
  }

  /** The number of planes that ImageJ announces. */
  int images() {
    return (int) number("images", 1);
  }

  /** Each page of the image gave {@code samples} planes. */
  void applyTo(ImagePlus image, int samples) throws IOException {
    int planes = image.getStackSize();
    if (entries.containsKey("DimensionOrder")) {
      applyOme(image, samples);
      return;
    }
    int channels = Math.max(samples, (int) number("channels", 1));
    int frames = Math.max(1, (int) number("frames", 1));
    image.setDimensions(channels, planes / channels / frames, frames);
    if (shape.length > 2 && (samples == 1 && image.getBitDepth() != 24 || hasPlanesAsSamples())) {
      applyShape(image, samples);
    }
    Calibration calibration = image.getCalibration();
    int code = page.has(TiffPage.X_RESOLUTION) ? page.number(TiffPage.RESOLUTION_UNIT, 2) : 1;
    String unit = entries.getProperty("unit", code == 2 ? "inch" : code == 3 ? "cm" : "");
    double width = page.reciprocal(TiffPage.X_RESOLUTION);
    // Like ImageJ, take the 72 dpi that many programs write for no calibration at all.
    boolean blank = !entries.containsKey("unit") && code == 2 && (width == 1 || width == 1 / 72.0);
    if (!unit.isEmpty() && !blank) {
      calibration.setUnit(unit);
      calibration.setYUnit(entries.getProperty("yunit", unit));
      calibration.setZUnit(entries.getProperty("zunit", unit));
      calibration.pixelWidth = width;
      calibration.pixelHeight = page.reciprocal(TiffPage.Y_RESOLUTION);
    }
    double depth = entries.containsKey("unit") ? 1 : calibration.pixelWidth;
    calibration.pixelDepth = Math.abs(number("spacing", depth));
    calibration.xOrigin = number("xorigin", 0);
    calibration.yOrigin = number("yorigin", 0);
    calibration.zOrigin = number("zorigin", 0);
    calibration.frameInterval = number("finterval", 0);
    calibration.setTimeUnit(entries.getProperty("tunit", "sec"));
    if (entries.containsKey("cf")) {
      double[] coefficients = new double[5];
      for (int n = 0; n < coefficients.length; n++) {
        coefficients[n] = number("c" + n, 0);
      }
      calibration.setFunction((int) number("cf", 0), coefficients, entries.getProperty("vunit"));
    }
  }

  /** Axes with no names are Z, TZ or TZC, leaving out those of length 1. */
  private void applyShape(ImagePlus image, int samples) {
    boolean named = letters.length() == shape.length - 2 && letters.matches("(?!.*(.).*\\1)[CZT]+");
    int[] lengths = Arrays.stream(shape, 0, shape.length - 2).filter(n -> named || n > 1).toArray();
    // Three or four unnamed planes may well be colours, so the user must say.
    String guess = samples > 1 || lengths.length > 2 ? "TZC" : "TZ";
    if (lengths.length > 3) {
      return;
    }
    String slowFirst = named ? letters : guess.substring(guess.length() - lengths.length);
    int[] sizes = {1, 1, 1};
    for (int axis = 0; axis < lengths.length; axis++) {
      sizes["CZT".indexOf(slowFirst.charAt(axis))] = lengths[axis];
    }
    arrange(image, sizes, new StringBuilder(slowFirst).reverse().toString());
  }

  private static void arrange(ImagePlus image, int[] sizes, String order) {
    if (sizes[0] * sizes[1] * sizes[2] == image.getStackSize()) {
      image.setStack(reordered(image.getStack(), sizes, order), sizes[0], sizes[1], sizes[2]);
    }
  }

  private void applyOme(ImagePlus image, int samples) {
    int[] sizes = {(int) number("SizeC", 1), (int) number("SizeZ", 1), (int) number("SizeT", 1)};
    sizes[0] /= image.getBitDepth() == 24 ? 3 : 1;
    String order = entries.getProperty("DimensionOrder").substring(2);
    arrange(image, sizes, samples > 1 ? "C" + order.replace("C", "") : order);
    Calibration calibration = image.getCalibration();
    if (entries.containsKey("PhysicalSizeX")) {
      calibration.pixelWidth = number("PhysicalSizeX", 1);
      calibration.pixelHeight = number("PhysicalSizeY", calibration.pixelWidth);
      calibration.pixelDepth = number("PhysicalSizeZ", 1);
      calibration.setUnit(entries.getProperty("PhysicalSizeXUnit", "um"));
      calibration.setYUnit(entries.getProperty("PhysicalSizeYUnit", "um"));
      calibration.setZUnit(entries.getProperty("PhysicalSizeZUnit", "um"));
    }
    calibration.frameInterval = number("TimeIncrement", 0);
    calibration.setTimeUnit(entries.getProperty("TimeIncrementUnit", "sec"));
  }

  /** Puts planes stored in {@code order}, such as ZCT, into ImageJ's order, CZT. */
  private static ImageStack reordered(ImageStack stored, int[] sizes, String order) {
    int[] strides = new int[3];
    int stride = 1;
    for (char letter : order.toCharArray()) {
      strides["CZT".indexOf(letter)] = stride;
      stride *= sizes["CZT".indexOf(letter)];
    }
    ImageStack stack = new ImageStack(stored.getWidth(), stored.getHeight());
    for (int index = 0; index < stored.size(); index++) {
      int from =
          index % sizes[0] * strides[0]
              + index / sizes[0] % sizes[1] * strides[1]
              + index / sizes[0] / sizes[1] * strides[2];
      stack.addSlice(null, stored.getPixels(from + 1));
    }
    return stack;
  }

  private double number(String key, double otherwise) {
    return entries.containsKey(key) ? Double.parseDouble(entries.getProperty(key)) : otherwise;
  }
}
