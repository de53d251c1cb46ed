package org.hinfmin.io.matlab.internal;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.hinfmin.api.spi.Variable;
import org.hinfmin.io.BinaryInput;
import org.hinfmin.io.Damage;
import org.hinfmin.io.Expansion;
import org.hinfmin.io.Item;

/**
 * MAT versions 5 to 7: a header, and then variables that may be compressed. The MAT File Library
 * refuses files that MATLAB itself writes: logical sparse matrices, and those with spare room.
 */
final class Version5 {
  private static final int HEADER = 128;
  private static final int SUBSYSTEM_OFFSET = 116;
  private static final int TAG = 8;
  private static final int BUFFER = 1 << 15;

  /** A larger subsystem holds objects such as tables, and is not searched for workspaces. */
  private static final int LARGEST_SUBSYSTEM = 1 << 18;

  private final SeekableByteChannel channel;
  private final ByteOrder order;
  private final Expansion expansion = Expansion.ofArrays();

  private long lengthRead;

  private Version5(SeekableByteChannel channel, ByteOrder order) {
    this.channel = channel;
    this.order = order;
  }

  static List<Variable> read(Path file, byte[] head) throws IOException {
    ByteOrder order = head[HEADER - 1] == 'M' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      return new Version5(channel, order)
          .readAll(ByteBuffer.wrap(head).order(order).getLong(SUBSYSTEM_OFFSET));
    }
  }

  private List<Variable> readAll(long subsystem) throws IOException {
    long size = channel.size();
    var reader =
        new ArrayReader(
            subsystem >= HEADER && subsystem < size ? readSubsystem(subsystem) : Item.nothing());
    long offset = HEADER;
    try {
      while (offset < size) {
        if (offset != subsystem) {
          readVariable(offset, reader);
        }
        offset += offset == subsystem ? TAG + tagAt(offset).length() : lengthRead;
      }
    } catch (IOException e) {
      throw Damage.in("the part from byte " + offset, e);
    }
    return reader.variables();
  }

  /** The subsystem is an array of bytes, which are a short header and a struct of this format. */
  private Item readSubsystem(long offset) {
    try {
      if (tagAt(offset).length() > LARGEST_SUBSYSTEM) {
        return Item.nothing();
      }
      var reader = new ArrayReader(Item.nothing());
      double[] stored = Parts.column(readVariable(offset, reader));
      var bytes = new byte[stored.length];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) stored[i];
      }
      var in = new BinaryInput(new ByteArrayInputStream(bytes), order);
      in.skip(TAG);
      return reader.readVariable(new Element(in, bytes.length)).field("MCOS");
    } catch (IOException e) {
      // The matrices do not depend on it, and a handle then names a variable that is not there.
      return Item.nothing();
    }
  }

  private Element tagAt(long offset) throws IOException {
    return new Element(
        new BinaryInput(Channels.newInputStream(channel.position(offset)), order),
        channel.size() - offset);
  }

  private Item readVariable(long offset, ArrayReader reader) throws IOException {
    Element stored = tagAt(offset);
    if (stored.type() != Element.COMPRESSED) {
      var in =
          new BinaryInput(
              new BufferedInputStream(Channels.newInputStream(channel.position(offset))), order);
      Item item = reader.readVariable(new Element(in, channel.size() - offset));
      lengthRead = in.position();
      return item;
    }
    lengthRead = TAG + stored.length();
    var inflater = new Inflater();
    try {
      int buffer = (int) Math.min(BUFFER, stored.length() + 1);
      var in =
          new BufferedInputStream(
              new InflaterInputStream(Channels.newInputStream(channel), inflater, buffer));
      var array = new Element(new BinaryInput(in, order), Long.MAX_VALUE);
      // Nothing is read beyond the length that the array claims.
      expansion.consumed(stored.length());
      expansion.produced(array.length());
      Item item = reader.readVariable(array);
      // Reading to the end also verifies the checksum.
      if (in.readNBytes(TAG).length == TAG || inflater.getBytesRead() > stored.length()) {
        throw new Damage("a compressed variable is longer than it claims");
      }
      return item;
    } finally {
      inflater.end();
    }
  }
}
