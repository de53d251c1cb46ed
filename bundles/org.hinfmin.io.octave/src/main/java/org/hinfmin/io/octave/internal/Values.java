package org.hinfmin.io.octave.internal;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Item;
import org.hinfmin.io.Limits;
import org.hinfmin.io.NumberType;
import org.hinfmin.io.StoredValues;
import org.hinfmin.io.TextInput;

/** What the three forms of Octave's files have in common. */
final class Values {
  /** A range must reach its limit to within this many rounding errors, as in Octave. */
  private static final double SLACK = 3 * Math.ulp(1.0);

  private Values() {}

  /** The name of a type, without what makes no difference here. */
  static String plainType(String type) {
    String plain =
        type.replace("global ", "")
            .replace("float ", "")
            .replace("null_", "")
            .replace("sq_", "")
            .replace("double_", "");
    return plain.equals("bool") ? "bool scalar" : plain;
  }

  /** The type of the entries, if a type such as "int16 matrix" holds integers. */
  static Optional<NumberType> integerType(String type) {
    for (int bytes = 1; bytes <= Long.BYTES; bytes *= 2) {
      String name = "int" + bytes * Byte.SIZE + " ";
      if (type.startsWith(name) || type.startsWith("u" + name)) {
        return NumberType.integer(bytes, type.startsWith(name));
      }
    }
    return Optional.empty();
  }

  static long count(int[] dimensions) throws Damage {
    long count = 1;
    for (int dimension : dimensions) {
      count = Math.min(count * Limits.dimension(dimension), 1L << Integer.SIZE);
    }
    return count;
  }

  static Item diagonal(int rows, int columns, StoredValues values) throws Damage {
    var entries = new Entries(values.count());
    for (int i = 0; i < values.count(); i++) {
      values.addTo(entries, i, i, i);
    }
    return entries.toMatrix(rows, columns);
  }

  /** The identity with its columns, or else its rows, in an order that counts from 0. */
  static Item permutation(int[] order, boolean ofColumns) throws Damage {
    var entries = new Entries(order.length);
    for (int i = 0; i < order.length; i++) {
      entries.add(ofColumns ? order[i] : i, ofColumns ? i : order[i], 1);
    }
    return entries.toMatrix(order.length, order.length);
  }

  /** The row base:step:limit. With a step of zero, the limit is the number of entries. */
  static Item range(double base, double limit, double step) throws Damage {
    double steps = (limit - base) / step;
    double count =
        step == 0
            ? limit
            : Math.max(
                0, Math.floor(steps + SLACK * (Math.abs(steps) + Math.abs(limit / step))) + 1);
    if (!(count >= 0 && count <= Limits.ITEMS)) {
      return Item.other(
          "a range of more than " + Limits.ITEMS + " numbers; save it in brackets, as a matrix");
    }
    var entries = new Entries();
    for (int i = 0; i < (int) count; i++) {
      double value = base + i * step;
      entries.add(
          0, i, step > 0 ? Math.min(value, limit) : step < 0 ? Math.max(value, limit) : base);
    }
    return entries.toMatrix(1, (int) count);
  }

  /**
   * A struct.
   *
   * @param array whether each field is stored as a cell array of its values in all elements
   */
  static Item struct(Map<String, Item> stored, boolean array) {
    var fields = new LinkedHashMap<String, List<Item>>();
    stored.forEach(
        (name, item) ->
            fields.put(
                name, array && item instanceof Item.Cell cell ? cell.items() : List.of(item)));
    return new Item.Struct(fields);
  }

  /** Characters that are stored as bytes of UTF-8, column by column. */
  static Item text(byte[] bytes, int rows) {
    return Item.text(
        new String(bytes, rows == 1 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1), rows);
  }

  static Damage unknown(String type) {
    return new Damage(
        "a value has the type " + TextInput.quote(type) + ", which only Octave reads");
  }
}
