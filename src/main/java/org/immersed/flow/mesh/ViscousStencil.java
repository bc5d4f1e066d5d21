package org.immersed.flow.mesh;

import java.util.Arrays;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.linear.Network;

/**
 * −Δ on the open faces, times the cell volume. The stencil is the regular one, with the wall's
 * velocity on closed faces. Near a wall one coefficient changes: the face is also tied to the wall
 * by Δₕ(d − s)/d, where s is the depth of a face's centre in the fluid and d the mean depth of its
 * open part. A linear shear along any plane wall then solves both the momentum and the continuity
 * equation exactly, while the matrix stays a symmetric M-matrix wherever the wall lies.
 */
final class ViscousStencil {
  /** By free face and side: a face, a given value, or the face itself where nothing changes. */
  final int[] neighbour;

  /** Conductances from free faces to given values. */
  final Terms ties = new Terms();

  private final FlowProblem problem;
  private final Faces faces;
  private final GivenValues given;
  private final Grid grid;
  private final int sides;
  private final WallPlane plane;
  private final double[] point = new double[3];
  private final double[] whole = new double[3];
  private final boolean anySlip;

  /** By face: d − s. */
  private final float[] lift;

  ViscousStencil(FlowProblem problem, Faces faces, GivenValues given) {
    this.problem = problem;
    this.faces = faces;
    this.given = given;
    grid = problem.grid();
    sides = faces.sides;
    plane = new WallPlane(problem.geometry(), problem.region());
    neighbour = new int[faces.freeCount() * sides];
    lift = new float[faces.count()];
    Arrays.setAll(whole, axis -> grid.faceArea(axis) / grid.spacing(axis));
    anySlip =
        Arrays.stream(problem.geometry().objects())
            .anyMatch(label -> problem.wall(label).kind() == Kind.SLIP);
  }

  /** Call once, before any other value is given. */
  Network build(Job job) {
    Arrays.fill(neighbour, -1);
    for (int face = 0; face < faces.count(); face++) {
      poll(face, job);
      if (faces.isCut(face)) {
        plane.moveTo(faces, face);
        lift[face] = (float) (plane.openDepth() - plane.depth());
      }
      if (face >= faces.freeCount()) {
        plane.moveTo(faces, face);
        findCentroid(face);
        given.append(
            faces.condition(faces.node(face), faces.side(face)).value(faces.axis(face)), point);
      }
      for (int side = 1; side < sides; side += 2) {
        join(face, side);
      }
    }
    int free = faces.freeCount();
    int links = 0;
    for (int other : neighbour) {
      links += other >= 0 && other < free ? 1 : 0;
    }
    int[] start = new int[free + 1];
    int[] linked = new int[links];
    float[] conductance = new float[links];
    int link = 0;
    for (int face = 0; face < free; face++) {
      poll(face, job);
      boolean regular = lift[face] == 0;
      for (int side = 0; side < sides; side++) {
        int other = neighbour[face * sides + side];
        if (other >= 0 && other < free) {
          linked[link] = other;
          conductance[link++] = (float) (conductance(face, side) * slipShare(face, other));
        }
        regular &= other >= 0 && other < free && lift[other] == 0;
      }
      start[face + 1] = link;
      if (!regular) {
        close(face);
      }
    }
    double[] ground = new double[free];
    for (int tie = 0; tie < ties.count(); tie++) {
      ground[ties.row(tie)] += ties.weight(tie);
    }
    return new Network(start, linked, conductance, ground);
  }

  private static void poll(int face, Job job) {
    if ((face & 0xFFFF) == 0) {
      job.checkCancelled();
    }
  }

  /** Joins a face to the next on a high side, if the fluid leads there and neither is taken. */
  private void join(int face, int side) {
    int axis = faces.axis(face);
    int other;
    if (side >> 1 == axis) {
      other = faceOf(faces.high[face], side);
    } else {
      other = faceOf(beyond(faces.high[face], side), 2 * axis);
      if (other < 0) {
        other = faceOf(beyond(faces.low[face], side), 2 * axis + 1);
      }
    }
    int free = faces.freeCount();
    if (other < 0 || other < free && neighbour[other * sides + side - 1] >= 0) {
      return;
    }
    if (face < free) {
      neighbour[face * sides + side] = other;
    }
    if (other < free) {
      neighbour[other * sides + side - 1] = face;
    }
  }

  private int faceOf(int node, int side) {
    return node < 0 || node >= faces.mesh().size() ? -1 : faces.at(node, side);
  }

  private int beyond(int node, int highSide) {
    int face = faceOf(node, highSide);
    return face < 0 ? -1 : faces.high[face];
  }

