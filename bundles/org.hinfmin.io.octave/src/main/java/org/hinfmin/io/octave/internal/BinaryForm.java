package org.hinfmin.io.octave.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Head;
import org.hinfmin.io.Item;
import org.hinfmin.io.Items;
import org.hinfmin.io.Limits;
import org.hinfmin.io.NumberType;

/** What Octave's {@code save -binary} and {@code -float-binary} write. */
final class BinaryForm {
  private static final int SIGNATURE = 11;
  private static final int BYTE_ORDER = 9;
  private static final int NAMED_TYPE = 255;
  private static final String ANONYMOUS = "@<anonymous>";
  private static final List<NumberType> STORAGE =
      List.of(
          NumberType.UINT8,
          NumberType.UINT16,
          NumberType.UINT32,
          NumberType.INT8,
          NumberType.INT16,
          NumberType.INT32,
          NumberType.SINGLE,
          NumberType.DOUBLE,
          NumberType.UINT64,
          NumberType.INT64);

  private final InputStream stream;
  private final BinaryInput in;
  private final Items items = new Items();

  private BinaryForm(InputStream stream, BinaryInput in) {
    this.stream = stream;
    this.in = in;
  }

  static List<Variable> read(Path file) throws IOException {
    ByteOrder order =
        Head.has(Head.of(file), BYTE_ORDER, "B") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    try (InputStream stream = BinaryInput.open(file)) {
      var in = new BinaryInput(stream, order);
      var form = new BinaryForm(stream, in);
      in.skip(SIGNATURE);
      for (long offset = SIGNATURE, size = Files.size(file);
          offset < size;
          offset = in.position()) {
        try {
          form.items.put(form.text(Limits.NAME), form.readValue(0));
        } catch (IOException e) {
          throw Damage.in("the part from byte " + offset, e);
        }
      }
      return form.items.variables();
    }
  }

  /** After its name, a value has a description, a flag for globals, and its type. */
  private Item readValue(int depth) throws IOException {
    items.admit(depth);
    text(Limits.TEXT);
    in.skip(1);
    if (in.uint8() != NAMED_TYPE) {
      throw new Damage("a value has no type");
    }
    String type = Values.plainType(text(Limits.NAME));
    boolean complex = type.contains("complex");
    return switch (type) {
      case "sparse matrix", "sparse bool matrix", "sparse complex matrix" -> sparse(type, complex);
      case "diagonal matrix", "complex diagonal matrix" -> diagonal(complex);
      case "permutation matrix" -> permutation();
      case "range" -> {
        in.skip(1);
        double[] parts = in.numbers(NumberType.DOUBLE, 3);
        yield Values.range(parts[0], parts[1], parts[2]);
      }
      case "string" -> string();
      case "cell" -> cell(depth);
      case "scalar struct" -> fields(in.int32(), false, depth);
      case "struct" -> {
        dimensions();
        yield fields(in.int32(), true, depth);
      }
      case "class" -> Item.object(text(Limits.NAME), fields(in.int32(), true, depth));
      case "function handle" -> function(depth);
      case "lazy_index" -> {
        text(Limits.NAME);
        yield readValue(depth + 1);
      }
      default -> dense(type, complex);
    };
  }

  private Item dense(String type, boolean complex) throws IOException {
    if (!type.endsWith("scalar") && !type.endsWith("matrix")) {
      throw Values.unknown(type);
    }
    int[] size = type.endsWith("scalar") ? new int[] {1, 1} : dimensions();
    NumberType storage = storage(type, Values.count(size));
    if (size.length > 2) {
      in.skip(Values.count(size) * storage.bytes() * (complex ? 2 : 1));
      return Item.ofDimensions(size.length);
    }
    return in.matrix(storage, complex, size[0], size[1], true);
  }

  private Item sparse(String type, boolean complex) throws IOException {
    int[] size = dimensions();
    int count = in.int32();
    int[] starts = in.indices(NumberType.INT32, size[1] + 1L);
    int[] rows = in.indices(NumberType.INT32, count);
    return in.values(storage(type, count), complex, count)
        .inColumns(size[0], size[1], starts, rows);
  }

  private Item diagonal(boolean complex) throws IOException {
    int rows = Limits.dimension(in.int32());
    int columns = Limits.dimension(in.int32());
    int count = Math.min(rows, columns);
    return Values.diagonal(rows, columns, in.values(storage("", count), complex, count));
  }

  private Item permutation() throws IOException {
    int size = Limits.dimension(in.int32());
    boolean ofColumns = in.uint8() != 0;
    return Values.permutation(in.indices(NumberType.INT64, size), ofColumns);
  }

  private Item string() throws IOException {
    int[] size = dimensions();
    long count = Values.count(size);
    if (count > Limits.TEXT) {
      in.skip(count);
      return Item.longText();
    }
    return Values.text(in.bytes((int) count), size[0]);
  }

  private Item cell(int depth) throws IOException {
    var cells = new ArrayList<Item>();
    for (long i = Values.count(dimensions()); i > 0; i--) {
      text(Limits.NAME);
      cells.add(readValue(depth + 1));
    }
    return new Item.Cell(cells);
  }

  private Item fields(int count, boolean array, int depth) throws IOException {
    var fields = new LinkedHashMap<String, Item>();
    for (int i = 0; i < count; i++) {
      fields.put(text(Limits.NAME), readValue(depth + 1));
    }
    return Values.struct(fields, array);
  }

  /** The label is a function's name, or a mark with the number of variables taken along. */
  private Item function(int depth) throws IOException {
    String label = text(Limits.TEXT);
    if (!label.startsWith(ANONYMOUS)) {
      return Item.function(label.split("[@\n]", -1)[0], Item.nothing());
    }
    String count = label.substring(ANONYMOUS.length()).strip();
    return Item.function(
        text(Limits.TEXT),
        fields(count.matches("\\d{1,6}") ? Integer.parseInt(count) : 0, false, depth));
  }

  /** Their number comes first, negated. */
  private int[] dimensions() throws IOException {
    int[] dimensions =
        in.indices(
            NumberType.INT32,
            Limits.whole(-2.0 - in.int32(), Limits.NAME, "the number of dimensions beyond two")
                + 2L);
    Values.count(dimensions);
    return dimensions;
  }

  /** Integers and truth values are stored as they are. Before other numbers, a byte tells how. */
  private NumberType storage(String type, long count) throws IOException {
    Optional<NumberType> fixed =
        type.contains("bool") ? Optional.of(NumberType.UINT8) : Values.integerType(type);
    if (fixed.isEmpty() && count == 0) {
      // Before no numbers, that byte is there only for doubles. What follows is a name's length.
      stream.mark(2);
      boolean told =
          stream.read() == STORAGE.indexOf(NumberType.DOUBLE)
              && (stream.read() != 0 || in.order().equals(ByteOrder.BIG_ENDIAN));
      stream.reset();
      in.skip(told ? 1 : 0);
      return NumberType.DOUBLE;
    }
    return fixed.isPresent()
        ? fixed.get()
        : STORAGE.get(Limits.whole(in.uint8(), STORAGE.size() - 1, "the type of some numbers"));
  }

  private String text(int longest) throws IOException {
    return in.text(Limits.whole(in.int32(), longest, "the length of a name"));
  }
}
