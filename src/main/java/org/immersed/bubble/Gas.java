package org.immersed.bubble;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.immersed.elliptic.jump.wall.Crossing;
import org.immersed.elliptic.jump.wall.Wall;
import org.immersed.flow.jump.JumpFlow;
import org.immersed.flow.jump.WallLoad;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Measures;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Quantity;
import org.immersed.grid.Resumable;
import org.immersed.grid.Side;
import org.immersed.grid.State;

/**
 * The bubbles' gas, and the load (5) that it and the tension put on the liquid. The gas law is
 * implicit, since air at one atmosphere is far stiffer than the tension of any visible bubble.
 */
final class Gas implements WallLoad, Resumable {
  private final BubbleProblem problem;
  private final Grid grid;
  private final Curvature curvature;

  /** Whether the edges leave the liquid no room, so that the gas keeps its total volume. */
  private final boolean sealed;

  private SortedMap<Integer, Bubble> bubbles = new TreeMap<>();
  private int lastLabel;

  /** The objects of time 0, and the bubble that each has become. */
  private final int[] objects;

  private int[] heirs;
  private Bubble[] owners;
  private double time;

  /** Each new volume is its part from the past plus this times its growth. */
  private double share;

  private double ratio;

  Gas(BubbleProblem problem, Curvature curvature) {
    this.problem = problem;
    this.curvature = curvature;
    grid = problem.liquid.grid();
    sealed =
        problem.yielding.isEmpty()
            && Side.of(grid).stream().noneMatch(side -> problem.liquid.edge(side).isOpen());
    objects = problem.liquid.geometry().objects();
    heirs = objects.clone();
    for (int label : objects) {
      Bubble bubble = new Bubble(label);
      bubbles.put(label, bubble);
      lastLabel = Math.max(lastLabel, label);
    }
  }

  Collection<Bubble> all() {
    return bubbles.values();
  }

  Bubble get(int label) {
    return bubbles.get(label);
  }

  int heir(int label) {
    int object = Arrays.binarySearch(objects, label);
    return object >= 0 && bubbles.containsKey(heirs[object]) ? heirs[object] : 0;
  }

