package org.immersed.elliptic;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.immersed.grid.Field;

/** A solved {@link FieldProblem}. Fields are NaN outside the solved region. */
public final class FieldSolution {
  private final String method;
  private final int iterations;
  private final Field real;
  private final Field imaginary;
  private final List<WallSample> wall;
  private final Map<Integer, Complex> wallFlux;

  /** {@code imaginary} is null for a real problem. */
  public FieldSolution(
      String method,
      int iterations,
      Field real,
      Field imaginary,
      List<WallSample> wall,
      Map<Integer, Complex> wallFlux) {
    this.method = method;
    this.iterations = iterations;
    this.real = real;
    this.imaginary = imaginary;
    this.wall = wall;
    this.wallFlux = wallFlux;
  }

  /** The engine that ran, as users name it. */
  public String method() {
    return method;
  }

  /** Krylov iterations; the most that any one needed, if objects were solved apart. */
  public int iterations() {
    return iterations;
  }

  public Field real() {
    return real;
  }

  public boolean isComplex() {
    return imaginary != null;
  }

  /** Only for a complex solution. */
  public Field imaginary() {
    return imaginary;
  }

  /** About one sample per cut cell and solved side, in no order. */
  public List<WallSample> wall() {
    return Collections.unmodifiableList(wall);
  }

  /**
   * The total that leaves the solved region through an object's wall. Where the object itself is
   * solved, that is what leaves the object.
   */
  public Complex wallFlux(int object) {
    return wallFlux.getOrDefault(object, Complex.ZERO);
  }
}
