package org.immersed.output;

import java.awt.image.BufferedImage;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/**
 * Paints a plane's values up to its smooth walls, and the walls as lines. It works back from the
 * picture's pixels, so the cost does not grow with the image or with the length of its outlines.
 */
final class SectionPicture {
  private static final int UNSOLVED = 0xF1F1F1;
  private static final int LINE = 0x141414;

  /** Labels are sampled this many times along each side of a picture pixel, to smooth the lines. */
  private static final int SAMPLES = 3;

  private final Geometry geometry;
  private final float[] values;
  private final int[] corners = new int[4];
  private final double[] weights = new double[4];

  /** The values go by the cell numbers of a 2D geometry. */
  SectionPicture(Geometry geometry, float[] values) {
    this.geometry = geometry;
    this.values = values;
  }

  float[] values() {
    return values;
  }

  BufferedImage paint(int width, int height, ColourScale colours) {
    Axis across = new Axis(geometry.grid(), 0, SAMPLES * width);
    Axis down = new Axis(geometry.grid(), 1, SAMPLES * height);
    int stride = SAMPLES * width;
    int[] labels = new int[stride * SAMPLES * height];
    for (int y = 0; y < SAMPLES * height; y++) {
      for (int x = 0; x < stride; x++) {
        labels[y * stride + x] = labelAt(across, x, down, y);
      }
    }
    byte[] lines = lines(labels, stride, width >= 2 * geometry.grid().size(0) ? 2 : 1);
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int first = SAMPLES * (y * stride + x);
        int ink = 0;
        for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
          ink += lines[first + sample / SAMPLES * stride + sample % SAMPLES];
        }
        int middle = SAMPLES / 2;
        surround(across, SAMPLES * x + middle, down, SAMPLES * y + middle);
        double value = valueOf(labels[first + middle * stride + middle]);
        int rgb = Double.isNaN(value) ? UNSOLVED : colours.rgb(value);
        pixels[y * width + x] = ColourScale.blend(rgb, LINE, 0.9 * ink / (SAMPLES * SAMPLES));
      }
    }
    BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    picture.getRaster().setDataElements(0, 0, width, height, pixels);
    return picture;
  }

  /** 1 at the samples within {@code reach} of a change of label, along either axis. */
  private static byte[] lines(int[] labels, int stride, int reach) {
    byte[] lines = new byte[labels.length];
    for (int start = 0; start < labels.length; start += stride) {
      for (int at = start; at < start + stride; at++) {
        int right = at + reach;
        int below = at + reach * stride;
        if (right < start + stride && labels[right] != labels[at]) {
          lines[at] = lines[right] = 1;
        }
        if (below < labels.length && labels[below] != labels[at]) {
          lines[at] = lines[below] = 1;
        }
      }
    }
    return lines;
  }

  /** Of the four nearest cells' labels, the one whose interpolated level is lowest. */
  private int labelAt(Axis across, int x, Axis down, int y) {
    int best = geometry.label(across.low[x] + down.low[y]);
    if (best == geometry.label(across.high[x] + down.low[y])
        && best == geometry.label(across.low[x] + down.high[y])
        && best == geometry.label(across.high[x] + down.high[y])) {
      return best;
    }
    surround(across, x, down, y);
    double lowest = Double.POSITIVE_INFINITY;
    for (int candidate : corners) {
      double level = 0;
      for (int corner = 0; corner < 4; corner++) {
        level += weights[corner] * geometry.level(corners[corner], geometry.label(candidate));
      }
      if (level < lowest) {
        lowest = level;
        best = geometry.label(candidate);
      }
    }
    return best;
  }

  private void surround(Axis across, int x, Axis down, int y) {
    for (int corner = 0; corner < 4; corner++) {
      boolean right = corner % 2 == 1;
      boolean lower = corner >= 2;
      corners[corner] = (right ? across.high : across.low)[x] + (lower ? down.high : down.low)[y];
      weights[corner] =
          (right ? across.share[x] : 1 - across.share[x])
              * (lower ? down.share[y] : 1 - down.share[y]);
    }
  }

  /** Interpolates among the surrounding cells that have a label. */
  private double valueOf(int label) {
    double sum = 0;
    double weight = 0;
    for (int corner = 0; corner < 4; corner++) {
      if (geometry.label(corners[corner]) == label && !Float.isNaN(values[corners[corner]])) {
        sum += weights[corner] * values[corners[corner]];
        weight += weights[corner];
      }
    }
    return sum / weight;
  }

  /** For each sample along an axis: the offsets of the cells on both sides, and its place there. */
  private static final class Axis {
    private final int[] low;
    private final int[] high;
    private final double[] share;

    Axis(Grid grid, int axis, int samples) {
      low = new int[samples];
      high = new int[samples];
      share = new double[samples];
      int last = grid.size(axis) - 1;
      for (int sample = 0; sample < samples; sample++) {
        double position = Math.max(0, (sample + 0.5) * grid.size(axis) / samples - 0.5);
        int cell = (int) position;
        low[sample] = cell * grid.stride(axis);
        high[sample] = Math.min(cell + 1, last) * grid.stride(axis);
        share[sample] = position - cell;
      }
    }
  }
}
