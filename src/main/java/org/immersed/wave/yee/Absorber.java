package org.immersed.wave.yee;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.immersed.grid.Side;
import org.immersed.grid.State;

/**
 * The perfectly matched layers at the ends of one axis, for one kind of difference along it. Each
 * difference is joined by a fading memory of itself, which stretches the axis into the complex
 * plane.
 */
final class Absorber {
  static final int CELLS = 16;

  /** The natural logarithm of what a wave loses on its way in and out, head on. */
  private static final double LOSS = 18;

  /** The positions in the layers. */
  private final int[] positions;

  /** For each of those: the share of the memory that outlasts a step. */
  private final double[] keep;

  /** For each position along the axis: its place among those, or −1. */
  private final int[] places;

  /** By place and grid line. */
  private final double[][] memory;

  /** {@code offset} is 0 for differences at the faces, and a half for those at the nodes. */
  Absorber(Medium medium, int axis, double offset, double step) {
    int size = medium.size(axis);
    double[] rates = new double[size];
    for (int high = 0; high < 2; high++) {
      if (medium.edge(Side.of(axis, high == 1)) == WaveEdge.OPEN) {
        double index = leastIndex(medium, axis, high * (size - 1));
        double peak = 2 * LOSS / (CELLS * medium.grid().spacing(axis) * index);
        for (int at = 0; at < size; at++) {
          double depth = 1 - (high == 0 ? at + offset : size - at - offset) / CELLS;
          rates[at] += depth > 0 ? peak * depth * depth * depth : 0;
        }
      }
    }
    positions = IntStream.range(0, size).filter(at -> rates[at] > 0).toArray();
    keep = Arrays.stream(positions).mapToDouble(at -> Math.exp(-rates[at] * step)).toArray();
    places =
        IntStream.range(0, size)
            .map(at -> Math.max(-1, Arrays.binarySearch(positions, at)))
            .toArray();
    memory = new double[positions.length][medium.size(1 - axis)];
  }

  private static double leastIndex(Medium medium, int axis, int position) {
    return Math.sqrt(
        IntStream.range(0, medium.size(1 - axis))
            .mapToDouble(
                at ->
                    axis == 0
                        ? medium.permittivity(position, at)
                        : medium.permittivity(at, position))
            .min()
            .orElse(1));
  }

  /** The positions in the layers, by place. */
  int[] positions() {
    return positions;
  }

  /** A position's place in the layers, or −1. */
  int place(int position) {
    return places[position];
  }

  /**
   * Takes a step's difference at a place on one grid line, and returns what stretching adds to it.
   */
  double remember(int place, int line, double difference) {
    double[] held = memory[place];
    held[line] = keep[place] * (held[line] + difference) - difference;
    return held[line];
  }

  void checkpoint(State state, String name) {
    state.rows(name, memory);
  }
}
