package org.immersed.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javassist.CannotCompileException;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.NotFoundException;
import org.immersed.cli.Launch;

/**
 * A Spark standalone master and its workers, as processes on the loopback address, with no web
 * interface. Each worker has one core. It needs what the Maven profile {@code spark} builds.
 */
public final class Standalone implements AutoCloseable {
  public static final Path HOME = Path.of("target", "spark").toAbsolutePath();
  public static final Path JAR = HOME.resolve("immersed-spark.jar");

  /** Spark starts no executor with less than 450 MB. */
  public static final int EXECUTOR_MEGABYTES = 480;

  private static final String LOOPBACK = "127.0.0.1";
  private static final String JARS = HOME.resolve("jars") + File.separator + "*";

  private final Path folder;
  private final Process master;
  private final List<Process> workers = new ArrayList<>();
  private final String address;
  private int started;

  /** Keeps the logs and the shuffles in the folder. */
  public Standalone(Path folder) throws IOException, InterruptedException {
    this.folder = Files.createDirectories(folder).toAbsolutePath();
    writeClosedWebInterface();
    master = daemon("master", "org.apache.spark.deploy.master.Master");
    try {
      address = await(master, "master", "Starting Spark master at (spark://\\S+)\\s");
    } catch (IOException | InterruptedException failure) {
      master.destroyForcibly();
      throw failure;
    }
  }

  /** No setting stops a master or a worker from serving pages, so they get a class that cannot. */
  private void writeClosedWebInterface() throws IOException {
    try {
      ClassPool classes = new ClassPool(true);
      classes.appendClassPath(JARS);
      CtClass pages = classes.get("org.apache.spark.ui.WebUI");
      pages.getDeclaredMethod("bind").setBody("{}");
      pages.writeFile(folder.resolve("classes").toString());
    } catch (NotFoundException | CannotCompileException e) {
      throw new IOException(
          "Spark is not in " + HOME + ". Run mvn -Pspark package -DskipTests.", e);
    }
  }

  public String address() {
    return address;
  }

  /** Starts or kills workers until there are so many. A kill takes the executor too, at once. */
  public Standalone withWorkers(int count) throws IOException, InterruptedException {
    while (workers.size() > count) {
      kill(workers.remove(workers.size() - 1));
    }
    while (workers.size() < count) {
      String name = "worker" + ++started;
      String work = folder.resolve(name).toString();
      Process worker =
          daemon(
              name,
              "org.apache.spark.deploy.worker.Worker",
              "--cores",
              "1",
              "--memory",
              "2g",
              "--work-dir",
              work,
              address);
      workers.add(worker);
      await(worker, name, "(Successfully registered with master)");
    }
    return this;
  }

  /** The shuffle files that the latest worker's executors have written. */
  public long shufflesOfLastWorker() {
    return shuffles(folder.resolve("worker" + started + "-local").toFile());
  }

  private static long shuffles(File place) {
    File[] held = place.listFiles();
    return held == null
        ? place.getName().matches("shuffle_.*\\.data") ? 1 : 0
        : Stream.of(held).mapToLong(Standalone::shuffles).sum();
  }

  private Process daemon(String name, String main, String... words) throws IOException {
    String classPath = folder.resolve("classes") + File.pathSeparator + JARS;
    ProcessBuilder builder =
        java(
            classPath,
            "-Dspark.master.rest.enabled=false",
            "-Dspark.deploy.maxExecutorRetries=2",
            main,
            "--host",
            LOOPBACK,
            "--port",
            "0");
    builder.command().addAll(List.of(words));
    builder.environment().put("SPARK_LOCAL_DIRS", folder.resolve(name + "-local").toString());
    return builder
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve(name + ".log").toFile())
        .start();
  }

  private String await(Process daemon, String name, String pattern)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
    while (true) {
      String log = new String(Files.readAllBytes(folder.resolve(name + ".log")));
      Matcher found = Pattern.compile(pattern).matcher(log);
      if (found.find()) {
        return found.group(1);
      } else if (!daemon.isAlive() || System.nanoTime() > deadline) {
        throw new IOException("Spark's " + name + " did not start:\n" + log);
      }
      Thread.sleep(100);
    }
  }

  /** The command line of the jar, with this cluster as its {@code master}. */
  public ProcessBuilder command(String... words) {
    ProcessBuilder builder = driver(JAR + File.pathSeparator + JARS, "org.immersed.cluster.Submit");
    builder.command().addAll(List.of(words));
    builder.command().add("master=" + address);
    return builder;
  }

  /** The same through the class that the script spark-submit runs. */
  public ProcessBuilder submit(String... words) {
    ProcessBuilder builder =
        driver(JARS, "org.apache.spark.deploy.SparkSubmit", "--master", address, JAR.toString());
    builder.command().addAll(List.of(words));
    return builder;
  }

  /** A program among the tests, whose classes the executors get too. It takes the address first. */
  public ProcessBuilder program(Class<?> main, String heap, String... words) {
    String own = System.getProperty("java.class.path");
    ProcessBuilder builder =
        driver(
            String.join(File.pathSeparator, own, JARS, JAR.toString()),
            "-Xmx" + heap,
            "-XX:TieredStopAtLevel=4",
            "-Dspark.jars=" + JAR,
            "-Dspark.executor.extraClassPath=" + own,
            main.getName(),
            address);
    builder.command().addAll(List.of(words));
    return builder;
  }

  /** It starts no task until every worker has an executor. */
  private ProcessBuilder driver(String classPath, String... words) {
    ProcessBuilder builder =
        java(
            classPath,
            "-Dspark.driver.host=" + LOOPBACK,
            "-Dspark.driver.bindAddress=" + LOOPBACK,
            "-Dspark.ui.enabled=false",
            "-Dspark.local.dir=" + folder.resolve("driver-local"),
            "-Dspark.executor.memory=" + EXECUTOR_MEGABYTES + "m",
            // Other collectors report less than the heap, which Spark then finds too small.
            "-Dspark.executor.extraJavaOptions=-XX:+UseG1GC",
            "-Dspark.cores.max=" + Math.max(1, workers.size()),
            "-Dspark.scheduler.minRegisteredResourcesRatio=1",
            "-Dspark.scheduler.maxRegisteredResourcesWaitingTime=120s");
    builder.command().addAll(List.of(words));
    return builder;
  }

  private static ProcessBuilder java(String classPath, String... words) {
    ProcessBuilder builder = Launch.java("-cp", classPath, "-Djava.net.preferIPv4Stack=true");
    Stream.of(
            "java.lang",
            "java.lang.invoke",
            "java.nio",
            "java.util",
            "sun.nio.ch",
            "sun.security.action")
        .forEach(name -> builder.command().add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    builder.command().addAll(List.of(words));
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "JAVA_HOME",
                System.getProperty("java.home")));
    return builder;
  }

  private static void kill(Process process) {
    List<ProcessHandle> executors = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    executors.forEach(ProcessHandle::destroyForcibly);
  }

  @Override
  public void close() {
    workers.forEach(Standalone::kill);
    kill(master);
  }
}
