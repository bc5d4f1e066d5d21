package org.immersed.command;

import java.util.function.UnaryOperator;
import org.immersed.flow.report.CellFields;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.output.Report;

/** The stacks that the commands with an incompressible fluid share. */
public final class FluidStacks {
  private FluidStacks() {}

  /** Velocity, pressure, vorticity, and one channel of the command's own. */
  public static int channels(Grid grid) {
    return grid.dimensions() == 2 ? 5 : 8;
  }

  /** Mends a speed that resampling has carried below 0 beside the walls, and returns it. */
  public static Field unsigned(Field speed) {
    for (int cell = 0; cell < speed.grid().cellCount(); cell++) {
      speed.set(cell, Math.max(0, speed.get(cell)));
    }
    return speed;
  }

  /** Returns the velocity's components on the pixels. */
  public static Field[] add(
      Report report, int dimensions, CellFields fields, UnaryOperator<Field> onPixels, Job job) {
    Field[] velocity = new Field[dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      velocity[axis] = onPixels.apply(fields.velocity(axis));
      report.stack("velocity").add("velocity_" + Axes.name(axis), velocity[axis], job);
    }
    report.stack("pressure").add("pressure", onPixels.apply(fields.pressure()), job);
    for (int axis = dimensions == 2 ? 2 : 0; axis < 3; axis++) {
      String name = dimensions == 2 ? "vorticity" : "vorticity_" + Axes.name(axis);
      report.stack("vorticity").add(name, onPixels.apply(fields.vorticity(axis, job)), job);
    }
    return velocity;
  }
}
