package org.immersed.geometry.cut;

import java.util.Arrays;

/** The mesh of some rows, while nodes have local numbers and links name only a block pixel. */
final class MeshPart {
  int nodes;
  int[] cell = new int[256];
  int[] host = new int[256];
  int[] pixels = new int[256];
  int[] firstLink = new int[256];
  float[] volume = new float[256];

  int links;
  byte[] linkSide = new byte[1024];
  byte[] linkPixel = new byte[1024];
  float[] weight = new float[1024];

  int borders;
  int[] borderNode = new int[16];
  byte[] borderSide = new byte[16];
  float[] borderArea = new float[16];

  int patches;
  int[] patchNode = new int[16];
  int[] patchOther = new int[16];
  byte[] patchPixel = new byte[16];
  float[] patchShape = new float[16 * WallPatches.SHAPE];

  void clear() {
    nodes = 0;
    links = 0;
    borders = 0;
    patches = 0;
  }

  /** A copy with no spare room, so that one growing part can serve all of a thread's rows. */
  MeshPart trimmed() {
    MeshPart copy = new MeshPart();
    copy.nodes = nodes;
    copy.links = links;
    copy.borders = borders;
    copy.patches = patches;
    copyNodes(copy, nodes);
    copyLinks(copy, links);
    copyBorders(copy, borders);
    copyPatches(copy, patches);
    return copy;
  }

  /** {@code owners} are the block pixels that the node is joined to. */
  void addNode(int inCell, int hostCell, int owners, double size) {
    if (nodes == cell.length) {
      copyNodes(this, 2 * nodes);
    }
    cell[nodes] = inCell;
    host[nodes] = hostCell;
    pixels[nodes] = owners;
    firstLink[nodes] = links;
    volume[nodes++] = (float) size;
  }

  void addLink(int side, int pixel, double areaOverDistance) {
    if (links == weight.length) {
      copyLinks(this, 2 * links);
    }
    linkSide[links] = (byte) side;
    linkPixel[links] = (byte) pixel;
    weight[links++] = (float) areaOverDistance;
  }

  void addBorder(int side, double area) {
    if (borders == borderNode.length) {
      copyBorders(this, 2 * borders);
    }
    borderNode[borders] = nodes - 1;
    borderSide[borders] = (byte) side;
    borderArea[borders++] = (float) area;
  }

  void addPatch(
      int other, int pixelBehind, double area, double distance, double[] normal, double[] point) {
    if (patches == patchNode.length) {
      copyPatches(this, 2 * patches);
    }
    patchNode[patches] = nodes - 1;
    patchOther[patches] = other;
    patchPixel[patches] = (byte) pixelBehind;
    int at = WallPatches.SHAPE * patches++;
    patchShape[at + WallPatches.AREA] = (float) area;
    patchShape[at + WallPatches.DISTANCE] = (float) distance;
    for (int axis = 0; axis < 3; axis++) {
      patchShape[at + WallPatches.NORMAL + axis] = (float) normal[axis];
      patchShape[at + WallPatches.POINT + axis] = (float) point[axis];
    }
  }

  private void copyNodes(MeshPart to, int room) {
    to.cell = Arrays.copyOf(cell, room);
    to.host = Arrays.copyOf(host, room);
    to.pixels = Arrays.copyOf(pixels, room);
    to.firstLink = Arrays.copyOf(firstLink, room);
    to.volume = Arrays.copyOf(volume, room);
  }

  private void copyLinks(MeshPart to, int room) {
    to.linkSide = Arrays.copyOf(linkSide, room);
    to.linkPixel = Arrays.copyOf(linkPixel, room);
    to.weight = Arrays.copyOf(weight, room);
  }

  private void copyBorders(MeshPart to, int room) {
    to.borderNode = Arrays.copyOf(borderNode, room);
    to.borderSide = Arrays.copyOf(borderSide, room);
    to.borderArea = Arrays.copyOf(borderArea, room);
  }

  private void copyPatches(MeshPart to, int room) {
    to.patchNode = Arrays.copyOf(patchNode, room);
    to.patchOther = Arrays.copyOf(patchOther, room);
    to.patchPixel = Arrays.copyOf(patchPixel, room);
    to.patchShape = Arrays.copyOf(patchShape, room * WallPatches.SHAPE);
  }
}
