package org.immersed.command;

import java.util.function.ToDoubleFunction;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.output.Decimals;

/** Refuses a job too large for the heap before it starts, and names a {@code refine} that fits. */
public final class MemoryNeed {
  /** The least that a refusal suggests. */
  static final double LEAST_REFINE = 0.1;

  /** A label and a clearance. */
  private static final int GEOMETRY_BYTES = 8;

  /** Recovering the walls of a frame, and later one field in double precision. */
  private static final int SCRATCH_BYTES = 16;

  private static final double[] FACTORS = {
    48, 32, 24, 16, 12, 8, 6, 4, 3, 2, 1.5, 1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2, 0.1
  };

  private final Grid pixels;
  private final double values;
  private final ToDoubleFunction<Grid> workingBytes;

  /** The stacks hold so many 32-bit {@code values} for each pixel. */
  public MemoryNeed(Grid pixels, double values, ToDoubleFunction<Grid> workingBytes) {
    this.pixels = pixels;
    this.values = values;
    this.workingBytes = workingBytes;
  }

  /** The need if only a share of the cells is solved. Some arrays still span the grid. */
  MemoryNeed withWorkOn(double share) {
    double part = Math.min(1, 0.1 + 1.5 * share);
    return new MemoryNeed(pixels, values, grid -> part * workingBytes.applyAsDouble(grid));
  }

  /** The need if the stacks go to disk. */
  MemoryNeed withoutStacks() {
    return new MemoryNeed(pixels, 0, workingBytes);
  }

  double stackBytes() {
    return Float.BYTES * values * pixels.cellCount();
  }

  /** The heap that is not in use; garbage counts as in use. */
  private static double freeHeap() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  boolean fits(double refine) {
    if (bytes(refine) > freeHeap()) {
      System.gc();
    }
    return bytes(refine) <= freeHeap();
  }

  public void require(double refine) {
    double free = freeHeap();
    if (bytes(refine) <= free) {
      return;
    }
    String cure = "No refine would fit: crop the image";
    for (double factor : FACTORS) {
      if (factor < refine && bytes(factor) <= free) {
        cure = "refine=" + Decimals.format(factor, 3) + " would fit. Set that, crop the image";
        break;
      }
    }
    throw new BadInputException(
        "This job needs about "
            + inWords(bytes(refine))
            + " of memory, and "
            + inWords(free)
            + " is free. "
            + cure
            + ", or give Java more memory.");
  }

  double bytes(double refine) {
    // No grid can be made past 2^31 cells, so a larger one's need is scaled from the pixels'.
    double growth = 1;
    for (int axis = 0; axis < pixels.dimensions(); axis++) {
      growth *= Math.max(1, Math.rint(pixels.size(axis) * refine)) / pixels.size(axis);
    }
    double cells = growth * pixels.cellCount();
    double work =
        cells < 2e9
            ? workingBytes.applyAsDouble(pixels.refined(refine))
            : growth * workingBytes.applyAsDouble(pixels);
    double scratch = SCRATCH_BYTES * (double) pixels.cellCount();
    double geometry = GEOMETRY_BYTES * (pixels.cellCount() + (refine == 1 ? 0 : cells));
    return geometry + stackBytes() + Math.max(scratch, work + scratch / 4);
  }

  static String inWords(double bytes) {
    return bytes < 1e9 ? Math.round(bytes / 1e6) + " MB" : Decimals.format(bytes / 1e9, 3) + " GB";
  }
}
