package org.immersed.output;

import ij.ImagePlus;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that one run gives. A door shows the images, tables and ROIs; {@link OutputFolder} writes
 * those and the files that have no window, such as a mesh or the preview.
 */
public final class Result {
  public static final String ROI_FILE = "RoiSet.zip";

  private final Map<String, ImagePlus> images = new LinkedHashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, Chart> charts = new LinkedHashMap<>();
  private final List<Roi> rois = new ArrayList<>();
  private final Map<String, FileContent> files = new LinkedHashMap<>();

  /** Adds the image that is written as {@code name.tif}. The first is the main one. */
  public Result addImage(String name, ImagePlus image) {
    images.put(name, image);
    return this;
  }

  /** Adds a table that is written as its name with {@code .csv}. */
  public Result addTable(Table table) {
    tables.put(table.name(), table);
    return this;
  }

  /** Adds the plot that is written as {@code name.png}. */
  public Result addChart(String name, Chart chart) {
    charts.put(name, chart);
    return this;
  }

  public List<Chart> charts() {
    return new ArrayList<>(charts.values());
  }

  public Result addRois(List<? extends Roi> more) {
    rois.addAll(more);
    return this;
  }

  /** Adds a file that is only ever written, never shown. */
  public Result addFile(String fileName, FileContent content) {
    files.put(fileName, content);
    return this;
  }

  /** By name, in the order of adding. */
  public Map<String, ImagePlus> images() {
    return Collections.unmodifiableMap(images);
  }

  /** By name, in the order of adding. */
  public Map<String, Table> tables() {
    return Collections.unmodifiableMap(tables);
  }

  /** The headline numbers, which every command gives. */
  public Table summary() {
    return tables.get(Table.SUMMARY);
  }

  public List<Roi> rois() {
    return Collections.unmodifiableList(rois);
  }

  /** Everything as files, by file name. Those from {@link #addFile} come last. */
  Map<String, FileContent> asFiles() {
    Map<String, FileContent> all = new LinkedHashMap<>();
    images.forEach((name, image) -> all.put(name + ".tif", out -> ImageJFiles.tiff(image, out)));
    tables.forEach((name, table) -> all.put(name + ".csv", out -> Csv.write(table, out)));
    if (!rois.isEmpty()) {
      all.put(ROI_FILE, out -> ImageJFiles.roiSet(rois, out));
    }
    charts.forEach((name, chart) -> chart.png().ifPresent(png -> all.put(name + ".png", png)));
    all.putAll(files);
    return all;
  }
}
