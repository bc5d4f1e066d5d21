package org.immersed.elliptic.cut;

import java.util.Arrays;

/** The few complex matrix entries that no network of conductances can hold. */
final class Couplings {
  private int count;
  private int[] row = new int[16];
  private int[] column = new int[16];
  private double[] real = new double[16];
  private double[] imaginary = new double[16];
  private boolean complex;

  void add(int inRow, int inColumn, double realPart, double imaginaryPart) {
    if (realPart == 0 && imaginaryPart == 0) {
      return;
    }
    if (count == row.length) {
      int room = count + count / 2;
      row = Arrays.copyOf(row, room);
      column = Arrays.copyOf(column, room);
      real = Arrays.copyOf(real, room);
      imaginary = Arrays.copyOf(imaginary, room);
    }
    row[count] = inRow;
    column[count] = inColumn;
    real[count] = realPart;
    imaginary[count++] = imaginaryPart;
    complex |= imaginaryPart != 0;
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean isComplex() {
    return complex;
  }

  /** y += C x, for real entries and vectors. */
  void addProduct(double[] x, double[] y) {
    for (int k = 0; k < count; k++) {
      y[row[k]] += real[k] * x[column[k]];
    }
  }

  /** y += C x, for complex vectors. */
  void addComplexProduct(double[] x, double[] y) {
    int size = x.length / 2;
    for (int k = 0; k < count; k++) {
      double re = x[column[k]];
      double im = x[size + column[k]];
      y[row[k]] += real[k] * re - imaginary[k] * im;
      y[size + row[k]] += real[k] * im + imaginary[k] * re;
    }
  }
}
