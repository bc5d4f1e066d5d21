package org.immersed.api;

import java.util.Arrays;
import java.util.stream.Collectors;

/** What a fluid does at a wall, at an edge of the image or at one opening in it. */
public final class FlowBoundary {
  public static final FlowBoundary NO_SLIP = of("noslip");
  public static final FlowBoundary SLIP = of("slip");

  /** The fluid leaves freely, at a pressure of 0. */
  public static final FlowBoundary OUTFLOW = of("outflow");

  /** For edges, in opposite pairs. */
  public static final FlowBoundary PERIODIC = of("periodic");

  private final String text;

  private FlowBoundary(String text) {
    this.text = text;
  }

  /** A condition as a macro writes it, which may hold formulas: {@code pressure:sin(t)}. */
  public static FlowBoundary of(String text) {
    return new FlowBoundary(text);
  }

  /** In Pa. */
  public static FlowBoundary pressure(double pressure) {
    return of("pressure:" + pressure);
  }

  /** The volume that enters in a second, in the image's unit of length. */
  public static FlowBoundary rate(double inflow) {
    return of("rate:" + inflow);
  }

  /** A component for each axis, in the image's unit of length a second. */
  public static FlowBoundary velocity(double... components) {
    return of(
        Arrays.stream(components)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(",", "velocity:", "")));
  }

  /** The condition as a macro writes it. */
  @Override
  public String toString() {
    return text;
  }
}
