package org.immersed.command;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.immersed.command.option.Key;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.grid.Side;
import org.scijava.plugin.Parameter;

/**
 * A command with conditions on the image's edges and a table of the objects' properties. It holds
 * those keys as text; each command reads the conditions of its own equation from them.
 */
public abstract class EdgeCommand extends CheckedCommand {
  @Parameter(
      persist = false,
      required = false,
      label = "At the image's edges",
      description =
          "The condition on all edges of the image, such as value:0, flux:0, robin:H,V, periodic"
              + " or open.")
  @Key(main = true, late = true)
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

  protected EdgeCommand(String defaultEdges) {
    edges = defaultEdges;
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
  public final Setting setting(String key) {
    return new Setting(key, options().get(key).text());
  }

  /** The {@code properties} table, whose columns may be any of {@code keys}. */
  protected final ObjectSettings objectSettings(Job job, String... keys) {
    return new ObjectSettings(properties, Arrays.asList(keys), job.monitor());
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
