package org.immersed.elliptic.cut;

import java.util.Arrays;
import java.util.Locale;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.grid.BadInputException;
import org.immersed.linear.Network;

/**
 * The connected regions that no fixed value, Robin wall or absorption holds to a level. Their
 * sources must balance, and their field is given mean zero.
 */
final class FloatingRegions {
  /** A net source below this share of the gross one is put down to the pixels, and removed. */
  private static final double IMBALANCE = 0.02;

  private final CutMesh mesh;
  private final int[] component;
  private final boolean[] floating;
  private int count;

  FloatingRegions(CutMesh mesh, Network network) {
    this.mesh = mesh;
    int[] found = network.components();
    floating = new boolean[Arrays.stream(found).max().orElse(-1) + 1];
    Arrays.fill(floating, true);
    for (int node = 0; node < found.length; node++) {
      floating[found[node]] &= network.ground(node) == 0;
    }
    for (boolean each : floating) {
      count += each ? 1 : 0;
    }
    component = count == 0 ? new int[0] : found;
  }

  int count() {
    return count;
  }

  /**
   * Makes the sources of each region sum to zero.
   *
   * @throws BadInputException if they are far from it
   */
  void balance(double[] rightSide, float[] turnover) {
    double[] gross = new double[floating.length];
    double[] volume = new double[floating.length];
    for (int node = 0; node < component.length; node++) {
      gross[component[node]] += turnover[node];
      volume[component[node]] += share(node);
    }
    for (int first = 0; first < rightSide.length; first += mesh.size()) {
      double[] net = new double[floating.length];
      for (int node = 0; node < component.length; node++) {
        net[component[node]] += rightSide[first + node];
      }
      for (int node = 0; node < component.length; node++) {
        int region = component[node];
        if (floating[region] && share(node) > 0) {
          if (gross[region] > 0 && Math.abs(net[region]) > IMBALANCE * gross[region]) {
            throw noSolution(node, net[region]);
          }
          rightSide[first + node] -= net[region] / volume[region];
        }
      }
    }
  }

  /** Gives each region mean zero over its pixels. */
  void level(double[] solution) {
    for (int first = 0; first < solution.length; first += mesh.size()) {
      double[] sum = new double[floating.length];
      double[] pixels = new double[floating.length];
      for (int node = 0; node < component.length; node++) {
        sum[component[node]] += share(node) * solution[first + node];
        pixels[component[node]] += share(node);
      }
      for (int node = 0; node < component.length; node++) {
        int region = component[node];
        if (floating[region] && pixels[region] > 0) {
          solution[first + node] -= sum[region] / pixels[region];
        }
      }
    }
  }

  private double share(int node) {
    return mesh.holdsCentre(node) ? 1 : 0;
  }

  private BadInputException noSolution(int node, double net) {
    double[] point = new double[3];
    mesh.centre(mesh.cell(node), point);
    int label = mesh.label(node);
    return new BadInputException(
        String.format(
            Locale.ROOT,
            "There is no steady solution: the region %s at %s has a net %s of %.3g and no %s."
                + " Give it a wall or an edge with a value or robin condition, or some absorption.",
            label == 0 ? "outside the objects" : "in object " + label,
            mesh.geometry().grid().describe(point),
            net > 0 ? "source" : "sink",
            Math.abs(net),
            net > 0 ? "outlet" : "inlet"));
  }
}
