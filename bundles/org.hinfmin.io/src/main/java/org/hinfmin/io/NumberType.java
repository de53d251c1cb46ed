package org.hinfmin.io;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The ways in which binary files store a real number. */
public enum NumberType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  SINGLE(4),
  DOUBLE(8);

  private final int bytes;

  NumberType(int bytes) {
    this.bytes = bytes;
  }

  public int bytes() {
    return bytes;
  }

  /** The integer type of this size, if there is one. */
  public static Optional<NumberType> integer(int bytes, boolean signed) {
    return Optional.ofNullable(
        switch (bytes) {
          case 1 -> signed ? INT8 : UINT8;
          case 2 -> signed ? INT16 : UINT16;
          case 4 -> signed ? INT32 : UINT32;
          case 8 -> signed ? INT64 : UINT64;
          default -> null;
        });
  }

  /** The floating-point type of this size, if there is one. */
  public static Optional<NumberType> floating(int bytes) {
    return Optional.ofNullable(
        bytes == Double.BYTES ? DOUBLE : bytes == Float.BYTES ? SINGLE : null);
  }

  /** Converts the first numbers of a buffer. */
  void decode(ByteBuffer data, double[] values, int from, int count) {
    if (this == DOUBLE) {
      data.asDoubleBuffer().get(values, from, count);
    } else {
      for (int i = 0; i < count; i++) {
        values[from + i] = get(data, i * bytes);
      }
    }
  }

  double get(ByteBuffer data, int at) {
    return switch (this) {
      case INT8 -> data.get(at);
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
      case INT16 -> data.getShort(at);
      case UINT16 -> data.getChar(at);
      case INT32 -> data.getInt(at);
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case SINGLE -> data.getFloat(at);
      case DOUBLE -> data.getDouble(at);
      case INT64 -> (double) data.getLong(at);
      case UINT64 -> (double) (data.getLong(at) >>> 1) * 2 + (double) (data.getLong(at) & 1);
    };
  }
}
