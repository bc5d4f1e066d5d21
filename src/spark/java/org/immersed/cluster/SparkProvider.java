package org.immersed.cluster;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.slab.Cluster;

/** Starts a Spark application. Properties that begin with "spark." override its settings. */
public final class SparkProvider implements Cluster.Provider {
  private static final Pattern STANDALONE = Pattern.compile("spark://([^,]+):(\\d{1,5})");
  private static final int PATIENCE_MILLISECONDS = 10_000;

  @Override
  public Cluster connect(String master, String title, Job job) {
    requireAnswer(master);
    if (System.getProperty("log4j.configurationFile") == null
        && System.getenv("SPARK_CONF_DIR") == null) {
      System.setProperty("log4j.configurationFile", "org/immersed/cluster/log4j2.properties");
    }
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setAppName(title)
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            // Every part reads from every other, so there is no better place to wait for.
            .setIfMissing("spark.locality.wait", "0")
            .setIfMissing("spark.reducer.maxSizeInFlight", "16m")
            .setIfMissing("spark.jars", ownJar().toURI().toString())
            .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8")
            .setIfMissing("spark.executor.defaultJavaOptions", "-Djava.awt.headless=true");
    try {
      return new SparkCluster(new JavaSparkContext(settings), job);
    } catch (Exception refusal) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(
          "Spark could not start with master="
              + master
              + ": "
              + SparkCluster.firstLine(refusal)
              + ". Check the address, such as spark://head:7077, and Spark's settings.",
          refusal);
    }
  }

  /** Spark itself would try for a minute. */
  private static void requireAnswer(String master) {
    Matcher address = STANDALONE.matcher(master);
    if (address.matches()) {
      try (Socket socket = new Socket()) {
        socket.connect(
            new InetSocketAddress(address.group(1), Integer.parseInt(address.group(2))),
            PATIENCE_MILLISECONDS);
      } catch (IOException | IllegalArgumentException failure) {
        throw new BadInputException(
            "No Spark master answers at " + master + ". Start it, or check the address.", failure);
      }
    }
  }

  private static File ownJar() {
    try {
      return new File(
          SparkProvider.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("immersed-spark.jar has no usable place", e);
    }
  }
}
