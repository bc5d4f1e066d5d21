package org.immersed.grid.slab;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.immersed.grid.Job;

/** One part's view of a step: its parcels, and the means to send others. */
public final class Post {
  /** The address of the process that runs the steps. */
  public static final int CALLER = -1;

  private final int part;
  private final Job job;
  private final List<Serializable> received;
  private final Map<Integer, ArrayList<Serializable>> sent = new TreeMap<>();

  /** Takes over the parcels, which are the part's own copies, in the order of their senders. */
  public Post(int part, List<Serializable> received, Job job) {
    this.part = part;
    this.received = received;
    this.job = job;
  }

  public int part() {
    return part;
  }

  public Job job() {
    return job;
  }

  /** Hands over the parcels of a kind that pass a test, and forgets them. */
  public <T> List<T> take(Class<T> kind, Predicate<T> wanted) {
    List<T> taken = new ArrayList<>();
    received.removeIf(
        parcel ->
            kind.isInstance(parcel)
                && wanted.test(kind.cast(parcel))
                && taken.add(kind.cast(parcel)));
    return taken;
  }

  /** The parcel leaves when the step ends, and must not change until then. */
  public void send(int address, Serializable parcel) {
    sent.computeIfAbsent(address, key -> new ArrayList<>()).add(parcel);
  }

  /** By address. */
  public Map<Integer, ArrayList<Serializable>> sent() {
    return sent;
  }
}
