package org.immersed.command.option;

import ij.ImagePlus;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.immersed.grid.BadInputException;
import org.scijava.plugin.Parameter;

/**
 * One key of one command. The field's name is the key and its first value is the default. Empty
 * text leaves unset a key that has no default.
 */
public final class Option {
  /** What a key holds, from the type of its field. */
  public enum Type {
    TEXT,
    NUMBER,
    WHOLE_NUMBER,
    SWITCH,
    IMAGE
  }

  private final Object command;
  private final Field field;
  private final Parameter parameter;
  private final Key extras;
  private final Optional<Reworded.As> reworded;
  private final Type type;
  private final Object defaultValue;
  private boolean wasSet;

  Option(Object command, Field field) {
    this.command = command;
    this.field = field;
    field.setAccessible(true);
    parameter = field.getAnnotation(Parameter.class);
    extras = field.getAnnotation(Key.class);
    Reworded own = command.getClass().getAnnotation(Reworded.class);
    reworded =
        Arrays.stream(own == null ? new Reworded.As[0] : own.value())
            .filter(as -> as.key().equals(field.getName()))
            .findAny();
    type = typeOf(field);
    defaultValue = value();
  }

  private static Type typeOf(Field field) {
    Class<?> type = field.getType();
    if (type == String.class) {
      return Type.TEXT;
    } else if (type == double.class || type == Double.class) {
      return Type.NUMBER;
    } else if (type == int.class || type == Integer.class) {
      return Type.WHOLE_NUMBER;
    } else if (type == boolean.class) {
      return Type.SWITCH;
    } else if (type == ImageRef.class) {
      return Type.IMAGE;
    }
    throw new IllegalStateException("A key cannot have the type of " + field);
  }

  public String key() {
    return field.getName();
  }

  public Type type() {
    return type;
  }

  public String label() {
    return reworded
        .map(Reworded.As::label)
        .filter(text -> !text.isEmpty())
        .orElse(parameter.label());
  }

  public String description() {
    return reworded
        .map(Reworded.As::description)
        .filter(text -> !text.isEmpty())
        .orElse(parameter.description());
  }

  public List<String> choices() {
    return Arrays.asList(parameter.choices());
  }

  public boolean isRequired() {
    return parameter.required();
  }

  public boolean isMain() {
    return reworded.map(Reworded.As::main).orElse(extras != null && extras.main());
  }

  public boolean gathers() {
    return extras != null && extras.gathers();
  }

  public Key.Path path() {
    return extras == null ? Key.Path.NONE : extras.path();
  }

  /** The unit for an image in {@code lengthUnit}; empty for a plain number. */
  public String unit(String lengthUnit) {
    return extras == null ? "" : extras.unit().replace("{length}", lengthUnit);
  }

  /** The limits in words, such as "from 0 to 1"; empty when there are none. */
  String limits() {
    String min = parameter.min();
    String max = parameter.max();
    if (min.isEmpty()) {
      return max.isEmpty() ? "" : "at most " + max;
    }
    return max.isEmpty() ? "at least " + min : "from " + min + " to " + max;
  }

  /** The value as {@link #set} reads it. */
  public String text() {
    return format(value());
  }

  public String defaultText() {
    return format(defaultValue);
  }

  public boolean isDefault() {
    return text().equals(defaultText());
  }

  /** The value of an image key, if it is set. */
  public Optional<ImageRef> image() {
    return type == Type.IMAGE ? Optional.ofNullable((ImageRef) value()) : Optional.empty();
  }

  public void setImage(ImageRef image) {
    store(image);
  }

  /** Whether the key holds this very image, not another of the same title. */
  public boolean holds(ImagePlus image) {
    return image().flatMap(ImageRef::opened).filter(own -> own == image).isPresent();
  }

  /** Reads and checks a value. Empty text, and "auto" for a number, restore the default. */
  public void set(String text) {
    String trimmed = text.trim();
    boolean numeric = type == Type.NUMBER || type == Type.WHOLE_NUMBER;
    boolean unset = trimmed.isEmpty() || numeric && trimmed.equalsIgnoreCase("auto");
    Object value = unset ? defaultValue : parse(type == Type.IMAGE ? text : trimmed);
    check(value);
    store(value);
    wasSet = !unset;
  }

  /** Whether {@link #set} gave it a value, which may be the default. */
  public boolean wasSet() {
    return wasSet || !isDefault();
  }

  private Object parse(String text) {
    switch (type) {
      case NUMBER:
        return number(text).doubleValue();
      case WHOLE_NUMBER:
        try {
          return number(text).intValueExact();
        } catch (ArithmeticException e) {
          throw refusal(text, "a whole number");
        }
      case SWITCH:
        return truth(text);
      case IMAGE:
        return new ImageRef(text);
      default:
        return choices().stream().filter(text::equalsIgnoreCase).findFirst().orElse(text);
    }
  }

  private BigDecimal number(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw refusal(text, text.contains(",") ? "one number, with a decimal point" : "a number");
    }
  }

  private boolean truth(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    if (!word.matches("true|yes|1|false|no|0")) {
      throw refusal(text, "true or false");
    }
    return word.matches("true|yes|1");
  }

  /** Checks the value in the field, which SciJava may have put there unchecked. */
  void validate() {
    // An image in memory may have no title.
    boolean missing = text().isEmpty() && !image().flatMap(ImageRef::opened).isPresent();
    if (missing) {
      store(defaultValue);
    }
    if (missing && isRequired() && text().isEmpty()) {
      throw new BadInputException("Give " + key() + "=... " + description());
    }
    check(value());
  }

  private void check(Object value) {
    String text = format(value);
    if (!text.isEmpty() && !choices().isEmpty() && !choices().contains(text)) {
      throw refusal(text, "one of " + String.join(", ", choices()));
    }
    if (value instanceof Number) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number)) {
        throw refusal(text, "a finite number");
      }
      if (!parameter.min().isEmpty() && number < Double.parseDouble(parameter.min())
          || !parameter.max().isEmpty() && number > Double.parseDouble(parameter.max())) {
        throw refusal(text, limits());
      }
    }
  }

  private BadInputException refusal(String text, String wanted) {
    return new BadInputException(key() + " must be " + wanted + ", not \"" + text + "\".");
  }

  private static String format(Object value) {
    if (value instanceof Double) {
      return value.toString().replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
    }
    return value == null ? "" : value.toString();
  }

  Object value() {
    try {
      return field.get(command);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void store(Object value) {
    try {
      field.set(command, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
