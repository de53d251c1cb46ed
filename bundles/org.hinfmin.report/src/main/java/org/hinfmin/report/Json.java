package org.hinfmin.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.jspecify.annotations.Nullable;

/** A JSON object that keeps its order. Numbers that JSON lacks are "inf", "-inf" and "nan". */
public final class Json {
  private final Map<String, Object> entries;

  private Json(Map<String, Object> entries) {
    this.entries = entries;
  }

  /** An object from alternating keys and values. An empty optional stands for null. */
  public static Json of(Object... keysAndValues) {
    return new Json(Map.of()).with(keysAndValues);
  }

  /** A copy with these entries added or replaced. */
  public Json with(Object... keysAndValues) {
    var copy = new LinkedHashMap<>(entries);
    for (int i = 0; i < keysAndValues.length; i += 2) {
      copy.put((String) keysAndValues[i], plain(keysAndValues[i + 1]));
    }
    return new Json(copy);
  }

  private static Object plain(Object value) {
    if (value instanceof Map<?, ?> map) {
      return of(
          map.entrySet().stream()
              .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
              .toArray());
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Json::plain).toList();
    }
    if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? plain(optional.getAsDouble()) : Optional.empty();
    }
    if (value instanceof Optional<?> optional && optional.isPresent()) {
      return plain(optional.get());
    }
    return value instanceof Double number && !Double.isFinite(number)
        ? Numbers.rounded(number, 1)
        : value;
  }

  public List<String> keys() {
    return List.copyOf(entries.keySet());
  }

  /** Whether the key is there and not null. */
  public boolean has(String key) {
    return entries.containsKey(key) && !(entries.get(key) instanceof Optional);
  }

  /** The value as text; empty if there is none. */
  public String text(String key) {
    return has(key) ? String.valueOf(entries.get(key)) : "";
  }

  /** NaN if there is no number. */
  public double number(String key) {
    return toNumber(entries.get(key));
  }

  /** Empty if there is no object. */
  public Json object(String key) {
    return entries.get(key) instanceof Json json ? json : of();
  }

  public List<Json> objects(String key) {
    return items(key).filter(Json.class::isInstance).map(Json.class::cast).toList();
  }

  public List<String> texts(String key) {
    return items(key).map(String::valueOf).toList();
  }

  public double[] numbers(String key) {
    return items(key).mapToDouble(Json::toNumber).toArray();
  }

  /** A list of rows of numbers; empty if there is none. */
  public List<double[]> rows(String key) {
    return items(key).map(row -> of(key, row).numbers(key)).toList();
  }

  /** An object in which a list has given way to its first item. */
  Json first(String key) {
    return items(key).findFirst().map(item -> of(key, item)).orElse(of());
  }

  private Stream<?> items(String key) {
    return entries.get(key) instanceof List<?> list ? list.stream() : Stream.empty();
  }

  private static double toNumber(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    return "inf".equals(value)
        ? Double.POSITIVE_INFINITY
        : "-inf".equals(value) ? Double.NEGATIVE_INFINITY : Double.NaN;
  }

  /** Reads a document; a fault in it is an {@link InputException}. */
  public static Json parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text.replace("\uFEFF", ""))) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        return (Json) read(parser);
      }
      throw new InputException(
          "this is no JSON object. Restore the file from a backup, or make it again.");
    } catch (IOException e) {
      throw new InputException(
          "this is not valid JSON ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "). Restore the file from a backup, or make it again.",
          e);
    }
  }

  private static Object read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      var entries = new LinkedHashMap<String, Object>();
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        entries.put(key, read(parser));
      }
      return new Json(entries);
    }
    if (token == JsonToken.START_ARRAY) {
      var items = new ArrayList<Object>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return items;
    }
    if (token.isNumeric()) {
      return parser.getNumberValue();
    }
    return token.isBoolean()
        ? (Object) parser.getBooleanValue()
        : token == JsonToken.VALUE_NULL ? Optional.empty() : parser.getText();
  }

  /** The document as text, with a line break at its end. */
  @Override
  public String toString() {
    var text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator("")
                  .withObjectEmptySeparator("")));
      write(json, this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Json object) {
      json.writeStartObject();
      for (Map.Entry<String, Object> entry : object.entries.entrySet()) {
        json.writeFieldName(entry.getKey());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else {
      json.writeObject(value instanceof Optional ? null : value);
    }
  }
}
