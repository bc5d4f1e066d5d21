package org.immersed.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.immersed.command.option.Key;
import org.immersed.command.option.Reworded;
import org.immersed.elliptic.Condition;
import org.immersed.elliptic.FieldProblem;
import org.immersed.geometry.Mesh;
import org.immersed.geometry.Region;
import org.immersed.geometry.crossing.Bodies;
import org.immersed.geometry.crossing.MeshBodies;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.immersed.input.ValueContext;
import org.immersed.output.Result;
import org.immersed.potential.Densities;
import org.immersed.potential.Potential;
import org.immersed.transform.Edge;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The potential that the objects make round themselves, with the kernel 1/(4πr). */
@Plugin(
    type = Command.class,
    headless = true,
    name = "potential",
    label = "Potential Integrals...",
    description =
        "Computes the potential and field of charges, layers, currents or magnetisation in the objects, in free space.")
@Reworded(
    @Reworded.As(
        key = "edges",
        description =
            "open for free space beyond the image, periodic, value:0 for a grounded box, or flux:0 for mirrors."))
public final class PotentialCommand extends EdgeCommand {
  private static final String DENSITY = "density";
  private static final String SINGLE = "single_layer";
  private static final String DOUBLE = "double_layer";
  private static final String MAGNETISATION = "magnetisation";
  private static final String CURRENT = "current";

