package org.immersed.flow.jump;

import java.util.Arrays;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.JumpCorrections;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.transform.BoxSolver;
import org.immersed.transform.Edge;

/**
 * The pressure and the velocity on the box that have given jumps across the wall: one box solve for
 * the pressure, then one for each component. They are linear in the jumps and the known terms.
 */
final class Response {
  /**
   * The least shift, times the box's squared size. It holds a creeping flow that nothing else does.
   */
  private static final double LEAST_SHIFT = 1e-4;

  final Field pressure;
  Field[] velocity;
  JumpCorrections pressureJumps;
  final JumpCorrections[] velocityJumps;
  long boxSolves;

  private final Grid grid;
  private final Job job;
  private final Rims rims;
  private final Forcing forcing;
  private final Extension extension;
  private final double viscosity;
  private final BoxSolver pressureBox;
  private final BoxSolver[] velocityBoxes;
  private Wall wall;
  private double shift;

  Response(Grid grid, double viscosity, Rims rims, Forcing forcing, Extension extension, Job job) {
    this.grid = grid;
    this.viscosity = viscosity;
    this.rims = rims;
    this.forcing = forcing;
    this.extension = extension;
    this.job = job;
    pressure = new Field(grid);
    velocity = Forcing.vector(grid);
    velocityJumps = new JumpCorrections[velocity.length];
    pressureBox = new BoxSolver(grid, rims.edges(-1), 0, job);
    velocityBoxes = new BoxSolver[velocity.length];
    Arrays.setAll(velocityBoxes, axis -> new BoxSolver(grid, rims.edges(axis), 1, job));
  }

  void moveTo(Wall next) {
    wall = next;
    pressureJumps = new JumpCorrections(wall, job);
    Arrays.setAll(velocityJumps, axis -> new JumpCorrections(pressureJumps));
  }

  /** Once the forcing is prepared. */
  void beginStep() {
    double size = Math.max(grid.length(0), grid.length(1));
    shift = Math.max(forcing.inertia / viscosity, LEAST_SHIFT / (size * size));
    for (BoxSolver box : velocityBoxes) {
      box.setShift(shift);
    }
  }

  /** Sets the jump in μ ∂u/∂n at a crossing. */
  void setShear(int node, int axis, double jump) {
    double slope = jump / viscosity;
    double h = grid.maxSpacing();
    velocityJumps[axis].setJumps(node, 0, slope);
    // The jump grows as sinh(√shift · distance), which no grid follows once that is steep.
    velocityJumps[axis].setLaplacian(node, 0, slope * shift / (1 + shift * h * h));
  }

  /**
   * Each rim's ghosts hold the pressure or its outward slope, and become its ghosts. Returns the
   * net source, which a box with no open side drops.
   */
  double solvePressure(boolean loaded) {
    if (loaded) {
      pressure.copyFrom(forcing.source);
    } else {
      pressure.fill(0);
    }
    pressureJumps.addTo(pressure, job);
    for (Rim rim : rims.all) {
      double scale = (rim.open ? 2 / rim.spacing : 1) / rim.spacing;
      for (int face = 0; face < rim.cells.length; face++) {
        pressure.add(rim.cells[face], scale * rim.ghosts[face]);
      }
    }
    double sum = 0;
    for (int row = 0; !rims.anyOpen && row < grid.rowCount(); row++) {
      for (double value : pressure.row(row)) {
        sum += value;
      }
    }
    pressureBox.solve(pressure);
    boxSolves++;
    pressureJumps.takeTraces(pressure, job);
    for (Rim rim : rims.all) {
      for (int face = 0; face < rim.cells.length; face++) {
        double first = pressure.get(rim.cells[face]);
        double data = rim.ghosts[face];
        rim.ghosts[face] = rim.open ? 2 * data - first : first + rim.spacing * data;
      }
    }
    return sum * grid.cellVolume();
  }

  /** After the pressure. Yielding sides move out {@code retreat} faster than the forcing has it. */
  void solveVelocity(boolean loaded, double retreat) {
    for (int axis = 0; axis < velocity.length; axis++) {
      Field field = velocity[axis];
      setForce(axis, loaded);
      for (Rim rim : rims.all) {
        double extra = rim.yields && rim.axis == axis ? rim.sign * retreat : 0;
        boolean held = rim.edge(axis) == Edge.FIXED && (loaded || extra != 0);
        for (int face = 0; held && face < rim.cells.length; face++) {
          double value = extra + (loaded ? rim.velocity[axis][face] : 0);
          field.add(rim.cells[face], 2 * value / (rim.spacing * rim.spacing));
        }
      }
      velocityJumps[axis].addTo(field, job);
      velocityBoxes[axis].solve(field);
      boxSolves++;
      velocityJumps[axis].takeTraces(field, job);
    }
  }

  /** Puts the force over μ in a component's field. */
  private void setForce(int axis, boolean loaded) {
    Field field = velocity[axis].fill(0);
    double scale = 1 / (2 * grid.spacing(axis) * viscosity);
    wall.patch()
        .forRuns(
            (row, from, to) -> {
              double[] low = rims.beside(pressure, row, axis, -1);
              double[] high = rims.beside(pressure, row, axis, 1);
              double[] out = field.row(row);
              for (int i = from; i < to; i++) {
                out[i] = scale * (low[i] - high[i]);
              }
            });
    for (int node = 0; node < wall.size(); node++) {
      Crossing crossing = wall.crossing(node);
      if (crossing.axis() == axis) {
        field.add(crossing.cellBefore(), -scale * crossing.step() * pressureJumps.jumpBehind(node));
      }
    }
    if (loaded && forcing.body != null) {
      addForce(forcing.body[axis], field);
    }
    extension.fade(field);
    if (loaded) {
      addForce(forcing.carried[axis], field);
    }
  }

  private void addForce(Field force, Field field) {
    double scale = 1 / viscosity;
    for (int row = 0; row < grid.rowCount(); row++) {
      double[] in = force.row(row);
      double[] out = field.row(row);
      for (int i = 0; i < out.length; i++) {
        out[i] += scale * in[i];
      }
    }
  }
}
