package org.hinfmin.model;

import java.io.Serializable;
import java.util.Optional;
import org.snakeyaml.engine.v2.exceptions.Mark;

/**
 * Where something stands in a model file.
 *
 * @param file empty for a text that is in no file
 * @param line counted from 1, or 0 if there is none
 * @param key the keys that lead to the entry, as in {@code system.A}; empty if there is none
 */
public record Place(String file, int line, String key) implements Serializable {
  public static Place of(String file, Optional<Mark> mark, String key) {
    return new Place(file, mark.map(found -> found.getLine() + 1).orElse(0), key);
  }

  /** As in "model.hinf, line 9 (system.A)". */
  @Override
  public String toString() {
    String number = line == 0 ? "" : (file.isEmpty() ? "line " : ", line ") + line;
    return file + number + (key.isEmpty() ? "" : " (" + key + ")");
  }
}
