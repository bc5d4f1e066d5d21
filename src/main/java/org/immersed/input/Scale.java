package org.immersed.input;

import ij.measure.Calibration;
import java.util.Arrays;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Monitor;

/** An image's calibration after the user's overrides: one length unit, and seconds. */
final class Scale {
  private static final double[] PRINT_DPI = {72, 96, 150, 300, 600};

  private final double[] spacing;
  private final double[] originInPixels;
  private final LengthUnit unit;
  private final double interval;

  Scale(Calibration own, SegmentationOptions options, StackAxes axes, Monitor monitor) {
    LengthUnit ownUnit = LengthUnit.named(own.getXUnit());
    unit = options.unit() == null ? ownUnit : options.unit();
    spacing =
        new double[] {
          own.pixelWidth,
          own.pixelHeight * ratio(own.getYUnit(), ownUnit),
          own.pixelDepth * ratio(own.getZUnit(), ownUnit)
        };
    double[] pixel = options.pixel();
    if (pixel.length == 1 || pixel.length == 0 && options.unit() == LengthUnit.PIXEL) {
      Arrays.fill(spacing, pixel.length == 1 ? pixel[0] : 1);
    }
    System.arraycopy(pixel, 0, spacing, 0, pixel.length);
    for (int axis = 0; axis < (axes.slices() > 1 ? 3 : 2); axis++) {
      if (!(spacing[axis] > 1e-15 && spacing[axis] < 1e15)) {
        throw new BadInputException(
            "The pixel size is " + Words.number(spacing[axis]) + ". Give the true one with pixel.");
      }
    }
    originInPixels = new double[] {own.xOrigin, own.yOrigin, own.zOrigin};
    interval = seconds(own, 1);
    report(options, monitor);
    if (axes.frames() > 1 && !(own.frameInterval > 0)) {
      monitor.note("The image has no frame interval, so frames are taken to be 1 s apart.");
    }
  }

  /** The frame interval in seconds, or {@code otherwise} if there is none. */
  static double seconds(Calibration calibration, double otherwise) {
    double interval = calibration.frameInterval;
    if (!(interval > 0 && Double.isFinite(interval))) {
      return otherwise;
    }
    String word = Words.lower(calibration.getTimeUnit());
    String[] spellings = {
      "ns(ec)?|nano.*",
      "(u|µ|μ|\\\\u00b5)s(ec)?|micro.*",
      "ms(ec)?|milli.*",
      "m|min.*",
      "h|hrs?|hours?",
      "d|days?"
    };
    double[] seconds = {1e-9, 1e-6, 1e-3, 60, 3600, 86400};
    for (int n = 0; n < spellings.length; n++) {
      if (word.matches(spellings[n])) {
        return interval * seconds[n];
      }
    }
    return interval;
  }

  private static double ratio(String spelling, LengthUnit to) {
    LengthUnit from = LengthUnit.named(spelling);
    return from.isCalibrated() && to.isCalibrated() ? from.metres() / to.metres() : 1;
  }

  private void report(SegmentationOptions options, Monitor monitor) {
    String cure = " Give the true size with pixel and unit, as in pixel=0.5 unit=um.";
    if (unit == LengthUnit.PIXEL) {
      monitor.note(
          spacing[0] == 1
              ? "The image is uncalibrated: every quantity is a plain number, with the pixel as the length."
              : "The image is uncalibrated: its pixel size has no unit, so every quantity is a plain number.");
    } else if (!unit.isCalibrated()) {
      monitor.warn(
          "The unit "
              + Words.quoted(unit.name())
              + " is unknown, so every quantity is a plain number."
              + cure);
    } else if (options.unit() == null && isPrintResolution()) {
      monitor.warn(
          "The image is calibrated in "
              + (unit == LengthUnit.INCH ? "inches" : unit.name())
              + ", which is usually a print resolution and not a true size."
              + cure);
    }
  }

  private boolean isPrintResolution() {
    double dpi = LengthUnit.INCH.metres() / (spacing[0] * unit.metres());
    for (double common : PRINT_DPI) {
      if (unit.name().equals("cm") && Math.abs(dpi - common) < 0.1) {
        return true;
      }
    }
    return unit == LengthUnit.INCH;
  }

  /** The grid of an image, which is 2D if it has one slice. */
  Grid grid(int width, int height, int slices) {
    int[] size = slices > 1 ? new int[] {width, height, slices} : new int[] {width, height};
    return new Grid(size, spacing, corner());
  }

  /** That of a volume which is never held whole. */
  Grid anyGrid(int width, int height, int slices) {
    return Grid.ofAnySize(new int[] {width, height, slices}, spacing, corner());
  }

  private double[] corner() {
    double[] corner = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      corner[axis] = 0 - originInPixels[axis] * spacing[axis];
    }
    return corner;
  }

  LengthUnit unit() {
    return unit;
  }

  double interval() {
    return interval;
  }

  Calibration calibration() {
    Calibration calibration = new Calibration();
    calibration.setUnit(unit.name());
    calibration.pixelWidth = spacing[0];
    calibration.pixelHeight = spacing[1];
    calibration.pixelDepth = spacing[2];
    calibration.xOrigin = originInPixels[0];
    calibration.yOrigin = originInPixels[1];
    calibration.zOrigin = originInPixels[2];
    return calibration;
  }
}
