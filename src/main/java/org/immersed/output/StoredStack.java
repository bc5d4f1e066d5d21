package org.immersed.output;

import ij.VirtualStack;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A virtual stack that reads each plane from its channel's store when ImageJ asks for it. */
final class StoredStack extends VirtualStack {
  private final List<String> names;
  private final List<List<float[]>> channels;
  private final int depth;

  /** {@code depth} is the number of planes of each channel. */
  StoredStack(int width, int height, Map<String, List<float[]>> channels, int depth) {
    super(width, height, null, null);
    names = new ArrayList<>(channels.keySet());
    this.channels = new ArrayList<>(channels.values());
    this.depth = depth;
    setBitDepth(32);
  }

  @Override
  public int getSize() {
    return depth * names.size();
  }

  @Override
  public int size() {
    return getSize();
  }

  @Override
  public String getSliceLabel(int index) {
    return names.get((index - 1) % names.size());
  }

  @Override
  public String[] getSliceLabels() {
    return IntStream.rangeClosed(1, getSize()).mapToObj(this::getSliceLabel).toArray(String[]::new);
  }

  @Override
  public ImageProcessor getProcessor(int index) {
    float[] plane = channels.get((index - 1) % names.size()).get((index - 1) / names.size());
    return new FloatProcessor(getWidth(), getHeight(), plane, getColorModel());
  }
}
