package org.hinfmin.io.numpy.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Head;
import org.hinfmin.io.Item;
import org.hinfmin.io.Limits;
import org.hinfmin.io.NumberType;
import org.hinfmin.io.StoredValues;

/** One array of the NPY format: a header that is a Python dictionary, and then the raw entries. */
final class NpyArray {
  static final String SIGNATURE = "\223NUMPY";

  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]:\\s*(?:['\"]([<>|=]?)(\\w)(\\d{0,6})|\\[)");
  private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]:\\s*\\(([\\d,\\sL]{0,1000})\\)");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final BinaryInput in;
  private final char kind;
  private final int width;
  private final boolean byColumn;
  private final int[] shape;

  /** Reads the header. */
  NpyArray(InputStream stream) throws IOException {
    var start = new BinaryInput(stream, ByteOrder.LITTLE_ENDIAN);
    if (!Head.has(start.bytes(SIGNATURE.length()), 0, SIGNATURE)) {
      throw new Damage("NumPy's signature is missing");
    }
    NumberType lengthType = start.bytes(2)[0] == 1 ? NumberType.UINT16 : NumberType.UINT32;
    String header =
        start.text(Limits.whole(start.number(lengthType), Limits.TEXT, "the length of the header"));
    Matcher type = find(TYPE, header);
    kind = type.group(2) == null ? 'V' : type.group(2).charAt(0);
    width = type.group(3) == null || type.group(3).isEmpty() ? 0 : Integer.parseInt(type.group(3));
    in =
        new BinaryInput(
            stream, ">".equals(type.group(1)) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    byColumn = find(ORDER, header).group(1).equals("True");
    IntStream.Builder sizes = IntStream.builder();
    for (Matcher size = DIGITS.matcher(find(SHAPE, header).group(1)); size.find(); ) {
      sizes.add(
          Limits.whole(Double.parseDouble(size.group()), Limits.ENTRIES, "a size in the shape"));
    }
    shape = sizes.build().toArray();
  }

  /** The array as a matrix, in which one dimension makes a column, or else what it is. */
  Item toItem() throws IOException {
    Optional<Item> obstacle = obstacle();
    if ((kind == 'S' || kind == 'U') && shape.length == 0) {
      return Item.text(text(), 1);
    }
    if (obstacle.isPresent()) {
      return obstacle.get();
    }
    if (shape.length > 2) {
      return Item.ofDimensions(shape.length);
    }
    return in.matrix(
        type(), isComplex(), Limits.dimension(size(0)), Limits.dimension(size(1)), byColumn);
  }

  /** What the array is, if its entries are no numbers that can be read. */
  Optional<Item> obstacle() {
    if (numberType().isPresent()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (kind) {
          case 'c' -> Item.other("an array of extended precision; save A.astype(complex) instead");
          case 'O' ->
              Item.other(
                  "a pickled Python object, which HinfMin never unpickles; save a sparse matrix"
                      + " with scipy.sparse.save_npz(file, A), and an array with numpy.save(file,"
                      + " A.astype(float))");
          case 'f' ->
              Item.other("an array of half or extended precision; save A.astype(float) instead");
          default -> Item.other("an array of records, texts or dates");
        });
  }

  /** The size of a dimension, which is 1 beyond the last. */
  int size(int dimension) {
    return dimension < shape.length ? shape[dimension] : 1;
  }

  boolean byColumn() {
    return byColumn;
  }

  StoredValues values() throws IOException {
    return in.values(type(), isComplex(), count());
  }

  int[] indices() throws IOException {
    if (isComplex()) {
      throw new Damage("an array of indices is complex");
    }
    return in.indices(type(), count());
  }

  String text() throws IOException {
    if (kind == 'S') {
      return in.text(width);
    }
    var text = new StringBuilder();
    for (int code : in.indices(NumberType.INT32, width)) {
      if (code != 0 && Character.isValidCodePoint(code)) {
        text.appendCodePoint(code);
      }
    }
    return text.toString();
  }

  private long count() {
    long count = 1;
    for (int size : shape) {
      count = Math.min(count * size, Integer.MAX_VALUE);
    }
    return count;
  }

  private boolean isComplex() {
    return kind == 'c';
  }

  private NumberType type() throws Damage {
    return numberType().orElseThrow(() -> new Damage("an array holds no numbers"));
  }

  private Optional<NumberType> numberType() {
    return switch (kind) {
      case 'f' -> NumberType.floating(width);
      case 'c' -> NumberType.floating(width % 2 == 0 ? width / 2 : 0);
      case 'i', 'u', 'b' -> NumberType.integer(width, kind == 'i');
      default -> Optional.empty();
    };
  }

  private static Matcher find(Pattern pattern, String header) throws Damage {
    Matcher matcher = pattern.matcher(header);
    if (!matcher.find()) {
      throw new Damage("the header lacks the type, the order or the shape");
    }
    return matcher;
  }
}
