package org.immersed.command;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.function.UnaryOperator;
import org.immersed.grid.SpatialFunction;

/** Small inputs for commands, drawn from functions of the pixel centres. */
public final class Pictures {
  private Pictures() {}

  /** A 32-bit stack. */
  public static ImagePlus of(int width, int height, int slices, SpatialFunction value) {
    ImageStack stack = new ImageStack(width, height);
    for (int k = 0; k < slices; k++) {
      FloatProcessor plane = new FloatProcessor(width, height);
      for (int at = 0; at < width * height; at++) {
        plane.setf(at, (float) value.at(at % width + 0.5, at / width + 0.5, k + 0.5));
      }
      stack.addSlice(plane);
    }
    return new ImagePlus("picture", stack);
  }

  /** Radius 14 about (20.3, 18.4), in 41 by 37 pixels. */
  public static ImagePlus disc(double inside, double outside) {
    return of(41, 37, 1, (x, y, z) -> Math.hypot(x - 20.3, y - 18.4) < 14 ? inside : outside);
  }

  public static ImagePlus bytes(ImagePlus image) {
    return converted(image, plane -> plane.convertToByte(false));
  }

  public static ImagePlus converted(ImagePlus image, UnaryOperator<ImageProcessor> change) {
    ImageStack stack = new ImageStack(image.getWidth(), image.getHeight());
    for (int index = 1; index <= image.getStackSize(); index++) {
      stack.addSlice(change.apply(image.getStack().getProcessor(index)));
    }
    return new ImagePlus(image.getTitle(), stack);
  }

  /** A result's value at a pixel; the channel counts from 1 and the rest from 0. */
  public static double at(ImagePlus image, int channel, int x, int y, int z, int frame) {
    return image.getStack().getVoxel(x, y, image.getStackIndex(channel, z + 1, frame + 1) - 1);
  }
}
