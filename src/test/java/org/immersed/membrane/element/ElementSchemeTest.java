package org.immersed.membrane.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.SolverException;
import org.immersed.membrane.MembraneProblem;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.element.mesh.Triangulation;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Form;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementSchemeTest {
  private static final double K = 2 * Math.PI;

  private static ElementScheme start(String method, MembraneProblem problem) {
    Triangulation mesh = Experiments.mesh(problem);
    ElementScheme scheme =
        switch (method) {
          case "sdg" -> ForwardScheme.staggered(problem, mesh, Job.SERIAL);
          case "newton" -> new ContinuationScheme(problem, mesh, Job.SERIAL);
          default -> ForwardScheme.semiImplicit(problem, mesh, Job.SERIAL);
        };
    return scheme.start(false, Double.NaN);
  }

  private static void run(MembraneScheme scheme, double duration, double longest) {
    for (double left = duration; left > 1e-12; ) {
      double step = Math.min(left, Math.min(longest, scheme.nextStep()));
      scheme.advance(step);
      left -= step;
    }
  }

  private static double[] wave(int markers, double spacing, double height) {
    double[] points = new double[3 * markers];
    for (int n = 0; n < markers; n++) {
      points[3 * n] = n * spacing;
      points[3 * n + 1] = 0.47 + height * Math.sin(K * n * spacing);
    }
    return points;
  }

  /** In creeping flow the rate is (T k + B k³) / 4μ, and a little more between periodic images. */
  @ParameterizedTest
  @ValueSource(strings = {"sdg", "newton", "newton_semi"})
  void aRippleUnderTensionAndBendingDecaysAsLinearTheorySays(String method) {
    FlowProblem fluid =
        FlowProblem.in(Grid.cube(2, 24, 0, 1)).density(0).edges(FlowCondition.PERIODIC).build();
    Elasticity material = Elasticity.NONE.withTension(1).withBending(0.002, 0);
    Body ring = Body.curve(1, Form.RING, wave(32, 1.0 / 32, 0.01), material);
    ElementScheme scheme = start(method, new MembraneProblem(fluid, List.of(ring)));
    run(scheme, 0.3, 0.01);
    double height = 0;
    for (int n = 0; n < 32; n++) {
      double[] at = scheme.structure().positions();
      height += at[3 * n + 1] * Math.sin(K * at[3 * n]) / 16;
    }
    double images = (Math.sinh(K) + K) / (Math.cosh(K) - 1);
    assertThat(Math.log(0.01 / height) / 0.3)
        .isCloseTo((K + 0.002 * K * K * K) / 4 * images, withinPercentage(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sdg", "newton", "newton_semi"})
  void aFibreThatIsLimpIsShearedExactlyButForItsPin(String method) {
    FlowCondition shear = FlowCondition.velocity(Quantity.ZERO, Quantity.of((x, y, z) -> x / 4));
    FlowProblem fluid = FlowProblem.in(Grid.cube(2, 8, 0, 1)).density(0).edges(shear).build();
    boolean[] pins = new boolean[9];
    pins[8] = true;
    double[] before = wave(9, 0.1, 0.1);
    Body fibre = Body.curve(1, Form.FIBRE, before.clone(), Elasticity.NONE);
    ElementScheme scheme =
        start(method, new MembraneProblem(fluid, List.of(fibre.withPinned(pins))));
    scheme.advance(0.5);
    for (int n = 0; n < 9; n++) {
      assertThat(scheme.structure().positions()[3 * n + 1] - before[3 * n + 1])
          .isCloseTo(pins[n] ? 0 : before[3 * n] / 8, within(1e-5));
    }
  }

  /** Tables 1, 3 and 7 of Cheung, Chung and Kim, and the first order of their Table 6. */
  @Test
  void theStaggeredSchemeChangesAreasAsPrinted() {
    assertThat(Experiments.ELLIPSE.areaChange(8, 64, 200)).isCloseTo(-0.1507, within(0.05));
    assertThat(Experiments.STRETCHED.areaChange(8, 128, 200)).isCloseTo(1.6579, within(0.33));
    double rotating = Experiments.ROTATING.areaChange(4, 128, 200);
    assertThat(rotating).isCloseTo(1.5623, withinPercentage(20));
    assertThat(Experiments.ROTATING.areaChange(4, 128, 400) / rotating).isBetween(0.4, 0.6);
  }

  @Test
  void theBalloonIsStableAtThePrintedThresholdButNotAtTwiceThatAsItsRateForetells() {
    assertThat(Experiments.isStable(8, 32, 4, 60)).isTrue();
    assertThat(Experiments.isStable(8, 32, 8, 60)).isFalse();
    assertThat(Experiments.BALLOON.scheme(8, 32, 4).overstep(0.05)).isLessThan(1);
    assertThat(Experiments.BALLOON.scheme(8, 32, 8).overstep(0.05)).isGreaterThan(1);
  }

  @Test
  void newtonLosesEnergyAtEveryStepThatTearsTheSemiImplicitVariant() {
    MembraneProblem problem = Experiments.ELLIPSE.problem(8, 24, 10);
    ElementScheme explicit = start("newton_semi", problem);
    assertThatThrownBy(
            () -> {
              for (int step = 0; step < 10; step++) {
                explicit.advance(0.05);
              }
            })
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("method=newton");
    ElementScheme implicit = start("newton", problem);
    for (int step = 0; step < 4; step++) {
      double before = Experiments.energy(implicit);
      implicit.advance(0.05);
      assertThat(Experiments.energy(implicit)).isLessThan(before);
    }
  }

  /** Only the whole derivative undoes a small change of the state in one correction. */
  @Test
  void theJacobianIsTheDerivativeOfTheEquations() {
    MembraneProblem slow = Experiments.ROTATING_FAST.problem(6, 24, 1);
    FlowProblem thin = slow.flow().toBuilder().viscosity(0.1).build();
    CoupledStep equations =
        new CoupledStep(start("newton", new MembraneProblem(thin, slow.bodies())), 0.1, Job.SERIAL);
    double[] z = new double[equations.size()];
    double[] root = new double[z.length];
    equations.pose(0.02, z, new double[z.length]);
    System.arraycopy(z, 0, root, 0, z.length);
    for (int round = 0; round < 12; round++) {
      double[] change = new double[z.length];
      equations.linearise(root);
      assertThat(equations.correction(root, change)).isTrue();
      Arrays.setAll(root, n -> root[n] + change[n]);
    }
    double[] offset = new double[z.length];
    Arrays.setAll(offset, n -> 1e-4 * (z[n] - root[n]));
    double[] change = new double[z.length];
    equations.pose(0.02, z, new double[z.length]);
    Arrays.setAll(z, n -> root[n] + offset[n]);
    equations.linearise(z);
    equations.correction(z, change);
    equations.calibrate(z, change);
    Arrays.setAll(change, n -> change[n] + offset[n]);
    assertThat(equations.norm(change) / equations.norm(offset)).isLessThan(0.003);
  }

  /** Newton's plain iteration on arctan z diverges from beyond 1.39. */
  @Test
  void theCorrectorDampsWhatDoesNotContractAndGivesUpFarFromTheRoot() {
    double[] slope = new double[1];
    Corrector corrector =
        new Corrector(
            new Corrector.Equations() {
              @Override
              public void linearise(double[] z) {
                slope[0] = 1 / (1 + z[0] * z[0]);
              }

              @Override
              public boolean correction(double[] z, double[] change) {
                change[0] = -Math.atan(z[0]) / slope[0];
                return true;
              }

              @Override
              public void calibrate(double[] z, double[] change) {}

              @Override
              public double norm(double[] change) {
                return Math.abs(change[0]);
              }
            },
            1);
    double[] z = {2};
    assertThat(corrector.solve(z, new double[1])).isTrue();
    assertThat(corrector.firstContraction()).isGreaterThan(1);
    assertThat(z[0]).isCloseTo(0, within(1e-4));
    assertThat(corrector.solve(new double[] {100}, new double[1])).isFalse();
  }
}
