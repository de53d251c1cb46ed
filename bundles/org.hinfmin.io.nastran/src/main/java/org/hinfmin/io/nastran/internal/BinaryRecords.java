package org.hinfmin.io.nastran.internal;

import java.io.EOFException;
import java.io.IOException;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.NumberType;

/** Fortran's unformatted records, each between two copies of its length in bytes. */
final class BinaryRecords implements Records {
  private final BinaryInput in;
  private final int word;
  private final long size;
  private NumberType numbers = NumberType.DOUBLE;
  private int length;
  private long end;

  /** Takes the bytes in a word, 4 or 8, and in the file. */
  BinaryRecords(BinaryInput in, int word, long size) {
    this.in = in;
    this.word = word;
    this.size = size;
  }

  @Override
  public boolean hasMore() {
    return in.position() < size;
  }

  @Override
  public Header header() throws IOException {
    beginRecord();
    long[] sizes = integers(4);
    // A word holds four characters, however long it is.
    String name = in.text(2 * word).replace(" ", "");
    endColumn();
    Header header =
        Header.of(name, (double) sizes[0], (double) sizes[1], (double) sizes[2], (double) sizes[3]);
    numbers = header.isDouble() || word == Long.BYTES ? NumberType.DOUBLE : NumberType.SINGLE;
    return header;
  }

  @Override
  public long[] beginColumn() throws IOException {
    beginRecord();
    return integers(3);
  }

  @Override
  public void endColumn() throws IOException {
    if (in.position() != end || in.int32() != length) {
      throw new Damage("the record that ends at byte " + end + " does not have its stated length");
    }
  }

  @Override
  public long[] integers(int count) throws IOException {
    var integers = new long[count];
    for (int i = 0; i < count; i++) {
      integers[i] = (long) in.number(word == Long.BYTES ? NumberType.INT64 : NumberType.INT32);
    }
    return integers;
  }

  @Override
  public int wordsPerNumber(boolean sparse) {
    return numbers.bytes() / word;
  }

  @Override
  public double number() throws IOException {
    return in.number(numbers);
  }

  @Override
  public void endMatrix() throws IOException {
    in.skip(end - in.position());
    endColumn();
  }

  private void beginRecord() throws IOException {
    length = in.int32();
    end = in.position() + length;
    if (length < 0 || end > size) {
      throw new EOFException();
    }
  }
}
