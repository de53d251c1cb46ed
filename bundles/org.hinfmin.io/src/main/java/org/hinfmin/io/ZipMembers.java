package org.hinfmin.io;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip file whose members are held to their stated sizes and checksums, which ZipFile omits. */
public final class ZipMembers implements Closeable {
  private final ZipFile zip;
  private final List<ZipEntry> entries = new ArrayList<>();

  /** Opens a file that lies on the user's disk, and refuses it at once if it is a bomb. */
  public ZipMembers(Path file, Expansion expansion) throws IOException {
    this(file, expansion, Files.size(file));
  }

  /** Opens a file of which only so many bytes are yet to be counted as consumed. */
  public ZipMembers(Path file, Expansion expansion, long uncounted) throws IOException {
    zip = open(file);
    try {
      Limits.whole(zip.size(), Limits.ITEMS, "the number of members");
      expansion.consumed(uncounted);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        expansion.produced(entry.getSize());
        if (!entry.isDirectory()) {
          entries.add(entry);
        }
      }
    } catch (Damage | IllegalArgumentException e) {
      zip.close();
      throw new Damage(String.valueOf(e.getMessage()), e);
    }
  }

  /** Names are in UTF-8 whether marked so or not, unless Windows wrote them in the code of DOS. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile());
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  /** The members that are files. */
  public List<ZipEntry> entries() {
    return entries;
  }

  /** The content of a member, which is verified once it has been read to its end. */
  public InputStream open(ZipEntry entry) throws IOException {
    return new BufferedInputStream(new Verified(zip.getInputStream(entry), entry));
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static final class Verified extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    Verified(InputStream in, ZipEntry entry) {
      super(in, new CRC32());
      this.entry = entry;
    }

    @Override
    public int read(byte[] bytes, int from, int length) throws IOException {
      int read = super.read(bytes, from, length);
      count += Math.max(read, 0);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new Damage("a member does not have its stated size and checksum");
      }
      return read;
    }
  }
}
