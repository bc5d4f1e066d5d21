package org.immersed.membrane.scheme;

import org.immersed.flow.marker.Kernel;

/** How a membrane problem is to be stepped. Immutable. */
public final class Settings {
  private final Method method;
  private Kernel kernel = Kernel.DIVERGENCE_FREE;
  private double interval = Double.POSITIVE_INFINITY;
  private double fineness = 1;
  private double givenStep = Double.NaN;
  private double tolerance = 1e-4;
  private boolean aitken = true;
  private boolean upkeep = true;
  private double elementSize = Double.NaN;
  private double refinement = 1;

  public Settings(Method method) {
    this.method = method;
  }

  private Settings copy() {
    Settings copy = new Settings(method);
    copy.kernel = kernel;
    copy.interval = interval;
    copy.fineness = fineness;
    copy.givenStep = givenStep;
    copy.tolerance = tolerance;
    copy.aitken = aitken;
    copy.upkeep = upkeep;
    copy.elementSize = elementSize;
    copy.refinement = refinement;
    return copy;
  }

  /** Only the kernel that is free of divergence has the volumes kept. */
  public Settings withKernel(Kernel value) {
    Settings next = copy();
    next.kernel = value;
    return next;
  }

  /** The time between frames, and how many times shorter than usual the steps should be. */
  public Settings withFrames(double frameInterval, double stepFineness) {
    Settings next = copy();
    next.interval = frameInterval;
    next.fineness = stepFineness;
    return next;
  }

  /** Every method but {@link Method#AUTO} then takes steps as they come. NaN is none. */
  public Settings withStep(double value) {
    Settings next = copy();
    next.givenStep = value;
    return next;
  }

  /** For Mayo and Peskin's iterations: the last move, over the box's size, and the acceleration. */
  public Settings withIterations(double lastMove, boolean accelerated) {
    Settings next = copy();
    next.tolerance = lastMove;
    next.aitken = accelerated;
    return next;
  }

  /** The triangles' size, or NaN to have it chosen, before it is divided by cells per pixel. */
  public Settings withElements(double size, double cellsPerPixel) {
    Settings next = copy();
    next.elementSize = size;
    next.refinement = cellsPerPixel;
    return next;
  }

  /** The bare scheme: markers are not placed anew, kept apart, or moved to keep a volume. */
  public Settings withoutUpkeep() {
    Settings next = copy();
    next.upkeep = false;
    return next;
  }

  public Method method() {
    return method;
  }

  public Kernel kernel() {
    return kernel;
  }

  public double interval() {
    return interval;
  }

  public double fineness() {
    return fineness;
  }

  /** NaN if there is none. */
  public double givenStep() {
    return givenStep;
  }

  public double tolerance() {
    return tolerance;
  }

  public boolean isAccelerated() {
    return aitken;
  }

  public double elementSize() {
    return elementSize;
  }

  public double refinement() {
    return refinement;
  }

  public boolean hasUpkeep() {
    return upkeep;
  }

  /** Whether the scheme may split the steps that it is asked for. */
  public boolean isAdaptive() {
    return method == Method.AUTO || Double.isNaN(givenStep);
  }
}
