package org.immersed.diffusion.advection;

import java.util.stream.IntStream;
import org.immersed.elliptic.cut.Bridges;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.linear.Network;

/**
 * v·∇u by central differences, kept within bounds. Where the flow through a face is more than twice
 * its conductance, just enough diffusion is added for the maximum principle to hold. After each
 * step as much of it is taken back as makes no new extreme (Zalesak's flux correction, applied
 * after an implicit step as Kuzmin does), aiming at the third-order upwind flux.
 */
public final class Advection {
  /** The Courant number up to which the correction is accurate. */
  private static final double COURANT = 0.5;

  private static final int GRAIN = 1 << 13;

  private final CutMesh mesh;
  private final Flows flows;
  private final double[] volumes;
  private final float[] added;
  private final Bridges addedAtContacts = new Bridges();
  private final int[] passages;
  private final double longestStep;

  /**
   * What each link would bring its node, and the shares of gains and losses that a node can take.
   */
  private double[] wanted;

  private double[] gain;
  private double[] loss;

  public Advection(CutModel model, Flows flows, double[] volumes) {
    this.flows = flows;
    this.volumes = volumes;
    mesh = model.mesh();
    added = new float[flows.link.length];
    double fastest = 0;
    for (int node = 0; node < mesh.size(); node++) {
      double through = 0;
      boolean steep = false;
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        double half = Math.abs(flows.link[link]) / 2;
        added[link] = (float) Math.max(0, half - model.conductance(node, link));
        through += half;
        steep |= added[link] > 0;
      }
      fastest = steep ? Math.max(fastest, through) : fastest;
    }
    Grid grid = mesh.geometry().grid();
    longestStep = COURANT * grid.cellVolume() / fastest;
    WallPatches walls = mesh.walls();
    passages =
        IntStream.range(0, walls.count()).filter(patch -> flows.contact[patch] != 0).toArray();
    for (int patch : passages) {
      int node = walls.node(patch);
      double least = Math.min(model.conductivity(node), model.conductivity(walls.partner(patch)));
      double lacking =
          Math.abs(flows.contact[patch]) / 2 - least * walls.area(patch) / grid.maxSpacing();
      if (lacking > 0) {
        addedAtContacts.add(node, walls.partner(patch), (float) lacking);
      }
    }
  }

  /** Infinite where diffusion rules everywhere. */
  public double longestStep() {
    return longestStep;
  }

  /** The network of a cut system, which lists each node's links of the mesh first. */
  public Network addDiffusionTo(Network network) {
    return addedAtContacts.addTo(
        network.withConductances(
            (node, link) -> {
              int own = mesh.firstLink(node) + link - network.firstLink(node);
              return network.conductance(link) + (own < mesh.firstLink(node + 1) ? added[own] : 0);
            }));
  }

  /** y += the volume times v·∇x. */
  public void addProduct(double[] x, double[] y, Job job) {
    job.forEach(
        mesh.size(),
        GRAIN,
        (worker, from, to) -> {
          for (int node = from; node < to; node++) {
            double sum = 0;
            for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
              sum += flows.link[link] * (x[mesh.neighbour(link)] - x[node]);
            }
            y[node] += sum / 2;
          }
        });
    for (int patch : passages) {
      int near = mesh.walls().node(patch);
      int far = mesh.walls().partner(patch);
      double each = flows.contact[patch] * (x[far] - x[near]) / 2;
      y[near] += each;
      y[far] += each;
    }
  }

  /** Takes back the diffusion that was added over a step. It conserves the total. */
  public void sharpen(double[] u, double step, Job job) {
    if (Double.isInfinite(longestStep)) {
      return;
    }
    if (wanted == null) {
      wanted = new double[added.length];
      gain = new double[u.length];
      loss = new double[u.length];
    }
    job.forEach(u.length, GRAIN, (worker, from, to) -> findShares(u, step, from, to));
    job.forEach(u.length, GRAIN, (worker, from, to) -> exchange(u, from, to));
  }

  private void findShares(double[] u, double step, int from, int to) {
    for (int node = from; node < to; node++) {
      double gains = 0;
      double losses = 0;
      double highest = u[node];
      double lowest = u[node];
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        double other = u[mesh.neighbour(link)];
        highest = other > highest ? other : highest;
        lowest = other < lowest ? other : lowest;
        wanted[link] = added[link] == 0 ? 0 : step * added[link] * steepening(u, node, link);
        gains += wanted[link] > 0 ? wanted[link] : 0;
        losses -= wanted[link] < 0 ? wanted[link] : 0;
      }
      gain[node] = gains == 0 ? 0 : Math.min(1, volumes[node] * (highest - u[node]) / gains);
      loss[node] = losses == 0 ? 0 : Math.min(1, volumes[node] * (u[node] - lowest) / losses);
    }
  }

  /**
   * The drop along a link, less a third of the bend at its upwind end; opposite for the two ends.
   */
  private double steepening(double[] u, int node, int link) {
    boolean leaving = flows.link[link] > 0;
    int upwind = leaving ? node : mesh.neighbour(link);
    int downwind = leaving ? mesh.neighbour(link) : node;
    int before = mesh.next(upwind, leaving ? mesh.side(link).opposite() : mesh.side(link));
    double bend = before < 0 ? 0 : u[before] - 2 * u[upwind] + u[downwind];
    double drop = u[upwind] - u[downwind];
    double kept = drop + bend / 3;
    return kept * drop <= 0 ? 0 : leaving ? kept : -kept;
  }

  private void exchange(double[] u, int from, int to) {
    for (int node = from; node < to; node++) {
      double sum = 0;
      for (int link = mesh.firstLink(node); link < mesh.firstLink(node + 1); link++) {
        int other = mesh.neighbour(link);
        sum +=
            wanted[link]
                * (wanted[link] > 0
                    ? Math.min(gain[node], loss[other])
                    : Math.min(loss[node], gain[other]));
      }
      u[node] += sum / volumes[node];
    }
  }
}
