package org.hinfmin.io.matlab.internal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The numbers of one element. MATLAB stores them in the smallest type that holds them exactly. */
record Numbers(Type type, ByteBuffer data) {
  enum Type {
    INT8(1, 1),
    UINT8(2, 1),
    INT16(3, 2),
    UINT16(4, 2),
    INT32(5, 4),
    UINT32(6, 4),
    SINGLE(7, 4),
    DOUBLE(9, 8),
    INT64(12, 8),
    UINT64(13, 8),
    UTF8(16, 1),
    UTF16(17, 2),
    UTF32(18, 4);

    private final int code;
    private final int bytes;

    Type(int code, int bytes) {
      this.code = code;
      this.bytes = bytes;
    }
  }

  static Numbers of(int code, ByteBuffer data) throws Damage {
    for (Type type : Type.values()) {
      if (type.code == code) {
        return new Numbers(type, data);
      }
    }
    throw new Damage("numbers have the unknown type " + code);
  }

  int count() {
    return data.limit() / type.bytes;
  }

  double get(int index) {
    int at = index * type.bytes;
    return switch (type) {
      case INT8 -> data.get(at);
      case UINT8, UTF8 -> Byte.toUnsignedInt(data.get(at));
      case INT16 -> data.getShort(at);
      case UINT16, UTF16 -> data.getChar(at);
      case INT32 -> data.getInt(at);
      case UINT32, UTF32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case SINGLE -> data.getFloat(at);
      case DOUBLE -> data.getDouble(at);
      case INT64 -> (double) data.getLong(at);
      case UINT64 -> (double) (data.getLong(at) >>> 1) * 2 + (double) (data.getLong(at) & 1);
    };
  }

  /** An entry that must exist and lie from 0 to a limit. */
  int whole(int index, int limit, String what) throws Damage {
    double value = index < count() ? get(index) : -1;
    if (!(value >= 0 && value <= limit)) {
      throw new Damage(what + " is missing or not from 0 to " + limit);
    }
    return (int) value;
  }

  /** The bytes in a range as text, up to the first zero. */
  String text(int from, int length) {
    String text = StandardCharsets.UTF_8.decode(data.slice(from, length)).toString();
    return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
  }
}
