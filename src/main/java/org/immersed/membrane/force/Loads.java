package org.immersed.membrane.force;

import java.util.Arrays;

/** What the force laws give at each marker. */
public final class Loads {
  final double[] forces;
  final double[] energies;

  /** The tension times the marker's share of the length or area. */
  final double[] pulls;

  public Loads(int markers) {
    forces = new double[3 * markers];
    energies = new double[markers];
    pulls = new double[markers];
  }

  public void clear() {
    Arrays.fill(forces, 0);
    Arrays.fill(energies, 0);
    Arrays.fill(pulls, 0);
  }

  /** The live forces that the markers put on the fluid. They are totals, not densities. */
  public double[] forces() {
    return forces;
  }

  public double energy(int marker) {
    return energies[marker];
  }

  /** The tension times the marker's share of the length or area. */
  public double pull(int marker) {
    return pulls[marker];
  }

  /** A link that pulls its ends together with a tension, and stores an energy. */
  void addLink(int from, int to, double[] link, double length, double tension, double energy) {
    Triples.add(forces, from, tension / length, link);
    Triples.add(forces, to, -tension / length, link);
    energies[from] += energy / 2;
    energies[to] += energy / 2;
    pulls[from] += tension * length / 2;
    pulls[to] += tension * length / 2;
  }
}
