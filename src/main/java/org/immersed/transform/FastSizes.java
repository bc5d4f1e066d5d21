package org.immersed.transform;

import java.util.Arrays;
import org.apache.commons.math3.primes.Primes;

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
    return Arrays.stream(primeFactors(size)).max().orElse(1);
  }

  /** In ascending order, with repeats. */
  static int[] primeFactors(int size) {
    return size == 1
        ? new int[0]
        : Primes.primeFactors(size).stream().mapToInt(Integer::intValue).toArray();
  }
}
