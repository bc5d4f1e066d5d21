package org.immersed.measure;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.io.Opener;
import ij.process.ByteProcessor;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.input.Images;
import org.immersed.input.Segmentation;
import org.immersed.input.SegmentationOptions;
import org.immersed.input.ValueContext;
import org.immersed.input.Values;

/** Times reading a 2048² mask and any TIFFs named, beside ImageJ's opener, and some formulas. */
public final class ReadingBenchmark {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private ReadingBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path mask = Files.createTempFile("mask2048-", ".tif");
    mask.toFile().deleteOnExit();
    new FileSaver(grains(2048)).saveAsTiff(mask.toString());
    List<String> files = new ArrayList<>(List.of(arguments));
    files.add(mask.toString());
    for (String file : files) {
      Runnable whole =
          () -> Segmentation.read(Images.open(file), SegmentationOptions.DEFAULT, Job.SERIAL);
      System.out.printf(
          Locale.ROOT,
          "%s: open and classify %.0f ms at first, then %.0f ms; open %.1f ms; ImageJ opens in %.1f ms%n",
          Path.of(file).getFileName(),
          best(1, whole),
          best(7, whole),
          best(7, () -> Images.open(file)),
          best(7, () -> new Opener().openImage(file)));
    }
    Grid grid = Grid.ofPixels(1024, 1024);
    for (String text :
        List.of(
            "1",
            "1+x/100",
            "exp(-((x-500)^2+(y-500)^2)/2e4)",
            "if(x<500, sin(x/9)*cos(y/9), 0)",
            "exp(i*x/9)")) {
      Quantity value = Values.parse("source", text, new ValueContext(grid, Job.SERIAL));
      double time = best(7, () -> Field.of(grid, value::real));
      System.out.printf(Locale.ROOT, "%s: %.0f ns a cell%n", text, 1e6 * time / grid.cellCount());
    }
  }

  private static ImagePlus grains(int size) {
    ByteProcessor pixels = new ByteProcessor(size, size);
    pixels.setValue(255);
    Random random = new Random(1);
    for (int grain = 0; grain < size * size / 600; grain++) {
      pixels.fillOval(random.nextInt(size), random.nextInt(size), 20, 20);
    }
    return new ImagePlus("grains", pixels);
  }

  /** The least CPU time, in ms. */
  private static double best(int runs, Runnable work) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = CLOCK.getCurrentThreadCpuTime();
      work.run();
      least = Math.min(least, CLOCK.getCurrentThreadCpuTime() - start);
    }
    return least / 1e6;
  }
}
