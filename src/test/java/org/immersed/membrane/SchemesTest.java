package org.immersed.membrane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.immersed.command.Trial;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.marker.Kernel;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.scheme.FlatMembrane;
import org.immersed.membrane.scheme.Method;
import org.immersed.membrane.scheme.Schemes;
import org.immersed.membrane.scheme.Settings;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SchemesTest {
  private static Settings bare(Method method, double step) {
    return Cases.bare(method, Kernel.FOUR_POINT, step);
  }

  /** Each is also held against a fine explicit run, so that they all solve the same problem. */
  @ParameterizedTest
  @CsvSource({
    "EXPLICIT, 1, 16, 1.8",
    "EXPLICIT, 0, 16, 1.8",
    "IMPLICIT, 1, 16, 1.7",
    "IMPLICIT, 0, 16, 1.7",
    "SECOND_ORDER, 1, 16, 1.8",
    "INTEGRATING_FACTOR, 0, 64, 3.5",
    "FIRST_KIND, 1, 32, 0.8",
    "FIRST_KIND, 0, 32, 0.8",
    "SECOND_KIND, 1, 32, 0.8",
    "SECOND_KIND, 0, 32, 0.8",
    "STABLE, 1, 64, 0.8",
    "CGS, 1, 32, 0.8",
    "UPDATED, 1, 32, 0.8",
    "APPROXIMATE, 1, 32, 0.8"
  })
  void convergesAtItsOrder(Method method, double density, int steps, double order) {
    MembraneProblem problem = Cases.houShi(24, density == 0 ? 0.2 : 0.02, density);
    MembraneScheme[] runs = new MembraneScheme[3];
    for (int level = 0; level < 3; level++) {
      Settings settings = bare(method, 0.25 / (steps << level)).withIterations(1e-9, true);
      runs[level] = Cases.run(problem, settings, steps << level);
    }
    double ratio = Cases.distance(runs[0], runs[1]) / Cases.distance(runs[1], runs[2]);
    assertThat(Math.log(ratio) / Math.log(2)).isGreaterThan(order);
    MembraneScheme fine = Cases.run(problem, bare(Method.EXPLICIT, 0.25 / 128), 128);
    assertThat(Cases.distance(runs[2], fine)).isLessThan(1e-3);
  }

  @ParameterizedTest
  @EnumSource(names = {"FIRST_KIND", "SECOND_KIND", "SECOND_ORDER", "STABLE", "IMPLICIT"})
  void theStableStepDoesNotDependOnTheGrid(Method method) {
    for (int cells : new int[] {32, 64}) {
      assertThat(Cases.energyGrowth(Cases.houShi(cells, 0.01, 1), bare(method, 0.25), 8))
          .isLessThan(1);
    }
    assertThat(Cases.energyGrowth(Cases.houShi(64, 0.01, 1), bare(Method.EXPLICIT, 0.025), 80))
        .isGreaterThan(10);
  }

  @Test
  void mayoAndPeskinsIterationsHoldWhereTheApproximateSchemeFails() {
    MembraneProblem problem = Cases.mayoPeskin(2);
    Settings approximate = Cases.bare(Method.APPROXIMATE, Kernel.COSINE, Cases.MAYO_STEP);
    assertThat(Cases.energyGrowth(problem, approximate, 20)).isGreaterThan(2);
    long[] counts = new long[3];
    List<Method> methods = List.of(Method.CGS, Method.LAGGED, Method.UPDATED);
    for (int n = 0; n < 3; n++) {
      Settings settings = Cases.bare(methods.get(n), Kernel.COSINE, 5 * Cases.MAYO_STEP);
      MembraneScheme run = Cases.run(problem, settings, 4);
      assertThat(Cases.figures(run).energy())
          .isLessThan(Cases.figures(Cases.run(problem, settings, 0)).energy());
      counts[n] = run.iterations();
      if (n > 0) {
        assertThat(counts[n])
            .isGreaterThan(2 * counts[0])
            .isLessThan(Cases.run(problem, settings.withIterations(1e-4, false), 4).iterations());
      }
    }
  }

  /** The printed entry for 128 and 1 repeats the next row, so it is left out. */
  @ParameterizedTest
  @CsvSource({
    "16, 1, 5.786e-2, 2, 3",
    "32, 1, 5.939e-2, 5, 5",
    "64, 1, 5.969e-2, 9, 10",
    "16, 2, 1.555e-2, 2, 3",
    "32, 2, 1.574e-2, 4, 5",
    "64, 2, 1.578e-2, 10, 11",
    "128, 2, 1.578e-2, 19, 20",
    "16, 3, 7.005e-3, 2, 3",
    "32, 3, 7.074e-3, 4, 5",
    "64, 3, 7.084e-3, 10, 11",
    "128, 3, 7.089e-3, 19, 20"
  })
  void huaAndPeskinsTable(int cells, int markers, double factor, int first, int second) {
    FlatMembrane sheet = new FlatMembrane(3, cells, markers);
    assertThat(sheet.factor()).isCloseTo(factor, withinPercentage(0.2));
    assertThat(cells / sheet.wavelength()).isCloseTo(Math.hypot(first, second), within(1.5));
  }

  @Test
  void aSheetTurnsUnstableAtHuaAndPeskinsLimit() {
    MembraneProblem problem = Cases.huaPeskin(16, 0);
    double published = Math.sqrt(1 / (4 * 100 * Math.pow(16, 3) * 1.555e-2));
    assertThat(Cases.isStable(problem, 0.99 * published, 100)).isTrue();
    assertThat(Cases.isStable(problem, 1.01 * published, 100)).isFalse();
    assertThat(Schemes.criticalStep(problem, bare(Method.EXPLICIT, 1), Job.SERIAL))
        .isBetween(0.97 * published, published);
  }

  @Test
  void theAdvisorGivesThatLimitInAnyUnit() {
    for (String keys :
        List.of("stiffness=100 pixel=0.015625", "stiffness=1e5 pixel=15.625 unit=mm")) {
      assertThat(
              Trial.of("stability model=membrane " + keys).run().summary().number("critical_dt", 0))
          .isCloseTo(7.774e-4, withinPercentage(0.1));
    }
  }

  /** A ring's radius is many cells, so it is nearly flat. */
  @Test
  void theAdvisorsLimitHoldsForARing() {
    Body ring =
        Body.curve(
            1, Form.LOOP, Cases.ellipse(128, 0.32, 0.318), Elasticity.NONE.withStretch(9, 0));
    MembraneProblem problem =
        new MembraneProblem(Cases.box(2, 32).viscosity(0.01).build(), List.of(ring));
    Trial advice = Trial.of("stability model=membrane stiffness=9 pixel=0.03125 dimensions=2");
    double critical = advice.run().summary().number("critical_dt", 0);
    assertThat(Cases.isStable(problem, 0.95 * critical, 200)).isTrue();
    assertThat(Cases.isStable(problem, 1.05 * critical, 200)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"1,0,0,0,1", "0,1,0,0,1", "0,0,1e-3,0,1", "0,0,0,1e3,1", "1,0,0,0,0", "0,1,1e-3,9,0"})
  void theAutomaticExplicitStepIsStableAndNotWasteful(
      double tension, double stretch, double bending, double tether, double density) {
    Elasticity material =
        Elasticity.NONE
            .withTension(tension)
            .withStretch(stretch, 1)
            .withBending(bending, 0)
            .withTether(Quantity.of(tether));
    Body band =
        Body.curve(1, Form.LOOP, Cases.ellipse(120, 0.3, 0.299), material)
            .withReference(Cases.ellipse(120, 0.2995, 0.2985));
    MembraneProblem problem =
        new MembraneProblem(
            Cases.box(2, 32).viscosity(0.01).density(density).build(), List.of(band));
    double critical = Schemes.criticalStep(problem, new Settings(Method.AUTO), Job.SERIAL);
    Settings safe = Cases.bare(Method.EXPLICIT, Kernel.DIVERGENCE_FREE, 0.9 * critical);
    assertThat(Cases.energyGrowth(problem, safe, 200)).isLessThan(1.01);
    assertThat(Cases.energyGrowth(problem, safe.withStep(3 * critical), 200)).isGreaterThan(1.5);
  }

  @Test
  void theSplineCouplingItselfKeepsTheAreaEvenBesideAWall() {
    double[] near = Cases.points(160, t -> 0.5 + 0.35 * Math.cos(t), t -> 0.21 + 0.2 * Math.sin(t));
    MembraneProblem problem =
        new MembraneProblem(
            Cases.box(2, 32)
                .viscosity(0.05)
                .edge(Side.TOP, FlowCondition.NO_SLIP)
                .edge(Side.BOTTOM, FlowCondition.NO_SLIP)
                .build(),
            List.of(Body.curve(1, Form.LOOP, near, Elasticity.NONE.withStretch(4, 0))));
    double area = Cases.figures(Cases.run(problem, bare(Method.EXPLICIT, 1), 0)).volume();
    Settings spline = Cases.bare(Method.EXPLICIT, Kernel.DIVERGENCE_FREE, 0.002);
    assertThat(Cases.figures(Cases.run(problem, spline, 500)).volume())
        .isCloseTo(area, withinPercentage(0.005));
    assertThat(Cases.figures(Cases.run(problem, bare(Method.EXPLICIT, 0.002), 500)).volume())
        .isLessThan(0.9995 * area);
  }

  /** Its weight is the only force on ring and fluid together, which a thick fluid holds as one. */
  @ParameterizedTest
  @EnumSource(names = {"EXPLICIT", "IMPLICIT", "CGS"})
  void aHeavyRingFallsWithTheFluid(Method method) {
    Elasticity heavy = Elasticity.NONE.withStretch(1, 1).withMass(2, 2000);
    Body ring = Body.curve(1, Form.LOOP, Cases.ellipse(48, 0.2, 0.2), heavy);
    MembraneProblem problem =
        new MembraneProblem(Cases.box(2, 16).viscosity(1).build(), List.of(ring))
            .withGravity(0, 0.05, 0);
    MembraneScheme run = Cases.run(problem, bare(method, 0.002), 500);
    double before = Cases.figures(run).centre(1);
    for (int step = 0; step < 500; step++) {
      run.advance(0.002);
    }
    double mass = 2 * 2 * Math.PI * 0.2;
    assertThat(Cases.figures(run).centre(1) - before)
        .isCloseTo(1.5 * 0.05 * mass / (mass + 1), within(1e-3));
  }
}
