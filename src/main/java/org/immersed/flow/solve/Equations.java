package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.FlowState;
import org.immersed.grid.Job;

/** The discrete equations on one set of walls, with their right sides and their unknowns. */
final class Equations {
  /** The share of a solver's error in the divergence that is left in a result. */
  private static final double LEAK = 1e-5;

  final Discretisation space;
  final Faces faces;
  final Solvability solvability;
  final StokesSolver stokes;
  final double[] load;
  final double[] source;
  final double[] velocity;
  final double[] pressure;

  /** The problem's walls do not move. */
  Equations(FlowProblem problem, Job job) {
    space = new Discretisation(problem, job);
    faces = space.faces();
    solvability = new Solvability(space);
    stokes = new StokesSolver(space, job);
    load = new double[faces.freeCount()];
    source = new double[faces.nodeCount()];
    velocity = new double[space.length()];
    pressure = new double[source.length];
  }

  /** Sets the boundary values, the load and the source to those of a time. */
  void pose(double time) {
    space.setGiven(time, velocity);
    space.load(time, velocity, load);
    space.source(velocity, source);
  }

  /** Solves for velocity and pressure together, from the present ones unless {@code cold}. */
  void solve(double inertia, boolean cold, double tolerance) {
    stokes.setInertia(inertia);
    if (inertia == 0) {
      solvability.dropNetPush(load);
    }
    if (cold) {
      stokes.guess(load, source, velocity, pressure);
    }
    stokes.solve(load, source, velocity, pressure, tolerance);
    if (inertia == 0) {
      solvability.dropSliding(velocity);
    }
  }

  /** A copy of the state with the last of its divergence removed. */
  FlowState conservedState(double time) {
    double[] exact = velocity.clone();
    double[] now = new double[source.length];
    space.source(velocity, now);
    stokes.projection().project(exact, now, new double[now.length], LEAK);
    double[] levelled = pressure.clone();
    solvability.level(levelled);
    return new FlowState(space, time, exact, levelled);
  }

  /** Shares the velocity. The pressure of each sealed pool has the mean 0. */
  FlowState state(double time) {
    double[] levelled = pressure.clone();
    solvability.level(levelled);
    return new FlowState(space, time, velocity, levelled);
  }
}
