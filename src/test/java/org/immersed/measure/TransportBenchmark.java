package org.immersed.measure;

import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntUnaryOperator;
import org.immersed.RealData;

/**
 * The command {@code transport} on Berea sandstone as a whole process, with FFTW timed before and
 * after as the machine's yardstick. With the argument {@code large}, on that sample mirrored out to
 * 500³. Needs {@code -Dimmersed.data} in JAVA_OPTS, a C compiler and libfftw3-dev.
 */
public final class TransportBenchmark {
  /** TauFactor's seconds along z, on the machine of {@link Fftw#YARDSTICK}. */
  private static final double TAUFACTOR = 30;

  private static final int LARGE = 500;

  private TransportBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path berea = RealData.file("berea3d_pores.tif");
    try (Fftw fftw = new Fftw();
        WholeRun launcher = new WholeRun()) {
      if (arguments.length > 0) {
        Path large = launcher.folder.resolve("large.tif");
        new FileSaver(mirrored(IJ.openImage(berea.toString()).getStack()))
            .saveAsTiffStack(large.toString());
        MarkdownTable.paragraph(
            "The sample mirrored out to %d³ takes %.0f s in a heap of 8 GB.",
            LARGE, launcher.seconds("8g", "transport", large, "axis=z"));
        return;
      }
      DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
      for (int round = 0; round < 5; round++) {
        double before = fftw.onEveryCore(128, 128, 128);
        double seconds = launcher.seconds("1g", "transport", berea, "axis=z");
        double peer = TAUFACTOR * (before + fftw.onEveryCore(128, 128, 128)) / 2 / Fftw.YARDSTICK;
        gains.accept(peer / seconds);
      }
      MarkdownTable.paragraph(
          "In five rounds, Immersed is %.1f to %.1f times faster.", gains.getMin(), gains.getMax());
    }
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
