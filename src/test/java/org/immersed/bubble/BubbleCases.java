package org.immersed.bubble;

import java.util.Arrays;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** Bubbles whose course is known, and what is read from them. */
public final class BubbleCases {
  /** Where π / (π r²)^1.4 = 1 / r. */
  public static final double SETTLED = Math.pow(Math.PI, -2 / 9.0);

  private BubbleCases() {}

  /** With unit density and tension, between sides that yield. */
  public static BubbleProblem in(Geometry gas, double viscosity) {
    FlowProblem.Builder liquid = FlowProblem.in(gas, Region.OUTSIDE).edges(FlowCondition.SLIP);
    return new BubbleProblem(liquid.viscosity(viscosity).build())
        .withYielding(Set.copyOf(Side.of(gas.grid())));
  }

  /** The shape r = radius + depth sin(lobes θ), in the box from −2 to 2. */
  public static Geometry lobed(int cells, double radius, double depth, int lobes) {
    return Geometry.of(
        Grid.cube(2, cells, -2, 2),
        (x, y, z) -> Math.hypot(x, y) - radius - depth * Math.sin(lobes * Math.atan2(y, x)));
  }

  /** Section 3.2 of Li, Xiao, Cai, Zhao and Luo: the gas keeps p V^1.4 = π. */
  public static BubbleProblem ofPaper(Geometry gas, double viscosity) {
    double volume = Measures.of(gas, Job.SERIAL).get(0).volume();
    return in(gas, viscosity).withGas(label -> Quantity.of(Math.PI / Math.pow(volume, 1.4)), 1.4);
  }

  /** The walls that a binary mask of a geometry gives. */
  public static Geometry masked(Geometry exact) {
    int[] labels = new int[exact.grid().cellCount()];
    Arrays.setAll(labels, exact::label);
    return Geometries.fromLabels(exact.grid(), labels, new boolean[3], Job.SERIAL);
  }

  /** A reading at the start and after each of some equal intervals. */
  public static double[] follow(
      Bubbles bubbles, double duration, int intervals, ToDoubleFunction<Bubbles> reading) {
    double[] course = new double[intervals + 1];
    for (int frame = 0; frame <= intervals; frame++) {
      for (double left = frame == 0 ? 0 : duration / intervals; left > 0; ) {
        double steps = Math.max(1, Math.ceil(left / bubbles.nextStep()));
        bubbles.advance(left / steps);
        left = steps == 1 ? 0 : left - left / steps;
      }
      course[frame] = reading.applyAsDouble(bubbles);
    }
    return course;
  }

  public static Measures first(Bubbles bubbles) {
    return Measures.of(bubbles.geometry(), Job.SERIAL).get(0);
  }

  /** Of a 2D bubble. */
  public static double radius(Bubbles bubbles) {
    return Math.sqrt(first(bubbles).volume() / Math.PI);
  }

  public static double roundness(Bubbles bubbles) {
    return 2 * Math.PI * radius(bubbles) / first(bubbles).wallArea();
  }

  public static double greatestSpeed(Bubbles bubbles) {
    Field speed = bubbles.fields().speed(Job.SERIAL);
    double most = 0;
    for (int cell = 0; cell < speed.grid().cellCount(); cell++) {
      most = speed.get(cell) > most ? speed.get(cell) : most;
    }
    return most;
  }

  /** How often a course passes from above a level to below it or back, by more than a margin. */
  public static int crossings(double[] course, double level, double margin) {
    double[] sides =
        Arrays.stream(course).filter(value -> Math.abs(value - level) > margin).toArray();
    int count = 0;
    for (int at = 1; at < sides.length; at++) {
      count += sides[at] > level == sides[at - 1] > level ? 0 : 1;
    }
    return count;
  }

  /**
   * A ball of unit radius and stiff gas that creeps a distance through the middle of a closed cube.
   * Returns its speed over Hadamard and Rybczynski's ρ g r² / (3 μ), and its greatest change in
   * volume, from an odd number of readings.
   */
  public static double[] rise(int cells, double side, double distance, int readings) {
    Grid grid = Grid.cube(3, cells, -side / 2, side / 2);
    Geometry ball =
        Geometry.of(
            grid,
            (x, y, z) -> Math.sqrt(x * x + (y - distance / 2) * (y - distance / 2) + z * z) - 1);
    FlowProblem liquid = FlowProblem.in(ball, Region.OUTSIDE).density(0.01).build();
    Bubbles bubbles =
        new Bubbles(
            new BubbleProblem(liquid).withGravity(0, 100).withAmbient(Quantity.of(1e5)),
            Job.SERIAL);
    double volume = first(bubbles).volume();
    double[] change = new double[1];
    double duration = 3 * distance / wallFactor(side);
    double[] heights =
        follow(
            bubbles,
            duration,
            readings,
            now -> {
              change[0] = Math.max(change[0], Math.abs(first(now).volume() / volume - 1));
              return first(now).centroid(1);
            });
    double risen = heights[readings / 2] - heights[readings / 2 + 1];
    return new double[] {3 * risen * readings / duration, change[0]};
  }

  /**
   * The speed of a bubble of unit radius at the centre of a closed cube, over that in open liquid.
   * Its flow is that of a point force of 4π μ U, so it is slowed by what the walls send back.
   */
  public static double wallFactor(double side) {
    return 1 - 4 * Math.PI * Backflow.inCube() / side;
  }
}
