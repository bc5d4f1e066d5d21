package org.immersed.diffusion.stencil;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * The second differences of Zhang and Liu, "Handling solid-fluid interfaces for viscous flows:
 * explicit jump approximation vs. ghost cell approaches". At a distance ε from a wall of value 0,
 * h² u″ = u₁ − 2 u₀ + V · (u₀, u₁, u₂), with V from their equations (28) and (30). There is no
 * flow.
 */
public enum JumpStencil implements LineStencil {
  EJA(e -> new double[] {3 * (e - 1) / e, -3 * (e - 1) / (e + 1), (e - 1) / (e + 2)}),
  GHOST1(e -> new double[] {-2 * e, 2 * e - 1, 0}),
  GHOST2(e -> new double[] {0, 3 * (e - 1) / (e + 1), -2 * (e - 1) / (e + 2)});

  /** A far end nearer than this to its cell would magnify that cell's error. */
  private static final double LEAST_GAP = 0.25;

  private final DoubleFunction<double[]> correction;

  JumpStencil(DoubleFunction<double[]> correction) {
    this.correction = correction;
  }

  @Override
  public void fill(GridLine line, double speed, double diffusivity) {
    int side = line.cells[0] == 0 ? 0 : 1;
    if (line.cells[side] > 0
        || !line.wall[side]
        || line.cells[1 - side] == 0
        || line.cells[1 - side] == 1 && line.gap[1 - side] < LEAST_GAP) {
      line.setNarrow(0, diffusivity);
      return;
    }
    if (line.cells[1 - side] == 1) {
      // The far end stands in for the missing third cell.
      double[] cubic =
          Differences.weights(
              new double[] {-line.gap[side], 0, 1, 1 + line.gap[1 - side]}, 0, 0, diffusivity);
      line.setFromWall(side, Arrays.copyOf(cubic, 3));
      line.endWeight[1 - side] = cubic[3];
      return;
    }
    double[] v = correction.apply(line.gap[side]);
    double[] stencil = {1 - v[0] - v[1] - v[2], v[0] - 2, v[1] + 1, v[2]};
    Arrays.setAll(stencil, n -> diffusivity * stencil[n]);
    line.setFromWall(side, stencil);
  }
}
