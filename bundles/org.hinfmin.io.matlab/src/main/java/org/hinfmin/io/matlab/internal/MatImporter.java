package org.hinfmin.io.matlab.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.Importer;
import org.hinfmin.api.spi.Variable;
import org.osgi.service.component.annotations.Component;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/** MAT files of version 5 to 7, through the MAT File Library. */
@Component(service = Importer.class)
public final class MatImporter implements Importer {
  private static final int HEADER = 128;
  private static final int TAG = 8;

  /** Deflate expands by little more than this, so a larger array cannot be in the file. */
  private static final long MOST_EXPANSION = 1100;

  @Override
  public String id() {
    return "mat";
  }

  @Override
  public String description() {
    return "MATLAB MAT v5 to v7 (save -v7)";
  }

  @Override
  public boolean recognizes(byte[] head) {
    if (head.length < HEADER) {
      return new String(head, StandardCharsets.ISO_8859_1).startsWith("MATLAB ");
    }
    String end = new String(head, HEADER - 4, 4, StandardCharsets.ISO_8859_1);
    return List.of("\0\1IM", "\1\0MI", "\0\2IM", "\2\0MI").contains(end);
  }

  @Override
  public List<Variable> read(Path file) throws IOException {
    checkFrame(file);
    var variables = new Variables();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file));
        Source source = Sources.wrapInputStream(in)) {
      MatFile content =
          Mat5.newReader(source)
              .disableSubsystemProcessing()
              .setBufferAllocator(new BoundedBuffers(Files.size(file)))
              .readMat();
      for (MatFile.Entry entry : content.getEntries()) {
        variables.add(entry.getName(), entry.getValue());
      }
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new InputException(
          file
              + " is damaged, or holds something that cannot be read ("
              + e.getMessage()
              + "). Save the matrices alone, as in: save('model.mat', 'A', 'B', 'C', '-v7')",
          e);
    }
    return variables.list();
  }

  /** The library takes the end of a truncated file for the end of its variables. */
  private static void checkFrame(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer header = ByteBuffer.allocate(HEADER);
      channel.read(header);
      if (header.get(HEADER - 4) + header.get(HEADER - 3) == 2) {
        throw new InputException(
            file
                + " is a MAT v7.3 file, which this HinfMin does not read. In MATLAB, load it and"
                + " use: save('model.mat', '-v7')");
      }
      ByteBuffer tag =
          ByteBuffer.allocate(TAG)
              .order(
                  header.get(HEADER - 2) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      long end = HEADER;
      while (end < channel.size()) {
        boolean whole = channel.position(end).read(tag.clear()) == TAG;
        end += TAG + (whole ? Integer.toUnsignedLong(tag.getInt(Integer.BYTES)) : 0);
      }
      if (end > channel.size()) {
        throw new InputException(
            file
                + " is cut short: it has "
                + channel.size()
                + " bytes of at least "
                + end
                + ". Copy or save it again.");
      }
    }
  }

  /** Heap buffers, which need no access to JDK internals, of no more than the file can hold. */
  private record BoundedBuffers(long fileSize) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes < 0 || bytes > MOST_EXPANSION * fileSize) {
        throw new IllegalArgumentException("an array claims more bytes than the file can hold");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector frees heap buffers.
    }
  }
}
