package org.immersed.input;

import ij.ImagePlus;
import java.io.Serializable;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;

/** Which plane of an ImageJ stack holds each channel, slice and frame. */
final class StackAxes implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final String LETTERS = "czt";

  private final int[] sizes = {1, 1, 1};
  private final int[] strides = new int[3];

  /** The file's channel, slice and frame axes truly are the three letters of {@code meaning}. */
  private StackAxes(int[] stored, String meaning) {
    int stride = 1;
    for (int axis = 0; axis < 3; axis++) {
      if (stored[axis] > 1) {
        sizes[LETTERS.indexOf(meaning.charAt(axis))] = stored[axis];
        strides[LETTERS.indexOf(meaning.charAt(axis))] = stride;
      }
      stride *= stored[axis];
    }
  }

  /** One channel, in the usual order. */
  static StackAxes of(int slices, int frames) {
    return new StackAxes(new int[] {1, slices, frames}, LETTERS);
  }

  /** {@code order} is empty, or xy and then the true names of the axes longer than 1. */
  static StackAxes of(ImagePlus image, String order) {
    int[] stored = stored(image);
    String meaning = meaning(stored, order);
    if (meaning == null) {
      throw new BadInputException(
          "axes="
              + order
              + " does not fit an image with "
              + stored[0]
              + " channels, "
              + stored[1]
              + " slices and "
              + stored[2]
              + " frames. After xy, give one letter for each of these that is above 1.");
    }
    return new StackAxes(stored, meaning);
  }

  /** For an image that goes with the input: as stored if that fits, else with the input's axes. */
  static StackAxes ofCompanion(ImagePlus image, String order, Grid grid) {
    int[] stored = stored(image);
    String meaning = meaning(stored, order);
    boolean fits = stored[1] == grid.size(2);
    return new StackAxes(stored, fits || meaning == null ? LETTERS : meaning);
  }

  private static int[] stored(ImagePlus image) {
    return new int[] {image.getNChannels(), image.getNSlices(), image.getNFrames()};
  }

  /** Null if the order does not fit. */
  private static String meaning(int[] stored, String order) {
    if (order.isEmpty()) {
      return LETTERS;
    }
    String given = order.substring(2);
    if (given.length() == 3) {
      return given;
    }
    StringBuilder meaning = new StringBuilder(LETTERS);
    int used = 0;
    boolean alreadyTrue = true;
    for (int axis = 0; axis < 3; axis++) {
      if (stored[axis] > 1) {
        if (used == given.length()) {
          return null;
        }
        meaning.setCharAt(axis, given.charAt(used++));
        alreadyTrue &= given.indexOf(LETTERS.charAt(axis)) >= 0;
      }
    }
    return used == given.length() ? meaning.toString() : alreadyTrue ? LETTERS : null;
  }

  int channels() {
    return sizes[0];
  }

  int slices() {
    return sizes[1];
  }

  int frames() {
    return sizes[2];
  }

  /** ImageJ's stack index, from 1, of a plane whose positions count from 0. */
  int index(int channel, int slice, int frame) {
    return 1 + channel * strides[0] + slice * strides[1] + frame * strides[2];
  }

  /** The slice, from 0, of the plane at a stack index. */
  int sliceOf(int index) {
    return position(1, index);
  }

  int frameOf(int index) {
    return position(2, index);
  }

  private int position(int axis, int index) {
    return sizes[axis] == 1 ? 0 : (index - 1) / strides[axis] % sizes[axis];
  }
}
