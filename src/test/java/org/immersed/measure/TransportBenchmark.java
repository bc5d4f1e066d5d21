package org.immersed.measure;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.immersed.RealData;

/**
 * The command {@code transport} on Berea sandstone as a whole process, with FFTW timed before and
 * after as the machine's yardstick. With the argument {@code large}, also on that sample mirrored
 * out to 500³. Needs {@code -Dimmersed.data} in JAVA_OPTS, a C compiler and libfftw3-dev.
 */
public final class TransportBenchmark {
  /** TauFactor's seconds along z, on a machine where FFTW's transform of 128³ takes so many ms. */
  private static final double TAUFACTOR = 30;

  private static final double ITS_FFTW = 58;
  private static final int LARGE = 500;

  private TransportBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path berea = RealData.file("berea3d_pores.tif");
    Path folder = Files.createTempDirectory("transport");
    try (Fftw fftw = new Fftw()) {
      run(folder, "1g", "--version");
      for (int round = 0; round < 5; round++) {
        double before = fftw.onEveryCore(128, 128, 128);
        double seconds =
            run(
                folder,
                "1g",
                "transport",
                "input=" + berea,
                "axis=z",
                "output=" + folder,
                "overwrite=true");
        double peer = TAUFACTOR * (before + fftw.onEveryCore(128, 128, 128)) / 2 / ITS_FFTW;
        System.out.printf(
            Locale.ROOT,
            "%.1f s; TauFactor, scaled: %.1f s, %.1f times ours%n",
            seconds,
            peer,
            peer / seconds);
      }
      if (arguments.length > 0) {
        Path large = folder.resolve("large.tif");
        new FileSaver(mirrored(IJ.openImage(berea.toString()).getStack()))
            .saveAsTiffStack(large.toString());
        double seconds =
            run(
                folder,
                "8g",
                "transport",
                "input=" + large,
                "axis=z",
                "output=" + folder,
                "overwrite=true");
        System.out.printf(Locale.ROOT, "%d³ in 8 GB: %.0f s%n", LARGE, seconds);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static double run(Path folder, String heap, String... words)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    ProcessBuilder launcher =
        new ProcessBuilder(Stream.concat(Stream.of("./immersed"), Stream.of(words)).toList());
    launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    int status = launcher.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    List<String> lines = Files.readAllLines(log);
    if (status != 0) {
      throw new IOException(String.join("\n", lines));
    }
    System.out.println(lines.get(lines.size() - 1));
    return seconds;
  }

  private static ImagePlus mirrored(ImageStack sample) {
    int size = sample.size();
    IntUnaryOperator fold = at -> Math.min(at % (2 * size), 2 * size - 1 - at % (2 * size));
    ImageStack stack = new ImageStack(LARGE, LARGE);
    for (int z = 0; z < LARGE; z++) {
      byte[] source = (byte[]) sample.getPixels(fold.applyAsInt(z) + 1);
      byte[] plane = new byte[LARGE * LARGE];
      for (int at = 0; at < plane.length; at++) {
        plane[at] = source[fold.applyAsInt(at / LARGE) * size + fold.applyAsInt(at % LARGE)];
      }
      stack.addSlice("", plane);
    }
    return new ImagePlus("large", stack);
  }
}
