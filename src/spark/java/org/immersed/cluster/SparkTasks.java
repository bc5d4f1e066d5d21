package org.immersed.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.util.CollectionAccumulator;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.Post;
import scala.Tuple2;

/** The side of a {@link SparkCluster} that runs in the executors. */
final class SparkTasks implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int threads;
  private final CollectionAccumulator<String> warnings;

  SparkTasks(int threads, CollectionAccumulator<String> warnings) {
    this.threads = threads;
    this.warnings = warnings;
  }

  /** That of the calling thread's task. */
  Job job() {
    TaskContext task = TaskContext.get();
    return new Job(
        threads,
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public boolean isCancelled() {
            return task.isInterrupted();
          }
        });
  }

  /** Gives envelopes by partition. The caller's is the last, and has no work. */
  Iterator<Tuple2<Integer, Envelope>> run(
      Cluster.Step step, int part, int parts, Iterator<Envelope> received) {
    if (part == parts) {
      return Collections.emptyIterator();
    }
    Post post = new Post(part, Envelope.open(received), job());
    step.run(post);
    List<Tuple2<Integer, Envelope>> sent = new ArrayList<>();
    post.sent()
        .forEach(
            (address, parcels) ->
                sent.add(
                    new Tuple2<>(
                        address == Post.CALLER ? parts : address, new Envelope(part, parcels))));
    return sent.iterator();
  }

  /** The envelopes of two inboxes. */
  static Iterator<Envelope> both(Iterator<Envelope> first, Iterator<Envelope> second) {
    List<Envelope> all = new ArrayList<>();
    first.forEachRemaining(all::add);
    second.forEachRemaining(all::add);
    return all.iterator();
  }
}
