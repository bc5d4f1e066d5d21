package org.immersed.flow.forcing;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Opening;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** Extends a problem through its solids, where nothing drives the fluid. */
final class FilledBox {
  private final FlowProblem problem;
  private final Grid grid;

  private FilledBox(FlowProblem problem) {
    this.problem = problem;
    grid = problem.grid();
  }

  static FlowProblem of(FlowProblem problem) {
    if (problem.density() == 0) {
      throw new BadInputException(
          "This method pushes against the fluid's inertia, so it needs a density above 0."
              + " For Stokes flow use method=auto.");
    }
    FilledBox box = new FilledBox(problem);
    FlowProblem.Builder filled =
        FlowProblem.in(problem.grid())
            .viscosity(problem.viscosity())
            .density(problem.density())
            .depth(problem.depth())
            .advection(problem.hasAdvection())
            .initialVelocity(
                problem.initialVelocity(0), problem.initialVelocity(1), problem.initialVelocity(2))
            .force(box.force(0), box.force(1), box.force(2));
    for (Side side : Side.of(problem.grid())) {
      filled.edge(side, box.edge(side));
    }
    return filled.build();
  }

  private Quantity force(int axis) {
    Quantity force = problem.force(axis);
    return force.isZero()
        ? force
        : new Patchwork(cell -> isFluid(cell) ? force : Quantity.ZERO, force.variesInTime(), 0);
  }

  private boolean isFluid(int cell) {
    return problem.region().contains(problem.geometry().label(cell));
  }

  private FlowCondition edge(Side side) {
    List<FlowCondition> conditions =
        problem.openings().all().stream()
            .filter(opening -> opening.side() == side)
            .map(Opening::number)
            .map(number -> problem.opening(number).orElse(problem.edge(side)))
            .collect(Collectors.toList());
    if (conditions.isEmpty()) {
      return problem.edge(side).kind() == Kind.PERIODIC
          ? problem.edge(side)
          : FlowCondition.NO_SLIP;
    }
    Kind kind = conditions.get(0).kind();
    if (conditions.stream().anyMatch(each -> each.kind() != kind || kind == Kind.RATE)) {
      throw new BadInputException(
          "With this method the "
              + side.key()
              + " edge takes one kind of condition, and no flow rate. Give all its openings"
              + " pressures, or all velocities, or use method=auto.");
    }
    if (conditions.stream().allMatch(FlowCondition::isZero)) {
      return conditions.get(0);
    }
    boolean varies = conditions.stream().anyMatch(FlowCondition::variesInTime);
    Quantity[] values = new Quantity[3];
    for (int axis = 0; axis < 3; axis++) {
      int index = axis;
      IntFunction<Quantity> byCell =
          cell ->
              kind == Kind.VELOCITY && !isFluid(cell)
                  ? Quantity.ZERO
                  : problem
                      .opening(problem.openings().nearest(side, cell))
                      .orElse(problem.edge(side))
                      .value(index);
      values[axis] = new Patchwork(byCell, varies, 0);
    }
    return kind == Kind.VELOCITY
        ? FlowCondition.velocity(values)
        : FlowCondition.pressure(values[0]);
  }

  /** A quantity that is another in each cell. */
  private final class Patchwork implements Quantity {
    private final IntFunction<Quantity> byCell;
    private final boolean varies;
    private final double time;

    Patchwork(IntFunction<Quantity> byCell, boolean varies, double time) {
      this.byCell = byCell;
      this.varies = varies;
      this.time = time;
    }

    @Override
    public double real(double x, double y, double z) {
      return realAt(x, y, z, time);
    }

    @Override
    public double realAt(double x, double y, double z, double when) {
      return byCell.apply(grid.cell(place(0, x), place(1, y), place(2, z))).realAt(x, y, z, when);
    }

    /** A face belongs to the cell above it, whatever the rounding. */
    private int place(int axis, double coordinate) {
      Geometry geometry = problem.geometry();
      return geometry.fold(axis, (int) Math.floor(grid.positionOf(axis, coordinate) + 0.75));
    }

    @Override
    public double imaginary(double x, double y, double z) {
      return 0;
    }

    @Override
    public boolean isComplex() {
      return false;
    }

    @Override
    public boolean isUniform() {
      return false;
    }

    @Override
    public boolean variesInTime() {
      return varies;
    }

    @Override
    public Quantity atTime(double when) {
      return new Patchwork(byCell, varies, when);
    }
  }
}
