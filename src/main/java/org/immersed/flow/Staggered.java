package org.immersed.flow;

import org.immersed.grid.Resumable;

/**
 * A staggered vector field that a time scheme can do sums with.
 *
 * @param <V> the field's own class
 */
public interface Staggered<V extends Staggered<V>> extends FaceValues, Resumable {
  void clear();

  /** Makes this a·x + b·y. Either may be this field. */
  void combine(double a, V x, double b, V y);
}