  @Parameter(
      persist = false,
      required = false,
      label = "Density",
      description =
          "Charge, mass or release per unit volume of the objects: a number, a formula in x, y and z, or @IMAGE. It is 1 if no source is given at all.")
  @Key(main = true)
  private String density = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Single layer",
      description = "The same per unit area of their surfaces.")
  @Key(main = true)
  private String single_layer = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Double layer",
      description =
          "A layer of dipoles: how much higher the potential is just inside the surface than just outside.")
  @Key(main = true)
  private String double_layer = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Magnetisation",
      description = "A value for each axis, such as 0,0,1, or @STACK with a channel for each.")
  @Key(main = true)
  private String magnetisation = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Current density",
      description =
          "In 3D a value for each axis, or @STACK. In 2D one value, for the current along z.")
  @Key(main = true)
  private String current = "";

  public PotentialCommand() {
    super("open");
  }

  @Override
  protected List<String> ownFiles() {
    return Arrays.asList("potential.tif", "gradient.tif", "magnetic.tif");
  }

  @Override
  protected List<String> headlines() {
    return Arrays.asList("charge", "mean", "min", "max", "max_magnetic");
  }

  @Override
  protected Result solve(Job job) {
    Segmentation segmentation = segmentation(job);
    Grid grid = segmentation.grid();
    ValueContext context = segmentation.context(job);
    Map<Side, Edge> closed = closedEdges(grid, context);
    ObjectSettings table = objectSettings(job, DENSITY, SINGLE, DOUBLE, MAGNETISATION, CURRENT);
    Predicate<String> given =
        key -> setting(key).isGiven() || !table.column(key, Setting::text).isEmpty();
    boolean scalar = Stream.of(DENSITY, SINGLE, DOUBLE, MAGNETISATION).anyMatch(given);
    boolean flows = given.test(CURRENT);
    if (!scalar && !flows) {
      job.monitor().note("No source is given, so the objects have density 1.");
    }
    Function<Setting, List<Quantity>> one =
        setting -> Collections.singletonList(setting.value(context));
    Map<String, IntFunction<List<Quantity>>> sources = new HashMap<>();
    Stream.of(DENSITY, SINGLE, DOUBLE).forEach(key -> sources.put(key, read(key, table, one)));
    sources.put(MAGNETISATION, read(MAGNETISATION, table, setting -> setting.vector(context)));
    sources.put(
        CURRENT,
        read(CURRENT, table, grid.dimensions() == 2 ? one : setting -> setting.vector(context)));
    boolean magnetic = flows || given.test(MAGNETISATION);
    int channels =
        (scalar || !flows ? 1 + grid.dimensions() : 0) + (flows ? 3 : 0) + (magnetic ? 3 : 0);
    Frames frames =
        frames(
            segmentation,
            channels,
            box ->
                Potential.bytesNeeded(box, closed.size()) + (magnetic ? 24.0 * box.cellCount() : 0),
            job);
    PotentialResults results = new PotentialResults(frames.report(), closed, magnetic);
    frames.forEach(
        Region.INSIDE,
        job,
        frame -> {
          List<Mesh> meshes =
              variation().shift() == 0 ? segmentation.meshes() : Collections.emptyList();
          Bodies bodies =
              meshes.isEmpty()
                  ? Bodies.of(frame.geometry())
                  : new MeshBodies(meshes, frame.geometry().grid(), frame.job());
          BiFunction<String, Integer, List<Quantity>> now =
              (key, label) ->
                  sources.get(key).apply(label).stream()
                      .map(part -> part.atTime(frame.time()))
                      .collect(Collectors.toList());
          IntFunction<Densities> charges =
              label ->
                  !scalar
                      ? Densities.ofVolume(Quantity.ONE)
                      : new Densities(
                          part(now.apply(DENSITY, label), 0),
                          part(now.apply(SINGLE, label), 0),
                          part(now.apply(DOUBLE, label), 0),
                          now.apply(MAGNETISATION, label));
          List<IntFunction<Densities>> currents = new ArrayList<>();
          while (flows && currents.size() < (grid.dimensions() == 2 ? 1 : 3)) {
            int axis = currents.size();
            currents.add(
                cached(label -> Densities.ofVolume(part(now.apply(CURRENT, label), axis))));
          }
          results.add(
              frame,
              bodies,
              scalar || !flows ? Optional.of(cached(charges)) : Optional.empty(),
              currents);
        });
    table.warnOfUnused(frames.labels(), job.monitor());
    results.warn(job.monitor());
    return frames.report().toResult();
  }

  private static Quantity part(List<Quantity> parts, int index) {
    return parts.isEmpty() ? Quantity.ZERO : parts.get(index);
  }

  private static IntFunction<Densities> cached(IntFunction<Densities> ofLabel) {
    Map<Integer, Densities> known = new ConcurrentHashMap<>();
    return label ->
        known.containsKey(label) ? known.get(label) : known.computeIfAbsent(label, ofLabel::apply);
  }

  /** A key's real components for each label; none where it is not given. */
  private IntFunction<List<Quantity>> read(
      String key, ObjectSettings table, Function<Setting, List<Quantity>> reader) {
    Function<Setting, List<Quantity>> real =
        setting -> {
          List<Quantity> parts =
              setting.isGiven() ? reader.apply(setting) : Collections.emptyList();
          if (parts.stream().anyMatch(Quantity::isComplex)) {
            throw new BadInputException(
                key + " must be real. Run its real and imaginary parts apart.");
          }
          return parts;
        };
    List<Quantity> shared = real.apply(setting(key));
    Map<Integer, List<Quantity>> own = table.column(key, real);
    return label -> own.getOrDefault(label, shared);
  }

  private Map<Side, Edge> closedEdges(Grid grid, ValueContext context) {
    Map<Side, Condition> conditions = edges(grid, setting -> setting.condition(context));
    FieldProblem.requirePeriodicPairs(conditions);
    Map<Side, Edge> closed = new EnumMap<>(Side.class);
    conditions.forEach(
        (side, edge) -> {
          boolean grounded = edge.kind() == Condition.Kind.VALUE && edge.value().isZero();
          if (grounded || edge.isSealed() || edge == Condition.PERIODIC) {
            closed.put(side, grounded ? Edge.FIXED : edge.isSealed() ? Edge.SEALED : Edge.PERIODIC);
          } else if (edge != Condition.OPEN) {
            throw new BadInputException(
                "In potential an edge can only be open, periodic, value:0 or flux:0. For other conditions, use field.");
          }
        });
    return closed;
  }
}
