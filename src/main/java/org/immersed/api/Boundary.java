package org.immersed.api;

/** What a scalar field does at a wall or at an edge of the image. */
public final class Boundary {
  /** Nothing crosses. */
  public static final Boundary SEALED = flux(0);

  /** For edges, in opposite pairs. */
  public static final Boundary PERIODIC = of("periodic");

  /** For edges: unbounded space lies beyond. */
  public static final Boundary OPEN = of("open");

  /** Between two solved sides: neither the value nor the flux jumps. */
  public static final Boundary CONTINUOUS = of("continuous");

  private final String text;

  private Boundary(String text) {
    this.text = text;
  }

  /** A condition as a macro writes it, which may hold formulas: {@code value:sin(x)}. */
  public static Boundary of(String text) {
    return new Boundary(text);
  }

  public static Boundary value(double value) {
    return of("value:" + value);
  }

  /** The flux into the solved region, per unit area. */
  public static Boundary flux(double flux) {
    return of("flux:" + flux);
  }

  /** The flux into the solved region is transfer · (value − u). */
  public static Boundary robin(double transfer, double value) {
    return of("robin:" + transfer + "," + value);
  }

  /** Between two solved sides: the flux is the permeability times the difference in u. */
  public static Boundary membrane(double permeability) {
    return of("membrane:" + permeability);
  }

  /** The condition as a macro writes it. */
  @Override
  public String toString() {
    return text;
  }
}
