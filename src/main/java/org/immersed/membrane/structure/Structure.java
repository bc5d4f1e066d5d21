package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;
import org.immersed.membrane.force.Anchors;
import org.immersed.membrane.force.CurveLaw;
import org.immersed.membrane.force.Elasticity;
import org.immersed.membrane.force.ForceLaw;
import org.immersed.membrane.force.Gains;
import org.immersed.membrane.force.Loads;
import org.immersed.membrane.force.Periods;
import org.immersed.membrane.force.Pose;
import org.immersed.membrane.force.Stiffness;
import org.immersed.membrane.force.SurfaceBending;
import org.immersed.membrane.force.SurfaceLaw;

/**
 * The moving markers of all bodies, numbered through the bodies in turn, and their forces. A
 * backward Euler step is {@code beginStage(dt, 0)}, {@link #loads} at trial positions x, and {@code
 * finishStep(x, x, 1, dt)}. Arrays are live until the markers are next placed anew.
 */
public final class Structure implements Resumable {
  private final Periods periods;
  private final double[] gravity;
  private final Network network;
  private final Pose pose;
  private final Stiffness stiffness = new Stiffness();
  private final List<ForceLaw> laws = new ArrayList<>();
  private List<Body> bodies;
  private int[] firsts;
  private double[][] layers;
  private boolean[] pinned;
  private double[] base;
  private double span;
  private Loads loads;
  private Twins twins;

  /** {@code network} may be null. */
  public Structure(List<Body> bodies, Network network, Periods periods, double[] gravity) {
    this.periods = periods;
    this.gravity = gravity.clone();
    this.network = network;
    pose = new Pose(periods);
    assemble(bodies);
  }

  /** Takes new markers for the same bodies. */
  public void assemble(List<Body> parts) {
    bodies = new ArrayList<>(parts);
    firsts = new int[parts.size() + 1];
    for (int index = 0; index < parts.size(); index++) {
      firsts[index + 1] = firsts[index] + parts.get(index).markerCount();
    }
    int count = firsts[parts.size()];
    layers = new double[Layer.ALL.length][3 * count];
    pinned = new boolean[count];
    for (int index = 0; index < parts.size(); index++) {
      Body body = parts.get(index);
      for (int n = 0; n < layers.length; n++) {
        System.arraycopy(body.layers[n], 0, layers[n], 3 * firsts[index], body.layers[n].length);
      }
      System.arraycopy(body.pinned, 0, pinned, firsts[index], body.markerCount());
    }
    base = new double[3 * count];
    loads = new Loads(count);
    makeLaws(count);
    beginStage(0, 0);
  }

  private void makeLaws(int count) {
    laws.clear();
    double[] reference = layer(Layer.REFERENCE);
    double[] tethers = network == null ? new double[count] : network.tethers;
    double[] masses = network == null ? new double[count] : network.masses;
    double[] springs = network == null ? new double[count] : network.massSprings;
    double[] shares = new double[count];
    Shapes shapes = new Shapes(this);
    for (int index = 0; index < bodies.size() && network == null; index++) {
      addLaws(index, pose.set(reference, reference, 0));
      shapes.shares(index, reference, shares);
      Elasticity material = elasticity(index);
      for (int n = firsts[index]; n < firsts[index + 1]; n++) {
        double tether =
            material.tether().real(reference[3 * n], reference[3 * n + 1], reference[3 * n + 2]);
        if (!(tether >= 0) || Double.isInfinite(tether)) {
          throw new BadInputException("tether must be 0 or a positive number on every outline.");
        }
        tethers[n] = tether * shares[n];
        masses[n] = material.mass() * shares[n];
        springs[n] = material.massSpring() * shares[n];
      }
    }
    if (network != null) {
      laws.addAll(network.laws);
    }
    if (Arrays.stream(tethers).anyMatch(constant -> constant > 0)) {
      laws.add(new Anchors(tethers, reference));
    }
    twins = null;
    if (Arrays.stream(masses).anyMatch(mass -> mass > 0)) {
      twins = new Twins(masses, springs, gravity, layers);
      laws.add(twins.law());
    }
  }

  private void addLaws(int index, Pose reference) {
    Body body = bodies.get(index);
    int first = firsts[index];
    int count = body.markerCount();
    if (body.form().isCurve()) {
      laws.add(new CurveLaw(body.elasticity(), first, count, body.form() != Form.FIBRE, reference));
    } else if (body.form().corners() == 3) {
      int[] corners = Arrays.stream(body.cells).map(corner -> first + corner).toArray();
      laws.add(new SurfaceLaw(body.elasticity(), corners, reference));
      if (body.elasticity().bending() > 0) {
        laws.add(new SurfaceBending(body.elasticity(), corners, first, count, reference));
      }
    }
  }

