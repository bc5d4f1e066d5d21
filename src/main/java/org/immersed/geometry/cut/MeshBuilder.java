package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;

/** Cuts bands of rows in parallel, then numbers their nodes and joins them up. */
final class MeshBuilder {
  private static final int CELLS_PER_PART = 16384;

  private final Geometry geometry;
  private final Grid grid;
  private final Region region;
  private final CutMesh.Style style;
  private final boolean measured;
  private CutMesh mesh;

  /** Per cell that has any, its first node. */
  private int[] firstNode;

  /** Per node, the block pixels that it is joined to. */
  private int[] pixels;

  MeshBuilder(Geometry geometry, Region region, CutMesh.Style style, boolean measured) {
    this.geometry = geometry;
    this.region = region;
    this.style = style;
    this.measured = measured;
    grid = geometry.grid();
  }

  CutMesh build(Job job) {
    job.progress("Cutting cells", 0);
    MeshPart[] parts = cut(job);
    int count = parts.length;
    int[] node = new int[count + 1];
    int[] link = new int[count + 1];
    int[] border = new int[count + 1];
    int[] patch = new int[count + 1];
    for (int p = 0; p < count; p++) {
      node[p + 1] = node[p] + parts[p].nodes;
      link[p + 1] = link[p] + parts[p].links;
      border[p + 1] = border[p] + parts[p].borders;
      patch[p + 1] = patch[p] + parts[p].patches;
      if (link[p + 1] < 0 || patch[p + 1] > Integer.MAX_VALUE / WallPatches.SHAPE) {
        throw new BadInputException(
            "The solved region has more than 2^31 faces. Crop the image or lower refine.");
      }
    }
    mesh = new CutMesh(geometry, style, node[count], link[count], border[count], patch[count]);
    firstNode = new int[grid.cellCount()];
    pixels = new int[node[count]];
    job.forEach(count, 1, (worker, p, end) -> placeNodes(parts[p], node[p], link[p]));
    job.forEach(
        count,
        1,
        (worker, p, end) -> {
          placeLinks(parts[p], node[p], link[p]);
          placeBorders(parts[p], node[p], border[p]);
          placePatches(parts[p], node[p], patch[p]);
          parts[p] = null;
        });
    return mesh;
  }

  private MeshPart[] cut(Job job) {
    int rows = Math.max(1, CELLS_PER_PART / grid.size(0));
    MeshPart[] parts = new MeshPart[(grid.rowCount() - 1) / rows + 1];
    Cutter[] cutters = new Cutter[job.threads()];
    job.forEach(
        grid.rowCount(),
        rows,
        (worker, from, to) -> {
          if (cutters[worker] == null) {
            cutters[worker] =
                style == CutMesh.Style.VOLUMES
                    ? new VolumeCutter(geometry, region, measured)
                    : new PointCutter(geometry, region, style == CutMesh.Style.STAIRCASE, measured);
          }
          parts[from / rows] = cutters[worker].cutRows(from, to);
        });
    return parts;
  }

  private void placeNodes(MeshPart part, int first, int firstLink) {
    System.arraycopy(part.cell, 0, mesh.cell, first, part.nodes);
    System.arraycopy(part.host, 0, mesh.host, first, part.nodes);
    System.arraycopy(part.volume, 0, mesh.volume, first, part.nodes);
    System.arraycopy(part.pixels, 0, pixels, first, part.nodes);
    for (int node = part.nodes - 1; node >= 0; node--) {
      firstNode[part.cell[node]] = first + node;
      mesh.start[first + node] = firstLink + part.firstLink[node];
    }
  }

  private void placeLinks(MeshPart part, int first, int firstLink) {
    System.arraycopy(part.linkSide, 0, mesh.side, firstLink, part.links);
    System.arraycopy(part.weight, 0, mesh.weight, firstLink, part.links);
    int[] step = new int[6];
    for (int side = 0; side < 6; side++) {
      step[side] = (2 * (side & 1) - 1) * grid.stride(side >> 1);
    }
    for (int node = 0; node < part.nodes; node++) {
      int cell = part.cell[node];
      for (int link = part.firstLink[node];
          firstLink + link < mesh.start[first + node + 1];
          link++) {
        int side = part.linkSide[link];
        int axis = side >> 1;
        int next = cell + step[side];
        if (geometry.isPeriodic(axis)
            && grid.position(cell, axis) == (side & 1) * (grid.size(axis) - 1)) {
          next -= step[side] * grid.size(axis);
        }
        int pixel = part.linkPixel[link];
        mesh.neighbour[firstLink + link] =
            pixel == Block.CENTRE ? firstNode[next] : nodeJoinedTo(next, pixel);
      }
    }
  }

  private void placeBorders(MeshPart part, int first, int firstBorder) {
    System.arraycopy(part.borderSide, 0, mesh.border.side, firstBorder, part.borders);
    System.arraycopy(part.borderArea, 0, mesh.border.area, firstBorder, part.borders);
    for (int face = 0; face < part.borders; face++) {
      mesh.border.node[firstBorder + face] = first + part.borderNode[face];
    }
  }

  private void placePatches(MeshPart part, int first, int firstPatch) {
    WallPatches walls = mesh.walls;
    System.arraycopy(part.patchOther, 0, walls.other, firstPatch, part.patches);
    System.arraycopy(
        part.patchShape, 0, walls.shape, firstPatch * WallPatches.SHAPE, part.patchShape.length);
    for (int local = 0; local < part.patches; local++) {
      int patch = firstPatch + local;
      walls.node[patch] = first + part.patchNode[local];
      walls.partner[patch] = -1;
      if (region.contains(walls.other[patch])) {
        findPartner(patch, part.patchPixel[local]);
      }
    }
  }

  /** The partner is in the same cell, unless the wall runs along that cell's face. */
  private void findPartner(int patch, int pixel) {
    WallPatches walls = mesh.walls;
    int cell = mesh.cell[walls.node[patch]];
    double distance = -walls.distance(patch);
    int partner = nodeJoinedTo(cell, pixel);
    if (partner < 0) {
      int[] at = {grid.position(cell, 0), grid.position(cell, 1), grid.position(cell, 2)};
      partner = firstNode[Block.cell(geometry, at[0], at[1], at[2], pixel)];
      for (int axis = 0; axis < 3; axis++) {
        distance += walls.normal(patch, axis) * Block.offset(pixel, axis) * grid.spacing(axis);
      }
    }
    walls.partner[patch] = partner;
    walls.partnerDistance[patch] = (float) distance;
  }

  private int nodeJoinedTo(int cell, int pixel) {
    for (int node = firstNode[cell]; node < pixels.length && mesh.cell[node] == cell; node++) {
      if ((pixels[node] >> pixel & 1) == 1) {
        return node;
      }
    }
    return -1;
  }
}
