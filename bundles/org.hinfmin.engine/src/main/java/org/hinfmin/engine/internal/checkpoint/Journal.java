package org.hinfmin.engine.internal.checkpoint;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.hinfmin.api.InputException;
import org.hinfmin.model.FileLocks;

/**
 * A checkpoint file, which only grows, so that a process may die at any moment. After two lines of
 * text come records: a key, a count, the numbers' CRC-32, the CRC-32 of those three, and the
 * numbers.
 */
public final class Journal implements AutoCloseable {
  private static final String TITLE = "HinfMin checkpoint, format ";
  private static final int FORMAT = 1;
  private static final int HEAD = 2 * Long.BYTES + 3 * Integer.BYTES;

  /** A machine that loses power loses no more work than this. */
  private static final Duration SYNC = Duration.ofSeconds(30);

  private record Place(long offset, int count, int checksum) {}

  private final Path file;
  private final FileChannel channel;

  /** Only what an earlier run has left, since a run of its own never repeats a step for nothing. */
  private final Map<Key, Place> earlier = new HashMap<>();

  private final Map<Key, Integer> occurrences = new HashMap<>();
  private long end;
  private long synced = System.nanoTime();
  private boolean full;

  /** Opens the file, or begins it. */
  public Journal(Path file, String identity) {
    this.file = file;
    try {
      channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw unusable(e);
    }
    try {
      if (!FileLocks.take(channel)) {
        throw new InputException(
            "the checkpoint "
                + file
                + " is in use by another run. Wait for that, or name another file.");
      }
      begin(
          (TITLE + FORMAT + "\n" + identity.replace('\n', ' ') + "\n")
              .getBytes(StandardCharsets.UTF_8));
    } catch (IOException | InputException e) {
      close();
      throw e instanceof InputException refusal ? refusal : unusable(e);
    }
  }

  private InputException unusable(Exception cause) {
    return new InputException(
        "cannot use the checkpoint " + file + ". Name a file in a folder that you may write to.",
        cause);
  }

  private void begin(byte[] header) throws IOException {
    byte[] found = new byte[(int) Math.min(header.length, channel.size())];
    read(0, found.length).get(found);
    if (!Arrays.equals(found, Arrays.copyOf(header, found.length))) {
      String text = new String(found, StandardCharsets.UTF_8);
      throw new InputException(
          file
              + (text.startsWith(TITLE + FORMAT + "\n")
                  ? " is the checkpoint of another model, or of other options. Restore those, or"
                      + " delete it."
                  : text.startsWith(TITLE)
                      ? " is a checkpoint of a newer format. Resume it with a newer HinfMin."
                      : " is no HinfMin checkpoint. Name another file."));
    }
    write(ByteBuffer.wrap(header));
    while (end + HEAD <= channel.size()) {
      ByteBuffer head = read(end, HEAD);
      var key = new Key(head.getLong(), head.getLong());
      var place = new Place(end + HEAD, head.getInt(), head.getInt());
      long next = place.offset + (long) Double.BYTES * place.count;
      if (head.getInt() != checksum(head, 0, HEAD - Integer.BYTES)
          || place.count < 0
          || next > channel.size()) {
        break;
      }
      earlier.put(key, place);
      end = next;
    }
    channel.truncate(end);
  }

  private ByteBuffer read(long offset, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, offset + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes.flip();
  }

  private void write(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      end += channel.write(bytes, end);
    }
  }

  private static int checksum(ByteBuffer bytes, int from, int length) {
    var sum = new CRC32();
    sum.update(bytes.slice(from, length));
    return (int) sum.getValue();
  }

  /** A record that is damaged is none. */
  Optional<double[]> find(Key key) {
    Place place = earlier.get(key);
    try {
      ByteBuffer bytes = place == null ? null : read(place.offset, Double.BYTES * place.count);
      if (place == null || bytes == null || checksum(bytes, 0, bytes.limit()) != place.checksum) {
        return Optional.empty();
      }
      double[] numbers = new double[place.count];
      bytes.asDoubleBuffer().get(numbers);
      return Optional.of(numbers);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** On a full disk the run goes on, and what has been written stays good. */
  void add(Key key, double[] numbers) {
    ByteBuffer record = ByteBuffer.allocate(HEAD + Double.BYTES * numbers.length);
    record.position(HEAD).asDoubleBuffer().put(numbers);
    record.rewind().putLong(key.first()).putLong(key.second()).putInt(numbers.length);
    record.putInt(checksum(record, HEAD, record.limit() - HEAD));
    record.putInt(checksum(record, 0, HEAD - Integer.BYTES));
    synchronized (this) {
      try {
        if (!full) {
          write(record.rewind());
        }
        if (System.nanoTime() - synced > SYNC.toNanos()) {
          channel.force(false);
          synced = System.nanoTime();
        }
      } catch (IOException e) {
        full = true;
      }
    }
  }

  /** What the user should know if the file has stopped growing. */
  public synchronized Optional<String> warning() {
    return Optional.of(
            "The checkpoint " + file + " could not be written to the end. Check the disk.")
        .filter(any -> full);
  }

  /** Tells apart the searches that begin alike, by their order. */
  synchronized Key numbered(Key key) {
    return key.with(occurrences.merge(key, 1, Integer::sum));
  }

  @Override
  public void close() {
    try (channel) {
      channel.force(false);
    } catch (IOException e) {
      full = true;
    }
  }
}
