package org.immersed.flow.solve;

import org.immersed.flow.FlowProblem;
import org.immersed.flow.mesh.Advection;
import org.immersed.flow.mesh.Faces;
import org.immersed.flow.mesh.WallPlane;
import org.immersed.geometry.Geometry;
import org.immersed.grid.Grid;
import org.immersed.grid.Side;

/**
 * The fluid next to moving walls. A shear a d that travels with a wall, d being the depth in the
 * fluid, has ∂u/∂t + U·∇u = 0. Differences across the wall miss that by a (∂d/∂t + U·∇d)ₕ, which
 * would shake the force as the wall crosses cells. So d is stepped like a velocity, and the miss is
 * taken out.
 */
final class WallLayer {
  /** In cells: how deep the differences are corrected, and how deep they may look. */
  private static final double CORRECTED = 2.5;

  private static final double SEEN = 6;

  /** By face, the mean depth of its open part; 0 on closed faces. */
  final double[] depths;

  private final Equations equations;
  private final double[] wallSpeeds;
  private final boolean[] corrected;

  /** The equations have been posed. */
  WallLayer(Equations equations, double time) {
    this.equations = equations;
    Faces faces = equations.faces;
    FlowProblem problem = equations.space.problem();
    Geometry geometry = problem.geometry();
    Grid grid = problem.grid();
    depths = new double[equations.velocity.length];
    wallSpeeds = equations.velocity.clone();
    corrected = new boolean[faces.freeCount()];
    WallPlane plane = new WallPlane(geometry, problem.region());
    double[] point = new double[3];
    for (int face = 0; face < faces.count(); face++) {
      depths[face] = geometry.clearance(faces.mesh().cell(faces.node(face)));
      if (depths[face] < SEEN * grid.maxSpacing()) {
        plane.moveTo(faces, face);
        depths[face] =
            faces.isCut(face) ? plane.openDepth() : Math.max(plane.depth(), plane.leastDepth());
        if (depths[face] < (CORRECTED + 1.5) * grid.maxSpacing()) {
          faces.centre(face, point);
          int owner = plane.owner();
          wallSpeeds[face] =
              problem
                  .wall(owner)
                  .value(faces.axis(face))
                  .realAt(point[0], point[1], point[2], time);
          if (face < corrected.length && depths[face] < CORRECTED * grid.maxSpacing()) {
            corrected[face] =
                !problem.wall(owner).isZero()
                    && Side.of(grid).stream().noneMatch(side -> plane.endsAt(side.ordinal()));
          }
        }
      }
    }
  }

  /** Adds to the load of a step, for which the velocity has been extrapolated. */
  void correct(Past pastDepths, double step, Advection advection) {
    FlowProblem problem = equations.space.problem();
    double[] masses = equations.stokes.resistance.masses();
    double[] expected = depths.clone();
    pastDepths.extrapolate(step, expected);
    double[] miss = new double[masses.length];
    if (problem.hasAdvection()) {
      advection.apply(wallSpeeds, expected, wallSpeeds, miss);
    }
    for (int face = 0; face < miss.length; face++) {
      miss[face] = masses[face] * (miss[face] + pastDepths.leading(step) * depths[face]);
    }
    pastDepths.addMemory(step, -1, masses, miss);
    for (int face = 0; face < miss.length; face++) {
      if (corrected[face]) {
        equations.load[face] += problem.density() * shear(face, expected) * miss[face];
      }
    }
  }

  /** a, from a face and its open neighbours. */
  private double shear(int face, double[] expected) {
    int sides = 2 * equations.space.problem().grid().dimensions();
    double slip = 0;
    double depth = 0;
    for (int side = -1; side < sides; side++) {
      int other = side < 0 ? face : equations.space.neighbour(face, side);
      if (other < corrected.length) {
        slip += equations.velocity[other] - wallSpeeds[other];
        depth += expected[other];
      }
    }
    return slip / Math.max(depth, equations.space.problem().grid().minSpacing() / 2);
  }
}
