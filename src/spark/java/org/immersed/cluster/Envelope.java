package org.immersed.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;

/** What one part of a step has sent to one address. */
final class Envelope implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int sender;
  private final ArrayList<Serializable> parcels;

  Envelope(int sender, ArrayList<Serializable> parcels) {
    this.sender = sender;
    this.parcels = parcels;
  }

  /** A shuffle delivers in any order, and sums must not depend on that. It empties them. */
  static List<Serializable> open(Iterator<Envelope> delivered) {
    List<Envelope> envelopes = new ArrayList<>();
    delivered.forEachRemaining(envelopes::add);
    envelopes.sort(Comparator.comparingInt(envelope -> envelope.sender));
    List<Serializable> all = new ArrayList<>();
    for (Envelope envelope : envelopes) {
      all.addAll(envelope.parcels);
      envelope.parcels.clear();
    }
    return all;
  }
}
