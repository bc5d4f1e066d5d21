package org.immersed.command;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.immersed.command.option.Key;
import org.immersed.geometry.Geometry;
import org.immersed.geometry.Region;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Job;
import org.immersed.input.Segmentation;
import org.scijava.plugin.Parameter;

/** A command that solves an equation on one or both sides of the objects' walls. */
public abstract class RegionCommand extends EdgeCommand {
  /** The default of {@code wall}, which leaves the choice to the command. */
  public static final String AUTO = "auto";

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

  protected RegionCommand(String defaultEdges) {
    super(defaultEdges);
  }

  /** For a constructor: another default than inside. */
  protected final void solveByDefault(Region usual) {
    region = usual.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public final Region region() {
    return Region.valueOf(region.toUpperCase(Locale.ROOT));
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
}
