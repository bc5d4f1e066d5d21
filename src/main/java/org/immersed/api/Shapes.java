package org.immersed.api;

import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.immersed.command.option.Options;

/**
 * A segmentation and how to read it. Immutable: each {@code with} method returns a changed copy.
 */
public final class Shapes {
  /** What the pixel values mean. */
  public enum Kind {
    AUTO,
    MASK,
    LABELS,
    PROBABILITY,
    GREY,
    /** Signed, calibrated and negative inside. */
    DISTANCE
  }

  /** For a task that needs no image. */
  static final Shapes NONE = new Shapes(options -> {});

  private final Consumer<Options> keys;

  private Shapes(Consumer<Options> keys) {
    this.keys = keys;
  }

  /** An image with its own calibration. It is read when a job runs, and never changed. */
  public static Shapes of(ImagePlus image) {
    return new Shapes(options -> options.setImage("input", image));
  }

  /**
   * A copy of an uncalibrated image whose axes are x, y and then z and time, if it has them. Its
   * first pixel has its low corner at the origin.
   */
  public static <T extends RealType<T>> Shapes of(RandomAccessibleInterval<T> image) {
    int axes = image.numDimensions();
    if (axes < 2 || axes > 4) {
      throw new IllegalArgumentException("An image needs 2 to 4 axes, not " + axes + ".");
    }
    int width = Math.toIntExact(image.dimension(0));
    int height = Math.toIntExact(image.dimension(1));
    int slices = axes > 2 ? Math.toIntExact(image.dimension(2)) : 1;
    int frames = axes > 3 ? Math.toIntExact(image.dimension(3)) : 1;
    ImageStack stack = new ImageStack(width, height);
    Cursor<T> cursor = Views.flatIterable(image).cursor();
    while (cursor.hasNext()) {
      float[] plane = new float[Math.multiplyExact(width, height)];
      for (int at = 0; at < plane.length; at++) {
        T pixel = cursor.next();
        plane[at] = pixel.getRealFloat();
        if (plane[at] != pixel.getRealDouble() && pixel instanceof IntegerType) {
          throw new IllegalArgumentException(
              "The label " + pixel + " is too large. Renumber the labels below 16777216.");
        }
      }
      stack.addSlice("", plane);
    }
    ImagePlus copy = new ImagePlus("image", stack);
    copy.setDimensions(1, slices, frames);
    return of(copy);
  }

  public Shapes withKind(Kind kind) {
    return with("kind", kind.name());
  }

  /** The least value of an object in a grey image or a probability map. */
  public Shapes withThreshold(double least) {
    return with("threshold", Double.toString(least));
  }

  /** The pixel values that are objects. By default, every value but 0. */
  public Shapes withObjects(int... values) {
    return with(
        "objects",
        Arrays.stream(values).mapToObj(Integer::toString).collect(Collectors.joining(",")));
  }

  /** Counted from 1. */
  public Shapes withChannel(int channel) {
    return with("channel", Integer.toString(channel));
  }

  /** The true order of the axes, such as {@code xyt}. */
  public Shapes withAxes(String order) {
    return with("axes", order);
  }

  /**
   * Overrides the calibration with a unit such as {@code um}, and one size or one for each axis.
   */
  public Shapes withPixel(String unit, double... sizes) {
    return with("unit", unit)
        .with(
            "pixel",
            Arrays.stream(sizes).mapToObj(Double::toString).collect(Collectors.joining(",")));
  }

  private Shapes with(String key, String text) {
    return new Shapes(keys.andThen(options -> options.set(key, text)));
  }

  void applyTo(Options options) {
    keys.accept(options);
  }
}
