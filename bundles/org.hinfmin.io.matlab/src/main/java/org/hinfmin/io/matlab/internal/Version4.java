package org.hinfmin.io.matlab.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Entries;
import org.hinfmin.io.Item;
import org.hinfmin.io.Items;
import org.hinfmin.io.Limits;
import org.hinfmin.io.NumberType;
import org.hinfmin.io.StoredValues;

/** MAT version 4: a run of matrices, each behind five integers and a name. */
final class Version4 {
  private static final int HEADER = 20;
  private static final int LONGEST_NAME = 256;
  private static final int TEXT = 1;
  private static final int SPARSE = 2;
  private static final int PRECISIONS = 6;

  private Version4() {}

  /** The byte order in which the bytes make a header, if any does. The format has no signature. */
  static Optional<ByteOrder> order(byte[] head) {
    if (head.length <= HEADER + 1) {
      return Optional.empty();
    }
    ByteOrder order = head[2] == 0 && head[3] == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    ByteBuffer header = ByteBuffer.wrap(head).order(order);
    int nameLength = header.getInt(16);
    boolean sound =
        isType(header.getInt(0), order)
            && header.getInt(4) >= 0
            && header.getInt(8) >= 0
            && header.getInt(12) >>> 1 == 0
            && nameLength > 1
            && nameLength <= Math.min(LONGEST_NAME, head.length - HEADER)
            && head[HEADER] > ' '
            && head[HEADER + nameLength - 1] == 0;
    return sound ? Optional.of(order) : Optional.empty();
  }

  /** The type's four digits give the byte order, a zero, the precision and the kind of matrix. */
  private static boolean isType(int type, ByteOrder order) {
    return type >= 0
        && type / 100 == (order.equals(ByteOrder.BIG_ENDIAN) ? 10 : 0)
        && type / 10 % 10 < PRECISIONS
        && type % 10 <= SPARSE;
  }

  static List<Variable> read(Path file, ByteOrder order) throws IOException {
    var items = new Items();
    try (InputStream stream = BinaryInput.open(file)) {
      var in = new BinaryInput(stream, order);
      long size = Files.size(file);
      for (long offset = 0; offset < size; offset = in.position()) {
        try {
          items.admit(0);
          readVariable(in, items);
        } catch (IOException e) {
          throw Damage.in("the part from byte " + offset, e);
        }
      }
    }
    return items.variables();
  }

  private static void readVariable(BinaryInput in, Items items) throws IOException {
    int type = in.int32();
    if (!isType(type, in.order())) {
      throw new Damage("a matrix has the unknown type " + type);
    }
    NumberType numbers =
        List.of(
                NumberType.DOUBLE,
                NumberType.SINGLE,
                NumberType.INT32,
                NumberType.INT16,
                NumberType.UINT16,
                NumberType.UINT8)
            .get(type / 10 % 10);
    int rows = Limits.dimension(in.int32());
    int columns = Limits.dimension(in.int32());
    boolean complex = in.int32() != 0;
    String name = in.text(Limits.whole(in.int32(), LONGEST_NAME, "the length of a name"));
    long count = (long) rows * columns;
    if (type % 10 == TEXT) {
      items.put(name, Parts.text(in.indices(numbers, count), rows));
    } else if (type % 10 == SPARSE) {
      items.put(name, sparse(in, numbers, rows, columns));
    } else {
      Item.Leaf real = in.matrix(numbers, false, rows, columns, true);
      items.put(
          name,
          complex ? real.withImaginaryPart(in.matrix(numbers, false, rows, columns, true)) : real);
    }
  }

  /** A table of rows, columns, values and any imaginary parts, whose last line gives the size. */
  private static Item sparse(BinaryInput in, NumberType type, int lines, int width)
      throws IOException {
    if (lines == 0 || width < 3 || width > 4) {
      throw new Damage("a sparse matrix is not stored as three or four columns");
    }
    int[] rows = in.indices(type, lines);
    int[] columns = in.indices(type, lines);
    double[] real = in.numbers(type, lines);
    StoredValues values =
        width == 3 ? StoredValues.real(real) : StoredValues.complex(real, in.numbers(type, lines));
    var entries = new Entries(lines);
    for (int p = 0; p < lines - 1; p++) {
      values.addTo(entries, rows[p] - 1, columns[p] - 1, p);
    }
    return entries.toMatrix(
        Limits.dimension(rows[lines - 1]), Limits.dimension(columns[lines - 1]));
  }
}
