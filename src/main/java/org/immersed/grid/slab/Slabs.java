package org.immersed.grid.slab;

import java.io.Serializable;

/** A range of planes, cut as evenly as can be. With more slabs than planes, some are empty. */
public final class Slabs implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int first;
  private final int planes;
  private final int count;

  /** The planes from {@code first} up to {@code end}; none if these are crossed. */
  public Slabs(int first, int end, int count) {
    this.first = first;
    planes = Math.max(0, end - first);
    this.count = count;
  }

  public int count() {
    return count;
  }

  public int from(int slab) {
    return first + (int) ((long) slab * planes / count);
  }

  /** One past the slab's last plane. */
  public int to(int slab) {
    return from(slab + 1);
  }

  public int thickness(int slab) {
    return to(slab) - from(slab);
  }
}
