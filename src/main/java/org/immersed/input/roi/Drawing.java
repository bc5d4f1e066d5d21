package org.immersed.input.roi;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.immersed.geometry.Distances;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Labelled outlines in the slices of a grid, and their geometry. Smaller outlines lie on top of
 * larger ones. Between slices the wall follows the outlines' signed distances, and an object ends
 * half a slice beyond its last outline.
 */
public final class Drawing {
  /** The slice of an outline that runs through all. */
  public static final int EVERY_SLICE = -1;

  /** Painted shapes have exact distances up to so many pixels. */
  private static final int EXACT = 3;

  /** One outline with its place. */
  private static final class Stroke {
    final Outline outline;
    final int label;
    final int slice;
    final double size;

    Stroke(Outline outline, int label, int slice) {
      this.outline = outline;
      this.label = label;
      this.slice = slice;
      size = outline.bounds().getWidth() * outline.bounds().getHeight();
    }
  }

  private final Grid grid;
  private final Grid plane;
  private final List<Stroke> strokes = new ArrayList<>();

  public Drawing(Grid grid) {
    this.grid = grid;
    plane =
        new Grid(
            new int[] {grid.size(0), grid.size(1)},
            new double[] {grid.spacing(0), grid.spacing(1)},
            new double[2]);
  }

  /** {@code slice} counts from 0. Outlines of one label make their union. */
  public void add(Outline outline, int label, int slice) {
    strokes.add(new Stroke(outline, label, slice));
  }

  /** Staircases carry no more than a mask does, and are smoothed like one. */
  public Geometry geometry(boolean[] periodic, Job job) {
    strokes.sort(Comparator.comparingDouble(stroke -> -stroke.size));
    boolean mask =
        strokes.stream().allMatch(stroke -> stroke.outline.followsPixels())
            && strokes.stream().anyMatch(stroke -> stroke.outline.isStaircase());
    boolean solid = !mask && strokes.stream().anyMatch(stroke -> stroke.slice != EVERY_SLICE);
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    for (int k = 0; k < grid.size(2); k++) {
      job.progress("Reading ROIs", (double) k / grid.size(2));
      Geometry slice = paint(inSlice(k), !mask, job.subtask());
      Field far = solid ? Distances.of(slice, job.subtask()).signed() : null;
      for (int at = 0, cell = grid.cell(0, 0, k); at < plane.cellCount(); at++, cell++) {
        double clearance = slice.clearance(at);
        boolean exact = !solid || clearance < EXACT * plane.maxSpacing();
        labels[cell] = slice.label(at);
        clearances[cell] = (float) (exact ? clearance : Math.max(clearance, Math.abs(far.get(at))));
      }
    }
    if (mask) {
      return Geometries.fromLabels(grid, labels, periodic, job);
    }
    boolean closed = solid && closeEnds(labels, clearances);
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      closed |= periodic[axis] && closeSeam(axis, labels, clearances);
    }
    for (int axis = 0; closed && axis < grid.dimensions(); axis++) {
      spread(axis, clearances, job);
    }
    return new Geometry(grid, labels, clearances, periodic);
  }

  private List<Stroke> inSlice(int slice) {
    return strokes.stream()
        .filter(stroke -> stroke.slice == slice || stroke.slice == EVERY_SLICE)
        .collect(Collectors.toList());
  }

  private Geometry paint(List<Stroke> some, boolean smooth, Job job) {
    List<Shape> shapes = new ArrayList<>();
    for (Stroke stroke : some) {
      Outline outline = stroke.outline;
      shapes.add(smooth && outline.isStaircase() ? outline.smoothed(plane, job) : outline.shape());
    }
    int[] labels = some.stream().mapToInt(stroke -> stroke.label).toArray();
    return Geometries.fromShapes(plane, shapes, labels, new boolean[3], job);
  }

  /** Puts a flat wall between two slices where an object has an outline in only one. */
  private boolean closeEnds(int[] labels, float[] clearances) {
    boolean any = false;
    Set<Integer> before = Collections.emptySet();
    for (int k = 0; k < grid.size(2); k++) {
      Set<Integer> here =
          inSlice(k).stream().map(stroke -> stroke.label).collect(Collectors.toSet());
      for (int cell = grid.cell(0, 0, k); k > 0 && cell < grid.cell(0, 0, k + 1); cell++) {
        int below = cell - grid.stride(2);
        if (labels[cell] != 0 && !before.contains(labels[cell])
            || labels[below] != 0 && !here.contains(labels[below])) {
          any = true;
          close(2, cell, below, clearances);
        }
      }
      before = here;
    }
    return any;
  }

  /** Where labels differ across a periodic border, the wall is that border. */
  private boolean closeSeam(int axis, int[] labels, float[] clearances) {
    boolean any = false;
    int across = (grid.size(axis) - 1) * grid.stride(axis);
    for (int cell = 0; cell < labels.length; cell++) {
      if (grid.position(cell, axis) == 0 && labels[cell] != labels[cell + across]) {
        any = true;
        close(axis, cell, cell + across, clearances);
      }
    }
    return any;
  }

  private void close(int axis, int cell, int neighbour, float[] clearances) {
    float half = (float) grid.spacing(axis) / 2;
    clearances[cell] = Math.min(clearances[cell], half);
    clearances[neighbour] = Math.min(clearances[neighbour], half);
  }

  /** Tells the cells farther along an axis of the new walls: a distance grows by a step at most. */
  private void spread(int axis, float[] clearances, Job job) {
    int stride = grid.stride(axis);
    int block = stride * grid.size(axis);
    float step = (float) grid.spacing(axis);
    for (int start = 0; start < clearances.length; start += block) {
      job.checkCancelled();
      for (int cell = start + stride; cell < start + block; cell++) {
        clearances[cell] = Math.min(clearances[cell], clearances[cell - stride] + step);
      }
      for (int cell = start + block - stride - 1; cell >= start; cell--) {
        clearances[cell] = Math.min(clearances[cell], clearances[cell + stride] + step);
      }
    }
  }
}
