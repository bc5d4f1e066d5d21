package org.immersed.grid;

/** A real function of calibrated position, safe to call from many threads. In 2D, z is 0. */
@FunctionalInterface
public interface SpatialFunction {
  double at(double x, double y, double z);
}