  /** A face on the border has half a cell. */
  private double conductance(int face, int side) {
    boolean halved = face >= faces.first(3) && side >> 1 != faces.axis(face);
    return whole[side >> 1] * (halved ? 0.5 : 1);
  }

  /** At a slippery wall only the fluid between two faces carries stress. */
  private double slipShare(int face, int other) {
    if (!anySlip || !faces.isCut(face) && !faces.isCut(other)) {
      return 1;
    }
    plane.moveTo(
        faces, faces.isCut(Math.min(face, other)) ? Math.min(face, other) : Math.max(face, other));
    return problem.wall(plane.owner()).kind() == Kind.SLIP
        ? (faces.fraction(face) + faces.fraction(other)) / 2
        : 1;
  }

  /** Ties a face to the edges and the wall next to it. */
  private void close(int face) {
    plane.moveTo(faces, face);
    boolean nearWall = lift[face] != 0;
    for (int side = 0; side < sides; side++) {
      int other = neighbour[face * sides + side];
      if (plane.endsAt(side)) {
        closeEdge(face, side);
      } else if (other < 0) {
        nearWall = true;
      } else {
        nearWall |= lift[other] != 0;
        if (other >= faces.freeCount()) {
          ties.add(face, other, conductance(face, side), Terms.EDGE);
        }
      }
    }
    if (nearWall) {
      closeWall(face, plane.owner());
    }
  }

  private void closeEdge(int face, int side) {
    int axis = faces.axis(face);
    int along = side >> 1;
    FlowCondition edge = faces.condition(faces.node(face), Side.of(along, (side & 1) == 1));
    neighbour[face * sides + side] = face;
    if (along != axis && edge.kind() == Kind.VELOCITY) {
      findCentroid(face);
      point[along] = grid.origin(along) + (side & 1) * grid.length(along);
      int slot = given.slot(edge.value(axis), point);
      neighbour[face * sides + side] = slot;
      ties.add(face, slot, 2 * conductance(face, side), Terms.EDGE);
    }
  }

  private void closeWall(int face, int owner) {
    FlowCondition wall = problem.wall(owner);
    int axis = faces.axis(face);
    boolean slips = wall.kind() == Kind.SLIP;
    double bend = 0;
    double resting = 0;
    for (int side = 0; side < sides; side++) {
      if (plane.endsAt(side)) {
        continue;
      }
      int other = neighbour[face * sides + side];
      double conductance = conductance(face, side);
      int step = 2 * (side & 1) - 1;
      double otherLift = other >= 0 ? lift[other] : Math.max(0, -plane.depth(side >> 1, step));
      bend += conductance * (otherLift - lift[face]);
      if (other < 0) {
        faces.centre(face, point);
        point[side >> 1] += step * grid.spacing(side >> 1);
        int slot = slips ? face : given.slot(wall.value(axis), point);
        neighbour[face * sides + side] = slot;
        if (slot == given.zero()) {
          resting += conductance;
        } else if (!slips) {
          ties.add(face, slot, conductance, owner);
        }
      }
    }
    double depth = Math.max(plane.depth() + lift[face], plane.leastDepth());
    double tie = slips ? slipTie(face) : resting + Math.max(0, bend) / depth;
    if (tie > 0) {
      faces.centre(face, point);
      ties.add(face, given.slot(wall.value(axis), point), tie, owner);
    }
  }

  /**
   * With no shear stress, ∂u/∂n = κ u on a wall that bulges into the fluid with curvature κ. The
   * wall's area in a face's cell is taken from the change of the open fraction.
   */
  private double slipTie(int face) {
    double curvature = 0;
    double wallArea = 0;
    for (int along = 0; along < grid.dimensions(); along++) {
      double step = grid.spacing(along);
      curvature +=
          (plane.depth(along, 1) - 2 * plane.depth() + plane.depth(along, -1)) / (step * step);
      double change = openFraction(face, 2 * along + 1) - openFraction(face, 2 * along);
      wallArea += Math.abs(change * plane.slope(along)) * grid.faceArea(along) / 2;
    }
    return Math.max(0, curvature) / (grid.dimensions() - 1) * wallArea;
  }

  private double openFraction(int face, int side) {
    int other = neighbour[face * sides + side];
    return plane.endsAt(side) ? faces.fraction(face) : other == face ? 0 : faces.fraction(other);
  }

  /** Puts the middle of a face's open part into {@link #point}. */
  private void findCentroid(int face) {
    faces.centre(face, point);
    if (lift[face] > 0) {
      plane.moveToCentroid(point);
    }
  }
}
