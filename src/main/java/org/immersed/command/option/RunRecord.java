package org.immersed.command.option;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import ij.ImagePlus;
import ij.io.FileInfo;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.immersed.grid.BadInputException;

/**
 * A {@code run.json}. Readers ignore members that they do not know, so the format's number rises
 * only when a member changes its meaning. Paths are absolute, so that a run repeats from any
 * folder.
 */
public final class RunRecord {
  private static final int FORMAT = 1;

  private final JsonObject json;

  private RunRecord(JsonObject json) {
    this.json = json;
  }

  /** This program's version, which only a built jar knows. */
  public static String programVersion() {
    String version = RunRecord.class.getPackage().getImplementationVersion();
    return version == null ? "unreleased" : version;
  }

  /** The text of the record of a run. */
  public static String text(String command, Options options, Collection<String> warnings) {
    JsonObject parameters = new JsonObject();
    options.all().forEach(option -> parameters.add(option.key(), recorded(option)));
    JsonArray warningList = new JsonArray();
    warnings.forEach(warningList::add);
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("version", programVersion());
    json.addProperty("command", command);
    json.add("parameters", parameters);
    json.add("warnings", warningList);
    GsonBuilder style = new GsonBuilder().setPrettyPrinting().serializeNulls();
    return style.disableHtmlEscaping().create().toJson(json) + "\n";
  }

  /** A key's value as it is recorded: with files named by their full paths. */
  public static String portable(Option option) {
    JsonElement value = recorded(option);
    return value.isJsonNull() || option.value() instanceof Number
        ? option.text()
        : value.getAsString();
  }

  private static JsonElement recorded(Option option) {
    Object value = option.value();
    String text = option.text();
    if (text.isEmpty()) {
      return JsonNull.INSTANCE;
    } else if (value instanceof Number) {
      return new JsonPrimitive((Number) value);
    } else if (value instanceof Boolean) {
      return new JsonPrimitive((Boolean) value);
    } else if (value instanceof ImageRef) {
      Optional<String> saved = ((ImageRef) value).opened().flatMap(RunRecord::savedFile);
      return new JsonPrimitive(new File(text).exists() ? absolute(text) : saved.orElse(text));
    }
    return new JsonPrimitive(
        option.path() == Key.Path.NONE ? withAbsoluteImages(text) : absolute(text));
  }

  /** The file of an open image, unless the user has changed the image since. */
  private static Optional<String> savedFile(ImagePlus image) {
    FileInfo origin = image.getOriginalFileInfo();
    if (image.changes || origin == null || origin.directory == null || origin.fileName == null) {
      return Optional.empty();
    }
    File file = new File(origin.directory, origin.fileName);
    return file.isFile() ? Optional.of(file.getAbsolutePath()) : Optional.empty();
  }

  /** Leaves alone what is not on disk, such as a title or the word "overlay". */
  private static String absolute(String name) {
    File file = new File(name);
    return !name.isEmpty() && file.exists() ? file.getAbsolutePath() : name;
  }

  /** In {@code robin:@h.tif,@v.tif} a name ends at a comma, but a name may also hold commas. */
  private static String withAbsoluteImages(String text) {
    int start = text.indexOf('@') + 1;
    if (start == 0) {
      return text;
    }
    int end = text.length();
    while (end > start && !new File(text.substring(start, end).trim()).isFile()) {
      end = Math.max(start, text.lastIndexOf(',', end - 1));
    }
    return text.substring(0, start)
        + absolute(text.substring(start, end).trim())
        + withAbsoluteImages(text.substring(end));
  }

  /** Refuses a file that is no record, or is of a later format. */
  public static RunRecord read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException("There is no file " + file + ". Name a run's run.json.");
    }
    String unusable = file + " is not a run.json that Immersed wrote.";
    JsonElement root;
    try (Reader reader = Files.newBufferedReader(file)) {
      root = JsonParser.parseReader(reader);
    } catch (IOException | JsonParseException e) {
      throw new BadInputException(unusable, e);
    }
    RunRecord record = new RunRecord(root.isJsonObject() ? (JsonObject) root : new JsonObject());
    String format = record.member("format");
    if (format.matches("[1-9]\\d{0,8}") && Integer.parseInt(format) > FORMAT) {
      throw new BadInputException(
          file + " has format " + format + ", from a newer Immersed. Update to repeat that run.");
    }
    if (!format.equals(Integer.toString(FORMAT))
        || record.command().isEmpty()
        || !(record.json.get("parameters") instanceof JsonObject)) {
      throw new BadInputException(unusable);
    }
    return record;
  }

  private String member(String name) {
    return json.get(name) instanceof JsonPrimitive ? json.get(name).getAsString() : "";
  }

  public String command() {
    return member("command");
  }

  /** The version that made the run. */
  public String version() {
    return member("version");
  }

  /** Sets the recorded parameters. Keys that have been added since keep their defaults. */
  public void applyTo(Options options) {
    for (Map.Entry<String, JsonElement> entry : json.getAsJsonObject("parameters").entrySet()) {
      JsonElement value = entry.getValue();
      if (value.isJsonPrimitive()) {
        options.set(entry.getKey(), value.getAsString());
      } else if (!value.isJsonNull()) {
        throw new BadInputException(
            entry.getKey() + " in run.json must be a text, a number, true, false or null.");
      }
    }
  }
}
