package org.immersed.elliptic.transport;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.immersed.grid.Field;

/** Conduction along one axis. */
public final class TransportSolution {
  private final double[] effective;
  private final double mismatch;
  private final double connectedShare;
  private final int iterations;
  private final Supplier<Field> field;
  private final IntFunction<Field> flux;

  TransportSolution(
      double[] effective,
      double mismatch,
      double connectedShare,
      int iterations,
      Supplier<Field> field,
      IntFunction<Field> flux) {
    this.flux = flux;
    this.effective = effective;
    this.mismatch = mismatch;
    this.connectedShare = connectedShare;
    this.iterations = iterations;
    this.field = field;
  }

  /** The mean flux along an axis over the driving gradient: an entry of the tensor. */
  public double effective(int axis) {
    return effective[axis];
  }

  /** The range of the total flux over all cross-sections, ends included, relative to its mean. */
  public double mismatch() {
    return mismatch;
  }

  /** The share of the conducting pixels that belong to a path across the sample. */
  public double connectedShare() {
    return connectedShare;
  }

  public int iterations() {
    return iterations;
  }

  /** Makes the field, which falls by 1 across the sample. It is NaN in closed cavities. */
  public Field field() {
    return field.get();
  }

  /** Makes one component of the flux, per unit of open area. */
  public Field flux(int axis) {
    return flux.apply(axis);
  }
}
