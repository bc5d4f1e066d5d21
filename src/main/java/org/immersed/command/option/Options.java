package org.immersed.command.option;

import ij.ImagePlus;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.immersed.grid.BadInputException;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** The keys of one command, through which every door reads and sets its fields. */
public final class Options {
  private final Map<String, Option> byKey = new LinkedHashMap<>();

  /**
   * Keys are in the order of their declaration, a superclass's first; then come the late ones, and
   * last those of the topmost class, which say where results go.
   */
  public Options(Object command) {
    List<Class<?>> classes = new ArrayList<>();
    for (Class<?> type = command.getClass(); type != Object.class; type = type.getSuperclass()) {
      classes.add(0, type);
    }
    Collections.rotate(classes, -1);
    List<Field> fields = new ArrayList<>();
    List<Field> late = new ArrayList<>();
    for (Class<?> type : classes) {
      if (type.getSuperclass() == Object.class) {
        fields.addAll(late);
      }
      for (Field field : type.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null && parameter.type() == ItemIO.INPUT) {
          Key key = field.getAnnotation(Key.class);
          if (key != null && key.late()) {
            late.add(0, field);
          } else {
            fields.add(field);
          }
        }
      }
    }
    fields.forEach(field -> byKey.put(field.getName(), new Option(command, field)));
    Reworded own = command.getClass().getAnnotation(Reworded.class);
    if (own != null) {
      byKey.keySet().removeAll(Arrays.asList(own.without()));
    }
  }

  public List<Option> all() {
    return new ArrayList<>(byKey.values());
  }

  public Optional<Option> find(String key) {
    return Optional.ofNullable(byKey.get(key));
  }

  /** Refuses an unknown key, naming the nearest real one. */
  public Option get(String key) {
    Option option = byKey.get(key);
    if (option == null) {
      String nearest = Spelling.nearest(key.toLowerCase(Locale.ROOT), byKey.keySet());
      throw new BadInputException("Unknown key \"" + key + "\". Did you mean " + nearest + "?");
    }
    return option;
  }

  public Options set(String key, String text) {
    if (isGathered(key)) {
      gather(key + "=" + text);
    } else {
      get(key).set(text);
    }
    return this;
  }

  /** The key that takes another command's keys, if there is one. */
  public Optional<Option> gatherer() {
    return byKey.values().stream().filter(Option::gathers).findAny();
  }

  private boolean isGathered(String key) {
    return find(key).map(Option::gathers).orElse(gatherer().isPresent());
  }

  /** Adds to the gathered words. A new value replaces an old one. */
  private void gather(String word) {
    Option gatherer = gatherer().get();
    List<String> words = MacroOptions.split(gatherer.text(), this);
    for (String added :
        word.startsWith(gatherer.key() + "=")
            ? MacroOptions.split(word.substring(word.indexOf('=') + 1), this)
            : Collections.singletonList(word)) {
      words.removeIf(old -> MacroOptions.keyOf(old).equals(MacroOptions.keyOf(added)));
      words.add(added);
    }
    gatherer.set(MacroOptions.join(words));
  }

  /** Gives an image key an image that needs no file and no window. */
  public Options setImage(String key, ImagePlus image) {
    get(key).setImage(new ImageRef(image));
    return this;
  }

  /** Sets words of the form {@code key=value}. A switch's key alone means true. */
  public Options setAll(List<String> words) {
    List<String> seen = new ArrayList<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      String key = MacroOptions.keyOf(word);
      if (seen.contains(key)) {
        throw new BadInputException(key + " is given twice. Give it once.");
      }
      seen.add(key);
      if (isGathered(key)) {
        gather(word);
        continue;
      }
      Option option = get(key);
      if (equals < 0 && option.type() != Option.Type.SWITCH && !option.choices().contains("true")) {
        throw new BadInputException(word + " needs a value, as in " + word + "=VALUE.");
      }
      option.set(equals < 0 ? "true" : word.substring(equals + 1));
    }
    return this;
  }

  /** Checks every key against its declaration. */
  public void validate() {
    byKey.values().forEach(Option::validate);
  }
}
