package org.hinfmin.io.octave.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Head;
import org.hinfmin.io.Item;
import org.hinfmin.io.Items;
import org.hinfmin.io.Limits;
import org.hinfmin.io.TextInput;

/** What Octave's {@code save} writes by default: each value behind lines such as "# rows: 3". */
final class TextForm {
  private static final String ANONYMOUS = "@<anonymous>";

  private final TextInput in;
  private final Items items = new Items();

  /** A keyword that has been read, with the rest of its line still to come. */
  private String ahead = "";

  private TextForm(TextInput in) {
    this.in = in;
  }

  static List<Variable> read(Path file) throws IOException {
    try (var in = new TextInput(file)) {
      var form = new TextForm(in);
      while (in.nextWord("") || !form.ahead.isEmpty()) {
        if (form.has("name")) {
          form.items.put(form.text("name"), form.readValue(0));
        } else if (!form.ahead.isEmpty() && !form.ahead.equals("type:")) {
          form.ahead = "";
          in.skipLine();
        } else {
          throw in.fault(
              "a variable should begin here, with '# name:'. If the file was edited, correct the"
                  + " size of the one before.");
        }
      }
      in.confirmDecimalMark();
      return form.items.variables();
    }
  }

  private Item readValue(int depth) throws IOException {
    items.admit(depth);
    String type = Values.plainType(text("type"));
    boolean complex = type.contains("complex");
    return switch (type) {
      case "sparse matrix", "sparse bool matrix", "sparse complex matrix" -> sparse(complex);
      case "diagonal matrix", "complex diagonal matrix" -> diagonal(dimensions(), complex);
      case "permutation matrix" -> permutation();
      case "range" -> range();
      case "string" -> string();
      case "cell" -> cell(depth);
      case "struct", "scalar struct" -> {
        if (has("ndims")) {
          dimensions();
        }
        yield fields(type.equals("struct"), depth);
      }
      case "class" -> Item.object(text("classname"), fields(true, depth));
      case "function handle" -> function(depth);
      case "lazy_index" -> {
        text("name");
        yield readValue(depth + 1);
      }
      case "inline function" -> {
        skipData();
        yield Item.other("an inline function");
      }
      default -> {
        if (!type.endsWith("scalar") && !type.endsWith("matrix")) {
          throw in.fault(
              "the type "
                  + TextInput.quote(type)
                  + " is one that only Octave reads. There, save just the matrices, as in: save"
                  + " model.mat A B C");
        }
        yield type.endsWith("scalar") ? diagonal(new int[] {1, 1}, complex) : dense(complex);
      }
    };
  }

  /** With "ndims", entries come column by column, and otherwise row by row. */
  private Item dense(boolean complex) throws IOException {
    boolean byColumn = has("ndims");
    int[] size = dimensions();
    if (size.length > 2) {
      skipData();
      return Item.ofDimensions(size.length);
    }
    var entries = new Entries();
    int run = size[byColumn ? 0 : 1];
    for (int outer = 0; outer < size[byColumn ? 1 : 0] && run > 0; outer++) {
      for (int inner = 0; inner < run; inner++) {
        readEntry(entries, byColumn ? inner : outer, byColumn ? outer : inner, complex);
      }
    }
    return entries.toMatrix(size[0], size[1]);
  }

  private Item sparse(boolean complex) throws IOException {
    int count = whole("nnz", Limits.ENTRIES);
    int[] size = dimensions();
    var entries = new Entries();
    for (int p = 0; p < count; p++) {
      in.nextWord("");
      readEntry(entries, in.index("the row", size[0]), in.index("the column", size[1]), complex);
    }
    return entries.toMatrix(size[0], size[1]);
  }

  private Item diagonal(int[] size, boolean complex) throws IOException {
    var entries = new Entries();
    for (int i = 0; i < Math.min(size[0], size[1]); i++) {
      readEntry(entries, i, i, complex);
    }
    return entries.toMatrix(size[0], size[1]);
  }

  private Item permutation() throws IOException {
    int size = whole("size", Limits.DIMENSION);
    boolean ofColumns = text("orient").equals("c");
    IntStream.Builder order = IntStream.builder();
    for (int i = 0; i < size; i++) {
      in.nextWord("");
      order.add(in.index("the index", size));
    }
    return Values.permutation(order.build().toArray(), ofColumns);
  }

  private Item range() throws IOException {
    in.nextWord("#%");
    Item range = Values.range(number(), number(), number());
    if (!in.atLineEnd() && in.number() != 0) {
      return Item.other("a reversed range; save it in brackets, as a matrix");
    }
    return range;
  }

