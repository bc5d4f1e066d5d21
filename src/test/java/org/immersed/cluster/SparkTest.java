package org.immersed.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.immersed.cli.Launch;
import org.immersed.command.batch.Experiment;
import org.immersed.potential.Volumes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

/** The jar on a master with two workers. {@code mvn -Pspark test} runs these, and no others. */
@Tag("spark")
@EnabledIf("isBuilt")
class SparkTest {
  private static Standalone spark;

  @TempDir Path folder;

  static boolean isBuilt() {
    return Files.exists(Standalone.JAR);
  }

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    spark = new Standalone(home);
  }

  @BeforeEach
  void replaceKilledWorkers() throws Exception {
    spark.withWorkers(2);
  }

  @AfterAll
  static void stop() {
    spark.close();
  }

  private String[] batch(String output) {
    return new String[] {
      "batch", "command=field", "source=1", "inputs=" + folder, "output=" + folder.resolve(output)
    };
  }

  @Test
  void aBatchGivesTheLocalFilesThoughAWorkerIsKilled() throws Exception {
    Experiment.spoil(Experiment.discs(folder, 60));
    Launch run =
        Launch.of(
            spark.command(batch("spark")),
            10,
            driver -> {
              Experiment.awaitRun(folder.resolve("spark/disc20"), driver);
              spark.withWorkers(1);
            });
    assertThat(run.err()).contains("Lost executor", "2 of 60 runs failed");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).hasLineCount(61).isEqualTo(Launch.here(batch("local")).out());
    assertThat(Experiment.differences(folder.resolve("spark"), folder.resolve("local"))).isEmpty();
  }

  @Test
  void aSubmittedPotentialGivesTheLocalNumbersThoughAWorkerIsKilled() throws Exception {
    String input = "input=" + Volumes.balls(folder.resolve("in"), 70, 60, 64);
    Path out = folder.resolve("spark");
    Launch run =
        Launch.of(
            spark.submit("potential", input, "single_layer=x", "slabs=6", "output=" + out),
            10,
            driver -> {
              long before = spark.shufflesOfLastWorker();
              while (driver.isAlive() && spark.shufflesOfLastWorker() < before + 12) {
                Thread.sleep(10);
              }
              spark.withWorkers(1);
            });
    assertThat(run.succeeded().err()).contains("Lost executor");
    assertThat(out.resolve("gradient").toFile().list()).hasSize(64);
    Path local = folder.resolve("local");
    Launch.here("potential", input, "single_layer=x", "output=" + local).succeeded();
    List<String> expected = Files.readAllLines(local.resolve("objects.csv"));
    List<String> found = Files.readAllLines(out.resolve("objects.csv"));
    assertThat(found).hasSameSizeAs(expected).startsWith(expected.get(0));
    for (int row = 1; row < expected.size(); row++) {
      String[] cells = expected.get(row).split(",");
      for (int column = 0; column < cells.length; column++) {
        double value = Double.parseDouble(cells[column]);
        assertThat(Double.parseDouble(found.get(row).split(",")[column]))
            .isCloseTo(value, within(1e-10 * Math.abs(value)));
      }
    }
  }

  @Test
  void thePotentialOfAVolumeLargerThanAnExecutorsHeapIsTheLocalOne() throws Exception {
    int side = 400;
    assertThat((long) Double.BYTES * side * side * side)
        .isGreaterThan((long) Standalone.EXECUTOR_MEGABYTES << 20);
    assertThat(AgreementOnSpark.of(spark, side, folder).all())
        .allSatisfy(error -> assertThat(error).isLessThan(1e-10));
  }

  @Test
  void aWorkersRefusalReachesTheUser() throws Exception {
    String input = "input=" + Volumes.balls(folder.resolve("in"), 20, 20, 20);
    Path out = folder.resolve("out");
    Launch run = Launch.of(spark.command("potential", input, "density=1/(z-z)", "output=" + out));
    assertThat(run.err()).contains("Error: density: the formula is infinite");
    assertThat(run.status()).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void anAddressWithNoMasterIsRefused() throws Exception {
    Experiment.discs(folder, 1);
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0));
      ProcessBuilder driver = spark.command(batch("out"));
      String address = "master=spark://127.0.0.1:" + deaf.getLocalPort();
      driver.command().replaceAll(word -> word.startsWith("master=") ? address : word);
      Launch run = Launch.of(driver);
      assertThat(run.err()).contains("No Spark master answers");
      assertThat(run.status()).isEqualTo(2);
    }
  }
}
