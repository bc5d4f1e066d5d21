package org.immersed.input;

import ij.ImagePlus;
import ij.ImageStack;
import java.io.Serializable;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/**
 * One channel of an image as numbers, whatever its pixel type and LUT. A colour is its 24-bit code,
 * which a float holds exactly.
 */
final class Planes implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Only a {@link SliceStack} can go to another process. */
  @SuppressWarnings("serial")
  private final ImageStack stack;

  private final StackAxes axes;
  private final int channel;

  /** The values of a calibrated 8- or 16-bit image, such as a signed one; else null. */
  private final float[] table;

  private final int rgbShift;
  private final int rgbMask;

  /** {@code channel} counts from 1. If {@code chosen}, it may be the red, green or blue of RGB. */
  Planes(ImagePlus image, StackAxes axes, int channel, boolean chosen) {
    stack = image.getStack();
    this.axes = axes;
    boolean rgb = image.getBitDepth() == 24;
    boolean component = rgb && chosen && axes.channels() == 1;
    int channels = component ? 3 : axes.channels();
    if (channel < 1 || channel > channels) {
      throw new BadInputException(
          "There is no channel " + channel + ". Give a channel from 1 to " + channels + ".");
    }
    this.channel = component ? 0 : channel - 1;
    table = image.getCalibration().calibrated() ? image.getCalibration().getCTable() : null;
    rgbShift = component ? 8 * (3 - channel) : 0;
    rgbMask = rgb && !component && hasColour() ? 0xffffff : 0xff;
  }

  private boolean hasColour() {
    for (int plane = 0; plane < slices() * frames(); plane++) {
      for (int rgb : (int[]) pixels(plane % slices(), plane / slices())) {
        if (((rgb ^ rgb >> 8) & 0xffff) != 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** False for RGB in which every pixel is grey. */
  boolean isColour() {
    return rgbMask != 0xff;
  }

  int width() {
    return stack.getWidth();
  }

  int area() {
    return stack.getWidth() * stack.getHeight();
  }

  int slices() {
    return axes.slices();
  }

  int frames() {
    return axes.frames();
  }

  /** The values of {@code count} slices from {@code first}. */
  float[] volume(int frame, int first, int count, Job job) {
    float[] values = new float[area() * count];
    for (int slice = 0; slice < count; slice++) {
      job.checkCancelled();
      read(pixels(first + slice, frame), 0, area(), values, slice * area());
    }
    return values;
  }

  /** ImageJ's own array, for {@link #read}. Virtual stacks are not safe for several threads. */
  synchronized Object pixels(int slice, int frame) {
    return stack.getPixels(axes.index(channel, slice, frame));
  }

  /** Copies {@code count} values, starting at pixel {@code from}, to {@code into[at]} onward. */
  void read(Object pixels, int from, int count, float[] into, int at) {
    if (pixels instanceof float[]) {
      System.arraycopy(pixels, from, into, at, count);
    } else if (pixels instanceof int[]) {
      int[] colours = (int[]) pixels;
      for (int n = 0; n < count; n++) {
        into[at + n] = colours[from + n] >> rgbShift & rgbMask;
      }
    } else if (pixels instanceof byte[]) {
      byte[] bytes = (byte[]) pixels;
      for (int n = 0; n < count; n++) {
        into[at + n] = calibrated(bytes[from + n] & 0xff);
      }
    } else {
      short[] shorts = (short[]) pixels;
      for (int n = 0; n < count; n++) {
        into[at + n] = calibrated(shorts[from + n] & 0xffff);
      }
    }
  }

  private float calibrated(int raw) {
    return table == null ? raw : table[raw];
  }
}
