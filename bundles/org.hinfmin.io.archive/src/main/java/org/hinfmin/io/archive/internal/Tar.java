package org.hinfmin.io.archive.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.hinfmin.io.Damage;
import org.jspecify.annotations.Nullable;

/**
 * A tar stream that insists on sound headers and on its end mark, so that no member goes missing.
 */
final class Tar extends TarArchiveInputStream {
  Tar(InputStream in) {
    super(in, "UTF-8");
  }

  @Nullable TarArchiveEntry next() throws IOException {
    TarArchiveEntry entry;
    try {
      entry = getNextEntry();
    } catch (IOException | RuntimeException e) {
      throw Source.damage(e);
    } catch (StackOverflowError e) {
      throw new Damage("its headers go on without end", e);
    }
    if (entry != null && !entry.isCheckSumOK()) {
      throw new Damage("the header of a member is damaged");
    }
    return entry;
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] block = super.readRecord();
    if (block == null && !isAtEOF()) {
      throw new EOFException();
    }
    return block;
  }
}
