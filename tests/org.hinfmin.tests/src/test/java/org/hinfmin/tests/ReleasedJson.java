package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Compares a document with one that a release printed. Keys may have been added since. */
final class ReleasedJson {
  /** The default of --norm-tolerance. */
  static final double TOLERANCE = 1e-6;

  /** A norm is flat at its optimum, so the place is known to about the root of its tolerance. */
  private static final double PLACE_TOLERANCE = 2e-3;

  private static final Pattern PLACES =
      Pattern.compile(".*\\.(frequency|frequencies)|\\.parameters\\..*");

  /** Times, work, the way to the answer, and sentences: only their types are promised. */
  private static final Pattern FREE =
      Pattern.compile(
          "\\.(seconds|factorizations|tests|error|warnings|iterations.*|providers.*"
              + "|evidence\\.(gap|stop_reason|peak_check|stability_check)|.*\\.(description|kind))");

  private ReleasedJson() {}

  /** JSON is YAML too, so this does not rest on the reader under test. */
  static Map<?, ?> parse(String text) {
    return (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(text);
  }

  /** The path is the chain of keys, as in ".evidence.band", and is empty for a whole document. */
  static void assertKept(String path, Object released, Object present) {
    assertThat(type(present)).as("the type of " + path).isEqualTo(type(released));
    if (released instanceof Map<?, ?> object) {
      Map<?, ?> now = (Map<?, ?>) present;
      object.forEach(
          (key, value) -> {
            assertThat(now.containsKey(key)).as(path + "." + key + " is printed").isTrue();
            assertKept(path + "." + key, value, now.get(key));
          });
    } else if (released instanceof List<?> list) {
      assertItemsKept(path, list, (List<?>) present);
    } else if (!FREE.matcher(path).matches()) {
      assertValueKept(path, released, present);
    }
  }

  private static void assertValueKept(String path, Object released, Object present) {
    if (released instanceof Double number) {
      double tolerance = PLACES.matcher(path).matches() ? PLACE_TOLERANCE : TOLERANCE;
      assertThat((Double) present)
          .as(path)
          .isCloseTo(number, within(tolerance * (number == 0 ? 1 : Math.abs(number))));
    } else {
      assertThat(present).as(path).isEqualTo(released);
    }
  }

  private static void assertItemsKept(String path, List<?> released, List<?> present) {
    if (FREE.matcher(path).matches()) {
      if (!released.isEmpty()) {
        assertThat(present).as(path).isNotEmpty();
        assertKept(path, released.get(0), present.get(0));
      }
    } else if (!released.isEmpty() && id(released.get(0)) != null) {
      // Providers may be added, and ranked anew.
      for (Object item : released) {
        List<?> same = present.stream().filter(each -> id(item).equals(id(each))).toList();
        assertThat(same).as(id(item) + " in " + path).hasSize(1);
        assertKept(path, item, same.get(0));
      }
    } else {
      assertThat(present).as(path).hasSameSizeAs(released);
      for (int i = 0; i < released.size(); i++) {
        assertKept(path, released.get(i), present.get(i));
      }
    }
  }

  private static Object id(Object item) {
    return item instanceof Map<?, ?> object ? object.get("id") : null;
  }

  private static String type(Object value) {
    return value == null ? "null" : value.getClass().getSimpleName();
  }
}
