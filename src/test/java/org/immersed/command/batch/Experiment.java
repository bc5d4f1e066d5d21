package org.immersed.command.batch;

import ij.IJ;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.immersed.command.Pictures;

/** Folders of images for batches, and what a batch has left. */
public final class Experiment {
  private Experiment() {}

  /** The radius of the disc in an image, counted from 1. */
  public static double radius(int image) {
    return 6 + image % 50 / 10.0;
  }

  /** Writes disc1.tif and so on, 26 pixels a side. */
  public static Path discs(Path folder, int count) throws IOException {
    Files.createDirectories(folder);
    for (int image = 1; image <= count; image++) {
      double radius = radius(image);
      IJ.saveAsTiff(
          Pictures.bytes(
              Pictures.of(26, 26, 1, (x, y, z) -> Math.hypot(x - 13.2, y - 12.9) < radius ? 1 : 0)),
          folder.resolve("disc" + image + ".tif").toString());
    }
    return folder;
  }

  /** Cuts disc3.tif short, and empties disc5.tif. */
  public static Path spoil(Path folder) throws IOException {
    Path cut = folder.resolve("disc3.tif");
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 300));
    Files.write(folder.resolve("disc5.tif"), new byte[0]);
    return folder;
  }

  /** Everything below a folder, hidden files included. */
  public static List<String> listing(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.map(file -> folder.relativize(file).toString()).sorted().toList();
    }
  }

  /** The names that only one folder has, and the stacks, tables and pictures whose bytes differ. */
  public static List<String> differences(Path first, Path second) throws IOException {
    Set<String> names = new TreeSet<>(listing(first));
    names.addAll(listing(second));
    List<String> different = new ArrayList<>();
    for (String name : names) {
      if (!Files.exists(first.resolve(name))
          || !Files.exists(second.resolve(name))
          || name.matches(".*\\.(tif|csv|png)")
              && Files.mismatch(first.resolve(name), second.resolve(name)) >= 0) {
        different.add(name);
      }
    }
    return different;
  }

  /** A limit of 300 kB on the size of files makes a write fail as a full disk does. */
  public static ProcessBuilder shortOfDisk(ProcessBuilder batch) {
    batch.command().addAll(0, List.of("bash", "-c", "ulimit -f 300; exec \"$@\"", "bash"));
    batch.command().add("parallel=1");
    return batch;
  }

  /** Waits until a run has ended well, or the process has. */
  public static void awaitRun(Path folder, Process batch) throws InterruptedException {
    while (batch.isAlive() && Outcome.read(folder).filter(Outcome::isOk).isEmpty()) {
      Thread.sleep(5);
    }
  }
}