  /** Fills the bubbles of time 0. {@code before} has the user's labels. */
  void fill(List<Measures> sizes, Geometry now, Geometry before) {
    SortedMap<Integer, Integer> origins = new TreeMap<>();
    Map<Integer, Integer> borders = new HashMap<>();
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      for (int axis = 0; now.label(cell) != 0 && axis < grid.dimensions(); axis++) {
        if (now.neighbour(cell, axis, -1) < 0 || now.neighbour(cell, axis, 1) < 0) {
          borders.merge(now.label(cell), 1 << axis, (some, more) -> some | more);
        }
      }
      if (now.label(cell) != 0 && before.label(cell) != 0) {
        boolean kept = now.label(cell) == before.label(cell);
        origins.merge(now.label(cell), before.label(cell), (first, next) -> kept ? next : first);
      }
    }
    for (Measures size : sizes) {
      Bubble bubble = get(size.label());
      double[] centre = {size.centroid(0), size.centroid(1), size.centroid(2)};
      Quantity given = problem.gasPressure.apply(origins.get(size.label()));
      // A bubble on the border rests as a half or a quarter of a ball.
      double whole = size.volume() * (1 << Integer.bitCount(borders.getOrDefault(size.label(), 0)));
      double pressure =
          given == null
              ? ambient() + problem.hydrostatic(centre) + laplace(whole)
              : given.at(centre).getReal();
      if (!(pressure >= 0)) {
        throw new BadInputException(
            "The gas of label "
                + size.label()
                + " would have a negative pressure. gas_pressure and ambient_pressure are absolute: raise them.");
      }
      bubble.volume = size.volume();
      bubble.foreseen = size.volume();
      bubble.share = 1;
      bubble.amount = room(bubble, bubble.volume) * Math.pow(pressure, 1 / problem.exponent);
    }
  }

  private double laplace(double volume) {
    return (grid.dimensions() - 1) * problem.tension / problem.radius(volume);
  }

  private double ambient() {
    return problem.ambient.realAt(0, 0, 0, time);
  }

  private double room(Bubble bubble, double volume) {
    double room = volume + bubble.share * problem.source.realAt(0, 0, 0, time);
    if (!(room > 0)) {
      throw new BadInputException(
          "source takes away more than the volume of label "
              + bubble.label
              + ". Make it less negative.");
    }
    return room;
  }

  double pressure(Bubble bubble, double volume) {
    return Math.pow(bubble.amount / room(bubble, volume), problem.exponent);
  }

  /** −dp/dV. */
  private double modulus(Bubble bubble, double volume) {
    return problem.exponent * pressure(bubble, volume) / room(bubble, volume);
  }

  /** The liquid's mass per area that moves with a bubble's surface. */
  private double addedMass(double radius) {
    double reach = Math.min(grid.length(0), grid.length(1)) / 2;
    return problem.liquid.density()
        * radius
        * (grid.dimensions() == 2 ? Math.max(1, Math.log(reach / radius)) : 1);
  }

  private double friction(double radius) {
    return 2 * (grid.dimensions() - 1) * problem.liquid.viscosity() / radius;
  }

  /** About the time in which a bubble's volume answers its pressure: a radian of its ringing. */
  double answerTime(Bubble bubble) {
    double radius = problem.radius(bubble.volume);
    double spring = modulus(bubble, bubble.volume) * grid.dimensions() * bubble.volume / radius;
    return spring > 0
        ? Math.sqrt(addedMass(radius) / spring) + friction(radius) / spring
        : Double.POSITIVE_INFINITY;
  }

  /** Extrapolates the volumes as {@link Surface#move} does the surfaces. */
  void foresee(double step, double stepRatio) {
    for (Bubble bubble : all()) {
      double growth = bubble.growth + stepRatio / 2 * (bubble.growth - bubble.growthBefore);
      bubble.foreseen = Math.max(bubble.volume / 2, bubble.volume + step * growth);
    }
  }

  /** Shares the gas out among its connected pieces, and returns their labels by cell. */
  int[] regroup(Geometry gas, Geometry before) {
    Lineage lineage = new Lineage(gas, before, bubbles, lastLabel);
    bubbles = lineage.bubbles;
    lastLabel = lineage.lastLabel;
    Arrays.setAll(heirs, object -> lineage.heirs.getOrDefault(heirs[object], 0));
    return lineage.labels;
  }

  /** Makes this the load of a step that ends at a time. */
  void prepare(Wall wall, double step, double stepRatio, double end) {
    time = end;
    ratio = stepRatio;
    share = step * (1 + ratio) / (1 + 2 * ratio);
    int[] present = wall.patch().geometry().objects();
    bubbles.keySet().removeIf(label -> Arrays.binarySearch(present, label) < 0);
    all().forEach(bubble -> bubble.area = Double.MIN_NORMAL);
    owners = new Bubble[wall.size()];
    for (int node = 0; node < owners.length; node++) {
      owners[node] = get(wall.labelBehind(wall.crossing(node)));
      owners[node].area += wall.crossing(node).area();
    }
    for (Bubble bubble : all()) {
      double modulus = modulus(bubble, bubble.foreseen);
      double radius = problem.radius(bubble.foreseen);
      double drop = modulus * (fromPast(bubble) - bubble.foreseen);
      bubble.base = pressure(bubble, bubble.foreseen) - drop - ambient();
      bubble.stiffness = modulus * share;
      bubble.relief =
          1 / (1 + bubble.stiffness * bubble.area / (addedMass(radius) / share + friction(radius)));
    }
  }

  private double fromPast(Bubble bubble) {
    return bubble.volume + ratio * ratio / (1 + 2 * ratio) * (bubble.volume - bubble.volumeBefore);
  }

  @Override
  public boolean stress(Wall wall, Crossing crossing, double[] stress) {
    double[] at = crossing.coordinates();
    double pull =
        problem.tension * curvature.at(at)
            + problem.hydrostatic(at)
            - get(wall.labelBehind(crossing)).base;
    for (int axis = 0; axis < 3; axis++) {
      stress[axis] = pull * crossing.normal(axis);
    }
    return true;
  }

  @Override
  public double usualStress() {
    return all().stream().mapToDouble(bubble -> laplace(bubble.volume)).average().orElse(0);
  }

  @Override
  public void respond(Wall wall, double[] speeds, double outflow, double[] misfits) {
    findFluxes(wall, speeds, outflow);
    for (int node = 0; node < owners.length; node++) {
      Bubble bubble = owners[node];
      misfits[node] += bubble.stiffness * bubble.flux;
      bubble.misfit += misfits[node] * wall.crossing(node).area() / bubble.area;
    }
    // In a sealed box the misfit that all share only sets the level of the pressure.
    double common = 0;
    double area = 0;
    for (Bubble bubble : all()) {
      common += sealed ? bubble.misfit * bubble.area : 0;
      area += bubble.area;
    }
    for (int node = 0; node < owners.length; node++) {
      misfits[node] -= (1 - owners[node].relief) * (owners[node].misfit - common / area);
    }
  }

  /** What the quadrature leaves between the gas's growth and the outflow is spread evenly. */
  private void findFluxes(Wall wall, double[] speeds, double outflow) {
    double area = 0;
    for (Bubble bubble : all()) {
      bubble.flux = 0;
      bubble.misfit = 0;
      area += bubble.area;
    }
    double missing = outflow;
    for (int node = 0; node < owners.length; node++) {
      double flux = -speeds[node] * wall.crossing(node).area();
      owners[node].flux += flux;
      missing -= flux;
    }
    for (Bubble bubble : all()) {
      bubble.flux += Double.isNaN(outflow) ? 0 : missing * bubble.area / area;
    }
  }

  /** Takes the growth from the solved flow; and the volumes too, if time has passed. */
  void follow(JumpFlow flow, boolean stepped) {
    findFluxes(flow.wall(), flow.wallSpeeds(), flow.outflow());
    for (Bubble bubble : all()) {
      double next = stepped ? fromPast(bubble) + share * bubble.flux : bubble.volume;
      bubble.volumeBefore = bubble.volume;
      bubble.volume = Math.max(next, bubble.volume / 4);
      bubble.growthBefore = bubble.growth;
      bubble.growth = bubble.flux;
    }
  }

  @Override
  public void checkpoint(State state) {
    time = state.number("time", time);
    lastLabel = state.count("last label", lastLabel);
    heirs = state.integers("heirs", heirs);
    SortedMap<Integer, Bubble> named = new TreeMap<>();
    for (int label :
        state.integers("labels", all().stream().mapToInt(bubble -> bubble.label).toArray())) {
      Bubble bubble = bubbles.getOrDefault(label, new Bubble(label));
      bubble.restore(state.numbers("bubble " + label, bubble.save()));
      named.put(label, bubble);
    }
    bubbles = named;
  }
}
