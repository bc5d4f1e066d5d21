package org.immersed.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.grid.Monitor;
import org.immersed.grid.Quantity;
import org.immersed.input.ValueContext;
import org.immersed.potential.Densities;

/** What the keys of {@code potential} and its properties table put into the objects. */
final class PotentialSources {
  private static final String DENSITY = "density";
  private static final String SINGLE = "single_layer";
  private static final String DOUBLE = "double_layer";
  private static final String MAGNETISATION = "magnetisation";
  private static final String CURRENT = "current";

  private final int dimensions;
  private final ObjectSettings table;
  private final Map<String, IntFunction<List<Quantity>>> byKey = new HashMap<>();
  private final boolean charged;
  private final boolean flows;
  private final boolean magnetic;

  PotentialSources(PotentialCommand command, int dimensions, ValueContext context, Job job) {
    this.dimensions = dimensions;
    table = command.objectSettings(job, DENSITY, SINGLE, DOUBLE, MAGNETISATION, CURRENT);
    Predicate<String> given =
        key -> command.setting(key).isGiven() || !table.column(key, Setting::text).isEmpty();
    charged = Stream.of(DENSITY, SINGLE, DOUBLE, MAGNETISATION).anyMatch(given);
    flows = given.test(CURRENT);
    magnetic = flows || given.test(MAGNETISATION);
    if (!charged && !flows) {
      job.monitor().note("No source is given, so the objects have density 1.");
    }
    Function<Setting, List<Quantity>> one =
        setting -> Collections.singletonList(setting.value(context));
    Stream.of(DENSITY, SINGLE, DOUBLE).forEach(key -> read(command.setting(key), one));
    read(command.setting(MAGNETISATION), setting -> setting.vector(context));
    read(command.setting(CURRENT), dimensions == 2 ? one : setting -> setting.vector(context));
  }

  /** A key's real components for each label; none where it is not given. */
  private void read(Setting shared, Function<Setting, List<Quantity>> reader) {
    String key = shared.name();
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
    List<Quantity> usual = real.apply(shared);
    Map<Integer, List<Quantity>> own = table.column(key, real);
    byKey.put(key, label -> own.getOrDefault(label, usual));
  }

  /** Whether there is a scalar potential. */
  boolean hasScalar() {
    return charged || !flows;
  }

  boolean isMagnetic() {
    return magnetic;
  }

  /** The names of the result's stacks. */
  List<String> stacks() {
    List<String> names = new ArrayList<>(Arrays.asList("potential", "gradient", "magnetic"));
    names.removeIf(
        name -> name.equals("gradient") ? !hasScalar() : name.equals("magnetic") && !magnetic);
    return names;
  }

  /** About how many channels those have in all. */
  int channels() {
    return (hasScalar() ? 1 + dimensions : 0) + (flows ? 3 : 0) + (magnetic ? 3 : 0);
  }

  /**
   * The densities of each integral: the scalar potential's, if there is one, and then the current's
   * components, which in 2D is the one along z.
   */
  List<IntFunction<Densities>> at(double time) {
    List<IntFunction<Densities>> integrals = new ArrayList<>();
    if (charged) {
      integrals.add(
          cached(
              label ->
                  new Densities(
                      part(DENSITY, label, 0, time),
                      part(SINGLE, label, 0, time),
                      part(DOUBLE, label, 0, time),
                      parts(MAGNETISATION, label, time))));
    } else if (!flows) {
      integrals.add(cached(label -> Densities.ofVolume(Quantity.ONE)));
    }
    for (int n = 0; flows && n < (dimensions == 2 ? 1 : 3); n++) {
      int axis = n;
      integrals.add(cached(label -> Densities.ofVolume(part(CURRENT, label, axis, time))));
    }
    return integrals;
  }

  private List<Quantity> parts(String key, int label, double time) {
    return byKey.get(key).apply(label).stream()
        .map(part -> part.atTime(time))
        .collect(Collectors.toList());
  }

  private Quantity part(String key, int label, int index, double time) {
    List<Quantity> parts = parts(key, label, time);
    return parts.isEmpty() ? Quantity.ZERO : parts.get(index);
  }

  private static IntFunction<Densities> cached(IntFunction<Densities> ofLabel) {
    Map<Integer, Densities> known = new ConcurrentHashMap<>();
    return label ->
        known.containsKey(label) ? known.get(label) : known.computeIfAbsent(label, ofLabel::apply);
  }

  void warnOfUnused(Set<Integer> objects, Monitor monitor) {
    table.warnOfUnused(objects, monitor);
  }
}
