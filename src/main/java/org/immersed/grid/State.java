package org.immersed.grid;

/**
 * The named values of a checkpoint. On saving, each method stores what it is given and returns it.
 * On restoring, it returns what was stored, or what it is given if nothing was stored by that name.
 * So a later release may add names, but never changes the meaning of one.
 */
public interface State {
  /** If so, whatever derives from the named values must be made anew. */
  boolean isRestoring();

  /** The state of a member, whose names are its own. */
  State part(String name);

  /** An array whose length may change during a run, or null. Assign the result. */
  double[] numbers(String name, double[] values);

  /** As {@link #numbers}. */
  float[] floats(String name, float[] values);

  /** As {@link #numbers}. */
  int[] integers(String name, int[] values);

  /** As {@link #numbers}. */
  byte[] bytes(String name, byte[] values);

  /** As {@link #numbers}. */
  String[] texts(String name, String[] values);

  /** Rows whose number and lengths are fixed, which are restored in place. */
  void rows(String name, double[]... rows);

  /** An array of fixed length, which is restored in place. */
  default void array(String name, double[] values) {
    rows(name, values);
  }

  /** Restored in place. */
  default void field(String name, Field field) {
    double[][] rows = new double[field.grid().rowCount()][];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = field.row(row);
    }
    rows(name, rows);
  }

  /** A vector's components, which are restored in place. */
  default void fields(String name, Field... fields) {
    for (int index = 0; index < fields.length; index++) {
      field(name + "." + index, fields[index]);
    }
  }

  default double number(String name, double value) {
    return numbers(name, new double[] {value})[0];
  }

  default int count(String name, int value) {
    return (int) number(name, value);
  }

  /** Exact up to 2⁵³. */
  default long count(String name, long value) {
    return (long) number(name, value);
  }

  default boolean flag(String name, boolean value) {
    return number(name, value ? 1 : 0) != 0;
  }

  default String text(String name, String value) {
    return texts(name, new String[] {value})[0];
  }
}
