package org.hinfmin.io.matlab.internal;

import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Item;
import org.hinfmin.io.Limits;
import org.hinfmin.io.NumberType;

/** The tag of one data element of version 5, after which its content is read. */
final class Element {
  static final int INT32 = 5;
  static final int ARRAY = 14;
  static final int COMPRESSED = 15;
  static final int UTF8 = 16;

  private static final int ALIGNMENT = 8;
  private static final int SMALL = 4;

  private final BinaryInput in;
  private final int type;
  private final long length;
  private final long end;
  private final boolean overlong;

  /** Reads the tag of an element that must end by a position. */
  Element(BinaryInput in, long limit) throws IOException {
    this.in = in;
    int word = in.int32();
    // Up to four bytes of content share the space of their tag.
    int small = word >>> Short.SIZE;
    if (small > SMALL) {
      throw new Damage("a tag is malformed");
    }
    type = word & 0xFFFF;
    length = small > 0 ? small : Integer.toUnsignedLong(in.int32());
    overlong = in.position() + length > limit;
    if (overlong && type != ARRAY) {
      throw new EOFException();
    }
    long padded =
        small > 0
            ? SMALL
            : type == COMPRESSED || type == ARRAY
                ? length
                : length + Math.floorMod(-length, ALIGNMENT);
    end = Math.min(limit, in.position() + padded);
  }

  int type() {
    return type;
  }

  long length() {
    return length;
  }

  long count() throws Damage {
    return length / numberType().bytes();
  }

  /** The next element inside this array. */
  Element next() throws IOException {
    return new Element(in, end);
  }

  /** The next element inside this array, which must itself be an array. */
  Element nextArray() throws IOException {
    return next().asArray();
  }

  Element asArray() throws Damage {
    if (type != ARRAY) {
      throw new Damage("an array is expected");
    }
    return this;
  }

  /** Skips what is left of the element. */
  void finish() throws IOException {
    if (overlong) {
      throw new EOFException();
    }
    in.skip(end - in.position());
  }

  int[] indices() throws IOException {
    return indices(Limits.ENTRIES);
  }

  int[] indices(int most) throws IOException {
    int[] indices =
        in.indices(numberType(), Limits.whole((double) count(), most, "the length of a list"));
    finish();
    return indices;
  }

  double[] numbers() throws IOException {
    double[] numbers = in.numbers(numberType(), count());
    finish();
    return numbers;
  }

  Item.Leaf matrix(int rows, int columns) throws IOException {
    if (count() != (long) rows * columns) {
      throw new Damage("a " + rows + " x " + columns + " matrix has " + count() + " entries");
    }
    return in.matrix(numberType(), false, rows, columns, true);
  }

  /** The content as texts of a fixed width. */
  List<String> names(int width) throws IOException {
    var names = new ArrayList<String>();
    long stored = width == 0 ? 0 : length / width;
    int count = Limits.whole((double) stored, Limits.ITEMS, "the number of fields");
    for (int i = 0; i < count; i++) {
      names.add(in.text(width));
    }
    finish();
    return names;
  }

  String text(int longest) throws IOException {
    String text = in.text(Limits.whole((double) length, longest, "the length of a name"));
    finish();
    return text;
  }

  byte[] bytes() throws IOException {
    return in.bytes(Limits.whole((double) length, Limits.ENTRIES, "the length of an array"));
  }

  /** MATLAB stores numbers in the smallest type that holds them exactly. */
  private NumberType numberType() throws Damage {
    return switch (type) {
      case 1 -> NumberType.INT8;
      case 2, UTF8 -> NumberType.UINT8;
      case 3 -> NumberType.INT16;
      case 4, 17 -> NumberType.UINT16;
      case INT32 -> NumberType.INT32;
      case 6, 18 -> NumberType.UINT32;
      case 7 -> NumberType.SINGLE;
      case 9 -> NumberType.DOUBLE;
      case 12 -> NumberType.INT64;
      case 13 -> NumberType.UINT64;
      default -> throw new Damage("numbers have the unknown type " + type);
    };
  }
}
