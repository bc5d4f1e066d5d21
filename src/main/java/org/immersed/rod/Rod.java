package org.immersed.rod;

import java.util.Arrays;
import org.immersed.grid.BadInputException;

/** A rod's first shape and its material, in consistent units. Each method returns a new rod. */
public final class Rod {
  /** An intrinsic curvature or twist, in radians per length. */
  @FunctionalInterface
  public interface Strain {
    Strain NONE = (s, point, time) -> 0;

    /** At the arc length s, which starts out at a point. */
    double at(double s, double[] point, double time);
  }

  final CentreLine line;

  /** About D¹, D² and D³. */
  double[] moduli = {1, 1, 1};

  /** Along D¹, D² and D³. */
  double[] stiffness = {1, 1, 1};

  /** κ₁, κ₂ and τ. */
  Strain[] intrinsic = {Strain.NONE, Strain.NONE, Strain.NONE};

  boolean keepsShape;
  boolean startClamped;
  boolean endClamped;
  double motor;

  /** The line's points are the nodes, evenly spaced. It has its rest length. */
  public Rod(CentreLine line) {
    this.line = line;
  }

  private Rod copy() {
    Rod copy = new Rod(line);
    copy.moduli = moduli;
    copy.stiffness = stiffness;
    copy.intrinsic = intrinsic;
    copy.keepsShape = keepsShape;
    copy.startClamped = startClamped;
    copy.endClamped = endClamped;
    copy.motor = motor;
    return copy;
  }

  /** The paper's a, a₃, b and b₃. */
  public Rod withModuli(double bending, double twisting, double shear, double stretch) {
    if (!Arrays.stream(new double[] {bending, twisting, shear, stretch})
        .allMatch(modulus -> modulus > 0 && Double.isFinite(modulus))) {
      throw new BadInputException("bending, twisting, shear and stretch must be positive numbers.");
    }
    Rod rod = copy();
    rod.moduli = new double[] {bending, bending, twisting};
    rod.stiffness = new double[] {shear, shear, stretch};
    return rod;
  }

  /** The curvature is about D¹. */
  public Rod withIntrinsic(Strain curvature, Strain twist) {
    Rod rod = copy();
    rod.intrinsic = new Strain[] {curvature, Strain.NONE, twist};
    return rod;
  }

  /** The first shape's own bends add to the intrinsic curvature. */
  public Rod keepingShape() {
    Rod rod = copy();
    rod.keepsShape = true;
    return rod;
  }

  /** A clamped end keeps its place and its triad. A ring is clamped at its first node. */
  public Rod clamped(boolean start, boolean end) {
    Rod rod = copy();
    rod.startClamped = start;
    rod.endClamped = end && !(line.isClosed() && start);
    return rod;
  }

  /** A torque on the first node about its D³. A clamp there then lets it spin about that axis. */
  public Rod withMotor(double torque) {
    Rod rod = copy();
    rod.motor = torque;
    return rod;
  }

  public CentreLine line() {
    return line;
  }
}