  /** Lengths count bytes, which recoding changes, so a row runs to the end of its last line. */
  private Item string() throws IOException {
    if (has("ndims")) {
      int dimensions = dimensions().length;
      skipData();
      return Item.ofDimensions(dimensions);
    }
    var text = new StringBuilder();
    for (int row = 0, rows = whole("elements", Limits.DIMENSION); row < rows; row++) {
      long left = whole("length", Limits.ENTRIES);
      boolean first = true;
      do {
        if (!in.skipLine()) {
          throw in.cutShort("the end of a text");
        }
        String line = in.restOfLine();
        left -= line.getBytes(StandardCharsets.UTF_8).length + (first ? 0 : 1);
        if (text.length() <= Limits.TEXT) {
          text.append(first && row == 0 ? "" : "\n").append(line);
        }
        first = false;
      } while (left > 0);
    }
    return text.length() > Limits.TEXT ? Item.longText() : Item.text(text.toString(), 1);
  }

  private Item cell(int depth) throws IOException {
    var cells = new ArrayList<Item>();
    for (long i = Values.count(dimensions()); i > 0; i--) {
      text("name");
      cells.add(readValue(depth + 1));
    }
    return new Item.Cell(cells);
  }

  private Item fields(boolean array, int depth) throws IOException {
    var fields = new LinkedHashMap<String, Item>();
    for (int i = whole("length", Limits.ITEMS); i > 0; i--) {
      fields.put(text("name"), readValue(depth + 1));
    }
    return Values.struct(fields, array);
  }

  private Item function(int depth) throws IOException {
    if (!in.nextWord("#%")) {
      throw in.cutShort("the text of a function");
    }
    String source = Head.plain(in.restOfLine()).strip();
    if (!source.equals(ANONYMOUS)) {
      return Item.function(source, Item.nothing());
    }
    if (!in.nextWord("")) {
      throw in.cutShort("the text of a function");
    }
    return Item.function(
        Head.plain(in.restOfLine()).strip(), has("length") ? fields(false, depth) : Item.nothing());
  }

  private int[] dimensions() throws IOException {
    if (!has("ndims")) {
      return new int[] {whole("rows", Limits.DIMENSION), whole("columns", Limits.DIMENSION)};
    }
    var dimensions = new int[Math.max(2, whole("ndims", Limits.NAME))];
    in.nextWord("");
    for (int i = 0; i < dimensions.length; i++) {
      dimensions[i] = (int) in.whole("a dimension", 0, Limits.DIMENSION);
    }
    return dimensions;
  }

  /** A complex entry is written (1.5,-2), but Octave also takes a real number in its place. */
  private void readEntry(Entries entries, int row, int column, boolean complex) throws IOException {
    if (!complex || !in.nextWord("") || in.peek() != '(') {
      entries.add(row, column, number());
      return;
    }
    String pair = in.word();
    int comma = pair.indexOf(',');
    if (comma < 0 || comma != pair.lastIndexOf(',') || !pair.endsWith(")")) {
      throw in.atFileEnd()
          ? in.cutShort("the end of a complex number")
          : in.fault(TextInput.quote(pair) + " is no complex number. Write one as (1.5,-2).");
    }
    entries.add(
        row,
        column,
        in.number(pair.substring(1, comma)),
        in.number(pair.substring(comma + 1, pair.length() - 1)));
  }

  private double number() throws IOException {
    in.nextWord("");
    double value = in.number();
    if (in.atFileEnd()) {
      throw in.mayBeCutShort();
    }
    return value;
  }

  /** Passes the lines up to the next value. */
  private void skipData() throws IOException {
    while (!has("name") && in.skipLine()) {
      ahead = "";
    }
    if (!has("name")) {
      ahead = "";
    }
  }

  /** Whether the next line is "# keyword: ...". */
  private boolean has(String keyword) throws IOException {
    if (ahead.isEmpty() && in.nextWord("") && (in.peek() == '#' || in.peek() == '%')) {
      String mark = in.word();
      ahead = mark.length() > 1 ? mark.substring(1) : in.atLineEnd() ? mark : in.word();
    }
    return ahead.equals(keyword + ":");
  }

  private void take(String keyword) throws IOException {
    if (!has(keyword)) {
      throw in.peek() == TextInput.END
          ? in.cutShort("'# " + keyword + ":'")
          : in.fault("'# " + keyword + ":' is missing here. Save the file again in Octave.");
    }
    ahead = "";
  }

  private String text(String keyword) throws IOException {
    take(keyword);
    var words = new StringJoiner(" ");
    for (String word = in.word();
        !word.isEmpty() && words.length() <= Limits.NAME;
        word = in.word()) {
      words.add(word);
    }
    return words.toString();
  }

  private int whole(String keyword, int limit) throws IOException {
    take(keyword);
    return (int) in.whole("'" + keyword + "'", 0, limit);
  }
}
