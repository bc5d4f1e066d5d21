package org.immersed.grid.slab;

import java.io.Serializable;
import java.util.List;
import java.util.ServiceLoader;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;

/**
 * Workers that share the caller's files but not its memory. A piece of work may be done again when
 * a worker is lost, so it must have the same effect each time. What it throws, the caller gets.
 */
public interface Cluster extends AutoCloseable {
  /** The work on one item. */
  @FunctionalInterface
  interface Task<T, R> extends Serializable {
    R on(T item, Job job);
  }

  /** The work on one part, which learns its number and gets its parcels from the post. */
  @FunctionalInterface
  interface Step extends Serializable {
    void run(Post post);
  }

  /** The service that a jar for a kind of cluster provides. */
  interface Provider {
    Cluster connect(String master, String title, Job job);
  }

  /** The cluster at an address. Others see its work under the title. */
  static Cluster at(String master, String title, Job job) {
    for (Provider provider : ServiceLoader.load(Provider.class, Cluster.class.getClassLoader())) {
      return provider.connect(master, title, job);
    }
    throw new BadInputException(
        "master needs Spark, which this jar lacks. Run ./immersed with the same keys, or give"
            + " immersed-spark.jar to spark-submit.");
  }

  /** How many parts are worked on at once. */
  int slots();

  /** The heap that the work on one part may fill. */
  double bytesPerSlot();

  /** The results in the order of the items, which are dealt out in so many parts. */
  <T extends Serializable, R extends Serializable> List<R> map(
      String stage, List<T> items, int parts, Task<T, R> task);

  /** Runs a step on every part, each with what some earlier steps have sent to it. */
  Mail run(String stage, int parts, Step step, Mail... inboxes);

  @Override
  void close();
}
