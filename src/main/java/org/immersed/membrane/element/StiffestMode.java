package org.immersed.membrane.element;

import java.util.Arrays;
import java.util.Random;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.membrane.element.fluid.FlowEquations;
import org.immersed.membrane.element.fluid.QuadraticField;
import org.immersed.membrane.force.Stiffness;
import org.immersed.membrane.structure.Structure;

/**
 * The ripple on the membrane that the fluid flattens fastest, by power iteration on the fluid's
 * present factors. If its rate is λ with the factors of dt / 2, a step with explicit forces is
 * stable for λ dt &lt; 2.
 */
final class StiffestMode implements Resumable {
  private static final int FIRST_ROUNDS = 20;
  private static final int LATER_ROUNDS = 5;

  private final Structure structure;
  private final FlowEquations fluid;
  private final Coupling coupling;
  private final QuadraticField field;
  private final double[] rows;
  private final double[] response;
  private final double[] ripple;
  private final double[] forces;

  StiffestMode(ElementScheme scheme) {
    structure = scheme.structure();
    fluid = scheme.flow().equations();
    coupling = scheme.newCoupling();
    field = fluid.newField();
    rows = new double[fluid.size()];
    response = new double[rows.length];
    ripple = new double[3 * structure.markerCount()];
    forces = new double[ripple.length];
  }

  /** The rate λ. Rounds go on from the last ripple, stirred a little. */
  double rate(double step) {
    int rounds = normalise() > 0 ? LATER_ROUNDS : FIRST_ROUNDS;
    Random random = new Random(1);
    for (int n = 0; n < ripple.length; n++) {
      ripple[n] += n % 3 == 2 ? 0 : 0.2 * (random.nextDouble() - 0.5) / Math.sqrt(ripple.length);
    }
    structure.beginStage(step, 0);
    Stiffness stiffness = structure.stiffness(structure.positions());
    coupling.place(structure.positions());
    double rate = normalise();
    for (int round = 0; round < rounds && rate > 0; round++) {
      stiffness.apply(ripple, forces);
      Arrays.fill(rows, 0);
      coupling.spread(forces, rows);
      fluid.scale(rows);
      fluid.precondition(rows, response);
      fluid.carry(response, field);
      coupling.interpolate(field, ripple);
      rate = normalise();
    }
    return rate;
  }

  private double normalise() {
    double squares = 0;
    for (double entry : ripple) {
      squares += entry * entry;
    }
    for (int n = 0; n < ripple.length && squares > 0; n++) {
      ripple[n] /= Math.sqrt(squares);
    }
    return Math.sqrt(squares);
  }

  @Override
  public void checkpoint(State state) {
    state.array("ripple", ripple);
  }
}
