package org.immersed.input.image;

import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import java.io.IOException;
import java.io.StringReader;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The axes and the calibration that ImageJ or OME wrote into a TIFF's description. */
final class TiffDescription {
  private static final Pattern OME_PIXELS = Pattern.compile("<(?:\\w+:)?Pixels\\s[^>]*>");
  private static final Pattern ATTRIBUTE = Pattern.compile("(\\w+)=\"([^\"]*)\"");

  private final TiffPage page;
  private final Properties entries = new Properties();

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

  private void applyOme(ImagePlus image, int samples) {
    int[] sizes = {(int) number("SizeC", 1), (int) number("SizeZ", 1), (int) number("SizeT", 1)};
    sizes[0] /= image.getBitDepth() == 24 ? 3 : 1;
    if (sizes[0] * sizes[1] * sizes[2] == image.getStackSize()) {
      String order = entries.getProperty("DimensionOrder").substring(2);
      image.setStack(
          reordered(image.getStack(), sizes, samples > 1 ? "C" + order.replace("C", "") : order),
          sizes[0],
          sizes[1],
          sizes[2]);
    }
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