  public Periods periods() {
    return periods;
  }

  /** Whether the forces are given marker by marker, so that the markers must stay. */
  public boolean isNetwork() {
    return network != null;
  }

  public int bodyCount() {
    return bodies.size();
  }

  public int markerCount() {
    return pinned.length;
  }

  /** A body's first marker; for {@link #bodyCount}, the number of markers. */
  public int first(int body) {
    return firsts[body];
  }

  public int label(int body) {
    return bodies.get(body).label();
  }

  public Form form(int body) {
    return bodies.get(body).form();
  }

  public Elasticity elasticity(int body) {
    return bodies.get(body).elasticity();
  }

  /** The live corners of a body's cells, counted from its first marker. */
  int[] cells(int body) {
    return bodies.get(body).cells;
  }

  /** A copy of a body as it is now. */
  public Body body(int index) {
    double[][] own = new double[layers.length][];
    Arrays.setAll(
        own, n -> Arrays.copyOfRange(layers[n], 3 * firsts[index], 3 * firsts[index + 1]));
    Body body = bodies.get(index);
    return body.remade(body.cells, own, body.pinned);
  }

  public double[] positions() {
    return layers[0];
  }

  public double[] layer(Layer layer) {
    return layers[layer.ordinal()];
  }

  /** A pinned marker does not move, and puts no force on the fluid. */
  public boolean isPinned(int marker) {
    return pinned[marker];
  }

  /**
   * Starts a stage X = base + span × velocity, with base = position + memory × rate. Masses and
   * dampers are implicit in it. Returns the live base.
   */
  public double[] beginStage(double stageSpan, double memory) {
    span = stageSpan;
    double[] rate = layer(Layer.RATE);
    for (int at = 0; at < base.length; at++) {
      base[at] = layers[0][at] + memory * rate[at];
    }
    if (twins != null) {
      twins.begin(span, memory);
    }
    return base;
  }

  /** The loads at trial positions in the present stage. They hold until the next call. */
  public Loads loads(double[] points) {
    loads.clear();
    pose.set(points, base, span);
    for (int n = 0; n < laws.size(); n++) {
      laws.get(n).addLoads(pose, loads);
    }
    return loads;
  }

  /** The loads as they are between two steps. */
  public Loads presentLoads() {
    beginStage(0, 0);
    return loads(positions());
  }

  /** As {@link #loads}. */
  public Stiffness stiffness(double[] points) {
    stiffness.clear();
    pose.set(points, base, span);
    for (int n = 0; n < laws.size(); n++) {
      laws.get(n).addStiffness(pose, stiffness);
    }
    return stiffness;
  }

  /** Fills in {@link ForceLaw#addPeaks} for the present positions. */
  public void peaks(Gains gains, double[] peaks) {
    Arrays.fill(peaks, 0);
    pose.set(positions(), beginStage(0, 0), 0);
    for (int n = 0; n < laws.size(); n++) {
      laws.get(n).addPeaks(pose, gains, peaks);
    }
  }

  /**
   * Moves the markers.
   *
   * @param loaded where the stage's loads were taken
   * @param factor how many times the stage's change the step makes: 2 for a midpoint, otherwise 1
   */
  public void finishStep(double[] loaded, double[] reached, double factor, double step) {
    if (twins != null) {
      twins.finish(loaded, factor, step);
    }
    double[] rate = layer(Layer.RATE);
    for (int at = 0; at < rate.length; at++) {
      if (!pinned[at / 3]) {
        rate[at] = (reached[at] - layers[0][at]) / step;
        layers[0][at] = reached[at];
      }
    }
  }

  @Override
  public void checkpoint(State state) {
    List<Body> stored = new ArrayList<>();
    for (int index = 0; index < bodies.size(); index++) {
      State part = state.part("body" + index);
      Body body = body(index);
      for (Layer layer : Layer.ALL) {
        body.layers[layer.ordinal()] = part.numbers(layer.name(), body.layers[layer.ordinal()]);
      }
      int[] flags = new int[body.markerCount()];
      Arrays.setAll(flags, marker -> body.pinned[marker] ? 1 : 0);
      flags = part.integers("pinned", flags);
      boolean[] pins = new boolean[flags.length];
      for (int marker = 0; marker < pins.length; marker++) {
        pins[marker] = flags[marker] != 0;
      }
      stored.add(body.remade(part.integers("cells", body.cells), body.layers, pins));
    }
    if (state.isRestoring()) {
      assemble(stored);
    }
  }
}
