package org.immersed.flow;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.immersed.flow.FlowCondition.Kind;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/**
 * ρ (∂u/∂t + u·∇u) = −∇p + μ Δu − (12 μ / depth²) u + f with ∇·u = 0, in any consistent units.
 * Immutable. Unless told otherwise the fluid starts at rest, μ = ρ = 1, and nothing slips.
 */
public final class FlowProblem {
  private final Builder parts;
  private final Openings openings;
  private final Geometry wetted;

  private FlowProblem(Builder parts, Openings openings) {
    this.parts = parts;
    this.openings = openings;
    boolean several = parts.region == Region.INSIDE && parts.geometry.objects().length > 1;
    wetted = several ? parts.geometry.relabelled(label -> label == 0 ? 0 : 1) : parts.geometry;
  }

  /** A fluid that fills one side of the walls. The edges decide which axes are periodic. */
  public static Builder in(Geometry geometry, Region region) {
    return new Builder(geometry, region);
  }

  /** A fluid that fills a whole box. */
  public static Builder in(Grid grid) {
    return new Builder(Geometry.of(grid, (x, y, z) -> 4 * grid.maxSpacing()), Region.OUTSIDE);
  }

  /** A builder that starts from this problem. */
  public Builder toBuilder() {
    return parts.copy();
  }

  public Geometry geometry() {
    return parts.geometry;
  }

  /** The geometry with one label for all the fluid: objects of fluid that touch are joined. */
  public Geometry wetted() {
    return wetted;
  }

  public Grid grid() {
    return parts.geometry.grid();
  }

  public Region region() {
    return parts.region;
  }

  /** The dynamic viscosity μ. */
  public double viscosity() {
    return parts.viscosity;
  }

  /** Zero for creeping flow, which has no memory. */
  public double density() {
    return parts.density;
  }

  /** Whether the term u·∇u counts. */
  public boolean hasAdvection() {
    return parts.advection && parts.density > 0;
  }

  /** The force per volume and speed, 12 μ / depth², of a shallow chip's floor and lid. */
  public double drag() {
    return 12 * parts.viscosity / (parts.depth * parts.depth);
  }

  /** Infinite if there is no floor and lid. */
  public double depth() {
    return parts.depth;
  }

  /** What turns a 2D flow's rates and forces into those of the whole: the depth, or else 1. */
  public double thickness() {
    return Double.isFinite(parts.depth) ? parts.depth : 1;
  }

  /** The force per volume. */
  public Quantity force(int axis) {
    return parts.force[axis];
  }

  public Quantity initialVelocity(int axis) {
    return parts.initial[axis];
  }

  public FlowCondition edge(Side side) {
    return parts.edges[side.ordinal()];
  }

  public FlowCondition wall(int label) {
    return parts.walls.getOrDefault(label, parts.wall);
  }

  public Openings openings() {
    return openings;
  }

  /** The condition that an opening has in place of its edge's, if any. */
  public Optional<FlowCondition> opening(int number) {
    return Optional.ofNullable(parts.openings.get(number));
  }

  public Optional<WallMotion> motion() {
    return Optional.ofNullable(parts.motion);
  }

  /** With moving walls where they are at a time. Openings keep their numbers. */
  public FlowProblem frozenAt(double time) {
    if (parts.motion == null) {
      return this;
    }
    Builder frozen = parts.copy();
    frozen.motion = null;
    frozen.geometry = parts.wrapped(parts.motion.geometryAt(time));
    for (int label : frozen.geometry.objects()) {
      FlowCondition moving = parts.motion.wallAt(label, time);
      if (!moving.isZero()) {
        frozen.walls.put(label, moving);
      }
    }
    return new FlowProblem(frozen, openings);
  }

  /** Collects and checks the parts of a problem. */
  public static final class Builder {
    private final Region region;
    private final FlowCondition[] edges = new FlowCondition[6];
    private final Map<Integer, FlowCondition> walls = new TreeMap<>();
    private final Map<Integer, FlowCondition> openings = new TreeMap<>();
    private Geometry geometry;
    private double viscosity = 1;
    private double density = 1;
    private double depth = Double.POSITIVE_INFINITY;
    private boolean advection = true;
    private Quantity[] force = vector("force");
    private Quantity[] initial = vector("initial");
    private FlowCondition wall = FlowCondition.NO_SLIP;
    private WallMotion motion;

    private Builder(Geometry geometry, Region region) {
      this.geometry = geometry;
      this.region = region;
      Arrays.fill(edges, FlowCondition.NO_SLIP);
    }

    /** The same problem on other walls or another grid. */
    public Builder geometry(Geometry value) {
      geometry = value;
      return this;
    }

