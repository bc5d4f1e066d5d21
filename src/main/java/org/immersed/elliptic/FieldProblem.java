package org.immersed.elliptic;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Quantity;
import org.immersed.grid.Side;

/** A steady field to be found. Immutable: each {@code with} method returns a changed copy. */
public final class FieldProblem {
  public static final double DEFAULT_TOLERANCE = 1e-8;

  private Geometry geometry;
  private final Region region;
  private Material inside = Material.PLAIN;
  private final Map<Integer, Material> materials = new HashMap<>();
  private Condition wall;
  private final Map<Integer, Condition> walls = new HashMap<>();
  private final Map<Integer, Condition> outerWalls = new HashMap<>();
  private Condition contact;
  private final Map<Side, Condition> edges = new EnumMap<>(Side.class);
  private Quantity incident = Quantity.ZERO;
  private double tolerance = DEFAULT_TOLERANCE;

  /** Laplace's equation with sealed edges. Walls are at 0, or continuous if both sides count. */
  public FieldProblem(Geometry geometry, Region region) {
    this.geometry = geometry;
    this.region = region;
    wall = region == Region.BOTH ? Condition.CONTINUOUS : Condition.value(Quantity.ZERO);
    materials.put(0, Material.PLAIN);
    for (Side side : Side.values()) {
      edges.put(side, Condition.SEALED);
    }
  }

  private FieldProblem copy() {
    FieldProblem copy = new FieldProblem(geometry, region);
    copy.inside = inside;
    copy.materials.putAll(materials);
    copy.wall = wall;
    copy.walls.putAll(walls);
    copy.outerWalls.putAll(outerWalls);
    copy.contact = contact;
    copy.edges.putAll(edges);
    copy.incident = incident;
    copy.tolerance = tolerance;
    return copy;
  }

  public FieldProblem withGeometry(Geometry other) {
    FieldProblem copy = copy();
    copy.geometry = other;
    return copy;
  }

  /** The material of every object that has none of its own. */
  public FieldProblem withInside(Material material) {
    FieldProblem copy = copy();
    copy.inside = material;
    return copy;
  }

  public FieldProblem withOutside(Material material) {
    return withMaterials(Collections.singletonMap(0, material));
  }

  /** Materials of single labels. */
  public FieldProblem withMaterials(Map<Integer, Material> byLabel) {
    FieldProblem copy = copy();
    copy.materials.putAll(byLabel);
    return copy;
  }

  /** The wall of every object that has none of its own. */
  public FieldProblem withWall(Condition condition) {
    FieldProblem copy = copy();
    copy.wall = condition;
    return copy;
  }

  /** Walls of single labels. */
  public FieldProblem withWalls(Map<Integer, Condition> byLabel) {
    FieldProblem copy = copy();
    copy.walls.putAll(byLabel);
    return copy;
  }

  /** The condition where two objects touch, in place of their walls. */
  public FieldProblem withContact(Condition condition) {
    FieldProblem copy = copy();
    copy.contact = condition;
    return copy;
  }

  public FieldProblem withEdge(Side side, Condition condition) {
    FieldProblem copy = copy();
    copy.edges.put(side, condition);
    return copy;
  }

  public FieldProblem withEdges(Condition condition) {
    FieldProblem copy = copy();
    copy.edges.replaceAll((side, old) -> condition);
    return copy;
  }

  /**
   * The field that the outside would hold with no objects: an incoming wave, or a far level or
   * gradient. Open edges then let only the difference from it leave.
   */
  public FieldProblem withIncident(Quantity field) {
    FieldProblem copy = copy();
    copy.incident = field;
    return copy;
  }

  /** Conditions that the outside meets at single objects, in place of their walls. */
  public FieldProblem withOuterWalls(Map<Integer, Condition> byLabel) {
    FieldProblem copy = copy();
    copy.outerWalls.putAll(byLabel);
    return copy;
  }

  /** The relative residual at which iterations stop. */
  public FieldProblem withTolerance(double residual) {
    FieldProblem copy = copy();
    copy.tolerance = residual;
    return copy;
  }

  /** This problem with every quantity taken at a time. */
  public FieldProblem atTime(double time) {
    FieldProblem copy = copy();
    copy.inside = inside.atTime(time);
    copy.materials.replaceAll((label, material) -> material.atTime(time));
    copy.wall = wall.atTime(time);
    copy.walls.replaceAll((label, condition) -> condition.atTime(time));
    copy.outerWalls.replaceAll((label, condition) -> condition.atTime(time));
    copy.incident = incident.atTime(time);
    copy.contact = contact == null ? null : contact.atTime(time);
    copy.edges.replaceAll((side, condition) -> condition.atTime(time));
    return copy;
  }

  public Geometry geometry() {
    return geometry;
  }

  public Region region() {
    return region;
  }

  /** The labels whose cells are solved, ascending; 0 is the outside. */
  public IntStream solvedLabels() {
    return IntStream.concat(IntStream.of(0), IntStream.of(geometry.objects()))
        .filter(region::contains);
  }

