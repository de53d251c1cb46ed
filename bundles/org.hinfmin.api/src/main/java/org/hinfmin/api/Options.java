package org.hinfmin.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Immutable settings by name. What is not set has the default that its {@link Option} declares. */
public final class Options {
  public static final Options DEFAULTS = new Options(Map.of());

  private final Map<String, String> values;

  private Options(Map<String, String> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** A copy with one option set by name, in the text form of the command line. */
  public Options with(String name, String text) {
    var copy = new LinkedHashMap<>(values);
    copy.put(name, text);
    return new Options(copy);
  }

  /** A copy with one option set. */
  public <T> Options with(Option<T> option, T value) {
    return with(option.name(), String.valueOf(value));
  }

  /** A copy in which the other settings take precedence. */
  public Options overriddenBy(Options other) {
    var copy = new LinkedHashMap<>(values);
    copy.putAll(other.values);
    return new Options(copy);
  }

  public <T> T get(Option<T> option) {
    return option.parse(values.getOrDefault(option.name(), option.defaultText()));
  }

  /** The options that were set. */
  public Map<String, String> asMap() {
    return values;
  }
}
