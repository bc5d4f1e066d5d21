package org.immersed.flow.solve;

import java.util.Arrays;
import org.immersed.flow.mesh.Discretisation;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.Terms;
import org.immersed.grid.BadInputException;
import org.immersed.linear.Network;

/** The two ways for a flow to have no solution: inflow with no outlet, and a push with no brake. */
final class Solvability {
  /** Given velocities are sampled at points, so they balance only this well. */
  private static final double IMBALANCE = 0.02;

  private final Discretisation space;
  private final Faces faces;

  /** By node, its pool; and for each pool whether it has no open edge. */
  private final int[] pool;

  private final boolean[] sealed;
  private final double[] net;
  private final double[] gross;

  /** By face, the body of fluid that can slide along its axis unhindered, or −1. Often null. */
  private int[] slider;

  private double[] sums;
  private double[] sliderVolumes;

  Solvability(Discretisation space) {
    this.space = space;
    faces = space.faces();
    double[] ones = new double[faces.freeCount()];
    Arrays.setAll(ones, face -> 1 / (faces.area(face) * faces.area(face)));
    Network pools = space.pressureNetwork(ones);
    pool = pools.components();
    sealed = ungrounded(pools, pool);
    net = new double[sealed.length];
    gross = new double[sealed.length];
    if (space.problem().drag() == 0) {
      findSliders();
    }
  }

  private static boolean[] ungrounded(Network network, int[] component) {
    boolean[] loose = new boolean[Arrays.stream(component).max().orElse(-1) + 1];
    Arrays.fill(loose, true);
    for (int node = 0; node < component.length; node++) {
      loose[component[node]] &= network.ground(node) == 0;
    }
    return loose;
  }

  private void findSliders() {
    int[] body = space.viscous().components();
    boolean[] slides = ungrounded(space.viscous(), body);
    double[] moving = new double[body.length];
    double[] outflow = new double[faces.nodeCount()];
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      Arrays.setAll(moving, face -> slides[body[face]] && faces.axis(face) == along ? 1 : 0);
      Arrays.fill(outflow, 0);
      space.addOutflow(moving, 1, outflow, 0);
      for (int face = 0; face < body.length; face++) {
        if (moving[face] > 0
            && (stops(faces.low(face), face, outflow) || stops(faces.high(face), face, outflow))) {
          slides[body[face]] = false;
        }
      }
    }
    if (Arrays.stream(body).anyMatch(each -> slides[each])) {
      slider = Arrays.stream(body).map(each -> slides[each] ? each : -1).toArray();
      sums = new double[slides.length];
      sliderVolumes = new double[slides.length];
      for (int face = 0; face < body.length; face++) {
        sliderVolumes[body[face]] += faces.volume(face);
      }
    }
  }

  private boolean stops(int node, int face, double[] outflow) {
    return node >= 0 && Math.abs(outflow[node]) > 1e-4 * faces.area(face);
  }

  /** A node in a sealed pool that the boundary values fill or drain, or −1 if there is none. */
  int overfilledNode(double[] velocity) {
    Arrays.fill(net, 0);
    Arrays.fill(gross, 0);
    Terms feeds = space.feeds();
    for (int term = 0; term < feeds.count(); term++) {
      double flow = feeds.weight(term) * velocity[feeds.slot(term)];
      net[pool[feeds.row(term)]] += flow;
      gross[pool[feeds.row(term)]] += Math.abs(flow);
    }
    for (int term = 0; term < feeds.count(); term++) {
      int own = pool[feeds.row(term)];
      if (sealed[own] && Math.abs(net[own]) > IMBALANCE * gross[own]) {
        return firstNodeOf(own);
      }
    }
    return -1;
  }

  private int firstNodeOf(int wanted) {
    int node = 0;
    while (pool[node] != wanted) {
      node++;
    }
    return node;
  }

  String place(int node) {
    double[] point = new double[3];
    faces.mesh().centre(faces.mesh().host(node), point);
    return space.problem().grid().describe(point);
  }

  void requireOutlets(double[] velocity) {
    int node = overfilledNode(velocity);
    if (node >= 0) {
      throw new BadInputException(
          "Fluid is forced into or out of the region at "
              + place(node)
              + ", which has no outlet, so there is no solution. Give an edge or an opening of it"
              + " the condition outflow or pressure:P. If it is a dead end on an inlet edge, drive"
              + " that edge by pressure:P or rate:Q.");
    }
  }

  /** Whether walls hold back all that a load pushes, as flow without inertia needs. */
  boolean brakes(double[] load) {
    if (slider == null) {
      return true;
    }
    double total = 0;
    for (int face = 0; face < slider.length; face++) {
      total += slider[face] < 0 ? 0 : Math.abs(load[face]);
    }
    dropNetPush(load);
    double least = 1e-6 * total;
    return Arrays.stream(sums).allMatch(sum -> Math.abs(sum) <= least);
  }

  void requireBrakes(double[] load) {
    if (!brakes(load)) {
      throw new BadInputException(
          "The fluid is pushed and no wall holds it back, so there is no steady solution. Add a"
              + " noslip wall or a depth, or follow it in time with steady=false and a density.");
    }
  }

  /** Takes out of a load what would speed up a sliding body of fluid for ever. */
  void dropNetPush(double[] load) {
    if (slider != null) {
      Arrays.fill(sums, 0);
      for (int face = 0; face < slider.length; face++) {
        if (slider[face] >= 0) {
          sums[slider[face]] += load[face];
        }
      }
      for (int face = 0; face < slider.length; face++) {
        if (slider[face] >= 0) {
          load[face] -= faces.volume(face) * sums[slider[face]] / sliderVolumes[slider[face]];
        }
      }
    }
  }

  /** Brings each sliding body of fluid to rest on average. */
  void dropSliding(double[] velocity) {
    if (slider != null) {
      for (int face = 0; face < slider.length; face++) {
        velocity[face] *= slider[face] < 0 ? 1 : faces.volume(face);
      }
      dropNetPush(velocity);
      for (int face = 0; face < slider.length; face++) {
        velocity[face] /= slider[face] < 0 ? 1 : faces.volume(face);
      }
    }
  }

  /** Gives the pressure of each sealed pool the mean 0. */
  void level(double[] pressure) {
    Arrays.fill(net, 0);
    Arrays.fill(gross, 0);
    for (int node = 0; node < faces.mesh().size(); node++) {
      if (faces.mesh().holdsCentre(node)) {
        net[pool[node]] += pressure[node];
        gross[pool[node]]++;
      }
    }
    for (int node = 0; node < pool.length; node++) {
      pressure[node] -= sealed[pool[node]] ? net[pool[node]] / Math.max(1, gross[pool[node]]) : 0;
    }
  }
}