  /** For each axis, whether its edges are periodic. */
  public boolean[] periodicAxes() {
    boolean[] periodic = new boolean[3];
    for (int axis = 0; axis < geometry.grid().dimensions(); axis++) {
      periodic[axis] = edge(Side.of(axis, false)).kind() == Condition.Kind.PERIODIC;
    }
    return periodic;
  }

  /** The field that comes from far away, or zero. */
  public Quantity incident() {
    return incident;
  }

  public double tolerance() {
    return tolerance;
  }

  /** Label 0 is the outside. */
  public Material material(int label) {
    return materials.getOrDefault(label, inside);
  }

  /**
   * The condition that the solved side {@code label} meets at its wall with {@code other}. It is
   * two-sided only if the other side is solved and meets the same one. Of two objects' membranes
   * the less permeable counts, and a two-sided wall with nothing solved behind it is sealed.
   */
  public Condition wall(int label, int other) {
    Condition own = wallOf(label == 0 ? other : label);
    if (label == 0 || other == 0) {
      if (!outerWalls.isEmpty() && (label == 0 || own.isTwoSided())) {
        own = outerWalls.getOrDefault(label + other, own);
      }
      return own.isTwoSided() && region != Region.BOTH ? Condition.SEALED : own;
    }
    if (contact != null) {
      return contact;
    }
    if (!own.isTwoSided()) {
      return own;
    }
    Condition high = wallOf(Math.max(label, other));
    Condition low = wallOf(Math.min(label, other));
    if (!high.isTwoSided() || !low.isTwoSided()) {
      return Condition.SEALED;
    }
    return permeability(low) < permeability(high) ? low : high;
  }

  /** Whether every condition that an object's wall or a contact is given passes a test. */
  public boolean everyWall(Predicate<Condition> test) {
    return (contact == null || test.test(contact))
        && IntStream.of(geometry.objects()).mapToObj(this::wallOf).allMatch(test);
  }

  public Condition edge(Side side) {
    return edges.get(side);
  }

  /** What multiplies the field: conductivities, absorptions and the walls' transfer rates. */
  public Stream<Quantity> coefficients() {
    return Stream.concat(
        allMaterials().flatMap(each -> Stream.of(each.conductivity(), each.absorption())),
        allConditions().map(Condition::transfer));
  }

  /** What drives the field: sources, and given values and fluxes. */
  public Stream<Quantity> data() {
    return Stream.concat(
        allMaterials().map(Material::source),
        allConditions().flatMap(each -> Stream.of(each.value(), each.flux())));
  }

  private Stream<Material> allMaterials() {
    return Stream.concat(Stream.of(inside), materials.values().stream());
  }

  private Stream<Condition> allConditions() {
    return Stream.of(
            Arrays.asList(wall, contact), walls.values(), outerWalls.values(), edges.values())
        .flatMap(Collection::stream)
        .filter(Objects::nonNull);
  }

  public boolean hasOpenEdge() {
    return Side.of(geometry.grid()).stream()
        .anyMatch(side -> edge(side).kind() == Condition.Kind.OPEN);
  }

  /** Whether the solution has an imaginary part: complex data, or a wave that leaves the image. */
  public boolean isComplex() {
    boolean complex = wall.isComplex() || contact != null && contact.isComplex();
    for (Side side : Side.of(geometry.grid())) {
      complex |= edge(side).isComplex();
    }
    return complex
        || incident.isComplex()
        || outerWalls.values().stream().anyMatch(Condition::isComplex)
        || hasOpenEdge() && material(0).absorption().real(0, 0, 0) < 0
        || region != Region.OUTSIDE && inside.isComplex()
        || walls.values().stream().anyMatch(Condition::isComplex)
        || materials.entrySet().stream()
            .anyMatch(entry -> region.contains(entry.getKey()) && entry.getValue().isComplex());
  }

  /** Refuses conditions that make no sense where they stand. */
  public void validate() {
    requirePeriodicPairs(edges);
    for (Side side : Side.of(geometry.grid())) {
      if (edge(side).isTwoSided()) {
        throw new BadInputException(
            "The "
                + side.key()
                + " edge has one side only. Use value, flux, robin, periodic or open.");
      }
    }
    validateWall(wall);
    walls.values().forEach(FieldProblem::validateWall);
    if (contact != null) {
      validateWall(contact);
    }
  }

  /** Refuses a periodic edge whose opposite is not. */
  public static void requirePeriodicPairs(Map<Side, Condition> edges) {
    Side.requirePaired(side -> edges.get(side) == Condition.PERIODIC);
  }

  private static void validateWall(Condition condition) {
    if (condition.kind() == Condition.Kind.PERIODIC || condition.kind() == Condition.Kind.OPEN) {
      throw new BadInputException(
          "Only the image's edges can be periodic or open. For a wall, use value, flux, robin,"
              + " membrane, jump or continuous.");
    }
  }

  private Condition wallOf(int object) {
    return walls.getOrDefault(object, wall);
  }

  private static double permeability(Condition twoSided) {
    return twoSided.kind() == Condition.Kind.MEMBRANE
        ? twoSided.transfer().real(0, 0, 0)
        : Double.POSITIVE_INFINITY;
  }
}
