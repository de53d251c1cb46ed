package org.hinfmin.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads numbers from a stream, in blocks. No count is believed: arrays grow as the data really
 * comes, and an early end is an {@link EOFException}.
 */
public final class BinaryInput {
  private static final int BLOCK = 1 << 13;
  private static final int FIRST_CAPACITY = 1 << 21;

  private final InputStream in;
  private ByteBuffer buffer;
  private long position;

  public BinaryInput(InputStream in, ByteOrder order) {
    this.in = in;
    this.buffer = ByteBuffer.allocate(Long.BYTES).order(order);
  }

  /** Opens a file for many small reads. */
  public static InputStream open(Path file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(file), 1 << 16);
  }

  public ByteOrder order() {
    return buffer.order();
  }

  /** The number of bytes read so far. */
  public long position() {
    return position;
  }

  public int int32() throws IOException {
    return fill(Integer.BYTES).getInt(0);
  }

  public int uint8() throws IOException {
    return Byte.toUnsignedInt(fill(1).get(0));
  }

  public double number(NumberType type) throws IOException {
    return type.get(fill(type.bytes()), 0);
  }

  public byte[] bytes(int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    advance(bytes.length, count);
    return bytes;
  }

  /** UTF-8 text in a field of so many bytes, up to the first zero. */
  public String text(int length) throws IOException {
    String text = new String(bytes(length), StandardCharsets.UTF_8);
    return text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0));
  }

  /** Reads rather than seeks, since a seek past the end of a file goes unnoticed. */
  public void skip(long count) throws IOException {
    for (long left = count; left > 0; left -= BLOCK * Long.BYTES) {
      fill((int) Math.min(left, BLOCK * Long.BYTES));
    }
  }

  public double[] numbers(NumberType type, long count) throws IOException {
    int total = Limits.whole((double) count, Limits.ENTRIES, "a number of entries");
    var values = new double[Math.min(total, FIRST_CAPACITY)];
    for (int done = 0; done < total; done += BLOCK) {
      int size = Math.min(BLOCK, total - done);
      ByteBuffer data = fill(size * type.bytes());
      if (done == values.length) {
        values = Arrays.copyOf(values, (int) Math.min(total, 4L * done));
      }
      type.decode(data, values, done, size);
    }
    return values;
  }

  /** Real numbers, or complex ones with each imaginary part after its real part. */
  public StoredValues values(NumberType type, boolean complex, long count) throws IOException {
    if (!complex) {
      return StoredValues.real(numbers(type, count));
    }
    int total = Limits.whole((double) count, Limits.ENTRIES, "a number of entries");
    var real = new double[Math.min(total, FIRST_CAPACITY)];
    var imaginary = new double[real.length];
    for (int done = 0; done < total; done += BLOCK) {
      int size = Math.min(BLOCK, total - done);
      ByteBuffer data = fill(2 * size * type.bytes());
      if (done == real.length) {
        real = Arrays.copyOf(real, (int) Math.min(total, 4L * done));
        imaginary = Arrays.copyOf(imaginary, real.length);
      }
      for (int i = 0; i < size; i++) {
        real[done + i] = type.get(data, 2 * i * type.bytes());
        imaginary[done + i] = type.get(data, (2 * i + 1) * type.bytes());
      }
    }
    return StoredValues.complex(real, imaginary);
  }

  /** Indices. One that is not whole, or too large for an int, comes back negative. */
  public int[] indices(NumberType type, long count) throws IOException {
    int total = Limits.whole((double) count, Limits.ENTRIES, "a number of entries");
    var indices = new int[Math.min(total, FIRST_CAPACITY)];
    for (int done = 0; done < total; done += BLOCK) {
      int size = Math.min(BLOCK, total - done);
      ByteBuffer data = fill(size * type.bytes());
      if (done == indices.length) {
        indices = Arrays.copyOf(indices, (int) Math.min(total, 4L * done));
      }
      if (type == NumberType.INT32) {
        data.asIntBuffer().get(indices, done, size);
      } else {
        for (int i = 0; i < size; i++) {
          double index = type.get(data, i * type.bytes());
          indices[done + i] = index == (int) index ? (int) index : Integer.MIN_VALUE;
        }
      }
    }
    return indices;
  }

  /**
   * A full matrix, stored column by column or row by row. Its zeros take no memory.
   *
   * @param complex whether each entry is a real part and then an imaginary part
   */
  public Item.Leaf matrix(NumberType type, boolean complex, int rows, int columns, boolean byColumn)
      throws IOException {
    int parts = complex ? 2 : 1;
    long count = (long) rows * columns;
    int run = byColumn ? rows : columns;
    var entries = new Entries();
    var values = new double[parts * (int) Math.min(count, BLOCK)];
    int inner = 0;
    int outer = 0;
    for (long done = 0; done < count; done += BLOCK) {
      int size = parts * (int) Math.min(BLOCK, count - done);
      type.decode(fill(size * type.bytes()), values, 0, size);
      for (int i = 0; i < size; i += parts) {
        entries.add(
            byColumn ? inner : outer,
            byColumn ? outer : inner,
            values[i],
            complex ? values[i + 1] : 0);
        if (++inner == run) {
          inner = 0;
          outer++;
        }
      }
    }
    return entries.toMatrix(rows, columns);
  }

  private ByteBuffer fill(int count) throws IOException {
    if (count > buffer.capacity()) {
      buffer = ByteBuffer.allocate(count).order(buffer.order());
    }
    advance(in.readNBytes(buffer.array(), 0, count), count);
    return buffer;
  }

  private void advance(int read, int wanted) throws EOFException {
    if (read < wanted) {
      throw new EOFException();
    }
    position += read;
  }
}
