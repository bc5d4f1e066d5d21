package org.immersed.membrane;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.structure.Body;
import org.immersed.membrane.structure.Network;
import org.immersed.membrane.structure.Structure;

/**
 * Bodies in one fluid, which is the same on both sides of them. The objects of the flow's geometry
 * are rigid obstacles. Immutable.
 */
public final class MembraneProblem {
  private final FlowProblem flow;
  private final List<Body> bodies;
  private final Network network;
  private final double[] gravity;

  public MembraneProblem(FlowProblem flow, List<Body> bodies) {
    this(flow, bodies, null, new double[3]);
  }

  private MembraneProblem(FlowProblem flow, List<Body> bodies, Network network, double[] gravity) {
    this.flow = flow;
    this.bodies = Collections.unmodifiableList(new ArrayList<>(bodies));
    this.network = network;
    this.gravity = gravity.clone();
  }

  /** With forces given marker by marker, in place of the bodies' elasticity. */
  public MembraneProblem withNetwork(Network forces) {
    return new MembraneProblem(flow, bodies, forces, gravity);
  }

  /** Three components of an acceleration, which acts on the membranes' own mass alone. */
  public MembraneProblem withGravity(double... acceleration) {
    return new MembraneProblem(flow, bodies, network, acceleration);
  }

  public FlowProblem flow() {
    return flow;
  }

  public Grid grid() {
    return flow.grid();
  }

  /** At time 0. */
  public List<Body> bodies() {
    return bodies;
  }

  /** Markers at time 0, for one scheme to move. */
  public Structure newStructure() {
    return new Structure(bodies, network, Periods.of(flow.geometry()), gravity);
  }
}
