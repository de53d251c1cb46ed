package org.hinfmin.api.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one family of data files. */
@ConsumerType
public interface Importer extends Provider {
  /** Whether a file that begins with these bytes (at most 4096) belongs to the family. */
  boolean recognizes(byte[] head);

  /**
   * Lists all that the file holds.
   *
   * @throws org.hinfmin.api.InputException naming the file, the place and the cure
   */
  List<Variable> read(Path file) throws IOException;
}
