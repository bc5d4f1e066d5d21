package org.immersed.rod;

import java.util.Arrays;
import org.immersed.flow.FaceValues;
import org.immersed.flow.marker.SpinDelta;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.linear.Norms;

/** One rod on the move. Its measures are those of the last {@link #measure}. */
public final class Filament implements Resumable {
  final Rod rod;
  final Elasticity elasticity;
  final Pose pose;

  /** The first guess of the pose at the end of a step. */
  private final Pose guess;

  private final double[] speeds;
  private final double[] spins;
  private final double[] endSpeeds;
  private final double[] endSpins;

  /** What the corners of the first polygon leave of a twist of zero. */
  private final double firstTwist;

  /** The turns of the first node about its D³. */
  private double turns;

  Filament(Rod rod, double width) {
    this.rod = rod;
    elasticity = new Elasticity(rod, width);
    pose = new Pose(rod.line);
    firstTwist = pose.twist();
    guess = new Pose(rod.line);
    speeds = new double[pose.points.length];
    spins = new double[speeds.length];
    endSpeeds = new double[speeds.length];
    endSpins = new double[speeds.length];
  }

  void read(SpinDelta delta, FaceValues velocity) {
    delta.interpolate(velocity, pose.points, speeds, spins);
  }

  void predict(double step) {
    guess.move(pose, step, speeds, spins);
  }

  /** Spreads a share of the load of the present pose, or of the guess. */
  void push(boolean guessed, double time, double share, SpinDelta delta, FaceValues force) {
    Pose at = guessed ? guess : pose;
    elasticity.evaluate(at, time);
    delta.spread(at.points, elasticity.forces, elasticity.torques, share, force);
  }

  void correct(double step, SpinDelta delta, FaceValues velocity) {
    delta.interpolate(velocity, guess.points, endSpeeds, endSpins);
    for (int at = 0; at < speeds.length; at++) {
      speeds[at] = (speeds[at] + endSpeeds[at]) / 2;
      spins[at] = (spins[at] + endSpins[at]) / 2;
    }
    turns += step * Norms.dot(pose.director(0, 2), spins) / (2 * Math.PI);
    pose.move(pose, step, speeds, spins);
  }

  /** The greatest component of any node's angular velocity in the last step. */
  double fastestSpin() {
    double fastest = 0;
    for (double spin : spins) {
      fastest = Math.max(fastest, Math.abs(spin));
    }
    return fastest;
  }

  void measure(double time) {
    elasticity.evaluate(pose, time);
  }

  public Pose pose() {
    return pose;
  }

  public double energy() {
    return elasticity.energy();
  }

  public double bendingEnergy() {
    return elasticity.bendingEnergy;
  }

  public double twistingEnergy() {
    return elasticity.twistingEnergy;
  }

  /** The twist about the centre line beyond the intrinsic one, in turns. */
  public double totalTwist() {
    return materialTwist() + ownTwist() - elasticity.ownTwist / (2 * Math.PI);
  }

  /** The same about D³, which is what the energy feels. */
  public double materialTwist() {
    return elasticity.totalTwist();
  }

  /** With the intrinsic twist left in, so that the first pose has none. */
  public double ownTwist() {
    return pose.twist() - firstTwist;
  }

  /** The net force on the fluid, which only clamps can give. */
  public double thrust(int axis) {
    double sum = 0;
    for (int at = axis; at < speeds.length && (rod.startClamped || rod.endClamped); at += 3) {
      sum += elasticity.forces[at];
    }
    return sum;
  }

  /** From the first node, at rest. */
  public double arcLength(int node) {
    return node == 0 ? 0 : elasticity.arcs[node - 1] + rod.line.length(node - 1) / 2;
  }

  /** How often the first node has turned about the rod. */
  public double turns() {
    return turns;
  }

  /** In the segment that starts at a node, or at an open end in the last one. */
  public double tension(int node) {
    return elasticity.tension[Math.min(node, elasticity.tension.length - 1)];
  }

  /** As {@link #tension}: the twist per length beyond the intrinsic one. */
  public double excessTwist(int node) {
    return elasticity.excessTwist[Math.min(node, elasticity.tension.length - 1)];
  }

  /** The greatest relative change in the length of a segment. */
  public double largestStretch() {
    return Arrays.stream(elasticity.tension).map(Math::abs).max().orElse(0) / rod.stiffness[2];
  }

  @Override
  public void checkpoint(State state) {
    state.rows("nodes", pose.points, spins);
    state.rows("triads", pose.triads);
    turns = state.number("turns", turns);
  }
}
