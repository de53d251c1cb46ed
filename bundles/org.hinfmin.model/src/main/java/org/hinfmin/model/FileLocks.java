package org.hinfmin.model;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;

/** Locks that end with their process, however that ends. */
public final class FileLocks {
  private FileLocks() {}

  /**
   * Whether nobody else holds the file. A file system without locks, as on some clusters, always
   * says yes.
   */
  public static boolean take(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldHere) {
      return false;
    } catch (IOException unsupported) {
      return true;
    }
  }
}
