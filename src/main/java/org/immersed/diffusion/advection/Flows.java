package org.immersed.diffusion.advection;

import java.util.Arrays;
import java.util.List;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.elliptic.cut.Bridges;
import org.immersed.elliptic.cut.CutModel;
import org.immersed.elliptic.cut.Drift;
import org.immersed.geometry.cut.BorderFaces;
import org.immersed.geometry.cut.CutMesh;
import org.immersed.geometry.cut.WallPatches;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.grid.State;
import org.immersed.linear.ConjugateGradients;
import org.immersed.linear.Multigrid;
import org.immersed.linear.Network;

/**
 * The volume per second that a velocity carries through each open face. Sampled from pixels, even a
 * flow that runs along the walls and has no divergence misses balance in the cut cells, and would
 * make or destroy what it carries. Such a flow is projected onto the nearest one that balances.
 */
public final class Flows implements Drift {
  /** A mean speed through the walls, over the rms speed, that is put down to the pixels. */
  private static final double MOST_CROSSING = 0.2;

  /** The same for the relative rms change that the projection makes. */
  private static final double MOST_CHANGE = 0.25;

  private static final double NOTED_CHANGE = 0.02;
  private static final double TOLERANCE = 1e-12;

  /** Out of its node through each link. */
  final double[] link;

  /** From node to partner through each patch between two phases in perfect contact. */
  final double[] contact;

  private final double[] border;
  private final double[] wallSpeed;
  private final CutMesh mesh;
  private final Grid grid;
  private final boolean[] passable;
  private final double[] potential;
  private final double[] point = new double[3];
  private boolean told;

  /** {@code earlier} is null, or the flows at another time, which start the projection. */
  public Flows(CutModel model, List<Quantity> velocity, Flows earlier, Job job) {
    mesh = model.mesh();
    grid = mesh.geometry().grid();
    link = new double[mesh.firstLink(mesh.size())];
    border = new double[mesh.border().count()];
    contact = new double[mesh.walls().count()];
    wallSpeed = new double[contact.length];
    passable = new boolean[contact.length];
    potential = earlier == null ? new double[mesh.size()] : earlier.potential;
    told = earlier != null && earlier.told;
    double speed = sampleFaces(velocity, job);
    double crossing = sampleWalls(model.problem(), velocity);
    if (speed == 0) {
      return;
    }
    double change = crossing > MOST_CROSSING * speed ? Double.NaN : project(speed, job);
    if (!told
        && !(change <= MOST_CHANGE)
        && !model.problem().everyWall(wall -> wall.kind() == Condition.Kind.VALUE)) {
      told = true;
      job.monitor()
          .warn(
              "The velocity "
                  + (Double.isNaN(change) ? "runs into the walls" : "has sources or sinks")
                  + ", so the total is not conserved. If that is not meant, give a flow that follows the walls.");
    } else if (!told && change > NOTED_CHANGE && change <= MOST_CHANGE) {
      told = true;
      job.monitor()
          .note(
              "The velocity was changed by "
                  + Math.round(100 * change)
                  + " % rms, so that it conserves volume between the walls.");
    }
  }

  /** What starts the projection at the next time. */
  public void checkpoint(State state) {
    state.array("potential", potential);
    told = state.flag("told", told);
  }

  @Override
  public double atPatch(int patch) {
    return wallSpeed[patch];
  }

  @Override
  public double atBorder(int face) {
    return border[face] / mesh.border().area(face);
  }

  /** Returns the rms speed. Both ends of a link sample the same point. */
  private double sampleFaces(List<Quantity> velocity, Job job) {
    double squares = 0;
    double faces = 0;
    for (int node = 0; node < mesh.size(); node++) {
      for (int at = mesh.firstLink(node); at < mesh.firstLink(node + 1); at++) {
        Side side = mesh.side(at);
        double speed = onFace(velocity, side.isHigh() ? node : mesh.neighbour(at), side.axis(), 1);
        double area = mesh.weight(at) * grid.spacing(side.axis());
        link[at] = (side.isHigh() ? speed : -speed) * area;
        squares += area * speed * speed;
        faces += area;
      }
      if (node % 16384 == 0) {
        job.checkCancelled();
      }
    }
    BorderFaces edges = mesh.border();
    for (int face = 0; face < border.length; face++) {
      int way = edges.side(face).isHigh() ? 1 : -1;
      border[face] =
          way * onFace(velocity, edges.node(face), edges.side(face).axis(), way) * edges.area(face);
    }
    return faces == 0 ? 0 : Math.sqrt(grid.dimensions() * squares / faces);
  }

