package org.immersed.flow.jump;

import java.util.Set;
import org.immersed.diffusion.Timed;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowProblem;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;

/**
 * The exact flows round a disc of Tables 1 to 4 in Li, Xiao, Cai, Zhao and Luo. The first three are
 * the swirl (24) to (26), with −x/r in (25); the fourth is the source (28) to (30).
 */
public enum PaperTable {
  ONE(
      5, 3.2956e-2, 3.0911e-1, 5.9132e-3, 8.1862e-2, 1.1330e-3, 2.0834e-2, 2.6351e-4, 5.2709e-3,
      7.5585e-5, 1.3087e-3),
  TWO(
      5, 3.2727e-1, 3.0214e-1, 1.8534e-2, 7.2537e-2, 5.2028e-3, 1.8357e-2, 1.1859e-3, 4.5648e-3,
      2.9045e-4, 1.1103e-3),
  THREE(
      1.5, 3.0692e-2, 4.9878e-3, 7.2849e-3, 1.4994e-3, 1.9398e-3, 4.1105e-4, 4.6722e-4, 9.8679e-5,
      1.1839e-4, 2.3234e-5),
  FOUR(
      1.5, 4.844e-2, 5.0781e-3, 1.5468e-2, 1.6917e-3, 3.8509e-3, 5.3791e-4, 1.1232e-3, 1.3885e-4,
      3.0374e-4, 3.6570e-5);

  private final double duration;
  private final double[] printed;
  private double cachedTime = Double.NaN;
  private double strength;
  private double growth;

  PaperTable(double duration, double... printed) {
    this.duration = duration;
    this.printed = printed;
  }

  /** The paper's errors in velocity and pressure, for 16 to 256 cells. */
  public double[] printed(int cells) {
    int row = Integer.numberOfTrailingZeros(cells / 16);
    return new double[] {printed[2 * row], printed[2 * row + 1]};
  }

  private double strength(double time) {
    if (time != cachedTime) {
      cachedTime = time;
      strength = this == ONE ? 1 - Math.exp(-time) : Math.sin(time);
      growth = this == ONE ? Math.exp(-time) : Math.cos(time);
    }
    return strength;
  }

  private double velocity(int axis, double x, double y, double time) {
    double square = x * x + y * y;
    if (this == FOUR) {
      return (axis == 0 ? x : y) / square;
    }
    return strength(time) * (axis == 0 ? y : -x) * (1 / Math.sqrt(square) - 2);
  }

  private double pressure(double x, double y) {
    double square = x * x + y * y;
    return this == FOUR ? -0.5 / square : Math.pow(square * square - 0.25, 2);
  }

  private double force(int axis, double x, double y, double time, double viscosity) {
    double square = x * x + y * y;
    double inverse = 1 / Math.sqrt(square);
    double spin = strength(time) * (inverse - 2);
    double radial = 8 * square * (square * square - 0.25) - spin * spin;
    double round = growth * (inverse - 2) + viscosity * strength * inverse / square;
    return axis == 0 ? radial * x + round * y : radial * y - round * x;
  }

  private double derivative(int component, int axis, double[] at, double time) {
    double dx = axis == 0 ? 1e-5 : 0;
    double dy = 1e-5 - dx;
    return (velocity(component, at[0] + dx, at[1] + dy, time)
            - velocity(component, at[0] - dx, at[1] - dy, time))
        / 2e-5;
  }

  private WallLoad load(double viscosity, double time) {
    return (Wall wall, Crossing crossing, double[] stress) -> {
      double[] at = crossing.coordinates();
      for (int axis = 0; axis < 2; axis++) {
        stress[axis] = 0;
        for (int other = 0; other < 2; other++) {
          double strain = derivative(axis, other, at, time);
          strain += this == THREE ? 0 : derivative(other, axis, at, time);
          double part = viscosity * strain - (axis == other ? pressure(at[0], at[1]) : 0);
          stress[axis] -= part * at[other] / Math.hypot(at[0], at[1]);
        }
      }
      return this != THREE;
    };
  }

  /** The largest errors in u plus v and in pressure. */
  public double[] errors(int cells, double viscosity) {
    double radius = this == FOUR ? 1 : 0.5;
    Grid grid = Grid.cube(2, cells, -2 * radius, 2 * radius);
    Geometry disc = Geometry.of(grid, (x, y, z) -> Math.hypot(x, y) - radius);
    Quantity u = Timed.of(t -> (x, y, z) -> velocity(0, x, y, t));
    Quantity v = Timed.of(t -> (x, y, z) -> velocity(1, x, y, t));
    FlowProblem.Builder problem = FlowProblem.in(disc, Region.OUTSIDE).viscosity(viscosity);
    problem.edges(FlowCondition.velocity(u, v)).initialVelocity(u, v);
    if (this != FOUR) {
      problem.force(
          Timed.of(t -> (x, y, z) -> force(0, x, y, t, viscosity)),
          Timed.of(t -> (x, y, z) -> force(1, x, y, t, viscosity)));
    }
    JumpFlow flow = new JumpFlow(problem.build(), Set.of(), 1e-3 / (cells * cells), Job.SERIAL);
    int steps = (int) Math.ceil(duration * cells);
    for (int step = 1; step <= steps; step++) {
      flow.advance(duration / steps, load(viscosity, duration * step / steps));
    }
    Field pressure = flow.pressure();
    double[] worst = new double[3];
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      double x = grid.centre(0, grid.position(cell, 0));
      double y = grid.centre(1, grid.position(cell, 1));
      for (int part = 0; disc.label(cell) == 0 && part < 3; part++) {
        double exact = part == 2 ? pressure(x, y) : velocity(part, x, y, duration);
        double found = (part == 2 ? pressure : flow.velocity(part)).get(cell);
        worst[part] = Math.max(worst[part], Math.abs(found - exact));
      }
    }
    return new double[] {worst[0] + worst[1], worst[2]};
  }
}
