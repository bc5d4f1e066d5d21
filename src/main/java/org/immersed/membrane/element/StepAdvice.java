package org.immersed.membrane.element;

import org.immersed.flow.FlowProblem;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.membrane.element.fluid.ElementFlow;
import org.immersed.membrane.structure.Layer;
import org.immersed.membrane.structure.Shapes;
import org.immersed.membrane.structure.Structure;

/**
 * The longest Euler step that is accurate enough. With h the triangles' size, a step's error ½ dt²
 * |Ẍ| is held to a part of h² over the body's radius, so that the error in time falls as h does.
 */
final class StepAdvice implements Resumable {
  private static final double ERROR = 0.004;
  private static final double GROWTH = 2;

  /** The part of h that anything may move in the first step. */
  private static final double FIRST_MOVE = 0.02;

  private final FlowProblem problem;
  private final ElementFlow flow;
  private final Structure structure;
  private final Shapes shapes;
  private final double size;
  private double[] shares = new double[0];
  private double advised;
  private double lastStep;

  StepAdvice(FlowProblem problem, ElementFlow flow, Structure structure) {
    this.problem = problem;
    this.flow = flow;
    this.structure = structure;
    shapes = new Shapes(structure);
    size = flow.mesh().size();
  }

  double step() {
    return advised;
  }

  /** A force F on one marker stirs a speed of about F / μ. */
  void start() {
    double speed = flow.velocity().peak();
    for (double force : structure.presentLoads().forces()) {
      speed = Math.max(speed, Math.abs(force) / problem.viscosity());
    }
    advised = FIRST_MOVE * size / speed;
    if (problem.density() > 0 && flow.velocity().peak() == 0) {
      advised = Math.min(advised, problem.density() * size * size / problem.viscosity());
    }
  }

  /** Hears of a step before the markers make it. */
  void observe(double[] reached, double step) {
    double[] positions = structure.positions();
    double[] rates = structure.layer(Layer.RATE);
    if (shares.length != structure.markerCount()) {
      shares = new double[structure.markerCount()];
    }
    double limit = GROWTH * advised;
    for (int body = 0; body < structure.bodyCount(); body++) {
      double squares = 0;
      for (int at = 3 * structure.first(body); at < 3 * structure.first(body + 1); at++) {
        double rate = (reached[at] - positions[at]) / step;
        squares += (rate - rates[at]) * (rate - rates[at]);
        limit = Math.min(limit, size / Math.abs(rate));
      }
      if (lastStep > 0) {
        int count = structure.first(body + 1) - structure.first(body);
        double acceleration = Math.sqrt(squares / count) / ((step + lastStep) / 2);
        double radius = Math.max(size, shapes.shares(body, positions, shares) / (2 * Math.PI));
        limit = Math.min(limit, size * Math.sqrt(2 * ERROR / (radius * acceleration)));
      }
    }
    double speed = problem.hasAdvection() ? flow.velocity().peak() : 0;
    boolean inertial = problem.density() * speed * size > problem.viscosity();
    advised = inertial ? Math.min(limit, size / speed) : limit;
    lastStep = step;
  }

  @Override
  public void checkpoint(State state) {
    advised = state.number("advised", advised);
    lastStep = state.number("last", lastStep);
  }
}
