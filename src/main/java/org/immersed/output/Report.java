package org.immersed.output;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Resumable;
import org.immersed.grid.State;

/**
 * The frame writer: it gathers the stacks, rows, outlines and files of a run, a frame at a time.
 * Only finished frames reach the {@link Result}, so a run that stops early leaves a consistent one.
 */
public final class Report implements Resumable {
  /** Enough for a position on a large image, and half the file. */
  public static final int BOUNDARY_DIGITS = 7;

  private final Layout layout;
  private final Storage storage;
  private final Map<String, FieldStack> stacks = new LinkedHashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<String, FileContent> files = new LinkedHashMap<>();
  private final List<Roi> outlines = new ArrayList<>();
  private final List<Roi> rois = new ArrayList<>();
  private final Map<String, Integer> finishedRows = new HashMap<>();
  private int finishedOutlines;
  private int finishedRois;
  private boolean picturedObjects;
  private int frame;

  public Report(Layout layout, Storage storage) {
    this.storage = storage;
    this.layout = layout;
    table(Table.SUMMARY);
  }

  public Layout layout() {
    return layout;
  }

  /** If not, stacks and pictures are dropped, and need not be made. */
  public boolean keepsStacks() {
    return storage != Storage.NOWHERE;
  }

  /** The stack that is written as {@code name.tif}. The first to be named is the main one. */
  public FieldStack stack(String name) {
    return stacks.computeIfAbsent(name, key -> new FieldStack(layout, storage));
  }

  /** A table with at least these columns of numbers, even if it gets no rows. */
  public Table table(String name, String... columns) {
    if (!tables.containsKey(name)) {
      Table table =
          name.equals(Table.BOUNDARY) ? new Table(name, BOUNDARY_DIGITS) : new Table(name);
      tables.put(name, layout.frames() > 1 ? table.declare("frame", "time") : table);
    }
    return tables.get(name).declare(columns);
  }

  /** Starts a row. In a time-lapse it begins with the frame, counted from 1, and its time. */
  public Table row(Table table) {
    table.addRow();
    return layout.frames() > 1
        ? table.set("frame", frame + 1).set("time", layout.time(frame))
        : table;
  }

  /** Adds this frame's headline numbers to the summary, and in a time-lapse to the series. */
  public void summarise(Consumer<Table> numbers, String method, int iterations) {
    Table summary = row(table(Table.SUMMARY));
    numbers.accept(summary);
    conclude(summary, method, iterations);
    if (layout.frames() > 1) {
      numbers.accept(row(table(Table.SERIES)));
    }
  }

  /** Ends a row of a summary with what every command says. */
  public void conclude(Table summary, String method, long iterations) {
    summary.set("method", method).set("iterations", iterations);
    summary.set("length_unit", layout.lengthUnit()).set("time_unit", layout.timeUnit());
  }

  /** As {@link #addOutlines}, for walls that stay the same in all frames. */
  public void addFixedOutlines(List<Roi> lines, int slice) {
    if (layout.grid().dimensions() == 3) {
      lines.forEach(line -> line.setPosition(0, slice + 1, 0));
    }
    outlines.addAll(lines);
  }

  /** Lines for every stack's overlay, on one slice of this frame, counted from 0. */
  public void addOutlines(List<Roi> lines, int slice) {
    outlines.addAll(placed(lines, slice));
  }

  /** ROIs of this frame of a 2D image, for the ROI Manager and its archive. */
  public void addRois(List<Roi> areas) {
    for (Roi roi : placed(areas, 0)) {
      roi.setName(layout.frames() > 1 ? numbered(roi.getName() + "_t") : roi.getName());
      rois.add(roi);
    }
  }

  private List<Roi> placed(List<Roi> unplaced, int slice) {
    if (layout.frames() > 1 || layout.grid().dimensions() == 3) {
      unplaced.forEach(roi -> roi.setPosition(0, slice + 1, frame + 1));
    }
    return unplaced;
  }

  /** A file of this frame. In a time-lapse its name takes the frame's number. */
  public void addFile(String stem, String extension, FileContent content) {
    files.put((layout.frames() > 1 ? numbered(stem + "_t") : stem) + "." + extension, content);
  }

  private String numbered(String stem) {
    return stem + String.format(Locale.ROOT, "%04d", frame + 1);
  }

  /** Pictures a field, unless an earlier frame with objects has been pictured. */
  public void preview(String title, Field field, Geometry geometry) {
    preview(title, field, geometry, Collections.emptyList());
  }

  /** With lines over it, as in {@link Preview#withPaths}. */
  public void preview(String title, Field field, Geometry geometry, List<double[]> paths) {
    String when = layout.frames() > 1 ? ", frame " + (frame + 1) + " of " + layout.frames() : "";
    if (!picturedObjects && keepsStacks()) {
      files.put(
          Preview.FILE,
          new Preview(title + when, field, geometry, layout.lengthUnit()).withPaths(paths));
      picturedObjects = geometry.objects().length > 0;
    }
  }

  /** How many frames are finished, which is also the number of this one, counted from 0. */
  public int finishedFrames() {
    return frame;
  }

  public void finishFrame() {
    frame++;
    tables.forEach((name, table) -> finishedRows.put(name, table.rowCount()));
    finishedOutlines = outlines.size();
    finishedRois = rois.size();
  }

  /** Stacks and tables are restored in place, so a command may hold on to them. */
  @Override
  public void checkpoint(State state) {
    frame = state.count("frame", frame);
    finishedOutlines = state.count("finished outlines", finishedOutlines);
    finishedRois = state.count("finished rois", finishedRois);
    picturedObjects = state.flag("pictured", picturedObjects);
    for (String name : state.texts("stacks", stacks.keySet().toArray(new String[0]))) {
      stack(name).checkpoint(state.part("stack " + name));
    }
    for (String name : state.texts("tables", tables.keySet().toArray(new String[0]))) {
      State part = state.part("table " + name);
      table(name).checkpoint(part);
      finishedRows.put(name, part.count("finished", finishedRows.getOrDefault(name, 0)));
    }
    for (String name : state.texts("files", files.keySet().toArray(new String[0]))) {
      byte[] content =
          state.bytes("file " + name, state.isRestoring() ? null : files.get(name).toBytes());
      if (state.isRestoring()) {
        files.put(name, out -> out.write(content));
      }
    }
    ImageJFiles.checkpoint(outlines, state.part("outlines"));
    ImageJFiles.checkpoint(rois, state.part("rois"));
  }

  /** A stack's mean over the finished frames from one on, with the outlines that never move. */
  public ImagePlus timeMean(String name, int from, String title) {
    Overlay overlay = new Overlay();
    outlines.stream().filter(line -> line.getTPosition() == 0).forEach(overlay::add);
    overlay.selectable(false);
    return stack(name).timeMean(from, frame).toImage(title, 1, overlay);
  }

  /** The finished frames, of which there must be one. Nothing may be added afterwards. */
  public Result toResult() {
    Result result = new Result();
    Overlay overlay = new Overlay();
    outlines.subList(0, finishedOutlines).forEach(overlay::add);
    overlay.selectable(false);
    if (keepsStacks()) {
      stacks.forEach((name, stack) -> result.addImage(name, stack.toImage(name, frame, overlay)));
    }
    tables.forEach(
        (name, table) -> result.addTable(table.cutTo(finishedRows.getOrDefault(name, 0))));
    files.forEach(result::addFile);
    return result.addRois(rois.subList(0, finishedRois));
  }
}
