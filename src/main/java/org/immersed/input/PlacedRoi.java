package org.immersed.input;

import ij.ImagePlus;
import ij.gui.Roi;
import org.immersed.input.roi.Drawing;
import org.immersed.input.roi.Outline;

/** An area ROI with its slice and frame, counted from 0, and the object that it belongs to. */
final class PlacedRoi {
  /** The slice or frame of a ROI that has none. */
  static final int EVERY = Drawing.EVERY_SLICE;

  final String name;
  final Outline outline;
  final int slice;
  final int frame;
  int label;

  /** With no {@code image}, a ROI's position counts along whichever axes {@code axes} has. */
  PlacedRoi(Roi roi, int number, Outline outline, ImagePlus image, StackAxes axes) {
    name = Words.trimmed(roi.getName());
    label = number;
    this.outline = outline;
    if (image == null) {
      slice = axes.slices() > 1 ? ownSlice(roi) - 1 : EVERY;
      frame = axes.frames() > 1 ? ownFrame(roi) - 1 : EVERY;
      return;
    }
    // A position of 0 stands for the whole axis, from the first plane to the last.
    int first = Math.max(roi.getPosition(), 1);
    int last = roi.getPosition() > 0 ? first : image.getStackSize();
    boolean beyond = first > image.getStackSize();
    if (roi.hasHyperStackPosition()) {
      int[] position = {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()};
      int[] sizes = {image.getNChannels(), image.getNSlices(), image.getNFrames()};
      first = image.getStackIndex(position[0], position[1], position[2]);
      for (int axis = 0; axis < 3; axis++) {
        beyond |= sizes[axis] > 1 && position[axis] > sizes[axis];
        position[axis] = position[axis] > 0 ? position[axis] : sizes[axis];
      }
      last = image.getStackIndex(position[0], position[1], position[2]);
    }
    slice = place(axes.sliceOf(first), axes.sliceOf(last), axes.slices(), beyond);
    frame = place(axes.frameOf(first), axes.frameOf(last), axes.frames(), beyond);
  }

  private static int place(int first, int last, int size, boolean beyond) {
    return size == 1 ? EVERY : beyond ? size : first == last ? first : EVERY;
  }

  /** From 1, or 0 for none. */
  static int ownSlice(Roi roi) {
    return Math.max(0, roi.hasHyperStackPosition() ? roi.getZPosition() : roi.getPosition());
  }

  static int ownFrame(Roi roi) {
    return Math.max(0, roi.hasHyperStackPosition() ? roi.getTPosition() : roi.getPosition());
  }

  boolean isInFrame(int index) {
    return frame == EVERY || frame == index;
  }

  boolean sharesPlaneWith(PlacedRoi other) {
    return (other.frame == EVERY || isInFrame(other.frame))
        && (slice == EVERY || other.slice == EVERY || slice == other.slice);
  }
}
