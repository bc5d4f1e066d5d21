package org.immersed.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.apache.commons.csv.CSVFormat;

/** Writes a table as UTF-8 with commas, decimal points and line feeds. */
final class Csv {
  private static final int BUFFER = 1 << 16;

  private Csv() {}

  static String text(Table table) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(table, bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return new String(bytes.toByteArray(), StandardCharsets.UTF_8);
  }

  static void write(Table table, OutputStream out) throws IOException {
    StringJoiner header = new StringJoiner(",", "", "\n");
    table.columns().forEach(name -> header.add(cell(name)));
    out.write(header.toString().getBytes(StandardCharsets.UTF_8));
    Table.Column[] columns =
        table.columns().stream().map(table::column).toArray(Table.Column[]::new);
    byte[] buffer = new byte[BUFFER + Decimals.LONGEST + 1];
    int filled = 0;
    for (int row = 0; row < table.rowCount(); row++) {
      for (int index = 0; index < columns.length; index++) {
        Table.Column column = columns[index];
        if (column.isText() || filled >= BUFFER) {
          out.write(buffer, 0, filled);
          filled = 0;
        }
        if (column.isText()) {
          out.write(cell(column.text(row)).getBytes(StandardCharsets.UTF_8));
        } else {
          filled = Decimals.put(column.number(row), table.digits(), buffer, filled);
        }
        buffer[filled++] = (byte) (index == columns.length - 1 ? '\n' : ',');
      }
    }
    out.write(buffer, 0, filled);
  }

  /** An apostrophe keeps a spreadsheet from running text that looks like a formula. */
  private static String cell(String text) {
    if (text.isEmpty()) {
      return text;
    }
    boolean formula = "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return CSVFormat.RFC4180.format(formula ? "'" + text : text);
  }
}
