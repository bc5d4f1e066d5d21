package org.immersed.input;

import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.SpatialFunction;

/** A segmentation that was read, with what the log was told. */
final class Reading implements Monitor {
  final List<String> notes = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  final Segmentation segmentation;

  Reading(ImagePlus image) {
    this(image, SegmentationOptions.DEFAULT);
  }

  Reading(ImagePlus image, SegmentationOptions options) {
    segmentation = Segmentation.read(image, options, new Job(1, this));
  }

  /** A float image of a function of the pixel centres. */
  static ImagePlus image(int width, int height, int slices, SpatialFunction value) {
    ImageStack stack = new ImageStack(width, height);
    for (int k = 0; k < slices; k++) {
      float[] pixels = new float[width * height];
      for (int at = 0; at < pixels.length; at++) {
        pixels[at] = (float) value.at(at % width + 0.5, at / width + 0.5, k + 0.5);
      }
      stack.addSlice(new FloatProcessor(width, height, pixels));
    }
    return new ImagePlus("image", stack);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  String log() {
    return String.join("\n", notes);
  }

  Geometry geometry() {
    return segmentation.geometry(0, Job.SERIAL);
  }

  int[] labels() {
    return labels(0);
  }

  int[] labels(int frame) {
    Geometry geometry = segmentation.geometry(frame, Job.SERIAL);
    return IntStream.range(0, geometry.grid().cellCount()).map(geometry::label).toArray();
  }

  long count(IntPredicate label) {
    return IntStream.of(labels()).filter(label).count();
  }

  /** The largest size of an exact signed distance at the points where walls cross grid lines. */
  double wallError(SpatialFunction distance) {
    Geometry geometry = geometry();
    Grid grid = geometry.grid();
    List<Double> errors = new ArrayList<>();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        int next = cell + grid.stride(axis);
        if (grid.position(cell, axis) + 1 < grid.size(axis)
            && geometry.label(cell) != geometry.label(next)) {
          double[] point = new double[3];
          for (int along = 0; along < grid.dimensions(); along++) {
            point[along] = grid.centre(along, grid.position(cell, along));
          }
          point[axis] += geometry.crossing(cell, next) * grid.spacing(axis);
          errors.add(Math.abs(distance.at(point[0], point[1], point[2])));
        }
      }
    }
    return errors.stream().max(Double::compare).orElseThrow();
  }
}
