package org.immersed.bubble;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Pieces;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * The objects of a flow problem as bubbles in its liquid, in any consistent units. Immutable. Each
 * keeps p (V + source)^exponent. Unless told otherwise the tension is 1, the exponent 1.4, the
 * ambient pressure 0, and each bubble starts at the pressure of a ball of its size at rest.
 */
public final class BubbleProblem {
  final FlowProblem liquid;
  Set<Side> yielding = Collections.emptySet();
  double tension = 1;
  double exponent = 1.4;
  IntFunction<Quantity> gasPressure = label -> null;
  Quantity ambient = Quantity.ZERO;
  Quantity source = Quantity.ZERO;
  double[] gravity = new double[3];
  double tolerance = 1e-4;

  /**
   * The liquid's pressures, such as on an open edge, are counted from that of the liquid at rest.
   */
  public BubbleProblem(FlowProblem liquid) {
    require(
        liquid.region() == Region.OUTSIDE,
        "The liquid lies outside the bubbles. Leave out region.");
    this.liquid = liquid;
  }

  private BubbleProblem copy() {
    BubbleProblem copy = new BubbleProblem(liquid);
    copy.yielding = yielding;
    copy.tension = tension;
    copy.exponent = exponent;
    copy.gasPressure = gasPressure;
    copy.ambient = ambient;
    copy.source = source;
    copy.gravity = gravity;
    copy.tolerance = tolerance;
    return copy;
  }

  /**
   * Slip sides that let out as much as the gas grows, and are at the ambient pressure on average.
   */
  public BubbleProblem withYielding(Set<Side> sides) {
    BubbleProblem copy = copy();
    copy.yielding = EnumSet.noneOf(Side.class);
    copy.yielding.addAll(sides);
    return copy;
  }

  public BubbleProblem withTension(double value) {
    require(value >= 0 && Double.isFinite(value), "tension must be 0 or more.");
    BubbleProblem copy = copy();
    copy.tension = value;
    return copy;
  }

  /**
   * {@code pressure} is that of time 0, by label and read at the centre, or null for a bubble at
   * rest.
   */
  public BubbleProblem withGas(IntFunction<Quantity> pressure, double gasExponent) {
    require(gasExponent > 0 && Double.isFinite(gasExponent), "gas_exponent must be above 0.");
    BubbleProblem copy = copy();
    copy.gasPressure = pressure;
    copy.exponent = gasExponent;
    return copy;
  }

  /** The pressure of the liquid at rest, at the top of the box. */
  public BubbleProblem withAmbient(Quantity pressure) {
    BubbleProblem copy = copy();
    copy.ambient = inTime("ambient_pressure", pressure);
    return copy;
  }

  /** The volume that is added to each bubble's in the gas law (35). */
  public BubbleProblem withSource(Quantity volume) {
    BubbleProblem copy = copy();
    copy.source = inTime("source", volume);
    return copy;
  }

  public BubbleProblem withGravity(double... acceleration) {
    BubbleProblem copy = copy();
    copy.gravity = Arrays.copyOf(acceleration, 3);
    for (int axis = 0; axis < 3; axis++) {
      require(
          copy.gravity[axis] == 0 || !liquid.geometry().isPeriodic(axis),
          "Nothing holds the liquid up along a periodic axis. Close the edges that gravity points across.");
    }
    return copy;
  }

  /** The error in the surfaces' stresses at which a step's iterations stop, relative to those. */
  public BubbleProblem withTolerance(double value) {
    BubbleProblem copy = copy();
    copy.tolerance = value;
    return copy;
  }

  /** The weight of the liquid above a point, per area. */
  public double hydrostatic(double[] point) {
    Grid grid = liquid.grid();
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      double top = grid.origin(axis) + (gravity[axis] < 0 ? grid.length(axis) : 0);
      sum += gravity[axis] * (point[axis] - top);
    }
    return liquid.density() * sum;
  }

  /** That of the disc or ball of a volume. */
  public double radius(double volume) {
    return liquid.grid().dimensions() == 2
        ? Math.sqrt(volume / Math.PI)
        : Math.cbrt(0.75 * volume / Math.PI);
  }

  /** About the time in which a bubble rises a distance from rest. */
  double riseTime(double distance, double radius) {
    double pull = Math.sqrt(Arrays.stream(gravity).map(part -> part * part).sum());
    double weight = liquid.density() * pull;
    return weight == 0
        ? Double.POSITIVE_INFINITY
        : Math.sqrt(distance / pull)
            + 3 * liquid.viscosity() * distance / (weight * radius * radius);
  }

  /** A time in which an object of middling size rounds off, or rises by its diameter. */
  public double naturalDuration() {
    Geometry gas = liquid.geometry().relabelled(label -> label == 0 ? 0 : 1);
    int[] pieces = Pieces.number(gas);
    int[] sizes = new int[Arrays.stream(pieces).max().orElse(0) + 1];
    for (int cell = 0; cell < pieces.length; cell++) {
      sizes[pieces[cell]] += gas.label(cell);
    }
    Arrays.sort(sizes);
    // Half of the gas is in smaller bubbles, so specks do not count.
    int middle = 0;
    for (long left = Arrays.stream(sizes).sum() / 2; left > sizes[middle]; middle++) {
      left -= sizes[middle];
    }
    double radius = radius(sizes[middle] * liquid.grid().cellVolume());
    double rounding =
        4 * liquid.viscosity() * radius / tension
            + 1.5 * Math.sqrt(liquid.density() * Math.pow(radius, 3) / tension);
    double time =
        Math.min(tension > 0 ? rounding : Double.POSITIVE_INFINITY, riseTime(2 * radius, radius));
    return time > 0 && Double.isFinite(time) ? time : 1;
  }

  private static Quantity inTime(String key, Quantity value) {
    require(value.isUniform() && !value.isComplex(), key + " is a number or a formula in t alone.");
    return value;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }
}
