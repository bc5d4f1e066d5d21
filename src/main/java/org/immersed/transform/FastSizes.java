package org.immersed.transform;

/** Sizes to pad a box to when its edge is free. Only the sizes along y and z affect the speed. */
public final class FastSizes {
  private FastSizes() {}

  /** The least size from {@code cells} up that has no prime factor above 5. */
  public static int atLeast(int cells) {
    int size = Math.max(1, cells);
    while (largestPrimeFactor(size) > 5) {
      size = Math.incrementExact(size);
    }
    return size;
  }

  static int largestPrimeFactor(int size) {
    int rest = size;
    for (int factor = 2; factor <= rest / factor; factor++) {
      while (rest % factor == 0 && rest > factor) {
        rest /= factor;
      }
    }
    return rest;
  }
}
