package org.hinfmin.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists and plain values as JSON. Numbers that JSON lacks become "inf" and "nan". */
final class Json {
  /** Raised only if a key changes its meaning; keys may be added within one version. */
  private static final int FORMAT = 1;

  private Json() {}

  /** An object from alternating keys and values, in that order. An empty optional becomes null. */
  static Map<String, Object> object(Object... keysAndValues) {
    var object = new LinkedHashMap<String, Object>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Writes one document with these entries and the format's version. */
  static void write(PrintWriter out, Object... keysAndValues) {
    Map<String, Object> document = object("format", FORMAT);
    document.putAll(object(keysAndValues));
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator("")));
      writeValue(json, document);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    out.println();
  }

  private static void writeValue(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        writeValue(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        writeValue(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Optional<?> optional) {
      writeValue(json, optional.orElse(null));
    } else if (value instanceof OptionalDouble optional) {
      writeValue(json, optional.isPresent() ? optional.getAsDouble() : null);
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeString(Numbers.rounded(number, 1));
    } else {
      json.writeObject(value);
    }
  }
}