  private double onFace(List<Quantity> velocity, int node, int axis, int way) {
    mesh.centre(mesh.cell(node), point);
    point[axis] += way * grid.spacing(axis) / 2;
    return velocity.get(axis).real(point[0], point[1], point[2]);
  }

  /** Returns the mean speed through the walls that a fluid cannot pass. */
  private double sampleWalls(FieldProblem problem, List<Quantity> velocity) {
    WallPatches walls = mesh.walls();
    double crossing = 0;
    double area = 0;
    for (int patch = 0; patch < walls.count(); patch++) {
      int label = mesh.label(walls.node(patch));
      mesh.centre(mesh.cell(walls.node(patch)), point);
      for (int axis = 0; axis < 3; axis++) {
        point[axis] += walls.middle(patch, axis);
      }
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        wallSpeed[patch] +=
            walls.normal(patch, axis) * velocity.get(axis).real(point[0], point[1], point[2]);
      }
      if (problem.wall(label, walls.other(patch)).kind() != Condition.Kind.JUMP) {
        crossing += Math.abs(wallSpeed[patch]) * walls.area(patch);
        area += walls.area(patch);
      } else if (label > walls.other(patch)) {
        passable[patch] = true;
        contact[patch] = wallSpeed[patch] * walls.area(patch);
      }
    }
    return area == 0 ? 0 : crossing / area;
  }

  /** Subtracts a gradient, unless that changes too much. Returns the relative change. */
  private double project(double speed, Job job) {
    WallPatches walls = mesh.walls();
    double[] excess = new double[mesh.size()];
    double[] ground = new double[excess.length];
    double[] opening = new double[border.length];
    for (int face = 0; face < border.length; face++) {
      int node = mesh.border().node(face);
      boolean open = Math.abs(atBorder(face)) > 1e-3 * speed;
      opening[face] =
          open ? 2 * mesh.border().area(face) / grid.spacing(mesh.border().side(face).axis()) : 0;
      ground[node] += opening[face];
      excess[node] += open ? border[face] : 0;
    }
    Bridges bridges = new Bridges();
    for (int patch = 0; patch < contact.length; patch++) {
      if (passable[patch]) {
        bridges.add(walls.node(patch), walls.partner(patch), passage(patch));
        excess[walls.node(patch)] += contact[patch];
        excess[walls.partner(patch)] -= contact[patch];
      }
    }
    for (int node = 0; node < excess.length; node++) {
      for (int at = mesh.firstLink(node); at < mesh.firstLink(node + 1); at++) {
        excess[node] += link[at];
      }
    }
    Network network = bridges.addTo(mesh.network(null, ground));
    Multigrid multigrid = new Multigrid(network, job);
    multigrid.removeFloatingMeans(excess);
    new ConjugateGradients(excess.length, network.operator(job), multigrid, job)
        .solve(excess, potential, TOLERANCE, 500);
    double change = changeByPotential();
    if (change <= MOST_CHANGE) {
      subtractGradient(opening);
    }
    return change;
  }

  private float passage(int patch) {
    return (float) (mesh.walls().area(patch) / grid.minSpacing());
  }

  private double correction(int node, int at) {
    return mesh.weight(at) * (potential[node] - potential[mesh.neighbour(at)]);
  }

  private double changeByPotential() {
    double changes = 0;
    double flows = 0;
    for (int node = 0; node < mesh.size(); node++) {
      for (int at = mesh.firstLink(node); at < mesh.firstLink(node + 1); at++) {
        changes += correction(node, at) * correction(node, at);
        flows += link[at] * link[at];
      }
    }
    return Math.sqrt(changes / flows);
  }

  private void subtractGradient(double[] opening) {
    WallPatches walls = mesh.walls();
    for (int node = 0; node < mesh.size(); node++) {
      for (int at = mesh.firstLink(node); at < mesh.firstLink(node + 1); at++) {
        link[at] -= correction(node, at);
      }
    }
    for (int face = 0; face < border.length; face++) {
      border[face] =
          opening[face] == 0
              ? 0
              : border[face] - opening[face] * potential[mesh.border().node(face)];
    }
    for (int patch = 0; patch < contact.length; patch++) {
      if (passable[patch]) {
        contact[patch] -=
            passage(patch) * (potential[walls.node(patch)] - potential[walls.partner(patch)]);
      }
    }
    Arrays.fill(wallSpeed, 0);
  }
}
