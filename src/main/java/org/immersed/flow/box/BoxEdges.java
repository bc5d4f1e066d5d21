package org.immersed.flow.box;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.immersed.flow.FaceField;
import org.immersed.flow.FlowCondition;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.flow.FlowProblem;
import org.immersed.flow.Opening;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Field;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** The conditions on the sides of a box, and their values on the outermost faces. */
final class BoxEdges {
  /** In a closed box, up to this share of the flow may be unbalanced by sampling. */
  private static final double LARGEST_IMBALANCE = 0.05;

  private final Grid grid;
  private final FlowCondition[] conditions = new FlowCondition[6];
  private final List<Layer> layers = new ArrayList<>();
  private final Layer[][] bySide = new Layer[6][3];
  private final boolean open;
  private boolean varies;
  private double time = Double.NaN;

  BoxEdges(FlowProblem problem, FaceField shape) {
    grid = problem.grid();
    boolean anyOpen = false;
    for (Side side : Side.of(grid)) {
      FlowCondition condition = conditionOn(problem, side);
      conditions[side.ordinal()] = condition;
      anyOpen |= condition.isOpen();
      varies |= condition.variesInTime();
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        boolean velocity = condition.kind() == Kind.VELOCITY;
        Quantity value = condition.value(velocity ? axis : 0);
        if (!value.isZero() && (velocity || axis == side.axis())) {
          Layer layer = new Layer(side, axis, value, shape.component(axis).grid());
          layers.add(layer);
          bySide[side.ordinal()][axis] = layer;
        }
      }
    }
    open = anyOpen;
  }

  /** An opening's own condition, where it has one, stands for its whole side. */
  static FlowCondition conditionOn(FlowProblem problem, Side side) {
    for (Opening opening : problem.openings().all()) {
      if (opening.side() == side && problem.opening(opening.number()).isPresent()) {
        return problem.opening(opening.number()).get();
      }
    }
    return problem.edge(side);
  }

  Kind kind(int axis, boolean high) {
    return conditions[2 * axis + (high ? 1 : 0)].kind();
  }

  boolean isOpen(int axis, boolean high) {
    return kind(axis, high) == Kind.PRESSURE;
  }

  boolean hasOpenSide() {
    return open;
  }

  /** Whether the viscous operator and the projection commute. */
  boolean commutes() {
    for (FlowCondition condition : conditions) {
      if (condition != null && (condition.kind() == Kind.VELOCITY || condition.isOpen())) {
        return false;
      }
    }
    return true;
  }

  /** A component of a side's given velocity, by the position of a face along the other axes. */
  double velocity(int across, boolean high, int axis, int i, int j, int k) {
    Layer layer = bySide[2 * across + (high ? 1 : 0)][axis];
    return layer == null
        ? 0
        : layer.values.get(across == 0 ? 0 : i, across == 1 ? 0 : j, across == 2 ? 0 : k);
  }

  /** The greatest given speed of any one component. */
  double largestSpeed() {
    double largest = 0;
    for (Layer layer : layers) {
      largest = layer.isPressure() ? largest : Math.max(largest, Faces.largest(layer.values));
    }
    return largest;
  }

  /** The greatest pressure gradient that the open sides could impose. */
  double largestGradient() {
    double largest = 0;
    for (Layer layer : layers) {
      if (layer.isPressure()) {
        largest = Math.max(largest, Faces.largest(layer.values) / grid.length(layer.axis));
      }
    }
    return largest;
  }

  void setTime(double value) {
    if (Double.isNaN(time) || varies && value != time) {
      time = value;
      for (Layer layer : layers) {
        Faces.sample(layer.quantity, time, layer.values, layer.side.key());
      }
      if (!open) {
        balance();
      }
    }
  }

  /** Moves the known boundary values to the right-hand side of the momentum equation. */
  void addTo(FaceField load, double viscosity) {
    for (int index = 0; index < layers.size(); index++) {
      Layer layer = layers.get(index);
      double h = grid.spacing(layer.side.axis());
      if (layer.isPressure()) {
        layer.add(load, 0, (layer.side.isHigh() ? -2 : 2) / h);
      } else {
        layer.add(load, layer.isNormal() ? 1 : 0, (layer.isNormal() ? 1 : 2) * viscosity / (h * h));
      }
    }
  }

  /** Puts the given normal velocities on outer faces that hold zero. */
  void impose(FaceField velocity) {
    for (int index = 0; index < layers.size(); index++) {
      Layer layer = layers.get(index);
      if (layer.isNormal() && !layer.isPressure()) {
        layer.add(velocity, 0, 1);
      }
    }
  }

  /** Scales what enters and what leaves to their mean. */
  private void balance() {
    double in = 0;
    double out = 0;
    double area = 0;
    for (Layer layer : layers) {
      for (int cell = 0; layer.isNormal() && cell < layer.values.grid().cellCount(); cell++) {
        in += Math.max(0, layer.inflow(cell));
        out -= Math.min(0, layer.inflow(cell));
        area += grid.faceArea(layer.axis);
      }
    }
    if (in == out || in + out < 1e-10 * area * largestSpeed()) {
      return;
    }
    if (Math.abs(in - out) > LARGEST_IMBALANCE * Math.max(in, out)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The edges let in a flow of %.3g and let out %.3g, but the fluid is incompressible."
                  + " Make one edge outflow.",
              in,
              out));
    }
    for (Layer layer : layers) {
      for (int cell = 0; layer.isNormal() && cell < layer.values.grid().cellCount(); cell++) {
        double own = layer.inflow(cell) > 0 ? in : out;
        layer.values.set(cell, layer.values.get(cell) * (in + out) / (2 * own));
      }
    }
  }

  /** The values on one side that bear on one component. */
  private final class Layer {
    final Side side;
    final int axis;
    final Quantity quantity;
    final Field values;

    Layer(Side side, int axis, Quantity quantity, Grid faces) {
      this.side = side;
      this.axis = axis;
      this.quantity = quantity;
      int across = side.axis();
      int[] size = new int[grid.dimensions()];
      double[] spacing = new double[3];
      double[] origin = new double[3];
      for (int other = 0; other < size.length; other++) {
        size[other] = other == across ? 1 : faces.size(other);
        spacing[other] = faces.spacing(other);
        origin[other] = faces.origin(other);
      }
      origin[across] =
          grid.origin(across) + (side.isHigh() ? grid.length(across) : 0) - spacing[across] / 2;
      values = new Field(new Grid(size, spacing, origin));
    }

    boolean isNormal() {
      return axis == side.axis();
    }

    boolean isPressure() {
      return conditions[side.ordinal()].isOpen();
    }

    double inflow(int cell) {
      return (side.isHigh() ? -1 : 1) * values.get(cell) * grid.faceArea(axis);
    }

    /** Adds a multiple of the values to the faces that lie some layers in from the side. */
    void add(FaceField target, int depth, double factor) {
      Field field = target.component(axis);
      int across = side.axis();
      int at = side.isHigh() ? field.grid().size(across) - 1 - depth : depth;
      int height = values.grid().size(1);
      for (int row = 0; row < values.grid().rowCount(); row++) {
        int j = across == 1 ? at : row % height;
        int k = across == 2 ? at : row / height;
        double[] out = field.row(j + field.grid().size(1) * k);
        double[] given = values.row(row);
        for (int i = 0; i < given.length; i++) {
          out[across == 0 ? at : i] += factor * given[i];
        }
      }
    }
  }
}
