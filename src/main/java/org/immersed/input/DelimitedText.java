package org.immersed.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.immersed.grid.BadInputException;

/** Finds the encoding, the separator and the header of a table as spreadsheets save it. */
final class DelimitedText {
  private static final int MEGABYTES = 20;
  private static final int MOST_ROWS = 200_000;
  private static final int MOST_COLUMNS = 1_000;

  /** The header is among so many first rows that are not blank. */
  private static final int HEAD = 50;

  private DelimitedText() {}

  /**
   * The rows from the header on, none of them blank. The header is the first row that names any of
   * {@code columns}; without one there are none. Refusals begin with {@code name}.
   */
  static List<TextRow> read(String name, Path path, Collection<String> columns) {
    String text =
        decode(name, UserFiles.read(path, MEGABYTES)).replaceFirst("^(?i)\"?sep=.\"?(?=\\R)", "");
    char separator = 0;
    int header = -1;
    int widest = 0;
    for (char candidate : new char[] {',', ';', '\t', '|'}) {
      List<TextRow> head = new ArrayList<>();
      parse(name, text, candidate, HEAD, head);
      int row = headerRow(head, columns);
      if (row >= 0 && head.get(row).cells.size() > widest) {
        separator = candidate;
        header = row;
        widest = head.get(row).cells.size();
      }
    }
    if (header < 0) {
      return Collections.emptyList();
    }
    List<TextRow> rows = new ArrayList<>();
    if (!parse(name, text, separator, MOST_ROWS + HEAD + 1, rows)) {
      throw new BadInputException(
          name
              + " has a stray quote after line "
              + rows.get(rows.size() - 1).line
              + ". Close or remove it.");
    }
    if (rows.size() - header - 1 > MOST_ROWS) {
      throw new BadInputException(name + " has more than 200,000 rows. Give a smaller table.");
    }
    rows = rows.subList(header, rows.size());
    DecimalMarks.unify(name, rows.subList(1, rows.size()), separator);
    return rows;
  }

  static String decode(String name, byte[] bytes) {
    Charset charset = StandardCharsets.UTF_8;
    if (bytes.length >= 4) {
      int start = ByteBuffer.wrap(bytes).getInt();
      if (start == 0xfffe0000 || start == 0xfeff) {
        charset = Charset.forName("UTF-32");
      } else if ((start & 0xffffff) == 0) {
        charset = Charset.forName("UTF-32LE");
      } else if (start >>> 16 == 0xfeff || bytes[0] == 0) {
        charset = StandardCharsets.UTF_16BE;
      } else if (start >>> 16 == 0xfffe || bytes[1] == 0) {
        charset = StandardCharsets.UTF_16LE;
      }
    }
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      // Keys and numbers are ASCII, so a wrong code page can only misspell a name.
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(name + " is not a text table. Save it as CSV.");
    }
    return text.replace("\ufeff", "")
        .replace("\u200b", "")
        .replace("\u001a", "")
        .replace('\u00a0', ' ');
  }

  /** Adds up to {@code most} rows that are not blank. False if a quote is out of place. */
  private static boolean parse(
      String name, String text, char separator, int most, List<TextRow> rows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .build();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        if (record.size() > MOST_COLUMNS) {
          throw new BadInputException(name + " has more than 1,000 columns. Give a smaller table.");
        }
        List<String> cells = new ArrayList<>();
        record.forEach(cell -> cells.add(cell.trim()));
        TextRow row = new TextRow((int) parser.getCurrentLineNumber(), cells);
        if (row.filled() > 0 && !cells.get(0).startsWith("# ")) {
          rows.add(row);
        }
        if (rows.size() == most) {
          break;
        }
      }
      return true;
    } catch (IOException | UncheckedIOException | IllegalStateException e) {
      return false;
    }
  }

  private static int headerRow(List<TextRow> rows, Collection<String> columns) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).cells.stream().map(TextTable::columnName).anyMatch(columns::contains)) {
        return row;
      }
    }
    return -1;
  }
}
