package org.hinfmin.api;

import java.math.BigDecimal;
import java.util.function.Function;

/**
 * The one declaration of a setting, from which help, model files and dialogs are all served.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  private final String name;
  private final String label;
  private final String description;
  private final Class<T> type;
  private final String defaultText;
  private final Function<String, T> parser;

  /**
   * Declares an option of any type.
   *
   * @param name the flag without dashes, and the key under {@code solver} in a model file
   * @param parser throws IllegalArgumentException with a message such as "a positive number"
   */
  public Option(
      String name,
      String label,
      String description,
      Class<T> type,
      String defaultText,
      Function<String, T> parser) {
    this.name = name;
    this.label = label;
    this.description = description;
    this.type = type;
    this.defaultText = defaultText;
    this.parser = parser;
  }

  /** Declares an option that takes any text. */
  public static Option<String> text(String name, String label, String description, String preset) {
    return new Option<>(name, label, description, String.class, preset, text -> text);
  }

  /** Declares an option that is off unless it is set to true. */
  public static Option<Boolean> flag(String name, String label, String description) {
    Function<String, Boolean> parser =
        text -> {
          if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("true or false");
          }
          return Boolean.valueOf(text);
        };
    return new Option<>(name, label, description, Boolean.class, "false", parser);
  }

  /** Declares an option that takes a whole number from {@code min} up. */
  public static Option<Integer> integer(
      String name, String label, String description, int preset, int min) {
    Function<String, Integer> parser =
        text -> {
          double value = numberOrNan(text);
          if (!(value >= min && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
            throw new IllegalArgumentException("a whole number from " + min + " up");
          }
          return (int) value;
        };
    return new Option<>(name, label, description, Integer.class, String.valueOf(preset), parser);
  }

  /** Declares an option that takes a number from {@code min} to {@code max}. */
  public static Option<Double> number(
      String name, String label, String description, String preset, double min, double max) {
    Function<String, Double> parser =
        text -> {
          double value = numberOrNan(text);
          if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(
                "a number from " + min + (Double.isInfinite(max) ? " up" : " to " + max));
          }
          return value;
        };
    return new Option<>(name, label, description, Double.class, preset, parser);
  }

  static double numberOrNan(String text) {
    if (text.equalsIgnoreCase("inf")) {
      return Double.POSITIVE_INFINITY;
    }
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  public Class<T> type() {
    return type;
  }

  public String defaultText() {
    return defaultText;
  }

  /** Reads a value, or throws an {@link InputException} that says what is allowed. */
  public T parse(String text) {
    try {
      return parser.apply(text.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "option '" + name + "' cannot be '" + text + "'. Give " + e.getMessage() + ".", e);
    }
  }
}
