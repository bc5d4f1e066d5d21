package org.immersed.input.roi;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.immersed.geometry.Geometries;
import org.immersed.geometry.Geometry;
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

  private static final int LEAST_REACH = 5;
  private static final int MOST_REACH = 24;

  /** One outline with its place. */
  private static final class Stroke {
    final Outline outline;
    final int label;
    final int slice;
    final int pixels;

    Stroke(Outline outline, int label, int slice, int pixels) {
      this.outline = outline;
      this.label = label;
      this.slice = slice;
      this.pixels = pixels;
    }
  }

  private final Grid grid;
  private final List<Stroke> strokes = new ArrayList<>();

  /** How far from an outline distances are exact, in calibrated lengths. */
  private final double reach;

  public Drawing(Grid grid) {
    this.grid = grid;
    double pixel = Math.max(grid.spacing(0), grid.spacing(1));
    reach = Math.max(LEAST_REACH * pixel, Math.min(3 * grid.maxSpacing(), MOST_REACH * pixel));
  }

  /** {@code slice} counts from 0. Outlines of one label make their union. */
  public void add(Outline outline, int label, int slice) {
    strokes.add(new Stroke(outline, label, slice, outline.overlap(outline, grid)));
  }

  /** Staircases carry no more than a mask does, and are smoothed like one. */
  public Geometry geometry(boolean[] periodic, Job job) {
    strokes.sort(Comparator.comparingInt(stroke -> -stroke.pixels));
    boolean mask =
        strokes.stream().allMatch(stroke -> stroke.outline.followsPixels())
            && strokes.stream().anyMatch(stroke -> stroke.outline.isStaircase());
    int[] labels = new int[grid.cellCount()];
    float[] clearances = new float[labels.length];
    Arrays.fill(clearances, (float) reach);
    for (int n = 0; n < strokes.size(); n++) {
      job.progress("Reading ROIs", (double) n / strokes.size());
      paint(strokes.get(n), mask, labels, clearances, job);
    }
    if (mask) {
      return Geometries.fromLabels(grid, labels, periodic, job);
    }
    if (strokes.stream().anyMatch(stroke -> stroke.slice != EVERY_SLICE)) {
      closeEnds(labels, clearances, job);
    }
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (periodic[axis]) {
        closeSeam(axis, labels, clearances);
      }
    }
    return new Geometry(grid, labels, clearances, periodic);
  }

  private void paint(Stroke stroke, boolean mask, int[] labels, float[] clearances, Job job) {
    int margin = (int) Math.ceil(reach / Math.min(grid.spacing(0), grid.spacing(1)));
    Rectangle window = stroke.outline.window(grid, margin);
    if (window.isEmpty()) {
      return;
    }
    boolean[] inside = stroke.outline.fill(window);
    float[] distances =
        mask
            ? new float[inside.length]
            : stroke.outline.isStaircase()
                ? smoothed(window, inside, job)
                : stroke.outline.distances(grid, window, reach);
    float least = (float) (Geometry.LEAST_CLEARANCE * grid.minSpacing());
    int end = stroke.slice == EVERY_SLICE ? grid.size(2) : stroke.slice + 1;
    for (int k = Math.max(stroke.slice, 0); k < end; k++) {
      for (int j = 0; j < window.height; j++) {
        int cell = grid.cell(window.x, window.y + j, k);
        for (int at = j * window.width; at < (j + 1) * window.width; at++, cell++) {
          float distance = Math.max(distances[at], least);
          if (labels[cell] == stroke.label) {
            clearances[cell] = Math.max(clearances[cell], inside[at] ? distance : 0);
          } else if (inside[at]) {
            labels[cell] = stroke.label;
            clearances[cell] = distance;
          } else {
            clearances[cell] = Math.min(clearances[cell], distance);
          }
        }
      }
    }
  }

  private float[] smoothed(Rectangle window, boolean[] inside, Job job) {
    Grid plane =
        new Grid(
            new int[] {window.width, window.height},
            new double[] {grid.spacing(0), grid.spacing(1)},
            new double[2]);
    int[] labels = new int[inside.length];
    Arrays.setAll(labels, cell -> inside[cell] ? 1 : 0);
    Geometry geometry = Geometries.fromLabels(plane, labels, new boolean[3], job.subtask());
    float[] distances = new float[inside.length];
    for (int cell = 0; cell < distances.length; cell++) {
      distances[cell] = (float) geometry.clearance(cell);
    }
    return distances;
  }

  /** Puts a flat wall between two slices where an object has an outline in only one. */
  private void closeEnds(int[] labels, float[] clearances, Job job) {
    List<Set<Integer>> drawn = new ArrayList<>();
    for (int k = 0; k < grid.size(2); k++) {
      Set<Integer> here = new HashSet<>();
      here.add(0);
      for (Stroke stroke : strokes) {
        if (stroke.slice == k || stroke.slice == EVERY_SLICE) {
          here.add(stroke.label);
        }
      }
      drawn.add(here);
    }
    int area = grid.stride(2);
    double half = grid.spacing(2) / 2;
    for (int k = 1; k < grid.size(2); k++) {
      job.checkCancelled();
      for (int cell = k * area; cell < (k + 1) * area; cell++) {
        int below = cell - area;
        if (labels[cell] != labels[below]
            && !(drawn.get(k).contains(labels[below]) && drawn.get(k - 1).contains(labels[cell]))) {
          float shared = (float) Math.min(half, Math.min(clearances[cell], clearances[below]));
          clearances[cell] = shared;
          clearances[below] = shared;
        }
      }
    }
  }

  /** Where labels differ across a periodic border, the wall is that border. */
  private void closeSeam(int axis, int[] labels, float[] clearances) {
    int across = (grid.size(axis) - 1) * grid.stride(axis);
    float half = (float) grid.spacing(axis) / 2;
    for (int cell = 0; cell < labels.length; cell++) {
      if (grid.position(cell, axis) == 0 && labels[cell] != labels[cell + across]) {
        clearances[cell] = Math.min(clearances[cell], half);
        clearances[cell + across] = Math.min(clearances[cell + across], half);
      }
    }
  }
}
