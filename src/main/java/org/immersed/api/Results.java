package org.immersed.api;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import net.imglib2.img.Img;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;
import org.immersed.output.Result;

/**
 * What a task gave. Stacks and tables go by the names of their files, without the extension; an
 * unknown name throws {@link IllegalArgumentException}.
 */
public final class Results {
  private final Result result;
  private final List<String> warnings;

  Results(Result result, List<String> warnings) {
    this.result = result;
    this.warnings = new ArrayList<>(warnings);
    Collections.sort(this.warnings);
  }

  /** A calibrated 32-bit stack on the input's pixels, NaN outside the solved region. */
  public ImagePlus image(String name) {
    return find(result.images(), name);
  }

  /**
   * One channel of a stack, counted from 1, sharing its pixels. The axes are x and y, then z if
   * there are several slices, then time if there are several frames.
   */
  public Img<FloatType> img(String name, int channel) {
    ImagePlus image = image(name);
    if (channel < 1 || channel > image.getNChannels()) {
      throw new IllegalArgumentException(
          name + " has the channels 1 to " + image.getNChannels() + ", not " + channel + ".");
    }
    long[] size =
        LongStream.concat(
                LongStream.of(image.getWidth(), image.getHeight()),
                LongStream.of(image.getNSlices(), image.getNFrames()).filter(count -> count > 1))
            .toArray();
    PlanarImg<FloatType, FloatArray> img =
        new PlanarImg<>(planes(image, channel), size, new Fraction());
    img.setLinkedType(new FloatType(img));
    return img;
  }

  private static List<FloatArray> planes(ImagePlus image, int channel) {
    List<FloatArray> planes = new ArrayList<>();
    for (int index = channel; index <= image.getStackSize(); index += image.getNChannels()) {
      planes.add(new FloatArray((float[]) image.getStack().getPixels(index)));
    }
    return planes;
  }

  /** A copy of a table, such as {@code summary} or {@code objects}. */
  public ResultsTable table(String name) {
    return find(result.tables(), name).toResultsTable();
  }

  /** A headline number: a column of the summary's first row. */
  public double summary(String column) {
    return result.summary().number(column, 0);
  }

  /** The outlines of a 2D image, from the tasks that give them. */
  public List<Roi> rois() {
    return result.rois();
  }

  /** Reasons to doubt the result. */
  public List<String> warnings() {
    return Collections.unmodifiableList(warnings);
  }

  private static <V> V find(Map<String, V> byName, String name) {
    if (!byName.containsKey(name)) {
      throw new IllegalArgumentException("There is no " + name + ", only " + byName.keySet() + ".");
    }
    return byName.get(name);
  }
}
