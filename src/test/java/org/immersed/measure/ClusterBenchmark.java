package org.immersed.measure;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.immersed.cli.Launch;
import org.immersed.cluster.RepeatsOnSpark;
import org.immersed.cluster.Standalone;
import org.immersed.potential.Volumes;

/** Potentials in memory, in slabs and on Spark: {@code ClusterBenchmark whole|warm}. */
public final class ClusterBenchmark {
  private static final int TINY = 32;
  private static final int WARM = 256;
  private static final int LARGE = 320;
  private static final int HUGE = 2048;

  private final SparkSetting setting;
  private int runs;

  /** The processor's time is that of the driver and the executors. */
  private record Cost(double seconds, double processor, double shuffled) {}

  private ClusterBenchmark(SparkSetting setting) {
    this.setting = setting;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    try (SparkSetting setting = new SparkSetting()) {
      if (arguments[0].equals("warm")) {
        warm(setting);
      } else {
        new ClusterBenchmark(setting).whole();
      }
    }
  }

  private static void warm(SparkSetting setting) throws IOException, InterruptedException {
    String input = Volumes.balls(setting.folder.resolve("in"), WARM, WARM, WARM).toString();
    MarkdownTable.head(
        "volume", "workers", "first solve, s", "second", "third", "gain in the third");
    double alone = 0;
    for (int workers = 1; workers <= 2; workers++) {
      ProcessBuilder driver =
          setting.spark.withWorkers(workers).program(RepeatsOnSpark.class, "1g", input, "8", "3");
      driver.command().remove("-XX:TieredStopAtLevel=4");
      double[] seconds =
          Launch.of(driver).succeeded().out().lines().mapToDouble(Double::parseDouble).toArray();
      alone = workers == 1 ? seconds[2] : alone;
      MarkdownTable.row(
          "%d³ | %d | %.1f | %.1f | %.1f | %.2f",
          WARM, workers, seconds[0], seconds[1], seconds[2], alone / seconds[2]);
    }
  }

  private void whole() throws IOException, InterruptedException {
    Standalone spark = setting.spark;
    for (int side : new int[] {TINY, LARGE}) {
      Volumes.balls(setting.folder.resolve("in" + side), side, side, side);
    }
    MarkdownTable.head("volume", "where", "heap, MB", "seconds", "processor seconds");
    measure(LARGE, "in memory, one thread", 3000, local(3000, words(LARGE)));
    ProcessBuilder inSlabs = local(Standalone.EXECUTOR_MEGABYTES, words(LARGE));
    inSlabs.command().add("slabs=16");
    measure(LARGE, "16 slabs on disk, one thread", Standalone.EXECUTOR_MEGABYTES, inSlabs);
    onSpark(spark.withWorkers(1), LARGE, "one worker");
    Cost large = onSpark(spark.withWorkers(2), LARGE, "two workers");
    double work = large.processor() - onSpark(spark, TINY, "two workers").processor();
    double cells = Math.pow((double) HUGE / LARGE, 3);
    double hours = work * cells * Math.log(HUGE) / Math.log(LARGE) / 3600;
    MarkdownTable.paragraph(
        "The shuffles of the %d³ run took %.1f GB of disk.", LARGE, large.shuffled() / 1e9);
    MarkdownTable.paragraph(
        "**Estimate, not measured:** %d³ would take %.1f processor hours, or %.0f minutes on 64"
            + " cores that never wait, with %.0f GB of shuffles.",
        HUGE, hours, hours * 60 / 64, large.shuffled() * cells / 1e9);
  }

  private String[] words(int side) {
    Path input = setting.folder.resolve("in" + side);
    return new String[] {
      "potential", "input=" + input, "output=" + setting.folder.resolve("out" + runs++)
    };
  }

  private static ProcessBuilder local(int megabytes, String... words) {
    ProcessBuilder builder =
        Launch.java(
            "-XX:TieredStopAtLevel=4",
            "-XX:ActiveProcessorCount=1",
            "-Xmx" + megabytes + "m",
            "-cp",
            Standalone.JAR.toString(),
            "org.immersed.cli.Main");
    builder.command().addAll(List.of(words));
    return builder;
  }

  private Cost onSpark(Standalone spark, int side, String workers)
      throws IOException, InterruptedException {
    ProcessBuilder driver = spark.command(words(side));
    driver.command().remove("-XX:TieredStopAtLevel=1");
    return measure(side, "Spark, " + workers, Standalone.EXECUTOR_MEGABYTES, driver);
  }

  private Cost measure(int side, String where, int heap, ProcessBuilder command)
      throws IOException, InterruptedException {
    Map<Long, Duration> used = new HashMap<>();
    long[] disk = {0};
    List<ProcessHandle> earlier = ProcessHandle.current().descendants().toList();
    long start = System.nanoTime();
    Launch.Meanwhile watch =
        process -> {
          for (int poll = 0; process.isAlive(); poll++) {
            ProcessHandle.current()
                .descendants()
                .filter(each -> !earlier.contains(each))
                .forEach(
                    each ->
                        each.info()
                            .totalCpuDuration()
                            .ifPresent(time -> used.put(each.pid(), time)));
            if (poll % 10 == 0) {
              disk[0] = Math.max(disk[0], bytes(setting.folder.resolve("spark").toFile()));
            }
            Thread.sleep(200);
          }
        };
    Launch.of(command, 1, watch).succeeded();
    Cost cost =
        new Cost(
            (System.nanoTime() - start) / 1e9,
            used.values().stream().mapToLong(Duration::toMillis).sum() / 1e3,
            disk[0]);
    MarkdownTable.row(
        "%d³ | %s | %d | %.1f | %.0f", side, where, heap, cost.seconds(), cost.processor());
    return cost;
  }

  private static long bytes(File place) {
    File[] held = place.listFiles();
    long sum = held == null && place.getName().startsWith("shuffle") ? place.length() : 0;
    for (File file : held == null ? new File[0] : held) {
      sum += bytes(file);
    }
    return sum;
  }
}
