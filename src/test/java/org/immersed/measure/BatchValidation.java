package org.immersed.measure;

import ij.IJ;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.immersed.cli.Launch;
import org.immersed.cluster.AgreementOnSpark;
import org.immersed.cluster.Standalone;
import org.immersed.command.Commands;
import org.immersed.command.ImmersedCommand;
import org.immersed.command.Pictures;
import org.immersed.command.batch.Experiment;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.slab.Cluster;
import org.immersed.grid.slab.DiskCluster;
import org.immersed.input.SegmentationOptions;
import org.immersed.potential.SlabAgreement;
import org.immersed.potential.SlabSphere;
import org.immersed.potential.Volumes;

/** Batches that are broken off, and runs in slabs: {@code BatchValidation batches|slabs|paper}. */
public final class BatchValidation {
  private static final int IMAGES = 200;
  private static final int SIDE = 448;

  private BatchValidation() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments[0].equals("paper")) {
      PaperFigure figure = greenbaumMayo();
      MarkdownTable.head("figure", "paper", "in slabs");
      MarkdownTable.row("%s | %s | %s", figure.what(), figure.printed(), figure.ours());
      return;
    }
    try (SparkSetting setting = new SparkSetting()) {
      if (arguments[0].equals("batches")) {
        batches(setting);
      } else {
        slabs(setting);
      }
    }
  }

  static PaperFigure greenbaumMayo() {
    try (Scratch scratch = new Scratch()) {
      return new PaperFigure(
          "Largest error of a magnetised sphere's field (theirs from 8190 triangles, ours from a"
              + " distance map of 64³ in 8 slabs)",
          "0.006",
          MarkdownTable.text("%.4f", SlabSphere.largestError(64, 8, scratch.folder)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String[] words(Path images, Path output) {
    return new String[] {
      "batch", "command=field", "source=1", "inputs=" + images, "output=" + output
    };
  }

  private static void batches(SparkSetting setting) throws IOException, InterruptedException {
    Path images = Experiment.spoil(Experiment.discs(setting.folder.resolve("images"), IMAGES));
    // The one whose results will not fit on the disk.
    IJ.saveAsTiff(
        Pictures.of(300, 300, 1, (x, y, z) -> Math.hypot(x - 150, y - 150) < 130 ? 1 : 0),
        images.resolve("disc150.tif").toString());
    Path whole = setting.folder.resolve("whole");
    List<Double> heaps = new ArrayList<>();
    ImmersedCommand unbroken = Commands.create("batch");
    unbroken.options().setAll(List.of(words(images, whole)).subList(1, 5));
    unbroken.execute(new Job(1, heapWatcher(heaps)));
    MarkdownTable.head(
        "what happens", "runs kept", "failed rows", "files", "missing, extra or different");

    Path killed = setting.folder.resolve("killed");
    Launch.of(
        Launch.process(words(images, killed)),
        10,
        process -> {
          Experiment.awaitRun(killed.resolve("disc" + IMAGES / 2), process);
          process.destroyForcibly();
        });
    row("killed halfway, and run again", Launch.here(words(images, killed)), killed, whole);

    Path full = setting.folder.resolve("full");
    Launch stopped = Launch.of(Experiment.shortOfDisk(Launch.process(words(images, full))));
    row("a write fails at image 150; run again", Launch.here(words(images, full)), full, whole);

    Path shared = setting.folder.resolve("shared");
    Standalone spark = setting.spark.withWorkers(2);
    Launch onSpark =
        Launch.of(
            spark.command(words(images, shared)),
            20,
            driver -> {
              Experiment.awaitRun(shared.resolve("disc" + IMAGES / 2), driver);
              spark.withWorkers(1);
            });
    if (!onSpark.err().contains("Lost executor")) {
      throw new IllegalStateException("No worker was lost:\n" + onSpark.err());
    }
    row("on Spark, one of two workers killed halfway", onSpark, shared, whole);
    MarkdownTable.paragraph(
        "The live heap is %.1f MB after 20 runs, %.1f MB after 100 and %.1f MB after 199.",
        heaps.toArray());
    String message = stopped.err().lines().reduce((first, last) -> last).orElseThrow();
    MarkdownTable.paragraph(
        "The failed write ends with status %d and says:\n\n    %s",
        stopped.status(), message.replace(full.toString(), "out"));
  }

  private static void row(String what, Launch last, Path output, Path whole) throws IOException {
    MarkdownTable.row(
        "%s | %s | %d | %d | %d",
        what,
        last.err().contains("of which") ? last.err().split("of which | are finished")[1] : "",
        last.out().lines().filter(line -> line.contains(",failed,")).count(),
        Experiment.listing(output).stream()
            .filter(name -> Files.isRegularFile(output.resolve(name)))
            .count(),
        Experiment.differences(output, whole).size());
  }

  private static Monitor heapWatcher(List<Double> megabytes) {
    return new Monitor() {
      @Override
      public void progress(String stage, double fraction) {
        if (stage.matches("(20|100|199) of.*")) {
          System.gc();
          megabytes.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
        }
      }
    };
  }

  private static void slabs(SparkSetting setting) throws IOException, InterruptedException {
    MarkdownTable.head("volume", "where", "potential", "gradient", "charges");
    SlabAgreement balls = AgreementOnSpark.of(setting.spark.withWorkers(2), SIDE, setting.folder);
    MarkdownTable.row(
        "20 balls in %d³, %d MB in double precision | %d slabs on two executors with %d MB of heap | %s",
        SIDE,
        (long) Double.BYTES * SIDE * SIDE * SIDE >> 20,
        SIDE / 8,
        Standalone.EXECUTOR_MEGABYTES,
        cells(balls));
    String data = System.getProperty("immersed.data", "");
    for (String name :
        data.isEmpty()
            ? List.<String>of()
            : List.of("ovule3d_labels_aniso.tif", "berea3d_pores.tif")) {
      try (Cluster cluster = new DiskCluster(setting.folder.resolve("mail"), Job.SERIAL)) {
        SlabAgreement found =
            SlabAgreement.of(
                Path.of(data, name),
                SegmentationOptions.DEFAULT,
                Volumes.UNIFORM,
                Map.of(),
                cluster,
                7,
                setting.folder);
        MarkdownTable.row("%s | 7 slabs in one process | %s", name, cells(found));
      }
    }
  }

  private static String cells(SlabAgreement found) {
    return String.format(Locale.ROOT, "%.0e | %.0e | %.0e", found.all().toArray());
  }
}
