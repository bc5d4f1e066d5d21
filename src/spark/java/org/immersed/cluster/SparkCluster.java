package org.immersed.cluster;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkJobInfo;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.util.CollectionAccumulator;
import org.immersed.grid.BadInputException;
import org.immersed.grid.CancelledException;
import org.immersed.grid.Job;
import org.immersed.grid.SolverException;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.Mail;
import scala.runtime.AbstractFunction1;

/**
 * Each step is a Spark stage, and its mail a shuffle with a partition for each part and one more
 * for the caller. Spark makes again whatever it loses with a worker.
 */
final class SparkCluster implements Cluster {
  /** Of an executor's heap: what Spark's own objects and buffers take. */
  private static final double SPARK_BYTES = 80e6;

  /** Of the rest: long-lived arrays must fit in the collector's old generation. */
  private static final double USABLE = 0.6;

  private static final int POLL_MILLISECONDS = 200;
  private static final long PATIENCE_NANOSECONDS = TimeUnit.SECONDS.toNanos(30);

  private final JavaSparkContext spark;
  private final Job job;
  private final CollectionAccumulator<String> warnings;
  private double heap;

  SparkCluster(JavaSparkContext spark, Job job) {
    this.spark = spark;
    this.job = job;
    warnings = spark.sc().collectionAccumulator();
  }

  @Override
  public int slots() {
    heap();
    return Math.max(1, spark.defaultParallelism() / spark.getConf().getInt("spark.task.cpus", 1));
  }

  @Override
  public double bytesPerSlot() {
    double sharers = Math.ceil(slots() / (double) Math.max(1, executors()));
    return USABLE * (heap() - SPARK_BYTES) / sharers;
  }

  /** Asks an executor, and so waits until there is one. */
  private double heap() {
    if (heap == 0) {
      List<Integer> one = Collections.singletonList(0);
      heap =
          map("Waiting for Spark", one, 1, (item, task) -> Runtime.getRuntime().maxMemory()).get(0);
    }
    return heap;
  }

  /** The driver is listed too. */
  private int executors() {
    return spark.sc().statusTracker().getExecutorInfos().length - 1;
  }

  @Override
  public <T extends Serializable, R extends Serializable> List<R> map(
      String stage, List<T> items, int parts, Task<T, R> task) {
    SparkTasks tasks = tasks();
    return collect(stage, spark.parallelize(items, parts).map(item -> task.on(item, tasks.job())));
  }

  @Override
  public Mail run(String stage, int parts, Step step, Mail... inboxes) {
    JavaRDD<Envelope> inbox = spark.parallelize(Collections.<Envelope>emptyList(), parts + 1);
    for (Mail mail : inboxes) {
      inbox = inbox.zipPartitions(((Shuffle) mail).envelopes, SparkTasks::both);
    }
    SparkTasks tasks = tasks();
    JavaRDD<Envelope> sent =
        JavaPairRDD.fromJavaRDD(
                inbox.mapPartitionsWithIndex(
                    (part, received) -> tasks.run(step, part, parts, received), false))
            .partitionBy(new HashPartitioner(parts + 1))
            .values();
    JavaRDD<Envelope> forCaller =
        PartitionPruningRDD.create(sent.rdd(), new Only(parts)).toJavaRDD();
    return new Shuffle(sent, Envelope.open(collect(stage, forCaller).iterator()));
  }

  private SparkTasks tasks() {
    return new SparkTasks(spark.getConf().getInt("spark.task.cpus", 1), warnings);
  }

  private <T> List<T> collect(String stage, JavaRDD<T> results) {
    spark.setJobDescription(stage);
    try {
      List<T> collected = await(stage, results.collectAsync());
      warnings.value().stream().distinct().forEach(job.monitor()::warn);
      warnings.reset();
      return collected;
    } catch (ExecutionException failure) {
      throw explained(failure.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancelledException();
    }
  }

  private <T> T await(String stage, JavaFutureAction<T> action)
      throws ExecutionException, InterruptedException {
    long start = System.nanoTime();
    boolean told = false;
    while (true) {
      try {
        return action.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        job.progress(stage, doneOf(action));
        if (!told
            && !spark.isLocal()
            && executors() < 1
            && System.nanoTime() - start > PATIENCE_NANOSECONDS) {
          told = true;
          job.monitor()
              .note(
                  "Still waiting for Spark to start an executor. The cluster is busy, no worker"
                      + " has the memory that spark.executor.memory asks for, or executors fail"
                      + " as they start, which the workers' logs tell.");
        }
      }
    }
  }

  /** Over the stages that have begun: those whose shuffles exist never do. */
  private double doneOf(JavaFutureAction<?> action) {
    double done = 0;
    double all = 0;
    for (int id : action.jobIds()) {
      SparkJobInfo info = spark.statusTracker().getJobInfo(id);
      for (int stage : info == null ? new int[0] : info.stageIds()) {
        SparkStageInfo tasks = spark.statusTracker().getStageInfo(stage);
        if (tasks != null && tasks.submissionTime() > 0) {
          done += tasks.numCompletedTasks();
          all += tasks.numTasks();
        }
      }
    }
    return all == 0 ? 0 : Math.min(1, done / all);
  }

  /** A worker's own refusal if there is one; else what Spark says. */
  private static RuntimeException explained(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadInputException
          || cause instanceof SolverException
          || cause instanceof UncheckedIOException) {
        return (RuntimeException) cause;
      }
    }
    return new SolverException(
        "Spark gave up: "
            + firstLine(failure)
            + ". If executors ran out of memory, raise spark.executor.memory; their logs tell.");
  }

  static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).split("\n", 2)[0].replaceAll("[. ]+$", "");
  }

  @Override
  public void close() {
    spark.stop();
  }

  /** Picks one partition. */
  private static final class Only extends AbstractFunction1<Object, Object>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Integer partition;

    Only(int partition) {
      this.partition = partition;
    }

    @Override
    public Object apply(Object index) {
      return partition.equals(index);
    }
  }

  /** Its files stay until the application ends, since Spark may need them to make others again. */
  private static final class Shuffle implements Mail {
    final JavaRDD<Envelope> envelopes;
    private List<Serializable> reports;

    Shuffle(JavaRDD<Envelope> envelopes, List<Serializable> reports) {
      this.envelopes = envelopes;
      this.reports = reports;
    }

    @Override
    public List<Serializable> reports() {
      return reports;
    }

    @Override
    public void discard() {
      reports = Collections.emptyList();
    }
  }
}
