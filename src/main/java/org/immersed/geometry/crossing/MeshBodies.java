package org.immersed.geometry.crossing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Mesh;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/**
 * Closed triangle meshes on a 3D grid. A point is inside a mesh if a line from it crosses the
 * surface an odd number of times, so the triangles may face either way.
 */
public final class MeshBodies implements Bodies {
  private static final int HITS_PER_PART = 4096;

  /** Clearances are exact within so many cells of the surface. */
  private static final int BAND = 2;

  private final List<Mesh> meshes;
  private final Grid grid;
  private final int[] labels;
  private final List<Consumer<Consumer<SurfacePoint>>> parts = new ArrayList<>();

  /** Where meshes overlap, the later one labels the cells. */
  public MeshBodies(List<Mesh> meshes, Grid grid, Job job) {
    this.meshes = meshes;
    this.grid = grid;
    labels = new int[grid.cellCount()];
    for (Mesh mesh : meshes) {
      SmoothMesh surface = new SmoothMesh(mesh, grid.minSpacing());
      for (int axis = 0; axis < 3; axis++) {
        MeshLines lines = new MeshLines(mesh, grid, axis, job);
        if (axis == 0) {
          fill(lines, mesh.label());
        }
        for (int first = 0; first < lines.hits.size(); first += HITS_PER_PART) {
          parts.add(part(mesh.label(), axis, surface, lines, first));
        }
      }
    }
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public int label(int cell) {
    return labels[cell];
  }

  @Override
  public int parts() {
    return parts.size();
  }

  @Override
  public void visit(int part, Consumer<SurfacePoint> visitor) {
    parts.get(part).accept(visitor);
  }

  /** The same cells, each with its distance from the nearest flat triangle. */
  public Geometry toGeometry(boolean[] periodic, Job job) {
    float[] clearances = new float[labels.length];
    Arrays.fill(clearances, (float) (2 * BAND * grid.maxSpacing()));
    for (Mesh mesh : meshes) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        job.checkCancelled();
        new TriangleDistance(mesh, triangle).lower(clearances, grid, BAND);
      }
    }
    return new Geometry(grid, labels, clearances, periodic);
  }

  private void fill(MeshLines lines, int label) {
    int[] cell = new int[3];
    for (int n = 0; n + 1 < lines.hits.size(); n += 2) {
      lines.cellBefore(lines.hits.get(n), cell);
      int row = grid.cell(0, cell[1], cell[2]);
      int end = (int) Math.min(grid.size(0) - 1, Math.floor(lines.hits.get(n + 1).position));
      for (int i = Math.max(0, cell[0] + 1); i <= end; i++) {
        labels[row + i] = label;
      }
    }
  }

  private Consumer<Consumer<SurfacePoint>> part(
      int label, int axis, SmoothMesh surface, MeshLines lines, int first) {
    return visitor -> {
      SurfacePoint at = new SurfacePoint();
      at.label = label;
      at.axis = axis;
      for (int n = first; n < Math.min(lines.hits.size(), first + HITS_PER_PART); n++) {
        lines.cellBefore(lines.hits.get(n), at.cell);
        at.leaving = n % 2 == 1;
        if (at.cell[axis] >= -1 && at.cell[axis] < grid.size(axis)) {
          surface.describe(lines.hits.get(n), at);
          visitor.accept(at);
        }
      }
    };
  }
}