    public Builder viscosity(double value) {
      require(value > 0 && Double.isFinite(value), "viscosity must be a positive number.");
      viscosity = value;
      return this;
    }

    public Builder density(double value) {
      require(
          value >= 0 && Double.isFinite(value), "density must be positive, or 0 for Stokes flow.");
      density = value;
      return this;
    }

    /** False gives unsteady Stokes flow. */
    public Builder advection(boolean value) {
      advection = value;
      return this;
    }

    /** The gap between floor and lid of a 2D flow, whose velocity is then the mean over the gap. */
    public Builder depth(double value) {
      require(value > 0, "depth must be positive.");
      require(
          geometry.grid().dimensions() == 2 || Double.isInfinite(value),
          "depth is for 2D images. A stack has its own floor and lid: leave depth out.");
      depth = value;
      return this;
    }

    public Builder force(Quantity... components) {
      force = vector("force", components);
      return this;
    }

    /** Its part that is free of divergence is taken. */
    public Builder initialVelocity(Quantity... components) {
      initial = vector("initial", components);
      return this;
    }

    public Builder edges(FlowCondition condition) {
      Arrays.fill(edges, condition);
      return this;
    }

    public Builder edge(Side side, FlowCondition condition) {
      edges[side.ordinal()] = condition;
      return this;
    }

    /** For the objects that have no condition of their own. */
    public Builder wall(FlowCondition condition) {
      wall = checkedWall(condition);
      return this;
    }

    public Builder wall(int label, FlowCondition condition) {
      walls.put(label, checkedWall(condition));
      return this;
    }

    /** For one opening, numbered as by {@link Openings}. */
    public Builder opening(int number, FlowCondition condition) {
      require(condition.kind() != Kind.PERIODIC, "Only a whole edge can be periodic.");
      openings.put(number, condition);
      return this;
    }

    /** The walls follow a motion, which at time 0 gives this problem's geometry. */
    public Builder motion(WallMotion value) {
      motion = value;
      return this;
    }

    public FlowProblem build() {
      require(
          region != Region.BOTH,
          "A flow fills one side of the walls. Use region=inside or outside.");
      for (Side side : Side.of(geometry.grid())) {
        if (isPeriodic(side)) {
          require(
              isPeriodic(side.opposite()),
              side.key() + " is periodic, so " + side.opposite().key() + " must be periodic too.");
          require(
              geometry.grid().size(side.axis()) > 1,
              side.key() + " is periodic, which needs at least two cells along that axis.");
        }
      }
      Builder parts = copy();
      parts.geometry = wrapped(geometry);
      Openings found = new Openings(parts.geometry, region);
      int count = found.all().size();
      for (int number : openings.keySet()) {
        require(
            number >= 1 && number <= count,
            "There is no opening "
                + number
                + ": the fluid meets the image border in "
                + count
                + " places.");
      }
      return new FlowProblem(parts, found);
    }

    private boolean isPeriodic(Side side) {
      return side.axis() < geometry.grid().dimensions()
          && edges[side.ordinal()].kind() == Kind.PERIODIC;
    }

    private Geometry wrapped(Geometry plain) {
      return plain.withPeriodic(
          isPeriodic(Side.LEFT), isPeriodic(Side.TOP), isPeriodic(Side.FRONT));
    }

    private Builder copy() {
      Builder copy = new Builder(geometry, region);
      System.arraycopy(edges, 0, copy.edges, 0, edges.length);
      copy.walls.putAll(walls);
      copy.openings.putAll(openings);
      copy.viscosity = viscosity;
      copy.density = density;
      copy.depth = depth;
      copy.advection = advection;
      copy.force = force;
      copy.initial = initial;
      copy.wall = wall;
      copy.motion = motion;
      return copy;
    }

    private static FlowCondition checkedWall(FlowCondition condition) {
      require(
          condition.kind() == Kind.VELOCITY
              || condition.kind() == Kind.SLIP
              || condition.isStress(),
          "A wall takes noslip, slip or velocity. Put other conditions on an edge or an opening.");
      return condition;
    }

    private static Quantity[] vector(String key, Quantity... components) {
      Quantity[] all = {Quantity.ZERO, Quantity.ZERO, Quantity.ZERO};
      require(components.length <= 3, key + " has at most three components.");
      for (int axis = 0; axis < components.length; axis++) {
        require(!components[axis].isComplex(), key + " must be real. Remove i from the formula.");
        all[axis] = components[axis];
      }
      return all;
    }

    private static void require(boolean holds, String message) {
      if (!holds) {
        throw new BadInputException(message);
      }
    }
  }
}
