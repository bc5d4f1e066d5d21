package org.immersed.output;

import ij.process.LUT;
import java.util.List;

/** Colours for a field's values: perceptual, or diverging about zero if both signs matter. */
final class ColourScale {
  /** Points along viridis, by van der Walt and Smith. */
  private static final int[] SEQUENTIAL = {
    0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
  };

  /**
   * Points along the cool to warm map of Moreland, "Diverging Color Maps for Scientific
   * Visualization".
   */
  private static final int[] DIVERGING = {
    0x3B4CC0, 0x6282EA, 0x8DB0FE, 0xB8D0F9, 0xDDDDDD, 0xF5C4AD, 0xF49A7B, 0xDE604D, 0xB40426
  };

  private static final double OUTLIER_SHARE = 0.01;

  /** A field is signed when its lesser sign reaches this share of the greater. */
  private static final double SIGNED_SHARE = 0.01;

  private final double low;
  private final double high;
  private final int[] anchors;

  private ColourScale(double low, double high, int[] anchors) {
    this.low = low;
    this.high = high;
    this.anchors = anchors;
  }

  static ColourScale of(List<float[]> planes) {
    ValueRange range = new ValueRange();
    planes.forEach(plane -> range.add(new ValueRange(plane)));
    return of(range);
  }

  /** Spans the finite values, less any few spikes that would leave the rest one colour. */
  static ColourScale of(ValueRange range) {
    float[] sorted = range.sortedSample();
    if (sorted.length == 0) {
      return spanning(0, 0);
    }
    double least = range.least();
    double most = range.most();
    int outliers = (int) (OUTLIER_SHARE * sorted.length);
    double bulkLow = sorted[outliers];
    double bulkHigh = sorted[sorted.length - 1 - outliers];
    double bulk = bulkHigh - bulkLow;
    if (bulk <= 1e-3 * (most - least)) {
      return spanning(least, most);
    }
    return spanning(
        bulkLow - least > 2 * bulk ? bulkLow : least, most - bulkHigh > 2 * bulk ? bulkHigh : most);
  }

  private static ColourScale spanning(double low, double high) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    if (size == 0) {
      return new ColourScale(0, 1, SEQUENTIAL);
    }
    if (high - low <= 1e-5 * size) {
      return new ColourScale(low - size / 2, low + size / 2, SEQUENTIAL);
    }
    if (Math.min(-low, high) > SIGNED_SHARE * size) {
      return new ColourScale(-size, size, DIVERGING);
    }
    boolean nearZero = Math.min(Math.abs(low), Math.abs(high)) < 0.05 * size;
    return nearZero
        ? new ColourScale(Math.min(low, 0), Math.max(high, 0), SEQUENTIAL)
        : new ColourScale(low, high, SEQUENTIAL);
  }

  double low() {
    return low;
  }

  double high() {
    return high;
  }

  /** The colour as 0xRRGGBB. Values beyond the range take the colours of its ends. */
  int rgb(double value) {
    double along = Math.max(0, Math.min(1, (value - low) / (high - low))) * (anchors.length - 1);
    int index = Math.min((int) along, anchors.length - 2);
    return blend(anchors[index], anchors[index + 1], along - index);
  }

  /** The colour that lies a share of the way from one to another. */
  static int blend(int from, int to, double share) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int start = from >> shift & 255;
      rgb |= (int) (start + share * ((to >> shift & 255) - start) + 0.5) << shift;
    }
    return rgb;
  }

  /** ImageJ paints NaN with entry 0, so that entry is black and lies just below the range. */
  LUT lut() {
    double margin = (high - low) / 253;
    byte[][] parts = new byte[3][256];
    for (int entry = 1; entry < 256; entry++) {
      int rgb = rgb(low + (entry - 1) * margin);
      for (int part = 0; part < 3; part++) {
        parts[part][entry] = (byte) (rgb >> 16 - 8 * part);
      }
    }
    LUT lut = new LUT(parts[0], parts[1], parts[2]);
    lut.min = low - margin;
    lut.max = high + margin;
    return lut;
  }
}
