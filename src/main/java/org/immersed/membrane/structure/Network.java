package org.immersed.membrane.structure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.immersed.membrane.force.ForceLaw;

/**
 * Forces that are given marker by marker, as in an imported model. Markers are numbered through all
 * bodies in turn, and are never placed anew.
 */
public final class Network {
  final List<ForceLaw> laws;
  final double[] tethers;
  final double[] masses;
  final double[] massSprings;

  /** Takes over the arrays, which have a total for each marker. */
  public Network(List<ForceLaw> laws, double[] tethers, double[] masses, double[] massSprings) {
    this.laws = Collections.unmodifiableList(new ArrayList<>(laws));
    this.tethers = tethers;
    this.masses = masses;
    this.massSprings = massSprings;
  }
}
