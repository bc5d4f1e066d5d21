package org.immersed.membrane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.membrane.force.Beam;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.force.Loads;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.force.Spring;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;
import org.immersed.membrane.structure.Network;
import org.immersed.membrane.structure.Structure;
import org.immersed.membrane.structure.Survey;
import org.immersed.membrane.structure.Tracing;
import org.junit.jupiter.api.Test;

class ForceLawTest {
  private static final double RADIUS = 0.3;
  private static final Elasticity ALL =
      Elasticity.NONE
          .withTension(0.3)
          .withStretch(2, 0.8)
          .withBending(0.01, 1.5)
          .withTether(Quantity.of((x, y, z) -> 5 * x));
  private static final Body BALL =
      new Tracing(Cases.box(3, 20).build())
          .objects(
              Geometry.of(
                  Grid.cube(3, 20, 0, 1),
                  (x, y, z) -> Math.hypot(Math.hypot(x - 0.5, y - 0.5), z - 0.5) - RADIUS),
              label -> Elasticity.NONE,
              Job.SERIAL)
          .get(0);

  private static Structure of(Body body, Network network) {
    return new Structure(List.of(body), network, Periods.NONE, new double[3]);
  }

  private static Body circle(Form form, Elasticity material) {
    return Body.curve(1, form, Cases.ellipse(64, RADIUS, RADIUS), material);
  }

  private static double[] noise(Structure structure, int dimensions, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, structure.positions().length)
        .mapToDouble(at -> at % 3 < dimensions ? random.nextGaussian() : 0)
        .toArray();
  }

  private static double[] plus(double[] points, double factor, double[] move) {
    return IntStream.range(0, move.length).mapToDouble(n -> points[n] + factor * move[n]).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(at -> a[at] * b[at]).sum();
  }

  private static double energy(Structure structure, double[] points) {
    Loads loads = structure.loads(points);
    return IntStream.range(0, structure.markerCount()).mapToDouble(loads::energy).sum();
  }

  private static void assertGradient(Structure structure, int dimensions) {
    double[] points = plus(structure.positions(), 0.002, noise(structure, dimensions, 1));
    double[] move = noise(structure, dimensions, 2);
    double slope =
        (energy(structure, plus(points, 1e-7, move)) - energy(structure, plus(points, -1e-7, move)))
            / 2e-7;
    assertThat(-dot(structure.loads(points).forces(), move))
        .isCloseTo(slope, withinPercentage(1e-3));
  }

  @Test
  void forcesAreTheGradientOfTheEnergy() {
    assertGradient(of(circle(Form.LOOP, ALL), null), 2);
    assertGradient(of(circle(Form.FIBRE, ALL), null), 2);
    assertGradient(of(BALL.withElasticity(ALL), null), 3);
    int[] three = {3, 4, 5};
    Network network =
        new Network(
            List.of(
                new Spring(0, 1, 3, 0.01, 1, 0),
                new Spring(1, 2, 30, 0.1, 2, 0),
                new Spring(2, 9, 3, 0.3, 1.5, 0),
                Beam.torsional(three, 1e5, 1e-4),
                Beam.along(1, three, 20, 0.01)),
            new double[64],
            new double[64],
            new double[64]);
    assertGradient(of(circle(Form.FIBRE, ALL), network), 2);
  }

  @Test
  void theStiffnessIsNearTheEnergysCurvatureAndNotFarBelowIt() {
    for (Elasticity material :
        List.of(
            Elasticity.NONE.withTension(1),
            Elasticity.NONE.withStretch(1, 0.8),
            Elasticity.NONE.withBending(1, Elasticity.AS_DRAWN))) {
      for (Body body : List.of(circle(Form.LOOP, material), BALL.withElasticity(material))) {
        Structure structure = of(body, null);
        double[] points = structure.positions();
        double[] move = noise(structure, body.form().corners(), 3);
        double[] product = new double[move.length];
        structure.stiffness(points).apply(move, product);
        double ahead = dot(structure.loads(plus(points, 1e-7, move)).forces(), move);
        double behind = dot(structure.loads(plus(points, -1e-7, move)).forces(), move);
        assertThat(dot(product, move) / ((behind - ahead) / 2e-7)).isBetween(0.95, 1.25);
      }
    }
  }

  private static Survey.Figures figures(Body body) {
    return new Survey(of(body, null), body.form().corners()).labels().get(1);
  }

  @Test
  void aCircleAndASphereHaveTheirKnownEnergies() {
    Elasticity stiff = Elasticity.NONE.withBending(2, 0);
    assertThat(figures(circle(Form.LOOP, stiff)).energy())
        .isCloseTo(2 * Math.PI / RADIUS, withinPercentage(0.1));
    assertThat(figures(BALL.withElasticity(stiff)).energy())
        .isCloseTo(16 * Math.PI, withinPercentage(4));
    assertThat(figures(BALL.withElasticity(stiff.withBending(2, 1 / RADIUS))).energy())
        .isCloseTo(0, within(2.0));
    Elasticity taut = Elasticity.NONE.withTension(1).withStretch(3, 0.5);
    assertThat(figures(circle(Form.LOOP, taut)).meanTension()).isCloseTo(4, within(1e-9));
    assertThat(figures(BALL.withElasticity(taut)).meanTension()).isCloseTo(2.5, within(1e-9));
    assertThat(figures(BALL).volume())
        .isCloseTo(4 * Math.PI * Math.pow(RADIUS, 3) / 3, withinPercentage(1.5));
  }

  @Test
  void aBeamsForcesAddUpToZero() {
    Network beam =
        new Network(
            List.of(Beam.torsional(new int[] {0, 1, 2}, 7, 0)),
            new double[3],
            new double[3],
            new double[3]);
    double[] bent = {0, 0, 0, 1, 0.3, 0, 2.5, 0, 0};
    double[] forces = of(Body.curve(1, Form.FIBRE, bent, ALL), beam).presentLoads().forces();
    assertThat(forces[4]).isCloseTo(-7 * 0.75 * 2.5, within(1e-12));
    assertThat(Arrays.stream(forces).sum()).isCloseTo(0, within(1e-12));
  }
}
