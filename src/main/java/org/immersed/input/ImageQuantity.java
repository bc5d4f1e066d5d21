package org.immersed.input;

import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;

/** An image on the input's pixels: linear between centres and frames, constant beyond the last. */
final class ImageQuantity implements Quantity {
  private static final Pattern CHANNEL = Pattern.compile("(.+)#(\\d{1,4})");

  private final Grid grid;

  /** By frame, then by cell. */
  private final float[][] real;

  /** Null for a real image. */
  private final float[][] imaginary;

  private final double interval;
  private final int frame;
  private final double towardsNext;

  private ImageQuantity(
      Grid grid, float[][] real, float[][] imaginary, double interval, double time) {
    this.grid = grid;
    this.real = real;
    this.imaginary = imaginary;
    this.interval = interval;
    double position = Math.max(0, Math.min(time / interval, real.length - 1));
    frame = (int) position;
    towardsNext = position - frame;
  }

  /** {@code name} is a file or title, with {@code #2} after it to pick the second channel. */
  static Quantity read(String key, String name, ValueContext context) {
    Matcher suffix = CHANNEL.matcher(name);
    boolean picked = suffix.matches();
    try {
      ImagePlus image = Images.open(picked ? suffix.group(1) : name);
      StackAxes axes = StackAxes.ofCompanion(image, context.axes(), context.grid());
      check(key, image, axes, context);
      boolean complex = !picked && isComplex(image, axes);
      if (!picked && !complex && axes.channels() > 1) {
        throw new BadInputException(
            Words.quoted(name) + " has " + axes.channels() + " channels. Pick one, as in @NAME#1.");
      }
      Planes planes =
          new Planes(image, axes, picked ? Integer.parseInt(suffix.group(2)) : 1, picked);
      if (planes.isColour()) {
        throw new BadInputException(
            Words.quoted(name) + " is in colour. Pick red, green or blue with @NAME#1, #2 or #3.");
      }
      return new ImageQuantity(
          context.grid(),
          frames(planes, context),
          complex ? frames(new Planes(image, axes, 2, true), context) : null,
          Scale.seconds(image.getCalibration(), context.frameInterval()),
          0);
    } catch (BadInputException e) {
      throw new BadInputException(key + ": " + e.getMessage(), e);
    }
  }

  /** The first channels of one image, as the components of a vector. */
  static List<Quantity> readChannels(String key, String name, int count, ValueContext context) {
    try {
      ImagePlus image = Images.open(name);
      StackAxes axes = StackAxes.ofCompanion(image, context.axes(), context.grid());
      // A plain stack of two planes beside a flat image can only mean its two components.
      if (axes.channels() == 1 && context.grid().size(2) == 1 && image.getStackSize() == count) {
        axes = StackAxes.of(image, "xyc");
      }
      check(key, image, axes, context);
      if (axes.channels() < count) {
        throw new BadInputException(
            Words.quoted(name)
                + " needs a channel for each of the "
                + count
                + " axes. Merge the components into channels, or give them as @X,@Y.");
      }
      List<Quantity> components = new ArrayList<>();
      double interval = Scale.seconds(image.getCalibration(), context.frameInterval());
      for (int channel = 1; channel <= count; channel++) {
        components.add(
            new ImageQuantity(
                context.grid(),
                frames(new Planes(image, axes, channel, true), context),
                null,
                interval,
                0));
      }
      return components;
    } catch (BadInputException e) {
      throw new BadInputException(key + ": " + e.getMessage(), e);
    }
  }

  /** Complex results name their first two channels so. */
  private static boolean isComplex(ImagePlus image, StackAxes axes) {
    return axes.channels() > 1
        && Words.lower(image.getStack().getSliceLabel(axes.index(0, 0, 0))).contains("real")
        && Words.lower(image.getStack().getSliceLabel(axes.index(1, 0, 0))).contains("imaginary");
  }

  static void check(String key, ImagePlus image, StackAxes axes, ValueContext context) {
    Grid grid = context.grid();
    String title = Words.quoted(image.getTitle());
    if (image.getWidth() != grid.size(0)
        || image.getHeight() != grid.size(1)
        || axes.slices() != grid.size(2)) {
      throw new BadInputException(
          title
              + " is "
              + image.getWidth()
              + " x "
              + image.getHeight()
              + (axes.slices() > 1 ? " x " + axes.slices() : "")
              + " pixels but the input is "
              + grid
              + ". Give an image of the same size; a series in time needs frames, not slices.");
    }
    Calibration own = image.getCalibration();
    LengthUnit unit = LengthUnit.named(own.getUnit());
    if (unit.isCalibrated() && context.unit().isCalibrated()) {
      double ratio = own.pixelWidth * unit.metres() / (grid.spacing(0) * context.unit().metres());
      if (Math.abs(ratio - 1) > 0.01) {
        context.warn(
            key + ": " + title + " has another pixel size than the input; the input's is used.");
      }
    }
  }

  private static float[][] frames(Planes planes, ValueContext context) {
    float[][] frames = new float[planes.frames()][];
    for (int frame = 0; frame < frames.length; frame++) {
      frames[frame] = planes.volume(frame, 0, planes.slices(), context.job());
      if (!Gaps.fill(context.grid(), frames[frame], context.job())) {
        throw new BadInputException(
            "every pixel of frame " + (frame + 1) + " is NaN. Give an image with values.");
      }
    }
    return frames;
  }

  @Override
  public double real(double x, double y, double z) {
    return sample(real, x, y, z);
  }

  @Override
  public double imaginary(double x, double y, double z) {
    return imaginary == null ? 0 : sample(imaginary, x, y, z);
  }

  @Override
  public boolean isComplex() {
    return imaginary != null;
  }

  @Override
  public boolean isUniform() {
    return false;
  }

  @Override
  public boolean variesInTime() {
    return real.length > 1;
  }

  @Override
  public Quantity atTime(double time) {
    return variesInTime() ? new ImageQuantity(grid, real, imaginary, interval, time) : this;
  }

  private double sample(float[][] frames, double x, double y, double z) {
    double i = clamped(0, x);
    double j = clamped(1, y);
    double k = clamped(2, z);
    double value = inVolume(frames[frame], i, j, k);
    return towardsNext == 0 ? value : mix(value, inVolume(frames[frame + 1], i, j, k), towardsNext);
  }

  private double clamped(int axis, double coordinate) {
    return Math.max(0, Math.min(grid.positionOf(axis, coordinate), grid.size(axis) - 1));
  }

  private double inVolume(float[] values, double i, double j, double k) {
    int cell = grid.cell((int) i, (int) j, (int) k);
    double u = i - (int) i;
    double v = j - (int) j;
    double w = k - (int) k;
    double value = inPlane(values, cell, u, v);
    return w == 0 ? value : mix(value, inPlane(values, cell + grid.stride(2), u, v), w);
  }

  private double inPlane(float[] values, int cell, double u, double v) {
    double value = inRow(values, cell, u);
    return v == 0 ? value : mix(value, inRow(values, cell + grid.size(0), u), v);
  }

  private static double inRow(float[] values, int cell, double u) {
    return u == 0 ? values[cell] : mix(values[cell], values[cell + 1], u);
  }

  private static double mix(double a, double b, double share) {
    return a + share * (b - a);
  }
}
