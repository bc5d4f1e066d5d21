package org.immersed.output;

import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Overlay;
import ij.process.LUT;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;

/** Gathers a field's frames, in order, into a calibrated 32-bit hyperstack with named channels. */
public final class FieldStack {
  private final Layout layout;

  /** Each channel's planes: slice fastest, then frame. */
  private final Map<String, List<float[]>> channels = new LinkedHashMap<>();

  FieldStack(Layout layout) {
    this.layout = layout;
  }

  /**
   * Copies a channel's next frame from a field on the layout's grid. Channels come one at a time,
   * so that only one need be held in double precision.
   */
  public FieldStack add(String channel, Field field) {
    Grid grid = layout.grid();
    List<float[]> planes = channels.computeIfAbsent(channel, name -> new ArrayList<>());
    for (int slice = 0; slice < grid.size(2); slice++) {
      planes.add(new Section(grid, 0, 1, slice).of(field));
    }
    return this;
  }

  /** The first frames. Each channel has one display range for all its slices and frames. */
  ImagePlus toImage(String title, int frames, Overlay outlines) {
    Grid grid = layout.grid();
    int count = channels.size();
    int depth = frames * grid.size(2);
    ImageStack stack = new ImageStack(grid.size(0), grid.size(1));
    for (int plane = 0; plane < depth; plane++) {
      for (Map.Entry<String, List<float[]>> channel : channels.entrySet()) {
        stack.addSlice(channel.getKey(), channel.getValue().get(plane));
      }
    }
    LUT[] luts =
        channels.values().stream().map(planes -> ColourScale.of(planes).lut()).toArray(LUT[]::new);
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
}
