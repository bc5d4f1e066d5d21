package org.immersed.output;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.process.LUT;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.State;

/** Gathers a field's frames, in order, into a calibrated 32-bit hyperstack with named channels. */
public final class FieldStack {
  /** Planes that are made side by side before they are stored. */
  private static final int BATCH = 16;

  private final Layout layout;
  private final Storage storage;

  /** Each channel's planes: slice fastest, then frame. */
  private final Map<String, List<float[]>> channels = new LinkedHashMap<>();

  private final Map<String, ValueRange> ranges = new LinkedHashMap<>();

  FieldStack(Layout layout, Storage storage) {
    this.storage = storage;
    this.layout = layout;
  }

  /**
   * Copies a channel's next frame from a field on the layout's grid. Channels come one at a time,
   * so that only one need be held in double precision.
   */
  public FieldStack add(String channel, Field field, Job job) {
    Grid grid = layout.grid();
    if (storage == Storage.NOWHERE) {
      return this;
    }
    List<float[]> planes = channel(channel);
    ValueRange range = ranges.computeIfAbsent(channel, name -> new ValueRange());
    for (int slice = 0; slice < grid.size(2); slice += BATCH) {
      int first = slice;
      float[][] batch = new float[Math.min(BATCH, grid.size(2) - first)][];
      ValueRange[] parts = new ValueRange[batch.length];
      job.forEach(
          batch.length,
          1,
          (worker, index, end) -> {
            batch[index] = new Section(grid, 0, 1, first + index).of(field);
            parts[index] = new ValueRange(batch[index]);
          });
      planes.addAll(Arrays.asList(batch));
      Arrays.stream(parts).forEach(range::add);
    }
    return this;
  }

  private List<float[]> channel(String name) {
    int pixels = layout.grid().size(0) * layout.grid().size(1);
    return channels.computeIfAbsent(name, key -> storage.newChannel(pixels));
  }

  /** A plane at a time, since all may not fit in memory. */
  void checkpoint(State state) {
    for (String name : state.texts("channels", channels.keySet().toArray(new String[0]))) {
      State part = state.part(name);
      List<float[]> planes = channel(name);
      int count = part.count("count", planes.size());
      for (int index = state.isRestoring() ? planes.size() : 0; index < count; index++) {
        float[] plane =
            part.floats(Integer.toString(index), state.isRestoring() ? null : planes.get(index));
        if (state.isRestoring()) {
          planes.add(plane);
          ranges.computeIfAbsent(name, key -> new ValueRange()).add(new ValueRange(plane));
        }
      }
    }
  }

  /**
   * One frame: the mean of some by the trapezoid rule, at each pixel over those that have a value.
   */
  FieldStack timeMean(int from, int to) {
    Grid grid = layout.grid();
    FieldStack mean = new FieldStack(layout.still(), storage);
    for (Map.Entry<String, List<float[]>> channel : channels.entrySet()) {
      ValueRange range = new ValueRange();
      mean.ranges.put(channel.getKey(), range);
      for (int slice = 0; slice < grid.size(2); slice++) {
        double[] sums = new double[grid.size(0) * grid.size(1)];
        double[] weights = new double[sums.length];
        for (int frame = from; frame < to; frame++) {
          float[] plane = channel.getValue().get(frame * grid.size(2) + slice);
          double weight = frame == from || frame == to - 1 ? 0.5 : 1;
          for (int at = 0; at < plane.length; at++) {
            if (!Float.isNaN(plane[at])) {
              sums[at] += weight * plane[at];
              weights[at] += weight;
            }
          }
        }
        float[] plane = new float[sums.length];
        for (int at = 0; at < plane.length; at++) {
          plane[at] = (float) (sums[at] / weights[at]);
        }
        mean.channel(channel.getKey()).add(plane);
        range.add(new ValueRange(plane));
      }
    }
    return mean;
  }

  /** The first frames. Each channel has one display range for all its slices and frames. */
  ImagePlus toImage(String title, int frames, Overlay outlines) {
    Grid grid = layout.grid();
    int count = channels.size();
    ImageStack stack = planes(frames * grid.size(2));
    LUT[] luts =
        ranges.values().stream().map(range -> ColourScale.of(range).lut()).toArray(LUT[]::new);
    ImagePlus image = new ImagePlus(title, stack);
    image.setDimensions(count, grid.size(2), frames);
    if (count > 1) {
      CompositeImage composite = new CompositeImage(image, IJ.COLOR);
      composite.setLuts(luts);
      image = composite;
    } else {
      image.getProcessor().setLut(luts[0]);
    }
    image.setDisplayRange(luts[0].min, luts[0].max);
    image.setOpenAsHyperStack(image.getNDimensions() > 3 || count > 1 || image.getNFrames() > 1);
    image.setCalibration(layout.calibration());
    image.setOverlay(outlines.duplicate());
    return image;
  }

  private ImageStack planes(int depth) {
    Grid grid = layout.grid();
    if (storage.isOnDisk()) {
      return new StoredStack(grid.size(0), grid.size(1), channels, depth);
    }
    ImageStack stack = new ImageStack(grid.size(0), grid.size(1));
    for (int plane = 0; plane < depth; plane++) {
      for (Map.Entry<String, List<float[]>> channel : channels.entrySet()) {
        stack.addSlice(channel.getKey(), channel.getValue().get(plane));
      }
    }
    return stack;
  }
}
