package org.immersed.command;

import static org.assertj.core.api.Assertions.withinPercentage;

import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.immersed.command.option.Options;
import org.immersed.command.wave.PlaneCommand;
import org.immersed.grid.BadInputException;
import org.immersed.output.Result;
import org.immersed.output.Table;

/**
 * A command as the shared tests see it. A new command joins them with one line in {@link #all}.
 *
 * @param keys what makes a short run with a result that depends on the objects' shape
 * @param headline a column of the summary that is a positive number in such a run
 * @param lengthPower the power of length in the headline of a 2D image
 * @param valueKey a key that takes a formula, or empty
 * @param steady whether a time-lapse input gives a result for each frame
 */
record Subject(
    String name, String keys, String headline, int lengthPower, String valueKey, boolean steady) {
  private static final String FILM =
      "diffusion initial=3+cos(x/4+y/7) duration=28 frames=7 unit=pixel";

  private static final String BREEZE =
      "density=2 pressure=1e5 velocity=100,0 duration=1e-12 frames=1";
  private static final String SHEAR = "steady wall=velocity:y,0 edges=outflow draw=none";

  private static final Map<Subject, Result> PLAIN = new ConcurrentHashMap<>();

  /** A disc is no filament, so this is not in {@link #all}. */
  static final Subject ROD =
      new Subject("rod", "duration=1e-12 frames=1", "length", 1, "twist", false);

  /** The commands that take a disc. */
  static List<Subject> all() {
    return List.of(
        new Subject("interfaces", "", "perimeter", 1, "", true),
        new Subject("field", "source=1", "max", 2, "source", true),
        new Subject(
            "transport", "region=both conductivity=5 axis=x", "effective", 0, "conductivity", true),
        new Subject("diffusion", "initial=1 duration=1 frames=4", "total", 2, "initial", false),
        new Subject("potential", "density=1 edges=flux:0", "max", 2, "density", true),
        new Subject("flow", SHEAR, "mean_speed", 1, "", true),
        new Subject(
            "permeability", "region=outside axis=x edges=slip", "permeability", 2, "", true),
        new Subject("bubble", "duration=1e-15 frames=1", "radius", 1, "gas_pressure", false),
        new Subject("membrane", "tension=0 duration=1 frames=1", "perimeter", 1, "tether", false),
        new Subject(
            "waves", "initial=1 duration=1e-18 frames=1", "energy", 2, "permittivity", false),
        new Subject("gas", BREEZE, "mass", 2, "density", false),
        new Subject("frap", "", "diffusivity", 2, "", false));
  }

  static Stream<Subject> allAndRod() {
    return Stream.concat(all().stream(), Stream.of(ROD));
  }

  static Stream<Subject> allSteady() {
    return all().stream().filter(Subject::steady);
  }

  static Stream<Subject> allInTime() {
    return allAndRod().filter(each -> Commands.create(each.name) instanceof TimeCommand);
  }

  /** A disc, or for rods a bar, in 41 by 37 pixels. */
  ImagePlus picture(double inside, double outside) {
    return Pictures.of(41, 37, 1, (x, y, z) -> level(x, y) < 0 ? inside : outside);
  }

  /** It rises by 1 a pixel, and is 0 on the outline of {@link #picture}. */
  double level(double x, double y) {
    return this == ROD
        ? Math.hypot(Math.max(0, Math.abs(x - 20.3) - 13), y - 18.4) - 4
        : Math.hypot(x - 20.3, y - 18.4) - 14;
  }

  /** Ready to run on its picture. */
  Trial sample() {
    return trial().on(picture(1, 0));
  }

  /** The result of {@link #sample}, which all tests share. */
  Result plain() {
    return PLAIN.computeIfAbsent(this, subject -> sample().run());
  }

  Trial trial() {
    Trial trial = Trial.of(name).with(keys);
    return name.equals("frap") ? trial.prepared(Subject::addMovie) : trial;
  }

  /** Stripes that diffuse in the same objects, in pixels. Where those are refused, in a disc. */
  private static void addMovie(Options options) {
    Trial film = Trial.of(FILM);
    for (String key : List.of("objects", "kind", "threshold", "rois", "channel", "axes")) {
      film.with(key, options.get(key).text());
    }
    options.get("input").image().ifPresent(film.command.options().get("input")::setImage);
    Result result;
    try {
      result = film.run();
    } catch (BadInputException refusal) {
      result = Trial.of(FILM).on(Pictures.disc(1, 0)).run();
    }
    options.setImage("movie", result.images().get("concentration"));
  }

  /**
   * How far the headline may move when the outline does, given that share for an area. A
   * permeability goes with the cube of the gaps beside the tests' disc, which are 4 pixels wide.
   */
  Percentage within(double percent) {
    return withinPercentage(name.equals("permeability") ? 6 * percent : percent);
  }

  /** Whether the background can stand in for an object. */
  boolean solvesOneSide() {
    return !List.of("bubble", "membrane").contains(name);
  }

  /** Whether it refuses volumes. */
  boolean isFlat() {
    return Commands.create(name) instanceof PlaneCommand;
  }

  /** Whether its headline is in SI units, whatever the image's. */
  boolean isInSi() {
    return name.equals("gas");
  }

  /** Whether its properties table takes conditions and no plain value. */
  boolean takesOnlyConditions() {
    return List.of("flow", "permeability").contains(name);
  }

  double headline(Result result) {
    return result.summary().number(headline, 0);
  }

  static double[] column(Result result, String table, String column) {
    Table rows = result.tables().get(table);
    return IntStream.range(0, rows.rowCount())
        .mapToDouble(row -> rows.number(column, row))
        .toArray();
  }

  @Override
  public String toString() {
    return name;
  }
}
