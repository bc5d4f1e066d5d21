package org.immersed.command.membrane;

import java.util.Locale;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.immersed.command.Axes;
import org.immersed.geometry.Geometry;
import org.immersed.grid.BadInputException;
import org.immersed.grid.Evolution;
import org.immersed.grid.Grid;
import org.immersed.grid.Job;
import org.immersed.membrane.Gates;
import org.immersed.membrane.MembraneScheme;
import org.immersed.membrane.Passage;
import org.immersed.membrane.Passage.Figure;
import org.immersed.output.Decimals;
import org.immersed.output.Table;

/** Reads the key {@code gates} of the command {@code membrane}, and reports each transit. */
final class MembraneTransit {
  private static final String NUMBER =
      "([-+]?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})(?:e[-+]?\\d{1,2})?)";
  private static final Pattern PLANES = Pattern.compile("(?:([xyz]):)?" + NUMBER + "," + NUMBER);

  /** Null if nothing is timed. */
  private final Gates gates;

  private Passage passage;

  MembraneTransit(String text, Geometry obstacles, Job job) {
    String plain = text.replace(" ", "").toLowerCase(Locale.ROOT);
    if (plain.equals("auto") || plain.isEmpty()) {
      gates = Gates.atConstriction(obstacles).orElse(null);
      if (gates != null) {
        job.monitor()
            .note(
                "Objects are timed through the constriction: gates="
                    + Axes.name(gates.axis())
                    + ":"
                    + Decimals.format(gates.from(), 6)
                    + ","
                    + Decimals.format(gates.to(), 6));
      }
    } else {
      gates = plain.equals("none") ? null : parse(plain, obstacles.grid());
    }
  }

  private static Gates parse(String text, Grid grid) {
    Matcher planes = PLANES.matcher(text);
    int axis = !planes.matches() ? 3 : planes.group(1) == null ? 0 : Axes.index(planes.group(1));
    if (axis >= grid.dimensions()) {
      throw new BadInputException(
          "gates takes an axis of the image and two places along it, such as x:17.5,32.5, or auto"
              + " or none.");
    }
    return new Gates(
        axis, Double.parseDouble(planes.group(2)), Double.parseDouble(planes.group(3)));
  }

  /** What the time loop runs in place of the scheme. */
  Evolution watching(MembraneScheme scheme, Grid grid) {
    passage = gates == null ? null : new Passage(scheme, gates, grid);
    return passage == null ? scheme : passage;
  }

  /** Adds a label's transit to its row, and then the rest. */
  ObjIntConsumer<Table> before(ObjIntConsumer<Table> rest) {
    return (row, label) -> {
      if (passage != null) {
        double entry = passage.figure(label, Figure.ENTRY_TIME);
        row.set("entry_time", entry);
        row.set("transit_time", passage.figure(label, Figure.EXIT_TIME) - entry);
        row.set("peak_deformation", passage.figure(label, Figure.PEAK_DEFORMATION));
      }
      rest.accept(row, label);
    };
  }
}
