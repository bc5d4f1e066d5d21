package org.immersed.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;

/**
 * Objects from a mask, which is one object with label 1, or from a label image, which keeps its
 * ids. Colours are numbered from 1 in the order of their codes, and black is 0.
 */
final class LabelSource implements PixelSource {
  private static final long serialVersionUID = 1L;

  private final Planes planes;
  private final boolean mask;
  private final ObjectChoice objects;

  /** The image's values, ascending. A mask that has very many lists only some. */
  private final float[] values;

  private final int labelOfZero;

  LabelSource(Planes planes, Census census, boolean mask, ObjectChoice objects, Monitor monitor) {
    this.planes = planes;
    this.mask = mask;
    this.objects = objects;
    if (!census.isComplete() && planes.isColour()
        || !mask && !(census.isWhole() && census.isComplete())) {
      throw new BadInputException(
          "The image does not hold labels, which are up to a million different whole numbers."
              + " Leave kind out and give threshold.");
    }
    values = census.values();
    float last = 0;
    for (float value : values) {
      last = objects.includes(id(value)) ? Math.max(last, id(value)) : last;
    }
    labelOfZero = last == 0 ? 1 : (int) id(values[values.length - 1]) + 1;
    if (census.isComplete()) {
      report(census, monitor);
    } else {
      monitor.note("The image is read as a mask, though it has many values.");
    }
  }

  /** The number by which {@code objects} knows a value. */
  private float id(float value) {
    return planes.isColour()
        ? Arrays.binarySearch(values, value) + (values[0] == 0 ? 0 : 1)
        : value;
  }

  private int label(float value) {
    float id = id(value);
    if (!objects.includes(id)) {
      return 0;
    }
    return mask ? 1 : id == 0 ? labelOfZero : (int) Math.max(id, 0);
  }

  private void report(Census census, Monitor monitor) {
    List<String> all = new ArrayList<>();
    List<String> chosen = new ArrayList<>();
    double share = 0;
    for (float value : values) {
      String word = Words.number(id(value)) + (planes.isColour() ? " (" + code(value) + ")" : "");
      all.add(word);
      if (label(value) != 0) {
        chosen.add(word);
        share += census.share(value);
      }
    }
    if (chosen.isEmpty() && !objects.isDefault()) {
      throw new BadInputException(
          "objects="
              + objects
              + " matches no pixel. Pick from the image's values: "
              + Words.list(all)
              + ".");
    }
    if (!mask && values[0] < 0) {
      monitor.warn(
          "Negative values are not labels and count as background. kind=mask takes them in.");
    }
    String cover = ", " + Words.percent(share) + " of the image.";
    if (chosen.isEmpty()) {
      monitor.note("The image is empty: no pixel is an object.");
    } else if (mask) {
      monitor.note("Mask: the object is value " + Words.list(chosen) + cover);
    } else {
      monitor.note("Labels: the objects are values " + Words.list(chosen) + cover);
      if (objects.includes(0) && Arrays.binarySearch(values, 0) >= 0) {
        monitor.note("Value 0 has label " + labelOfZero + " in the results.");
      } else if (objects.isDefault() && values[0] > 0) {
        monitor.note(
            "No pixel is 0, so there is no background. To pick one label, give objects="
                + Words.number(id(values[0]))
                + ".");
      }
    }
  }

  private static String code(float colour) {
    return String.format(Locale.ROOT, "#%06x", (int) colour);
  }

  @Override
  public boolean isSubPixel() {
    return false;
  }

  @Override
  public Map<Integer, String> names() {
    Map<Integer, String> names = new TreeMap<>();
    if (planes.isColour() && !mask) {
      for (float value : values) {
        names.put(label(value), code(value));
      }
      names.remove(0);
    }
    return names;
  }

  @Override
  public Geometry geometry(Grid grid, int frame, int firstSlice, boolean[] periodic, Job job) {
    int[] labels = new int[grid.cellCount()];
    job.forEach(
        grid.size(2),
        1,
        (worker, slice, next) ->
            readLabels(frame, firstSlice + slice, labels, grid.cell(0, 0, slice)));
    return Geometries.fromLabels(grid, labels, periodic, job);
  }

  @Override
  public void readLabels(int frame, int slice, int[] into, int at) {
    Object pixels = planes.pixels(slice, frame);
    float[] row = new float[planes.width()];
    for (int start = 0; start < planes.area(); start += row.length) {
      planes.read(pixels, start, row.length, row, 0);
      labelRow(row, into, at + start);
    }
  }

  private void labelRow(float[] row, int[] labels, int start) {
    float value = Float.NaN;
    int label = 0;
    for (int i = 0; i < row.length; i++) {
      if (row[i] != value) {
        value = row[i];
        label = label(value);
      }
      labels[start + i] = label;
    }
  }
}
