package org.immersed.elliptic.jump.wall;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;

/**
 * Some cells of an image, in a box on the same lattice. The box may reach beyond the image. It ends
 * at the image's border where the cells do, and elsewhere leaves a margin of at least two cells.
 */
public final class Patch {
  /** A stretch of the patch's cells in one row of the box. */
  @FunctionalInterface
  public interface Run {
    void visit(int row, int from, int to);
  }

  private final Geometry geometry;
  private final Grid image;
  private final Grid box;
  private final IntPredicate member;
  private final int[] first;
  private final int[] runs;

  /**
   * {@code member} goes by image cell, and does not part neighbours of the same label. The box
   * starts at the image's position {@code first}.
   */
  public Patch(Geometry geometry, IntPredicate member, int[] first, int[] size) {
    this.geometry = geometry;
    this.member = member;
    this.first = Arrays.copyOf(first, 3);
    image = geometry.grid();
    box = image.window(first, size);
    runs = findRuns();
  }

  /** All the objects together, in the image's own box. */
  public static Patch ofObjects(Geometry geometry) {
    Grid grid = geometry.grid();
    int[] size = {grid.size(0), grid.size(1), grid.size(2)};
    return new Patch(geometry, cell -> geometry.label(cell) != 0, new int[3], size);
  }

  public Geometry geometry() {
    return geometry;
  }

  public Grid box() {
    return box;
  }

  /** Whether the box is a whole period along an axis. */
  public boolean wraps(int axis) {
    return geometry.isPeriodic(axis) && first[axis] == 0 && box.size(axis) == image.size(axis);
  }

  /** The image cell at a position of the box, or −1 beyond the image. */
  public int imageCell(int i, int j, int k) {
    int x = i + first[0];
    int y = j + first[1];
    int z = k + first[2];
    boolean beyond = (x | y | z) < 0 || x >= image.size(0) || y >= image.size(1);
    return beyond || z >= image.size(2) ? -1 : image.cell(x, y, z);
  }

  public boolean holds(int i, int j, int k) {
    int cell = imageCell(i, j, k);
    return cell >= 0 && member.test(cell);
  }

  boolean holds(int imageCell) {
    return member.test(imageCell);
  }

  public void forRuns(Run visitor) {
    for (int at = 0; at < runs.length; at += 3) {
      visitor.visit(runs[at], runs[at + 1], runs[at + 2]);
    }
  }

  private int[] findRuns() {
    int[] found = new int[48];
    int used = 0;
    int from = Math.max(0, -first[0]);
    int to = Math.min(box.size(0), image.size(0) - first[0]);
    for (int row = 0; row < box.rowCount(); row++) {
      int start = imageCell(from, row % box.size(1), row / box.size(1));
      for (int i = from; start >= 0 && i < to; i++) {
        int begin = i;
        while (i < to && member.test(start + i - from)) {
          i++;
        }
        if (i > begin) {
          found = used < found.length ? found : Arrays.copyOf(found, 2 * used);
          found[used++] = row;
          found[used++] = begin;
          found[used++] = i;
        }
      }
    }
    return Arrays.copyOf(found, used);
  }
}
