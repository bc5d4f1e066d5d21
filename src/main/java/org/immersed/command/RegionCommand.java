package org.immersed.command;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.command.option.Key;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.immersed.input.Segmentation;
import org.scijava.plugin.Parameter;

/**
 * A command that solves an equation on one or both sides of the objects' walls. It holds the keys
 * for the region, the walls, the image's edges and the objects' properties as text; each command
 * reads the conditions of its own equation from them.
 */
public abstract class RegionCommand extends CheckedCommand {
  /** The default of {@code wall}, which leaves the choice to the command. */
  protected static final String AUTO = "auto";

  /** Stands for the objects that have no row of properties. */
  protected static final int ANY_OBJECT = Integer.MIN_VALUE;

  private static final int SAMPLED_SLICES = 12;
  private static final int SAMPLED_FRAMES = 3;

  @Parameter(
      persist = false,
      required = false,
      label = "Region",
      choices = {"inside", "outside", "both"},
      description = "Where to solve: inside the objects, outside them, or on both sides.")
  @Key(main = true)
  private String region = "inside";

  @Parameter(
      persist = false,
      required = false,
      label = "At the walls",
      description =
          "The condition on the objects' boundaries, such as value:0, flux:0 or robin:H,V. With"
              + " region=both also continuous, membrane:P or jump:U,F.")
  @Key(main = true)
  private String wall = AUTO;

  @Parameter(
      persist = false,
      required = false,
      label = "At the image's edges",
      description =
          "The condition on all edges of the image, such as value:0, flux:0, robin:H,V, periodic"
              + " or open.")
  @Key(main = true)
  private String edges;

  @Parameter(
      persist = false,
      required = false,
      label = "Left edge",
      description = "The condition at low x, in place of edges.")
  private String left = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Right edge",
      description = "The condition at high x, in place of edges.")
  private String right = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Top edge",
      description = "The condition at low y, in place of edges.")
  private String top = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Bottom edge",
      description = "The condition at high y, in place of edges.")
  private String bottom = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Front edge",
      description = "The condition at low z, in place of edges.")
  private String front = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Back edge",
      description = "The condition at high z, in place of edges.")
  private String back = "";

  @Parameter(
      persist = false,
      required = false,
      label = "Properties table",
      description =
          "A CSV file or an open table with a label column. Its other columns set keys for that"
              + " object.")
  @Key(path = Key.Path.FILE)
  private String properties = "";

  protected RegionCommand(String defaultEdges) {
    edges = defaultEdges;
  }

  @Override
  protected final Region region() {
    return Region.valueOf(region.toUpperCase(Locale.ROOT));
  }

  /** The condition on each side of a grid. {@code edges} is read once, even if no side takes it. */
  protected final <T> Map<Side, T> edges(Grid grid, Function<Setting, T> reader) {
    T shared = reader.apply(setting("edges"));
    Map<Side, T> conditions = new EnumMap<>(Side.class);
    for (Side side : Side.values()) {
      Setting own = setting(side.key());
      if (side.axis() < grid.dimensions()) {
        conditions.put(side, own.isGiven() ? reader.apply(own) : shared);
      } else if (own.isGiven()) {
        throw new BadInputException(
            "A 2D image has no " + side.key() + " edge. Use left, right, top or bottom.");
      }
    }
    return conditions;
  }

  private Setting edge(Side side) {
    Setting own = setting(side.key());
    return own.isGiven() ? own : setting("edges");
  }

  /** Any key of this command. */
  protected final Setting setting(String key) {
    return new Setting(key, options().get(key).text());
  }

  /** The {@code properties} table, whose columns may be any of {@code keys}. */
  protected final ObjectSettings objectSettings(Job job, String... keys) {
    return new ObjectSettings(properties, Arrays.asList(keys), job.monitor());
  }

  /**
   * A key's value for each label. The key describes whichever one side is solved; with both it is
   * the objects', and its {@code _outside} twin the background's. The table overrides either.
   */
  protected final <T> IntFunction<T> byLabel(
      String key, ObjectSettings table, Function<Setting, T> reader) {
    String twin = key + "_outside";
    if (region() != Region.BOTH && !options().get(twin).isDefault()) {
      throw new BadInputException(twin + " needs region=both. With one region, give " + key + ".");
    }
    T inside = reader.apply(setting(key));
    T outside =
        region() == Region.BOTH && setting(twin).isGiven() ? reader.apply(setting(twin)) : inside;
    Map<Integer, T> own = table.column(key, reader);
    return label -> own.getOrDefault(label, label == 0 ? outside : inside);
  }

  /** From a few evenly spread slices of a few frames. */
  @Override
  protected double solvedShare(Segmentation segmentation, Job job) {
    int depth = segmentation.grid().size(2);
    int slices = Math.min(depth, SAMPLED_SLICES);
    int frames = Math.min(segmentation.frameCount(), SAMPLED_FRAMES);
    Region solved = region();
    double largest = solved == Region.BOTH ? 1 : 0;
    for (int n = 0; n < frames && largest < 1; n++) {
      int frame = n * (segmentation.frameCount() - 1) / Math.max(1, frames - 1);
      double share = 0;
      for (int m = 0; m < slices; m++) {
        Geometry slice = segmentation.slice(frame, (2 * m + 1) * depth / (2 * slices), job);
        int cells = slice.grid().cellCount();
        long count =
            IntStream.range(0, cells).filter(cell -> solved.contains(slice.label(cell))).count();
        share += (double) count / cells / slices;
      }
      largest = Math.max(largest, share);
    }
    return largest;
  }

  @Override
  protected final boolean[] periodicAxes() {
    boolean[] periodic = new boolean[3];
    for (Side side : Side.values()) {
      periodic[side.axis()] |= edge(side).is("periodic");
    }
    return periodic;
  }
}
