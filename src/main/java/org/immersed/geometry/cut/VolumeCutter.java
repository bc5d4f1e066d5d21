package org.immersed.geometry.cut;

import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;

/**
 * Cuts each cell along the smooth walls. A cell gets one node for every face-connected set of
 * solved pixels in its block that reaches into it, so the two sides of a thin wall stay apart.
 */
final class VolumeCutter extends Cutter {
  /** Two solved pixels that share a face are never parted by a wall that grazes their centres. */
  private static final double LEAST_OPENING = 1e-6;

  private final boolean measured;
  private final Block block;
  private final Octant octant;
  private final WallMerger merger;
  private final PlainFaces plainFaces = new PlainFaces();
  private final boolean[] plain;
  private final double[] whole = {1, 1, 1};

  /** Per side: the sets of shared pixels that the piece opens to, and by how much. */
  private final int[][] target = new int[6][9];

  private final double[][] opening = new double[6][9];
  private final int[] targets = new int[6];

  /** Unless {@code measured}, volumes and walls are left out. */
  VolumeCutter(Geometry geometry, Region region, boolean measured) {
    super(geometry, region);
    this.measured = measured;
    block = new Block(geometry);
    octant = new Octant(block, grid);
    merger = new WallMerger(block, grid);
    plain = new boolean[grid.size(0)];
  }

  @Override
  void cutRow(int firstCell) {
    block.moveToRow(position[1], position[2]);
    for (int i = 0; i < plain.length; i++) {
      plain[i] = block.isPlainColumn(i);
    }
    for (int i = 0; i < plain.length; i++) {
      int cell = firstCell + i;
      int label = geometry.label(cell);
      int left = geometry.fold(0, i - 1);
      int right = geometry.fold(0, i + 1);
      position[0] = i;
      if (!(plain[left] && plain[i] && plain[right])
          || geometry.label(firstCell + left) != label
          || geometry.label(firstCell + right) != label) {
        cutCell(cell);
      } else if (region.contains(label)) {
        part.addNode(cell, cell, block.all(), grid.cellVolume());
        for (int side = 0; side < sides; side++) {
          addFace(side, 1, Block.CENTRE);
        }
      }
    }
  }

  /** The pixel's own piece comes first. */
  private void cutCell(int cell) {
    block.load(position[0]);
    int own = block.pixelsOf(block.label[Block.CENTRE]);
    int others = block.all() & ~own;
    int second = block.pixelsOf(block.label[Integer.numberOfTrailingZeros(others)]);
    boolean junction = second != others;
    if (!measured && !junction && sides == 6 && cutPlainly(cell, own, others)) {
      return;
    }
    for (int rest = block.all(), seed = Block.CENTRE; rest != 0; ) {
      int label = block.label[seed];
      int members =
          (own >> seed & 1) == 1 ? own : (second >> seed & 1) == 1 ? second : block.pixelsOf(label);
      if (region.contains(label)) {
        members = Block.flood(1 << seed, members);
        cutPiece(cell, label, members, junction);
      }
      rest &= ~members;
      seed = Integer.numberOfTrailingZeros(rest);
    }
  }

  private boolean cutPlainly(int cell, int own, int others) {
    boolean ownSolved = region.contains(block.label[Block.CENTRE]);
    if (ownSolved == region.contains(block.label[Integer.numberOfTrailingZeros(others)])
        || !plainFaces.cut(block, ownSolved ? own : others)) {
      return false;
    }
    if (plainFaces.piece != 0) {
      part.addNode(cell, host(cell, plainFaces.piece), plainFaces.piece, 0);
      for (int side = 0; side < sides; side++) {
        boolean paired = ownSolved && plainFaces.shared[side] != Block.CENTRE;
        double open = Math.max(plainFaces.open[side], paired ? LEAST_OPENING / 4 : 0);
        if (open > 0) {
          addFace(side, open, plainFaces.shared[side] - Block.towards(side));
        }
      }
    }
    return true;
  }

  private void cutPiece(int cell, int label, int piece, boolean junction) {
    int octants = 1 << grid.dimensions();
    boolean holds = false;
    double volume = 0;
    for (int number = 0; number < octants; number++) {
      int around = octant.pixels(number);
      if ((piece & around) == around) {
        open(number, whole, around, piece);
        volume += grid.cellVolume() / octants;
        holds = true;
        continue;
      }
      for (int rest = piece & around; rest != 0; ) {
        int owners = Block.flood(Integer.lowestOneBit(rest), rest);
        rest &= ~owners;
        if (octant.cut(number, owners, junction)) {
          holds = true;
          open(number, octant.open, owners, piece);
          if (measured) {
            octant.measure();
            volume += octant.volume;
            merger.add(octant, label);
          }
        }
      }
    }
    if (holds) {
      part.addNode(cell, host(cell, piece), piece, volume);
      addFaces(piece, 2.0 / octants);
      merger.moveTo(part);
    }
  }

  private void open(int number, double[] fractions, int owners, int piece) {
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      if (fractions[axis] > 0) {
        int side = Octant.side(number, axis);
        opening[side][slot(side, owners, piece)] += fractions[axis];
      }
    }
  }

  private int slot(int side, int owners, int piece) {
    for (int slot = 0; slot < targets[side]; slot++) {
      if ((target[side][slot] & owners) != 0) {
        return slot;
      }
    }
    target[side][targets[side]] = Block.flood(owners, piece & Block.sharedWith(side));
    opening[side][targets[side]] = 0;
    return targets[side]++;
  }

  private void addFaces(int piece, double share) {
    for (int side = 0; side < sides; side++) {
      int next = Block.CENTRE + Block.towards(side);
      int pair = 1 << Block.CENTRE | 1 << next;
      if ((piece & pair) == pair) {
        int slot = slot(side, pair, piece);
        opening[side][slot] = Math.max(opening[side][slot], LEAST_OPENING);
      }
      for (int slot = 0; slot < targets[side]; slot++) {
        int shared = target[side][slot];
        int pixel = (shared >> next & 1) == 1 ? next : Integer.numberOfTrailingZeros(shared);
        addFace(side, opening[side][slot] * share, pixel - Block.towards(side));
      }
      targets[side] = 0;
    }
  }

  /** The piece's pixel that is nearest to the cell, and of those the deepest. */
  private int host(int cell, int piece) {
    if ((piece >> Block.CENTRE & 1) == 1) {
      return cell;
    }
    int near = piece & Block.FACE_NEIGHBOURS;
    int best = -1;
    for (int rest = near == 0 ? piece : near; rest != 0; rest &= rest - 1) {
      int pixel = Integer.numberOfTrailingZeros(rest);
      best = best < 0 || block.clearance[pixel] > block.clearance[best] ? pixel : best;
    }
    return Block.cell(geometry, position[0], position[1], position[2], best);
  }
}
