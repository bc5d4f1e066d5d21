package org.immersed.command;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.immersed.elliptic.WallSample;
import org.immersed.elliptic.report.ArcLengths;
import org.immersed.output.Table;

/** The table with a row for each small piece of wall. In 2D the rows follow each outline. */
public final class BoundaryTable {
  private BoundaryTable() {}

  /** Names the columns that say where a piece is, and then those of its values. */
  public static void declare(Table table, Frame frame, String... values) {
    int dimensions = frame.geometry().grid().dimensions();
    table.declare("label", "inside", "neighbour");
    for (int axis = 0; axis < dimensions; axis++) {
      table.declare(Axes.name(axis));
    }
    table.declare(
        dimensions == 2 ? new String[] {"outline", "arc_length", "length"} : new String[] {"area"});
    table.declare(values);
  }

  /** {@code values} ends the row of the sample with an index. */
  public static void fill(
      Table table,
      UnaryOperator<Table> newRow,
      Frame frame,
      List<WallSample> samples,
      ObjIntConsumer<Table> values) {
    int dimensions = frame.geometry().grid().dimensions();
    table.expect(samples.size());
    ArcLengths along =
        dimensions == 2
            ? new ArcLengths(frame.geometry(), frame.outlines(), samples, frame.job())
            : null;
    for (int rank = 0; rank < samples.size(); rank++) {
      if (rank % (1 << 14) == 0) {
        frame.job().checkCancelled();
      }
      int index = along == null ? rank : along.sampleAt(rank);
      WallSample sample = samples.get(index);
      boolean outside = sample.label() == 0;
      Table row = newRow.apply(table).set("label", outside ? sample.other() : sample.label());
      row.set("inside", outside ? 0 : 1).set("neighbour", outside ? 0 : sample.other());
      for (int axis = 0; axis < dimensions; axis++) {
        row.set(Axes.name(axis), sample.position(axis));
      }
      if (along == null) {
        row.set("area", sample.area());
      } else {
        row.set("outline", along.outline(index)).set("arc_length", along.arcLength(index));
        row.set("length", along.length(index, sample));
      }
      values.accept(row, index);
    }
  }
}
